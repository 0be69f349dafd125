# SPDX-License-Identifier: GPL-2.0
"""textlcd-lcdproc on a virtual display, and a client for it or for LCDd."""

import os
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tap import expect
from textlcd.testing import virtual_display
from waits import until_started

EVENTS = ("listen ", "ignore ", "key ", "menuevent ")


class Client:
    def __init__(self, port, greets=True):
        self.socket = socket.create_connection(("127.0.0.1", port), timeout=60)
        self.file = self.socket.makefile("rb")
        self.events = []
        if greets:
            self.greeting = self.ask("hello")[0]
            self.do("client_set -name Test")

    def close(self):
        self.file.close()
        self.socket.close()

    def send(self, text):
        self.socket.sendall(text if isinstance(text, bytes) else text.encode())

    def line(self):
        line = self.file.readline()
        assert line, "the server has hung up"
        return line.decode(errors="replace").removesuffix("\n")

    def replies(self):
        """Those up to the next mark. Events are put aside."""
        replies = []
        while (line := self.line()) != "test_func_func:  1 -> mark":
            (self.events if line.startswith(EVENTS) else replies).append(line)
        return replies[:-1]

    def ask_each(self, commands):
        self.send(b"".join((command if isinstance(command, bytes) else command.encode()) +
                           b"\ntest_func mark\n" for command in commands))
        return [self.replies() for _ in commands]

    def ask(self, command):
        return self.ask_each([command])[0]

    def do(self, *commands):
        for command, replies in zip(commands, self.ask_each(commands)):
            assert set(replies) == {"success"}, (command, replies)

    def is_refused(self, command, reason):
        reply = self.ask(command)[0]
        assert reply.startswith("huh? ") and reason in reply, (command[:80], reply)

    def hears(self, *events):
        while len(self.events) < len(events):
            self.events.append(self.line())
        expect(self.events[:len(events)], list(events))
        del self.events[:len(events)]

    def hears_nothing(self):
        self.ask("noop")
        expect(self.events, [])

    def screen(self, name, options="-priority info"):
        """One that shows its name."""
        self.do(f"screen_add {name}", f"screen_set {name} {options}",
                f"widget_add {name} w string", f"widget_set {name} w 1 1 {name}")


class Server:
    """It gets its socket as from systemd, so that tests need no fixed port."""

    def __init__(self, *options):
        self.log_file = tempfile.NamedTemporaryFile()
        with socket.create_server(("127.0.0.1", 0), backlog=256) as listener:
            self.port = listener.getsockname()[1]
            self.program = subprocess.Popen(
                ["sh", "-c", 'LISTEN_FDS=1 LISTEN_PID=$$ exec textlcd-lcdproc "$@" 3<&0', "sh",
                 *options], stdin=listener, stderr=self.log_file,
                env={**os.environ, "ASAN_OPTIONS": "exitcode=99"})
        until_started(self.program)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.program.terminate()
        assert self.program.wait(60) == 0, self.log

    def client(self, greets=True):
        return Client(self.port, greets)

    @property
    def log(self):
        return Path(self.log_file.name).read_text(errors="replace")

    @property
    def wakes(self):
        status = Path(f"/proc/{self.program.pid}/status").read_text()
        return int(status.split("\nvoluntary_ctxt_switches:")[1].split()[0])


@contextmanager
def serving(cols=16, rows=2, options=("--no-heartbeat",)):
    with virtual_display(cols, rows) as panel, Server(*options) as server:
        yield panel, server

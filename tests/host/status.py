# SPDX-License-Identifier: GPL-2.0
"""textlcd-status with a file, on a virtual display."""

import os
import signal
import subprocess
import tempfile
import textwrap
from contextlib import contextmanager
from pathlib import Path

from tap import expect
from textlcd.testing import virtual_display
from waits import until_started


class Status:
    """It runs in a directory of its own. The file may use the FIFOs a and b as streams."""

    def __init__(self, text, *options, **environment):
        self.directory = Path(tempfile.mkdtemp())
        self.streams = {}
        for name in "ab":
            os.mkfifo(self.directory / name)
            self.streams[name] = os.open(self.directory / name, os.O_RDWR)
        self.write(text)
        with open(self.directory / "log", "wb") as log:
            self.program = subprocess.Popen(
                ["textlcd-status", "--config", "status.ini", *options], cwd=self.directory,
                stderr=log, env={**os.environ, "ASAN_OPTIONS": "exitcode=99", **environment})
        until_started(self.program)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.program.terminate()
        expect((self.program.wait(60), "Sanitizer" in self.log), (0, False))

    def write(self, text):
        (self.directory / "status.ini").write_bytes(
            text if isinstance(text, bytes) else textwrap.dedent(text).encode())

    def reload(self, text):
        self.write(text)
        self.program.send_signal(signal.SIGHUP)

    def send(self, line, stream="a"):
        data = line if isinstance(line, bytes) else str(line).encode()
        os.write(self.streams[stream], data + b"\n")

    @property
    def log(self):
        return (self.directory / "log").read_text(errors="replace")


@contextmanager
def running(text, cols=16, rows=2, **environment):
    with virtual_display(cols, rows) as panel, Status(text, **environment) as status:
        yield panel, status

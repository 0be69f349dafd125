# SPDX-License-Identifier: GPL-2.0
"""A program on a terminal of its own, for the tests to watch and type on."""

import fcntl
import os
import select
import struct
import subprocess
import termios


class Terminal:
    def __init__(self, *words, rows=50, columns=140, **options):
        self.keyboard, self.tty = os.openpty()
        fcntl.ioctl(self.tty, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))
        self.modes = termios.tcgetattr(self.tty)
        self.unseen = b""
        self.program = subprocess.Popen(
            words, stdin=self.tty, stdout=self.tty, stderr=self.tty, start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY),
            env={**os.environ, "TERM": "xterm", "NO_COLOR": "1"}, **options)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.program.kill()
        self.program.wait()
        os.close(self.keyboard)
        os.close(self.tty)

    def type(self, text):
        os.write(self.keyboard, text.encode())

    def shows(self, text):
        """Waits for it, and returns what came before it."""
        wanted = text.replace("\n", "\r\n").encode()
        while wanted not in self.unseen:
            assert select.select([self.keyboard], [], [], 120)[0], (text, self.unseen[-2000:])
            self.unseen += os.read(self.keyboard, 65536)
        before, _, self.unseen = self.unseen.partition(wanted)
        return before.decode().replace("\r\n", "\n")

    def is_as_it_was(self):
        return termios.tcgetattr(self.tty) == self.modes

    def ends_with(self, status):
        self.shows("\033[?25h")
        assert self.program.wait(120) == status, self.program.returncode
        assert self.is_as_it_was()

# SPDX-License-Identifier: LGPL-2.1-or-later
"""A display for the tests of your own program, which needs no root, kernel or panel.

    def test_thermostat():
        with virtual_display(20, 4) as panel:
            thermostat.show(21.5)
            assert panel.lines[0] == "21.5 °C"
"""

from __future__ import annotations

import errno
import os
import shutil
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from . import _display, _virtual
from . import _values as values
from ._events import KEY_BITS
from ._values import Snapshot

__all__ = ["Panel", "virtual_display"]

_PROGRAM = "textlcd-virtual"
_EXIT_USAGE = 2

# It names the socket, and ends with its input, so the display goes even if the tests are killed.
_KEEPER = ["/bin/sh", "-c", 'printf "%s\\n" "$TEXTLCD_DEVICE"; read -r _']


class Panel:
    """What someone in front of the display sees and does. Any thread may use it."""

    def __init__(self, path: str) -> None:
        self.path = path

    def __repr__(self) -> str:
        return f"<textlcd.testing.Panel {self.path}>"

    @property
    def lines(self) -> list[str]:
        """The text of each row, without trailing spaces."""
        with _display.open(self.path, "r") as lcd:
            return _lines(lcd)

    def snapshot(self) -> Snapshot:
        """The codes, the glyphs, the cursor and the backlight."""
        with _display.open(self.path, "r") as lcd:
            return lcd.snapshot()

    def press(self, *keys: str, repeat: bool = False) -> None:
        """Presses each of "up", "down", "left", "right", "select" and "back" that is given.

        The program acts on it in its own time, so go on with wait_for(). With repeat, the key is
        one that is still held down.
        """
        buttons = {name: bit for name, bit in KEY_BITS.items() if name != "knob"}
        for bit in [values.choice("the key", key, buttons) for key in keys]:
            self._send(bit, 0, repeat)

    def turn(self, steps: int = 1) -> None:
        """Turns the knob, clockwise if the steps are positive."""
        if values.whole("steps", steps, -127, 127):
            self._send(KEY_BITS["knob"], steps, False)

    def _send(self, key: int, steps: int, repeat: bool) -> None:
        with _display.open(self.path, "r") as lcd:
            _virtual.press(lcd.fileno(), key, steps, repeat)

    def wait_for(self, wanted: str | Callable[[list[str]], object],
                 timeout: float = 5) -> list[str]:
        """Waits until a row contains the text, or until the function accepts the lines.

        Returns the lines. After the timeout it raises AssertionError, which shows the screen.
        """
        __tracebackhide__ = True  # noqa: F841, pytest then points at the caller
        deadline = time.monotonic() + timeout
        with _display.open(self.path, "r") as lcd:
            while True:
                lines = _lines(lcd)
                if wanted(lines) if callable(wanted) else any(wanted in row for row in lines):
                    return lines
                left = deadline - time.monotonic()
                if left <= 0:
                    screen = "".join(f"\n|{row.ljust(lcd.cols)}|" for row in lines)
                    raise AssertionError(f"waited {timeout:g} s for {wanted!r}, and saw:{screen}")
                lcd.wait(left)


def _lines(lcd: _display.Display) -> list[str]:
    return lcd.read().split("\n")[:-1]


@contextmanager
def _chosen(path: str) -> Iterator[None]:
    before = os.environ.get("TEXTLCD_DEVICE")
    os.environ["TEXTLCD_DEVICE"] = path
    try:
        yield
    finally:
        os.environ.pop("TEXTLCD_DEVICE", None)
        if before is not None:
            os.environ["TEXTLCD_DEVICE"] = before


@contextmanager
def virtual_display(cols: int = 20, rows: int = 4, *, rom: str = "a00") -> Iterator[Panel]:
    """Starts a blank display. Within the block, textlcd.open() and child processes get it."""
    if not shutil.which(_PROGRAM):
        raise FileNotFoundError(errno.ENOENT, f"{_PROGRAM} is not on the PATH; install textlcd's "
                                "tools, or run 'make -C userspace' and add build/userspace to it")
    words = [_PROGRAM, f"--geometry={cols}x{rows}", f"--rom={rom}", "--", *_KEEPER]
    with subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE, start_new_session=True) as server:
        assert server.stdout and server.stderr
        try:
            path = os.fsdecode(server.stdout.readline().removesuffix(b"\n"))
            if not path:
                message = os.fsdecode(server.stderr.read()).strip()
                raise (ValueError if server.wait() == _EXIT_USAGE else OSError)(message)
            with _chosen(path):
                yield Panel(path)
        finally:
            # A child that was forked may hold the keeper's input open.
            server.terminate()

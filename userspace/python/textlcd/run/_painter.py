# SPDX-License-Identifier: LGPL-2.1-or-later
"""Shows a script's bytes on a display, a whole frame at a time.

Each byte goes to the driver at once, so nothing is lost if the script is killed. The driver holds
the old frame until the script seems to have finished the new one.
"""

from __future__ import annotations

import time

from .. import _abi as abi
from .. import _controller as chip
from .. import _share
from .._display import Display
from . import _later as later
from ._decoder import Byte

# How long a pause ends a frame: after text, and on a screen that has just been blanked
_PAUSE_SECONDS = 0.03
_BLANK_PAUSE_SECONDS = 0.15

# If a script never pauses, a frame ends with the first row of text after so long: usually, or
# after a clear. At last it ends anywhere, since the driver's own limit is a second.
_ROWS_SECONDS = 0.2
_CLEARED_ROWS_SECONDS = 0.6
_LONGEST_SECONDS = 0.9


class Painter:
    def __init__(self, display: Display) -> None:
        self.display = display
        self._screen = _share.screen_of(display)
        self._chips: dict[int | None, chip.Controller] = {}
        self._began: float | None = None
        self._cleared = False
        self._has_text = False
        self._row_has_text = False

    def controller(self, half: int | None) -> chip.Controller:
        if half not in self._chips:
            self._chips[half] = chip.Controller(self.display, half=half)
            self._chips[half].keep_screen()
        return self._chips[half]

    def _end_frame(self) -> None:
        self._began = None
        self._cleared = self._has_text = False
        self._screen._switch(abi.MODE_HOLD, False)

    def _starts_next_frame(self, byte: Byte, age: float) -> bool:
        if byte == (False, chip.CLEAR):
            return self._has_text
        moves = not byte.is_data and byte.value >= chip.DDRAM
        is_due = age > (_CLEARED_ROWS_SECONDS if self._cleared else _ROWS_SECONDS)
        return age > _LONGEST_SECONDS or (moves and self._row_has_text and is_due)

    def paint(self, half: int | None, byte: Byte) -> None:
        now = time.monotonic()
        if self._began is not None and self._starts_next_frame(byte, now - self._began):
            self._end_frame()
        if self._began is None:
            self._began = now
            self._screen._switch(abi.MODE_HOLD, True)

        controller = self.controller(half)
        if byte.is_data:
            controller.data(byte.value)
            self._row_has_text |= byte.value != chip.BLANK
            self._has_text |= self._row_has_text
        else:
            controller.instruction(byte.value)
            self._row_has_text = False
            self._cleared |= byte.value == chip.CLEAR
        controller.show()
        is_blank = not self._row_has_text if byte.is_data else self._cleared and not self._has_text
        later.call_in(_BLANK_PAUSE_SECONDS if is_blank else _PAUSE_SECONDS, self._end_frame)

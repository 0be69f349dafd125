# SPDX-License-Identifier: LGPL-2.1-or-later
"""An HD44780 in software, whose screen is a textlcd display.

Scripts for other libraries rely on the chip's own ways: text that runs on into memory out of
sight or into another row, the display shift, and raw instructions.
"""

from __future__ import annotations

import time
from typing import Union

from . import _values as values
from ._display import Display

CLEAR = 0x01
HOME = 0x02
ENTRY_MODE, INCREMENT, ENTRY_SHIFT = 0x04, 0x02, 0x01
CONTROL, DISPLAY_ON, CURSOR_ON, BLINK_ON = 0x08, 0x04, 0x02, 0x01
SHIFT, SHIFT_DISPLAY, SHIFT_RIGHT = 0x10, 0x08, 0x04
FUNCTION, TWO_LINES = 0x20, 0x08
CGRAM = 0x40
DDRAM = 0x80

SECOND_LINE = 0x40
BLANK = 0x20

# A code of the ROM, or a character for the driver to find or draw
Cell = Union[int, str]

_CGRAM_SIZE = 64
_DDRAM_CELLS = 80

# Many scripts loop with no sleep, and only the slow bus has kept them from taking a whole CPU.
_TRANSFER_SECONDS = 0.0005
_BURST_SECONDS = 0.1


class Controller:
    def __init__(self, display: Display, two_lines: bool = True) -> None:
        self.display = display
        self._geometry = display.geometry
        self._slots = display.info.glyph_slots
        self._slot_size = 16 if display.info.glyph_rows > 8 else 8
        self._two_lines = two_lines
        self._ddram: dict[int, Cell] = {}
        self._cgram = bytearray(_CGRAM_SIZE)
        self._in_cgram = False
        self._address = 0
        self._step = 1
        self._shifts_on_write = False
        self._shift = 0
        self._control = DISPLAY_ON

        # What show() has yet to do. Cells that it has no reason to touch may be another program's.
        self._cleared = True
        self._moved = False
        self._switched = True
        self._written: set[int] = set()
        self._defined: set[int] = set()
        self._busy_until = 0.0

    def _line_length(self) -> int:
        return _DDRAM_CELLS // 2 if self._two_lines else _DDRAM_CELLS

    def _is_cell(self, address: int) -> bool:
        return (address % SECOND_LINE if self._two_lines else address) < self._line_length()

    def _advance(self, step: int) -> None:
        self._address = (self._address + step) % (_CGRAM_SIZE if self._in_cgram else DDRAM)
        while not self._in_cgram and not self._is_cell(self._address):
            self._address = (self._address + step) % DDRAM

    def _shift_by(self, cells: int) -> None:
        self._shift += cells
        self._moved = True

    def _go_home(self) -> None:
        self._in_cgram, self._address = False, 0
        if self._shift:
            self._shift_by(-self._shift)

    def _take_time(self) -> None:
        self._busy_until = max(self._busy_until, time.monotonic()) + _TRANSFER_SECONDS

    def instruction(self, byte: int) -> None:
        byte &= 0xff
        self._take_time()
        if byte & DDRAM:
            self._in_cgram, self._address = False, byte - DDRAM
        elif byte & CGRAM:
            self._in_cgram, self._address = True, byte - CGRAM
        elif byte & FUNCTION:
            self._moved |= self._two_lines != bool(byte & TWO_LINES)
            self._two_lines = bool(byte & TWO_LINES)
        elif byte & SHIFT:
            move = self._shift_by if byte & SHIFT_DISPLAY else self._advance
            move(1 if byte & SHIFT_RIGHT else -1)
        elif byte & CONTROL:
            self._control, self._switched = byte, True
        elif byte & ENTRY_MODE:
            self._step = 1 if byte & INCREMENT else -1
            self._shifts_on_write = bool(byte & ENTRY_SHIFT)
        elif byte & HOME:
            self._go_home()
        elif byte & CLEAR:
            self._go_home()
            self._ddram.clear()
            self._step, self._cleared = 1, True

    def data(self, cell: Cell) -> None:
        self._take_time()
        if not self._in_cgram:
            self._ddram[self._address] = cell if isinstance(cell, str) else cell & 0xff
            self._written.add(self._address)
            if self._shifts_on_write:
                self._shift_by(-self._step)
        elif isinstance(cell, int):
            self._cgram[self._address] = cell % (1 << values.GLYPH_WIDTH)
            if self._address // self._slot_size < self._slots:
                self._defined.add(self._address // self._slot_size)
        self._advance(self._step)

    def _address_at(self, col: int, row: int) -> int | None:
        """Rows 2 and 3 go on where rows 0 and 1 end. In one-line mode, the second is dark."""
        cols = self._geometry.cols
        if self._geometry.split_row:
            row, col = divmod(col, cols // 2)
        offset = col + row // 2 * cols
        if (row % 2 and not self._two_lines) or offset >= self._line_length():
            return None
        return row % 2 * SECOND_LINE + (offset - self._shift) % self._line_length()

    def _character(self, cell: Cell) -> str:
        if isinstance(cell, str):
            return cell
        if cell < 2 * _CGRAM_SIZE // 8:
            return values.glyph(cell % 8 * 8 // self._slot_size)
        return chr(cell) if BLANK <= cell <= ord("z") and cell != ord("\\") else values.code(cell)

    def _text(self) -> tuple[str, tuple[int, int] | None]:
        """The cells that have changed, with the moves between them, and the cursor's cell."""
        text, cursor, following = "", None, None
        for row in range(self._geometry.rows):
            for col in range(self._geometry.cols):
                address = self._address_at(col, row)
                if address == self._address and not self._in_cgram:
                    cursor = col, row
                if self._moved or address in self._written:
                    text += "" if following == (col, row) else _move_to(col, row)
                    text += self._character(BLANK if address is None
                                            else self._ddram.get(address, BLANK))
                    following = col + 1, row
        return text, cursor

    def _switches(self, cursor_shows: bool) -> str:
        control = self._control if cursor_shows else self._control & DISPLAY_ON
        letters = (("d", DISPLAY_ON), ("c", CURSOR_ON), ("b", BLINK_ON))
        return "".join(f"\033[L{letter.upper() if control & bit else letter}"
                       for letter, bit in letters)

    def show(self) -> None:
        """Sends all that has changed, in one write."""
        for slot in sorted(self._defined):
            start = slot * self._slot_size
            self.display.set_glyph(slot, self._cgram[start:start + self.display.info.glyph_rows])

        text, cursor = self._text()
        wants_cursor = self._control & (CURSOR_ON | BLINK_ON)
        if cursor and wants_cursor:
            text += _move_to(*cursor)
        if self._switched or wants_cursor:
            text += self._switches(cursor is not None)
        self.display.write("\f" * self._cleared + text)

        self._cleared = self._moved = self._switched = False
        self._written.clear()
        self._defined.clear()
        ahead = self._busy_until - time.monotonic() - _BURST_SECONDS
        if ahead > 0:
            time.sleep(ahead)

    def light(self, on: bool) -> None:
        """As those libraries do, this cannot tell a backlight that is wired to the supply."""
        if self.display.info.has_backlight and self.display.backlight != on:
            self.display.backlight = on


def _move_to(col: int, row: int) -> str:
    return f"\033[{row + 1};{col + 1}H"

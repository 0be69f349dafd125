# SPDX-License-Identifier: LGPL-2.1-or-later
"""An HD44780 in software, whose screen is a textlcd display.

Scripts for other libraries rely on the chip's own ways: text that runs on into memory out of
sight or into another row, the display shift, and raw instructions.
"""

from __future__ import annotations

import time
import unicodedata
from typing import NamedTuple, Union

from . import _share
from . import _values as values
from ._display import Display

CLEAR = 0x01
HOME = 0x02
ENTRY_MODE, INCREMENT, ENTRY_SHIFT = 0x04, 0x02, 0x01
CONTROL, DISPLAY_ON, CURSOR_ON, BLINK_ON = 0x08, 0x04, 0x02, 0x01
SHIFT, SHIFT_DISPLAY, SHIFT_RIGHT = 0x10, 0x08, 0x04
FUNCTION, EIGHT_BITS, TWO_LINES = 0x20, 0x10, 0x08
CGRAM = 0x40
DDRAM = 0x80

SECOND_LINE = 0x40
BLANK = 0x20

_CGRAM_SIZE = 64
_FIRST_ROM_CODE = 0x10
DDRAM_CELLS = 80

# The codes of a ROM that are not the characters of ASCII, beyond those that most ROMs change
_MOVED_ASCII = {"us2066-a": "$@[]^_`"}

# Many scripts loop with no sleep, and only the slow bus has kept them from taking a whole CPU.
_TRANSFER_SECONDS = 0.0005
_BURST_SECONDS = 0.1


class Part(NamedTuple):
    """One cell of a character that the driver spells with several, such as ℃"""

    character: str
    place: int
    width: int


# A code of the ROM, or a character for the driver to find or draw
Cell = Union[int, str, Part]


def _parts(character: str, width: int) -> list[Cell]:
    return [Part(character, place, width) for place in range(width)]


def to_cells(display: Display, text: str) -> list[Cell]:
    """For the driver to find or draw each letter. Controls below 8 are glyphs, as in codes."""
    cells: list[Cell] = []
    for character in unicodedata.normalize("NFC", text):
        if character < " ":
            cells.append(ord(character) if ord(character) < 8 else BLANK)
        else:
            width = display.measure(character)
            cells += [character] if width == 1 else _parts(character, width)
    return cells


class Controller:
    """With a half, 0 or 1, it is one of the two controllers of a panel such as a 40x4."""

    def __init__(self, display: Display, two_lines: bool = True, half: int | None = None) -> None:
        self.display = display
        self.screen = _share.screen_of(display)
        self._panel = display.geometry
        self._cols, rows, *_ = self.screen.geometry
        self._half = half
        self._rows = range(rows) if half is None else range(2 * half, min(2 * half + 2, rows))
        info = display.info
        self._slots = info.glyph_slots
        self._glyph_rows = info.glyph_rows
        self._slot_size = 16 if info.glyph_rows > 8 else 8
        self._not_ascii = "\\" + _MOVED_ASCII.get(info.rom, "")
        self._two_lines = two_lines
        self._bank = 0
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
        self._addresses = self._map()

    def keep_screen(self) -> None:
        """Leaves out the clear that it would start with."""
        self._cleared = False

    def select(self, bank: int) -> None:
        """For a caller that treats a 40x4 as one controller: bank 1 is the lower half's memory."""
        self._bank = bank * DDRAM

    def _line_length(self) -> int:
        return DDRAM_CELLS // 2 if self._two_lines else DDRAM_CELLS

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
            self._moved |= self._half is not None and bool((self._control ^ byte) & DISPLAY_ON)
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
            self._ddram[self._bank + self._address] = cell & 0xff if isinstance(cell, int) else cell
            self._written.add(self._bank + self._address)
            if self._shifts_on_write:
                self._shift_by(-self._step)
        elif isinstance(cell, int):
            self._cgram[self._address] = cell % (1 << values.GLYPH_WIDTH)
            if self._address // self._slot_size < self._slots:
                self._defined.add(self._address // self._slot_size)
        self._advance(self._step)

    def _address_at(self, col: int, row: int) -> int | None:
        """Rows 2 and 3 go on where rows 0 and 1 end. In one-line mode, the second is dark."""
        cols, bank = self._panel.cols, 0
        if self._panel.split_row:
            row, col = divmod(col, cols // 2)
        elif cols * self._panel.rows > DDRAM_CELLS:
            bank, row = divmod(row, 2)
        offset = col + row // 2 * cols
        if (row % 2 and not self._two_lines) or offset >= self._line_length():
            return None
        return bank * DDRAM + row % 2 * SECOND_LINE + (offset - self._shift) % self._line_length()

    def _map(self) -> dict[int, list[int | None]]:
        """The address that each cell of each row shows. One half cannot switch the display off."""
        dark = self._half is not None and not self._control & DISPLAY_ON
        return {row: [None if dark else self._address_at(col, row - self._rows.start)
                      for col in range(self._cols)] for row in self._rows}

    def _first_character(self, cells: list[Cell]) -> tuple[str, int]:
        """The text for the first of these cells, and how many of them it fills"""
        cell = cells[0]
        if isinstance(cell, Part):
            is_whole = cells[:cell.width] == _parts(cell.character, cell.width)
            return (cell.character, cell.width) if is_whole else ("?", 1)
        if isinstance(cell, str):
            return cell, 1
        if cell < _FIRST_ROM_CODE:
            return values.glyph(cell % 8 * 8 // self._slot_size), 1
        is_ascii = BLANK <= cell <= ord("z") and chr(cell) not in self._not_ascii
        return chr(cell) if is_ascii else values.code(cell), 1

    def _row_text(self, row: int, addresses: list[int | None]) -> str:
        """The cells that have changed, with the moves between them"""
        if not self._moved and self._written.isdisjoint(addresses):
            return ""
        cells = [BLANK if address is None else self._ddram.get(address, BLANK)
                 for address in addresses]
        text, col, following = "", 0, None
        while col < len(cells):
            character, width = self._first_character(cells[col:])
            if self._moved or not self._written.isdisjoint(addresses[col:col + width]):
                text += ("" if following == col else _move_to(col, row)) + character
                following = col + width
            col += width
        return text

    def _cursor(self) -> tuple[int, int] | None:
        wanted = self._bank + self._address
        for row, addresses in self._addresses.items():
            if wanted in addresses and not self._in_cgram:
                return addresses.index(wanted), row
        return None

    def _switches(self, cursor_shows: bool) -> str:
        control = self._control if cursor_shows else self._control & DISPLAY_ON
        if self._half is not None:
            control |= DISPLAY_ON
        letters = (("d", DISPLAY_ON), ("c", CURSOR_ON), ("b", BLINK_ON))
        return "".join(f"\033[L{letter.upper() if control & bit else letter}"
                       for letter, bit in letters)

    def show(self) -> None:
        """Sends all that has changed, in one write."""
        for slot in sorted(self._defined):
            start = slot * self._slot_size
            self.screen.set_glyph(slot, self._cgram[start:start + self._glyph_rows])

        text = ""
        if self._cleared and self._half is None:
            text = "\f"
        elif self._cleared:
            self._moved = True
        if self._moved:
            self._addresses = self._map()
        text += "".join(self._row_text(*item) for item in self._addresses.items())
        wants_cursor = self._control & (CURSOR_ON | BLINK_ON)
        cursor = self._cursor() if wants_cursor else None
        if cursor:
            text += _move_to(*cursor)
        if self._switched or wants_cursor:
            text += self._switches(cursor is not None)
        self.screen.write(text)

        self._cleared = self._moved = self._switched = False
        self._written.clear()
        self._defined.clear()
        ahead = self._busy_until - time.monotonic() - _BURST_SECONDS
        if ahead > 0:
            time.sleep(ahead)

    @property
    def has_light(self) -> bool:
        """A script that has only a window leaves the backlight to the display's owner."""
        return self.screen is self.display and self.display.info.has_backlight

    def light(self, on: bool) -> None:
        """As those libraries do, this cannot tell a backlight that is wired to the supply."""
        if self.has_light and self.display.backlight != on:
            self.display.backlight = on


def _move_to(col: int, row: int) -> str:
    return f"\033[{row + 1};{col + 1}H"

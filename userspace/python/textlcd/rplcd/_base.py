# SPDX-License-Identifier: LGPL-2.1-or-later
"""RPLCD's calls, and its rules for the cursor, on a controller in software."""

from __future__ import annotations

import re
import warnings
from collections.abc import Sequence
from typing import NamedTuple

from .. import _controller as chip
from .. import _values as values
from .._display import Display
from . import _charmaps

_ALIGNS = {"left": chip.INCREMENT, "right": 0}
_SHIFTS = {"cursor": 0, "display": chip.ENTRY_SHIFT}
_CURSORS = {"hide": 0, "line": chip.CURSOR_ON, "blink": chip.BLINK_ON}
_GLYPH_ROWS = 8


class Panel(NamedTuple):
    """What a script has said of its panel. None is for what it has not."""

    cols: int | None
    rows: int | None
    dotsize: int
    charmap: str | None

    def parameters(self) -> dict[str, object]:
        """Checks it, and gives it as 'lcdctl attach' takes it."""
        if self.dotsize not in (8, 10):
            raise ValueError(f"dotsize cannot be {self.dotsize!r}; use 8 or 10")
        if self.charmap is not None and self.charmap not in _charmaps.ROMS:
            raise ValueError(f"charmap cannot be {self.charmap!r}; "
                             f"use {' or '.join(map(repr, _charmaps.ROMS))}")
        return {"display_width": self.cols or 20, "display_height": self.rows or 4,
                "font_5x10": "on" if self.dotsize == 10 and self.rows == 1 else None,
                "rom": _charmaps.ROMS[self.charmap or "unicode"]}


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


class BaseCharLCD:
    """Positions are (row, column) here. `display` is the textlcd.Display underneath."""

    def __init__(self, display: Display, panel: Panel, auto_linebreaks: bool,
                 half: int | None = None) -> None:
        self.display = display
        self.lcd = LCDConfig(panel.rows or 4, panel.cols or 20, panel.dotsize)
        self.auto_linebreaks = auto_linebreaks
        self.recent_auto_linebreak = False
        self._charmap = panel.charmap or "A02"
        self._chip = chip.Controller(display, self.lcd.rows in (2, 4), half)
        self._has_banks = display.cols * display.rows > chip.DDRAM_CELLS
        self._position = 0, 0
        self._align, self._shift, self._cursor = "left", "cursor", "hide"
        self._display_enabled = self._backlight_enabled = True
        self._blank_copy()
        self._chip.show()

        if (panel.cols or 1) * (panel.rows or 1) > display.cols * display.rows:
            warnings.warn(f"{display.name} is set up as {display.cols}x{display.rows}; if the "
                          f"panel is {self.lcd.cols}x{self.lcd.rows}, run 'sudo lcdctl setup'",
                          stacklevel=3)

    def _blank_copy(self) -> None:
        """RPLCD skips what its copy already has, which shows once the display shifts."""
        self._copy: list[list[chip.Cell]] = [[chip.BLANK] * self.lcd.cols
                                             for _ in range(self.lcd.rows)]

    def _place(self, row: int, col: int) -> None:
        rows, cols, _ = self.lcd
        if self.auto_linebreaks and not (0 <= row < rows and 0 <= col < cols):
            raise ValueError(f"(row, column) cannot be {(row, col)} on {rows} rows of {cols}")
        start = (0, chip.SECOND_LINE, cols, chip.SECOND_LINE + cols)[row]
        if self._has_banks:
            self._chip.select(row // 2)
            start = row % 2 * chip.SECOND_LINE
        self._position = row, col
        self._chip.instruction(chip.DDRAM | (start + col))

    def _line_start(self) -> int:
        return 0 if self._align == "left" else self.lcd.cols - 1

    def _row_below(self) -> int:
        row = self._position[0] + 1
        return row if row < self.lcd.rows else 0

    def _keep_together(self, width: int) -> None:
        """The parts of one character cannot be shown in two rows."""
        if self.auto_linebreaks and self._align == "left" and width <= self.lcd.cols:
            while self._position[1] + width > self.lcd.cols:
                self._put(chip.BLANK)

    def _put(self, cell: chip.Cell) -> None:
        if isinstance(cell, chip.Part) and not cell.place:
            self._keep_together(cell.width)
        row, col = self._position
        in_copy = row < self.lcd.rows and -self.lcd.cols <= col < self.lcd.cols
        skipped = in_copy and self._copy[row][col] == cell
        if not skipped:
            self._chip.data(cell)
        if in_copy:
            self._copy[row][col] = cell

        col += 1 if self._align == "left" else -1
        at_end = col >= self.lcd.cols if self._align == "left" else col < 0
        self.recent_auto_linebreak = bool(self.auto_linebreaks and at_end)
        if self.recent_auto_linebreak:
            self._place(self._row_below(), self._line_start())
        elif skipped:
            self._place(row, col)
        else:
            self._position = row, col

    def _encode(self, text: str) -> list[chip.Cell]:
        if self._charmap == "unicode":
            return chip.to_cells(self.display, text)
        return _charmaps.encode(self._charmap, text)

    def write_string(self, value: str) -> None:
        """'\\n' goes down a row and '\\r' to its start. After the last row comes the first."""
        for piece in re.findall("\r\n|\n\r|\r|\n|[^\r\n]+", value):
            if piece[0] not in "\r\n":
                for cell in self._encode(piece):
                    self._put(cell)
            elif len(piece) == 1 or not self.recent_auto_linebreak:
                for control in piece:
                    row, col = self._position
                    self._place(*((self._row_below(), col) if control == "\n"
                                  else (row, self._line_start())))
        self._chip.show()

    def write(self, value: int) -> None:
        """Writes one code of the ROM."""
        self._put(value)
        self._chip.show()

    def command(self, value: int) -> None:
        """Sends a raw instruction."""
        self._chip.instruction(value)
        self._chip.show()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        self._blank_copy()
        self._chip.instruction(chip.CLEAR)
        self.home()

    def home(self) -> None:
        self._position = 0, 0
        self._chip.select(0)
        self.command(chip.HOME)

    def shift_display(self, amount: int) -> None:
        direction = chip.SHIFT_RIGHT if amount > 0 else 0
        for _ in range(abs(amount)):
            self._chip.instruction(chip.SHIFT | chip.SHIFT_DISPLAY | direction)
        self._chip.show()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        values.whole("the location", location, 0, 7)
        if len(bitmap) != _GLYPH_ROWS:
            raise ValueError(f"the bitmap has {len(bitmap)} rows; give it {_GLYPH_ROWS}")
        self._chip.instruction(chip.CGRAM | location * _GLYPH_ROWS)
        for row in bitmap:
            self._chip.data(row)
        self.cursor_pos = self._position

    def close(self, clear: bool = False) -> None:
        """Waits for the panel. Scripts go on writing after this, so the display stays open."""
        if clear:
            self.clear()
        self.display.sync()

    @property
    def cursor_pos(self) -> tuple[int, int]:
        return self._position

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not isinstance(value, Sequence) or len(value) != 2:
            raise ValueError(f"cursor_pos cannot be {value!r}; use (row, column)")
        self._place(*value)
        self._chip.show()

    def _set_entry_mode(self, align: str, shift: str) -> None:
        self.command(chip.ENTRY_MODE | values.choice("text_align_mode", align, _ALIGNS)
                     | values.choice("write_shift_mode", shift, _SHIFTS))
        self._align, self._shift = align, shift

    def _set_control(self, enabled: bool, cursor: str) -> None:
        self.command(chip.CONTROL | chip.DISPLAY_ON * enabled
                     | values.choice("cursor_mode", cursor, _CURSORS))
        self._display_enabled, self._cursor = enabled, cursor

    @property
    def text_align_mode(self) -> str:
        return self._align

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        self._set_entry_mode(value, self._shift)

    @property
    def write_shift_mode(self) -> str:
        return self._shift

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        self._set_entry_mode(self._align, value)

    @property
    def display_enabled(self) -> bool:
        return self._display_enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._set_control(bool(value), self._cursor)

    @property
    def cursor_mode(self) -> str:
        return self._cursor

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        self._set_control(self._display_enabled, value)

    @property
    def backlight_enabled(self) -> bool:
        return self._backlight_enabled

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._backlight_enabled = bool(value)
        self._chip.light(bool(value))

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The calls of Adafruit's Character_LCD, and its rules for the cursor."""

from __future__ import annotations

from collections.abc import Sequence

from .. import _controller as chip
from .._display import Display

# Adafruit's library takes any panel with four rows for a 20x4.
_ROW_STARTS = (0, chip.SECOND_LINE, 20, chip.SECOND_LINE + 20)
_GLYPH_ROWS = 8


class Text:
    """`textlcd` is the textlcd.Display underneath."""

    LEFT_TO_RIGHT = 0
    RIGHT_TO_LEFT = 1

    def __init__(self, display: Display, columns: int, lines: int, half: int | None = None) -> None:
        self.textlcd = display
        self.columns, self.lines = columns, lines
        self.column = self.row = 0
        self._chip = chip.Controller(display, half=half)
        self._control = chip.DISPLAY_ON
        self._direction = self.LEFT_TO_RIGHT
        self._column_align = False
        self._message = ""
        self._chip.show()

    def _command(self, instruction: int) -> None:
        self._chip.instruction(instruction)
        self._chip.show()

    def _switch(self, bit: int, on: bool) -> None:
        self._control = self._control | bit if on else self._control & ~bit
        self._command(chip.CONTROL | self._control)

    def _place(self, column: int, row: int) -> None:
        self.column, self.row = min(column, self.columns - 1), min(row, self.lines - 1)
        self._chip.instruction(chip.DDRAM | (_ROW_STARTS[self.row] + self.column))

    def home(self) -> None:
        self._command(chip.HOME)

    def clear(self) -> None:
        self._command(chip.CLEAR)

    def move_left(self) -> None:
        self._command(chip.SHIFT | chip.SHIFT_DISPLAY)

    def move_right(self) -> None:
        self._command(chip.SHIFT | chip.SHIFT_DISPLAY | chip.SHIFT_RIGHT)

    def cursor_position(self, column: int, row: int) -> None:
        """Where the next message starts"""
        self._place(column, row)
        self._chip.show()

    def create_char(self, location: int, pattern: Sequence[int]) -> None:
        if len(pattern) < _GLYPH_ROWS:
            raise ValueError(f"the pattern has {len(pattern)} rows; give it {_GLYPH_ROWS}")
        self._chip.instruction(chip.CGRAM | location % 8 * _GLYPH_ROWS)
        for dots in pattern[:_GLYPH_ROWS]:
            self._chip.data(dots)
        self._chip.show()

    @property
    def message(self) -> str:
        """Setting it writes each character as a code of the ROM, and clears nothing."""
        return self._message

    @message.setter
    def message(self, message: str) -> None:
        self._message = message
        last = self.columns - 1
        goes_left = self._direction == self.RIGHT_TO_LEFT
        first_column = last - self.column if goes_left else self.column
        for row, line in enumerate("".join(message).split("\n") if message else [], self.row):
            self._place(first_column, row)
            for character in line:
                self._chip.data(ord(character))
            if self._column_align:
                first_column = self.column
            else:
                first_column = last if goes_left else 0
        self.column = self.row = 0
        self._chip.show()

    @property
    def column_align(self) -> bool:
        """Whether each line of a message starts in the column of its first"""
        return self._column_align

    @column_align.setter
    def column_align(self, on: bool) -> None:
        if not isinstance(on, bool):
            raise ValueError(f"column_align cannot be {on!r}; use True or False")
        self._column_align = on

    @property
    def text_direction(self) -> int:
        return self._direction

    @text_direction.setter
    def text_direction(self, direction: int) -> None:
        if direction not in (self.LEFT_TO_RIGHT, self.RIGHT_TO_LEFT):
            raise ValueError(f"text_direction cannot be {direction!r}; "
                             "use LEFT_TO_RIGHT or RIGHT_TO_LEFT")
        self._direction = direction
        self._command(chip.ENTRY_MODE | (chip.INCREMENT if direction == self.LEFT_TO_RIGHT else 0))

    @property
    def cursor(self) -> bool:
        return bool(self._control & chip.CURSOR_ON)

    @cursor.setter
    def cursor(self, on: bool) -> None:
        self._switch(chip.CURSOR_ON, on)

    @property
    def blink(self) -> bool:
        return bool(self._control & chip.BLINK_ON)

    @blink.setter
    def blink(self, on: bool) -> None:
        self._switch(chip.BLINK_ON, on)

    @property
    def display(self) -> bool:
        return bool(self._control & chip.DISPLAY_ON)

    @display.setter
    def display(self, on: bool) -> None:
        self._switch(chip.DISPLAY_ON, on)

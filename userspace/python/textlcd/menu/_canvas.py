# SPDX-License-Identifier: LGPL-2.1-or-later
"""The parts that menus are drawn from, at any size. libtextlcd draws them in the same way."""

from __future__ import annotations

from typing import NamedTuple

from .. import _abi as abi
from .. import _values as values
from .._values import Align
from .._window import Window


class Words(NamedTuple):
    """What a menu says by itself."""

    back: str = "Back"
    off: str = "Off"
    on: str = "On"
    no: str = "No"
    yes: str = "Yes"


class Canvas:
    def __init__(self, window: Window, words: Words, speed: float) -> None:
        self._window, self._speed = window, speed
        self.words = words
        self.cols, self.rows, *_ = window.geometry
        self.editor_row = int(self.rows > 1)
        self.cursor: int | None = None
        values.whole("a menu's width", self.cols, 2, abi.MAX_COLS)

    def cells(self, text: str) -> int:
        return self._window.measure(values.to_bytes(text)[:abi.MAX_TEXT])

    def put(self, col: int, row: int, width: int, text: str, align: Align = "left") -> None:
        if width > 0:
            self._window.write_at(col, row, text, width, align)

    def scroll(self, col: int, row: int, width: int, text: str) -> None:
        if width > 0:
            self._window.scroll_at(col, row, values.to_bytes(text)[:abi.MAX_TEXT], width,
                                   speed=self._speed)

    def line(self, row: int, marked: bool, label: str, value: str) -> None:
        """Where both do not fit, the value shows only while the line is marked."""
        room, value_cells = self.cols - 1, self.cells(value)
        self.put(0, row, 1, ">" if marked else "")
        if value and self.cells(label) + 1 + value_cells <= room:
            self.put(1, row, room - value_cells, label)
            self.put(self.cols - value_cells, row, value_cells, value)
        elif marked:
            self.scroll(1, row, room, f"{label} {value}" if value else label)
        else:
            self.put(1, row, room, label)

    def title(self, text: str, wanted: int) -> int:
        """The title has the first row, and the editor the second.

        In one row, the editor has the wanted cells at the right. Returns its first column.
        """
        if self.rows == 1:
            col = max(self.cols - wanted, 0)
            self.scroll(0, 0, col - 1, text)
            self.put(col - 1, 0, min(col, 1), "")
            return col
        self.scroll(0, 0, self.cols, text)
        for row in range(2, self.rows):
            self.put(0, row, self.cols, "")
        return 0

    def finish(self) -> None:
        if self.cursor is not None:
            self._window.cursor = self.cursor, self.editor_row
        self._window.cursor_style = "hidden" if self.cursor is None else "underline"

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Text on a display or in a window: as a file, and in fields."""

from __future__ import annotations

import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from . import _abi as abi
from . import _figures as figures
from . import _values as values
from ._device import Device
from ._settings import Settings
from ._values import Align, Picture, Snapshot

_Self = TypeVar("_Self", bound="Screen")


class Screen(Settings, io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, device: Device, replaces: bool) -> None:
        self._device = device
        self._replaces = replaces
        self._frames_open = 0

    def __repr__(self) -> str:
        return f"<textlcd.{type(self).__name__} {self.name}>"

    def __enter__(self: _Self) -> _Self:
        return self

    def __setattr__(self, name: str, value: object) -> None:
        """A misspelt setting would otherwise just do nothing."""
        if type(self).__module__.startswith("textlcd.") and name[0] != "_":
            if not hasattr(type(self), name):
                raise AttributeError(f"a display has no setting {name!r}; see help(lcd)")
        super().__setattr__(name, value)

    @property
    def name(self) -> str:
        return self._device.path

    def close(self) -> None:
        """Waits up to a second for the panel. The text stays, unless this is a window."""
        super().close()
        if hasattr(self, "_device"):
            self._device.close()

    def fileno(self) -> int:
        return self._device.fd

    def readable(self) -> bool:
        return True

    def writable(self) -> bool:
        return self._device.writable

    def write(self, text: str) -> int:
        """Writes as to a terminal, which obeys controls and escapes. print() calls this."""
        if not isinstance(text, str):
            raise TypeError(f"write() takes a str, not {type(text).__name__}; use print()")
        if text:
            self._device.write(b"\f" * self._replaces + values.to_bytes(text))
            self._replaces = False
        return len(text)

    def read(self, size: int | None = -1) -> str:
        """The whole display as it is now: a line for each row, without trailing spaces."""
        return self._device.read().decode()[:None if size is None or size < 0 else size]

    def readline(self, size: int | None = -1) -> str:  # type: ignore[override]
        """The first row."""
        return io.StringIO(self.read(size)).readline()

    def __iter__(self) -> Iterator[str]:  # type: ignore[override]
        return iter(io.StringIO(self.read()))

    def clear(self) -> None:
        self._device.call(abi.CLEAR)
        self._replaces = False

    def reset(self) -> None:
        """Starts the panel afresh, clears it, and restores the modes."""
        self._device.call(abi.RESET)
        self._replaces = False

    def _check_cell(self, col: int, row: int) -> values.Geometry:
        size = self.geometry
        where = f"on this {size.cols}x{size.rows} screen, the"
        if col in range(size.rows) and row in range(size.rows, size.cols):
            where = f"the column comes first; {where}"
        values.whole(f"{where} column", col, 0, size.cols - 1)
        values.whole(f"{where} row", row, 0, size.rows - 1)
        return size

    def _field(self, col: int, row: int, width: int | None, align: Align) -> list[int]:
        room = self._check_cell(col, row).cols - col
        if width is not None:
            room = values.whole(f"from column {col}, the width", width, 1, room)
        return [col, row, room, values.choice("align", align, values.ALIGNS)]

    @property
    def cursor(self) -> tuple[int, int]:
        """The column and the row at which write() goes on."""
        col, row = self._device.call(abi.GET_CURSOR)
        return col, row

    @cursor.setter
    def cursor(self, cell: tuple[int, int]) -> None:
        self._check_cell(*cell)
        self._device.call(abi.SET_CURSOR, *cell)
        self._replaces = False

    def write_at(self, col: int, row: int, text: object, width: int | None = None,
                 align: Align = "left") -> None:
        """Fills a field, by default the rest of the row, with the text padded or cut.

        Nothing in the text is obeyed, so it may come from anywhere. The cursor stays.
        """
        self._device.call_with_text(abi.WRITE_AT, values.to_bytes(text)[:abi.MAX_TEXT],
                                    *self._field(col, row, width, align))
        self._replaces = False

    def scroll_at(self, col: int, row: int, text: object, width: int | None = None,
                  align: Align = "left", *, speed: float = 3, pause: float = 1) -> float:
        """As write_at(), but the driver moves text along that is too long, even after close().

        The speed is in cells a second. The same call again does not start the text over.
        Returns the seconds that it takes to come round, or 0 if it fits.
        """
        data = values.to_bytes(text)
        values.whole("the text's length in bytes", len(data), 0, abi.MAX_SCROLL_TEXT)
        values.number("speed", speed, 1000 / abi.MAX_STEP_MS, 1000 / abi.MIN_STEP_MS)
        values.number("pause", pause, 0, abi.MAX_PAUSE_MS / 1000)
        *_, round_ms, _ = self._device.call_with_text(
            abi.SCROLL_AT, data, *self._field(col, row, width, align),
            round(1000 / speed), round(pause * 1000), 0, 0)
        self._replaces = False
        return float(round_ms / 1000)

    def bar_at(self, col: int, row: int, value: float, width: int | None = None, *,
               minimum: float = 0, maximum: float = 100) -> None:
        """Fills a field with a bar. A value outside the range gives an empty or a full one."""
        _, _, width, _ = self._field(col, row, width, "left")
        self.write_at(col, row, figures.bar(value, width, minimum=minimum, maximum=maximum), width)

    def graph_at(self, col: int, row: int, samples: Iterable[float | None],
                 width: int | None = None, height: int = 1, *,
                 minimum: float = 0, maximum: float = 100) -> None:
        """Fills an area with a column for each of the last samples. None leaves a gap."""
        _, _, width, _ = self._field(col, row, width, "left")
        self._rows_at(col, row, width, "left",
                      figures.graph(samples, width, height, minimum=minimum, maximum=maximum))

    def big_at(self, col: int, row: int, text: object, width: int | None = None,
               height: int | None = None, align: Align = "left") -> None:
        """Fills an area, by default down to the last row, with a number in tall digits."""
        height = self._check_cell(col, row).rows - row if height is None else height
        self._rows_at(col, row, width, align, figures.big(text, height))

    def _rows_at(self, col: int, row: int, width: int | None, align: Align, text: str) -> None:
        lines = text.split("\n")
        values.whole(f"from row {row}, the height", len(lines), 1, self.rows - row)
        with self.frame():
            for index, line in enumerate(lines):
                self.write_at(col, row + index, line, width, align)

    def measure(self, text: object) -> int:
        """How many cells the text takes in a field. "℃" takes two, and a flag one."""
        data = values.to_bytes(text)
        values.whole("the text's length in bytes", len(data), 0, abi.MAX_TEXT)
        return int(self._device.call_with_text(abi.MEASURE, data, 0, 0, 0)[1])

    def set_glyph(self, slot: int, picture: Picture) -> str:
        """Defines a character, and returns it for use in any text.

        The picture is its rows from the top: numbers such as 0b01110, or strings such as ".###.".
        """
        info = self.info
        self._device.call(abi.SET_GLYPH, values.whole("the slot", slot, 0, info.glyph_slots - 1),
                          values.to_dots(picture, info.glyph_rows))
        return values.glyph(slot)

    def get_glyph(self, slot: int) -> list[int]:
        info = self.info
        values.whole("the slot", slot, 0, info.glyph_slots - 1)
        return list(self._device.call(abi.GET_GLYPH, slot, b"")[1][:info.glyph_rows])

    @contextmanager
    def frame(self) -> Iterator[None]:
        """The edits in a with block show all at once, if they take under a second."""
        if not self._frames_open:
            self._switch(abi.MODE_HOLD, True)
        self._frames_open += 1
        try:
            yield
        finally:
            self._frames_open -= 1
            if not self._frames_open and not self.closed:
                self._switch(abi.MODE_HOLD, False)

    def sync(self) -> None:
        """Waits until the panel shows all that was written."""
        self._device.sync()

    def wait(self, timeout: float | None = None) -> bool:
        """Waits for the display to differ from the last read() or snapshot(); False on timeout."""
        return self._device.wait(timeout)

    def snapshot(self) -> Snapshot:
        cols, rows, _, col, row, modes, level, codes, dots = self._device.call(abi.GET_FRAME)
        info = self.info
        starts = range(0, info.glyph_slots * abi.MAX_GLYPH_ROWS, abi.MAX_GLYPH_ROWS)
        return Snapshot(codes=[codes[start:start + cols] for start in range(0, cols * rows, cols)],
                        glyphs=[dots[start:start + info.glyph_rows] for start in starts],
                        cursor=(col, row) if modes & values.CURSOR_MODES else None,
                        visible=bool(modes & abi.MODE_DISPLAY),
                        brightness=values.to_percent(level))

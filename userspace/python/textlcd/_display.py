# SPDX-License-Identifier: LGPL-2.1-or-later
"""Displays, and the windows on them."""

from __future__ import annotations

import contextlib
import os
import time
from typing import Literal

from . import _abi as abi
from . import _values as values
from ._device import Device
from ._find import find
from ._screen import Screen
from ._values import Align

_LONGEST_TURN_SECONDS = 86400


class Window(Screen):
    """A part of a display with its own text, cursor and glyphs. It goes when it is closed."""

    @property
    def position(self) -> tuple[int, int]:
        """The column and the row of its first cell. Set it to move the window."""
        col, row, *_ = self._device.call(abi.GET_WINDOW)
        return col, row

    @position.setter
    def position(self, cell: tuple[int, int]) -> None:
        _, _, width, height, *rest = self._device.call(abi.GET_WINDOW)
        cols, rows, *_ = self._device.call(abi.GET_FRAME)
        self._device.call(abi.SET_WINDOW, values.whole("the column", cell[0], 0, cols - width),
                          values.whole("the row", cell[1], 0, rows - height), width, height, *rest)

    @property
    def priority(self) -> int:
        """It covers the windows with a lower one."""
        return int(self._device.call(abi.GET_WINDOW)[4])

    @priority.setter
    def priority(self, priority: int) -> None:
        *area, _, turn_ms, flags = self._device.call(abi.GET_WINDOW)
        self._device.call(abi.SET_WINDOW, *area, _checked_priority(priority), turn_ms, flags)


class Display(Screen):
    """A whole display. textlcd.open() gives one."""

    def window(self, col: int = 0, row: int = 0, width: int | None = None,
               height: int | None = None, *, priority: int | None = None,
               turn: float | None = None, quiet: bool = False) -> Window:
        """Opens a window, which shows from its first text. By default it reaches to the edges.

        With a turn in seconds it is a page, and takes turns with the others of its priority.
        The changes of a quiet one do not wake the backlight.
        """
        _, _, width, _ = self._field(col, row, width, "left")
        room = self.rows - row
        height = room if height is None else values.whole(f"from row {row}, the height",
                                                          height, 1, room)
        if turn is not None:
            values.number("turn", turn, abi.MIN_TURN_MS / 1000, _LONGEST_TURN_SECONDS)
        if priority is None:
            priority = abi.PRIORITY_PAGE if turn else abi.PRIORITY_WINDOW
        settings = (col, row, width, height, _checked_priority(priority),
                    round((turn or 0) * 1000), abi.WINDOW_QUIET if quiet else 0)

        window = Window(Device(self.name, self.writable()), replaces=False)
        window._device.call(abi.SET_WINDOW, *settings)
        return window

    def notice(self, text: object, col: int = 0, row: int = 0, width: int | None = None,
               height: int | None = None, *, align: Align = "left") -> Window:
        """Opens a window with this text over everything, which keeps the backlight awake.

        One line wraps if there is room. Otherwise each gets a row, and scrolls if need be.
        """
        values.choice("align", align, values.ALIGNS)
        window = self.window(col, row, width, height, priority=abi.PRIORITY_NOTICE)
        *settings, _ = window._device.call(abi.GET_WINDOW)
        # Until the boot after an upgrade, the driver may not know this flag.
        with contextlib.suppress(OSError):
            window._device.call(abi.SET_WINDOW, *settings, abi.WINDOW_AWAKE)
        lines = values.to_bytes(text).strip(b"\r\n").split(b"\n", window.rows - 1)
        if len(lines) == 1:
            lines = _wrapped(window, lines[0]) or lines
        with window.frame():
            for index, line in enumerate(lines):
                window.scroll_at(0, index, line, align=align)
        window.wake()
        return window

    def notify(self, text: object, seconds: float = 3) -> None:
        """Shows a notice on the whole display, and returns when it has gone."""
        with self.notice(text):
            time.sleep(seconds)


def _checked_priority(priority: int) -> int:
    return values.whole("priority", priority, -2**31, 2**31 - 1)


def _wrapped(window: Window, text: bytes) -> list[bytes]:
    """The text's rows, broken between words where it can be, or none if it does not fit."""
    rows: list[bytes] = []
    while text and len(rows) < window.rows and len(text) <= abi.MAX_TEXT:
        *_, end = window._device.call_with_text(abi.MEASURE, text, window.cols, 0, 0)
        if end < len(text) and b" " in text[1:end + 1]:
            end = text.rindex(b" ", 0, end + 1)
        rows.append(text[:end])
        text = text[end:].lstrip(b" ")
    return [] if text else rows


def open(name: str | int | os.PathLike[str] | None = None,
         mode: Literal["w", "a", "r"] = "w") -> Display:
    """Opens a display by its path, number or label. That changes nothing on it.

    The default is the one in TEXTLCD_DEVICE, or else the first. In mode "w", print() starts on a
    fresh screen if it comes before anything else; in "a" it goes on, and "r" only reads.
    """
    if mode not in ("w", "a", "r"):
        raise ValueError(f"mode cannot be {mode!r}; use 'w', 'a' or 'r'")
    return Display(Device(find(name), writable=mode != "r"), replaces=mode == "w")

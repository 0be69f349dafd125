# SPDX-License-Identifier: LGPL-2.1-or-later
"""Displays: their notices, and the list of their windows."""

from __future__ import annotations

import contextlib
import errno
import os
import threading
import time
from typing import Literal, NamedTuple

from . import _abi as abi
from . import _events as events
from . import _values as values
from ._device import Device
from ._find import find
from ._screen import Screen
from ._values import Align
from ._window import Popup, Window, checked_priority

_PAGE_ACTIONS = {"next": abi.PAGE_NEXT, "previous": abi.PAGE_PREVIOUS, "hold": abi.PAGE_HOLD,
                 "resume": abi.PAGE_RESUME}


class WindowInfo(NamedTuple):
    """One of a display's windows. Only its owner and root are told its program."""

    col: int
    row: int
    width: int
    height: int
    priority: int
    turn: float
    in_view: bool
    hidden: bool
    held: bool
    keys: tuple[str, ...]
    pid: int
    program: str


class Display(Screen):
    """A whole display. textlcd.open() gives one."""

    def __init__(self, device: Device, replaces: bool) -> None:
        super().__init__(device, replaces)
        self._notice: Window | None = None
        self._notice_lock = threading.Lock()

    def close(self) -> None:
        if self._notice:
            self._notice.close()
        super().close()

    def _area(self, col: int, row: int, width: int | None, height: int | None) -> list[int]:
        _, _, width, _ = self._field(col, row, width, "left")
        room = self.rows - row
        if height is not None:
            room = values.whole(f"from row {row}, the height", height, 1, room)
        return [col, row, width, room]

    def window(self, col: int = 0, row: int = 0, width: int | None = None,
               height: int | None = None, *, priority: int | None = None,
               turn: float | None = None, quiet: bool = False) -> Window:
        """Opens a window, which shows from its first text. By default it reaches to the edges.

        With a turn in seconds it is a page, and takes turns with the others of its priority.
        The changes of a quiet one do not wake the backlight.
        """
        area = self._area(col, row, width, height)
        if turn is not None:
            values.number("turn", turn, abi.MIN_TURN_MS / 1000, values.LONGEST_SECONDS)
        if priority is None:
            priority = abi.PRIORITY_PAGE if turn else abi.PRIORITY_WINDOW
        settings = (*area, checked_priority(priority), round((turn or 0) * 1000),
                    abi.WINDOW_QUIET if quiet else 0)

        window = Window(Device(self.name, self.writable()))
        window._device.call(abi.SET_WINDOW, *settings)
        return window

    def _popup(self, area: list[int], priority: int) -> Window:
        window = Popup(Device(self.name, self.writable()))
        window._device.call(abi.SET_WINDOW, *area, priority, 0, 0)
        return window

    def notice(self, text: object, col: int = 0, row: int = 0, width: int | None = None,
               height: int | None = None, *, align: Align = "left") -> Window:
        """Opens a window with this text over everything, which keeps the backlight awake.

        One line wraps if there is room. Otherwise each gets a row, and scrolls if need be.
        """
        values.choice("align", align, values.ALIGNS)
        area = self._area(col, row, width, height)
        window = self._popup(area, abi.PRIORITY_NOTICE)
        _fill_notice(window, area, text, align)
        return window

    def notify(self, text: object, seconds: float = 3, *, col: int = 0, row: int = 0,
               width: int | None = None, height: int | None = None, align: Align = "left",
               wait: bool = True) -> None:
        """Shows a notice, and returns when it has gone.

        With wait=False it returns at once. That notice replaces the last of its kind, and goes
        early if the display is closed.
        """
        if wait:
            with self.notice(text, col, row, width, height, align=align):
                time.sleep(seconds)
            return

        values.choice("align", align, values.ALIGNS)
        values.number("seconds", seconds, 0.001, values.LONGEST_SECONDS)
        area = self._area(col, row, width, height)
        with self._notice_lock:
            if not self._notice:
                self._notice = self._popup(area, abi.PRIORITY_NOTICE)
            _fill_notice(self._notice, area, text, align)
            self._notice.show_for(seconds)

    @property
    def keys(self) -> tuple[str, ...]:
        """The keys that it has now, of "up", "down", "left", "right", "select", "back", "knob"."""
        return events.to_names(self._device.call(abi.GET_KEYS)[3])

    def turn_page(self, action: Literal["next", "previous", "hold", "resume"] = "next") -> bool:
        """Turns or holds the pages, whoever they belong to. Returns whether there are any."""
        try:
            self._device.call(abi.TURN_PAGE, values.choice("the action", action, _PAGE_ACTIONS))
        except OSError as error:
            if error.errno != errno.ENOENT:
                raise
            return False
        return True

    def windows(self) -> list[WindowInfo]:
        """All its windows, from the top. If they change meanwhile, it starts again."""
        found: list[WindowInfo] = []
        wanted = None
        while True:
            _, count, generation, state, keys, pid, program, *area, priority, turn_ms, _ = \
                self._device.call(abi.GET_STACK_ENTRY, len(found), *[0] * 5, b"", *[0] * 7)
            if found and generation != wanted:
                found = []
                continue
            if len(found) == count:
                return found
            wanted = generation
            flags = (abi.STATE_IN_VIEW, abi.STATE_HIDDEN, abi.STATE_HELD)
            found.append(WindowInfo._make([
                *area, priority, turn_ms / 1000, *(bool(state & flag) for flag in flags),
                events.to_names(keys), pid, os.fsdecode(program.partition(b"\0")[0])]))


def _fill_notice(window: Window, area: list[int], text: object, align: Align) -> None:
    # Until the boot after an upgrade, the driver may not know this flag.
    with contextlib.suppress(OSError):
        window._device.call(abi.SET_WINDOW, *area, abi.PRIORITY_NOTICE, 0, abi.WINDOW_AWAKE)
    lines = values.to_bytes(text).strip(b"\r\n").split(b"\n", window.rows - 1)
    if len(lines) == 1:
        lines = _wrapped(window, lines[0]) or lines
    with window.frame():
        for row, line in enumerate(lines + [b""] * (window.rows - len(lines))):
            window.scroll_at(0, row, line, align=align)
    window.wake()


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

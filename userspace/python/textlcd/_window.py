# SPDX-License-Identifier: LGPL-2.1-or-later
"""Windows, and the keys that they get."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterable

from . import _abi as abi
from . import _events as events
from . import _values as values
from ._device import Device
from ._events import KEYS, Event, Events
from ._screen import Screen


class Window(Screen):
    """A part of a display with its own text, cursor and glyphs. It goes when it is closed."""

    def __init__(self, device: Device) -> None:
        super().__init__(device, replaces=False)
        self._listens = False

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
        self._device.call(abi.SET_WINDOW, *area, checked_priority(priority), turn_ms, flags)

    @property
    def hidden(self) -> bool:
        """Whether it lets what is beneath it show. It keeps its text."""
        return bool(self._device.call(abi.GET_VISIBILITY)[0] & abi.VISIBILITY_HIDDEN)

    @hidden.setter
    def hidden(self, on: bool) -> None:
        self._device.call(abi.SET_VISIBILITY, abi.VISIBILITY_HIDDEN if on else 0, 0)

    def show_for(self, seconds: float) -> None:
        """Shows it now, and has the driver hide it after so long."""
        values.number("seconds", seconds, 0.001, values.LONGEST_SECONDS)
        self._device.call(abi.SET_VISIBILITY, 0, round(seconds * 1000))

    def listen(self, keys: str | Iterable[str] = KEYS, *, unseen: str | Iterable[str] = (),
               view: bool = False) -> None:
        """Asks for keys, such as "up down select", for as long as any of the window shows.

        It gets the unseen ones at any time, unless a window in view wants them. With view, it
        also hears when it comes into view and when it leaves.
        """
        self._device.call(abi.SET_KEYS, events.to_bits(keys), events.to_bits(unseen),
                          abi.KEYS_VIEW_EVENTS if view else 0, 0)
        self._listens = True

    def events(self) -> Events:
        """For "for" and "async for". Without listen(), this and get_event() ask for all keys."""
        if not self._listens:
            self.listen()
        return Events(self._device)

    def get_event(self, timeout: float | None = None) -> Event | None:
        """The oldest event, or None at the timeout. fileno() is readable while one waits."""
        if not self._listens:
            self.listen()
        return events.await_event(self._device, timeout)


class Popup(Window):
    """A notice or a menu. It goes when it is closed, even if a forked child still has its file."""

    def __init__(self, device: Device) -> None:
        super().__init__(device)
        self._opener = os.getpid()

    def close(self) -> None:
        if not self.closed and os.getpid() == self._opener:
            with contextlib.suppress(OSError):
                self.hidden = True
        super().close()

    def __del__(self) -> None:
        """A parent that only ends leaves it to its child."""
        super().close()


def checked_priority(priority: int) -> int:
    return values.whole("priority", priority, -2**31, 2**31 - 1)

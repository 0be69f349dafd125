# SPDX-License-Identifier: LGPL-2.1-or-later
"""Turns the driver's presses into the levels that scripts ask for."""

from __future__ import annotations

import time

from .. import _share
from .._display import Display
from .._window import Window

_BUTTONS = ("left", "up", "down", "right", "select")

# A little longer than the driver takes between two repeats of an arrow that is held
_DOWN_SECONDS = 0.12


class Buttons:
    """It takes the keys from the first time that it is asked."""

    def __init__(self, display: Display) -> None:
        self._display = display
        self._window: Window | None = None
        self._unread: set[str] = set()
        self._down_until = dict.fromkeys(_BUTTONS, 0.0)

    def _listen(self) -> Window:
        screen = _share.screen_of(self._display)
        if isinstance(screen, Window):
            screen.listen(_BUTTONS)
            return screen
        window = self._display.window()
        window.listen((), unseen=_BUTTONS)
        return window

    def is_down(self, button: str) -> bool:
        """A press is never missed, however seldom the script looks."""
        self._window = self._window or self._listen()
        while event := self._window.get_event(0):
            if event.key:
                self._unread.add(event.key)
        now = time.monotonic()
        if button in self._unread:
            self._unread.remove(button)
            self._down_until[button] = now + _DOWN_SECONDS
        return now < self._down_until[button]

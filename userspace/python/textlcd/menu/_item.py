# SPDX-License-Identifier: LGPL-2.1-or-later
"""What all items have, and how the one at the root opens, takes keys and closes."""

from __future__ import annotations

import os
import threading
from collections.abc import Awaitable, Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import Any

from .. import _abi as abi
from .. import _events as events
from .._display import Display
from .._events import Event
from .._window import Window
from ._canvas import Canvas, Words

MOVES = ("up", "down", "knob")

# One for all menus, since an item may move from one to another. No callback runs under it.
lock = threading.RLock()


class Session:
    """A menu while it is open."""

    def __init__(self, root: Item, lcd: Display | Window) -> None:
        self.root = root
        self.current: Item | None = None
        self.closed_by: Item | None = None
        self.calls: list[Callable[[], object]] = []
        self.busy = False
        self.alarm: int | None = None
        self.owns_window = isinstance(lcd, Display)
        if isinstance(lcd, Display):
            lcd = lcd._popup([0, 0, 0, 0], abi.PRIORITY_MENU)
        self.window = lcd

    def enter(self, item: Item) -> None:
        item._enter()
        self.current = item

    def leave(self, item: Item, picked: bool) -> None:
        """Goes to the list that has the item, or closes the menu."""
        ends = item is self.root or (picked and item.closes)
        self.current = None if ends else item._parent
        self.closed_by = item if ends and picked else None

    def report(self, callback: Callable[..., object] | None, *arguments: object) -> None:
        if callback:
            self.calls.append(partial(callback, *arguments))

    def evict(self, item: Item) -> None:
        """The user who is in the item, or below it, comes out into its list."""
        if self.current and item is not self.root and item in self.current._path():
            self.current = item._parent

    def draw(self) -> None:
        if self.current and not self.busy:
            canvas = Canvas(self.window, self.root.words, self.root.speed)
            with self.window.frame():
                self.current._draw(canvas)
                canvas.finish()

    def feed(self, event: Event) -> list[Callable[[], object]]:
        """Returns the callbacks that are due. A key that is held picks nothing more."""
        with lock:
            if not self.current or not event.key or (event.repeat and event.key not in MOVES):
                return []
            self.busy = True
            try:
                self.current._feed(event, self)
            finally:
                self.busy = False
            self.draw()
            if not self.current:
                self.close()
            calls, self.calls = self.calls, []
            return calls

    def time_out(self) -> list[Callable[[], object]]:
        with lock:
            calls = self.feed(events.key_event("back"))
            self.close()
            return calls

    def close(self) -> None:
        """A window that run() waits on is only hidden, and run() is woken."""
        with lock:
            self.current = None
            if self.root._session is not self:
                return
            self.root._session = None
            if self.alarm is not None:
                os.write(self.alarm, b"\0")
            self.window.hidden = True
            # What was typed ahead must not act on the next menu.
            while self.window.get_event(0):
                pass
            if self.owns_window and self.alarm is None:
                self.window.close()


class Item:
    """Any item but a switch can also run by itself, as a Number does to ask for a number.

    A hidden one is not listed. One that closes ends the menu once it is picked or confirmed.
    The outermost item's speed is that at which long labels scroll, in cells a second.
    """

    words = Words()
    speed: float = 3
    _parent: Item | None = None
    _session: Session | None = None

    def __init__(self, label: object, hidden: bool, closes: bool) -> None:
        self.label = label
        self.hidden = hidden
        self.closes = closes

    def __repr__(self) -> str:
        return f"<textlcd.menu.{type(self).__name__} {self.label!r}>"

    def __setattr__(self, name: str, value: Any) -> None:
        if name[0] == "_":
            super().__setattr__(name, value)
            return
        with self._changing() as sessions:
            super().__setattr__(name, value)
            for session in sessions if name == "hidden" and value else ():
                session.evict(self)

    def _path(self) -> list[Item]:
        return [self, *(self._parent._path() if self._parent else ())]

    @contextmanager
    def _changing(self) -> Iterator[list[Session]]:
        with lock:
            sessions = [item._session for item in self._path() if item._session]
            yield sessions
            for session in sessions:
                session.draw()

    def _shown_value(self, words: Words) -> str:
        """What stands at the right of its label."""
        return ""

    def _pick(self, session: Session) -> None:
        session.enter(self)

    def _mark(self, item: Item) -> None:
        raise NotImplementedError

    def _enter(self) -> None:
        raise TypeError(f"{self!r} cannot run by itself; put it in a Menu")

    def _feed(self, event: Event, session: Session) -> None:
        raise NotImplementedError

    def _draw(self, canvas: Canvas) -> None:
        raise NotImplementedError

    def _open(self, lcd: Display | Window, start: Item | None) -> Session:
        with lock:
            if self._session:
                raise RuntimeError(f"{self!r} is open already")
            path = start._path() if start else [self]
            if self not in path or start is self:
                raise ValueError(f"{start!r} is not in {self!r}")
            path = path[:path.index(self) + 1]
            self._enter()
            session = Session(self, lcd)
            session.enter(path[1] if start else self)
            for item, parent in zip(path, path[1:]):
                parent._mark(item)
            session.window.listen()
            session.draw()
            session.window.hidden = False
            self._session = session
            return session

    @contextmanager
    def _running(self, lcd: Display | Window,
                 start: Item | None) -> Iterator[tuple[Session, list[int]]]:
        """Gives the descriptors to wait on too. All is undone in reverse at the end."""
        with ExitStack() as undo:
            bell, alarm = os.pipe()
            undo.callback(os.close, bell)
            undo.callback(os.close, alarm)
            with lock:
                session = self._open(lcd, start)
                session.alarm = alarm
            if session.owns_window:
                undo.callback(session.window.close)
            undo.callback(session.close)
            yield session, [session.window.fileno(), bell]

    def open(self, lcd: Display | Window, start: Item | None = None) -> Window:
        """Shows the menu, for your own event loop. Give feed() the events of the window returned.

        That is a new one over the whole display, unless you pass a window. The mark is on start.
        """
        return self._open(lcd, start).window

    @property
    def is_open(self) -> bool:
        return self._session is not None

    def feed(self, event: Event | str | None) -> bool:
        """Takes an event or a key's name, and runs the callbacks. Returns whether it is open."""
        session = self._session
        if session and event:
            for call in session.feed(events.key_event(event) if isinstance(event, str) else event):
                call()
        return self.is_open

    def close(self) -> None:
        """Closes the menu, from a callback or from any thread."""
        session = self._session
        if session:
            session.close()

    def run(self, lcd: Display | Window, timeout: float | None = None,
            start: Item | None = None) -> Item | None:
        """Shows the menu until it closes. Returns the item that closed it, or None.

        If no key comes for timeout seconds, that is as if the user had gone back all the way.
        """
        with self._running(lcd, start) as (session, fds):
            while session.current:
                event = session.window.get_event(0)
                if event or not events.is_readable(fds, timeout):
                    for call in session.feed(event) if event else session.time_out():
                        call()
        return session.closed_by

    async def run_async(self, lcd: Display | Window, timeout: float | None = None,
                        start: Item | None = None) -> Item | None:
        """As run(), for asyncio. A callback may be a coroutine function."""
        with self._running(lcd, start) as (session, fds):
            while session.current:
                event = session.window.get_event(0)
                if event or not await events.becomes_readable(fds, timeout):
                    for call in session.feed(event) if event else session.time_out():
                        result = call()
                        if isinstance(result, Awaitable):
                            await result
        return session.closed_by

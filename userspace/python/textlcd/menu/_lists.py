# SPDX-License-Identifier: LGPL-2.1-or-later
"""The items that show a list, and the switch, which needs no screen of its own."""

from __future__ import annotations

from collections.abc import Callable, Iterable, MutableSequence
from functools import partial
from typing import Any

from .._events import Event
from ._canvas import Canvas, Words
from ._item import MOVES, Item, Session, lock


class _Watched(MutableSequence[Any]):
    """A list that its owner replaces as a whole at each change, and so can check and show."""

    def __init__(self, owner: Item, name: str) -> None:
        self._owner, self._name = owner, name

    @property
    def _now(self) -> list[Any]:
        return list(getattr(self._owner, f"_{self._name}"))

    def __repr__(self) -> str:
        return repr(self._now)

    def __eq__(self, other: object) -> bool:
        return self._now == other

    def __len__(self) -> int:
        return len(getattr(self._owner, f"_{self._name}"))

    def __getitem__(self, index: Any) -> Any:
        return getattr(self._owner, f"_{self._name}")[index]

    def _edit(self, method: Callable[..., None], *arguments: Any) -> None:
        with lock:
            edited = self._now
            method(edited, *arguments)
            setattr(self._owner, self._name, edited)

    def __setitem__(self, index: Any, value: Any) -> None:
        self._edit(list.__setitem__, index, value)

    def __delitem__(self, index: Any) -> None:
        self._edit(list.__delitem__, index)

    def insert(self, index: int, value: Any) -> None:
        self._edit(list.insert, index, value)

    def reverse(self) -> None:
        self._edit(list.reverse)


def _follow(index: int, old: list[Any], new: list[Any]) -> int:
    """Where the entry at index has gone, or else the one that takes its place."""
    return new.index(old[index]) if index < len(old) and old[index] in new else index


class _List(Item):
    _top = 0

    def _entries(self, words: Words) -> list[tuple[str, Callable[[], str]]]:
        """The label of each, and how to get its value."""
        raise NotImplementedError

    def _marked_entry(self) -> int:
        raise NotImplementedError

    def _go_to(self, entry: int) -> None:
        raise NotImplementedError

    def _select(self, entry: int, session: Session) -> None:
        raise NotImplementedError

    def _feed(self, event: Event, session: Session) -> None:
        """The list goes round, so that two buttons are enough."""
        count = len(self._entries(self.words))
        if event.key in MOVES:
            steps = event.steps if event.key == "knob" else -event.steps
            if count:
                self._go_to((self._marked_entry() + steps) % count)
        elif event.key in ("left", "back") or not count:
            session.leave(self, False)
        else:
            self._select(self._marked_entry(), session)

    def _draw(self, canvas: Canvas) -> None:
        """The title is the first line, and leaves the screen as any other does."""
        entries, title = self._entries(canvas.words), str(self.label)
        titles = int(bool(title) and canvas.rows > 1)
        marked = titles + self._marked_entry()

        self._top = min(self._top, max(titles + len(entries) - canvas.rows, 0))
        if self._top >= marked:
            self._top = 0 if marked == titles else marked
        self._top = max(self._top, marked - canvas.rows + 1)

        for row in range(canvas.rows):
            entry = self._top + row - titles
            if entry < 0:
                canvas.scroll(0, row, canvas.cols, title)
            elif entry < len(entries):
                label, value = entries[entry]
                canvas.line(row, self._top + row == marked, label, value())
            else:
                canvas.line(row, False, "", "")


class Menu(_List):
    """A list of items, and last a way back. The words of the outermost menu count for all."""

    _marked: int | None = 0

    def __init__(self, label: object, items: Iterable[Item] = (), *, value: object = "",
                 back: bool = True, words: Words = Words(), hidden: bool = False) -> None:
        super().__init__(label, hidden, closes=False)
        self._items: list[Item] = []
        self.items = list(items)
        self.value = value
        self.back = back
        self.words = words

    @property
    def items(self) -> MutableSequence[Item]:
        return _Watched(self, "items")

    @items.setter
    def items(self, items: MutableSequence[Item]) -> None:
        new = list(items)
        for item in new:
            if not isinstance(item, Item) or item in self._path():
                raise TypeError(f"{self!r} cannot list {item!r}; use items such as Action")
        with self._changing() as sessions:
            for gone in set(self._items) - set(new):
                for session in sessions:
                    session.evict(gone)
                if gone._parent is self:
                    gone._parent = None
            if self._marked is not None:
                self._marked = _follow(self._marked, self._items, new)
            self._items = new
            for item in new:
                item._parent = self

    def _shown_value(self, words: Words) -> str:
        return str(self.value)

    def _listed(self) -> list[int]:
        return [index for index, item in enumerate(self._items) if not item.hidden]

    def _entries(self, words: Words) -> list[tuple[str, Callable[[], str]]]:
        entries: list[tuple[str, Callable[[], str]]] = [
            (str(item.label), partial(item._shown_value, words))
            for item in self._items if not item.hidden]
        return entries + [(words.back, str)] * bool(self.back)

    def _marked_entry(self) -> int:
        """If the marked item has gone, the mark is on the next entry, or else on the last."""
        listed = self._listed()
        before = sum(self._marked is None or index < self._marked for index in listed)
        return min(before, max(len(listed) + bool(self.back) - 1, 0))

    def _go_to(self, entry: int) -> None:
        self._marked = [*self._listed(), None][entry]

    def _mark(self, item: Item) -> None:
        self._marked = self._items.index(item)

    def _enter(self) -> None:
        self._marked, self._top = 0, 0

    def _select(self, entry: int, session: Session) -> None:
        self._go_to(entry)
        if self._marked is None:
            session.leave(self, False)
        else:
            # An item may be in several menus, and the way back is the way that the user came.
            self._items[self._marked]._parent = self
            self._items[self._marked]._pick(session)


class Choice(_List):
    """One of several options, which show as str() gives them. The value is that option."""

    _index = 0
    _marked = 0

    def __init__(self, label: object, options: Iterable[Any], value: Any = None, *,
                 on_change: Callable[[Any], object] | None = None, hidden: bool = False,
                 closes: bool = False) -> None:
        super().__init__(label, hidden, closes)
        self._options = list(options)
        self.on_change = on_change
        if value is not None:
            self.value = value

    @property
    def options(self) -> MutableSequence[Any]:
        return _Watched(self, "options")

    @options.setter
    def options(self, options: MutableSequence[Any]) -> None:
        new = list(options)
        self._index = min(_follow(self._index, self._options, new), max(len(new) - 1, 0))
        self._marked = _follow(self._marked, self._options, new)
        self._options = new

    @property
    def value(self) -> Any:
        """None if there are no options."""
        with lock:
            return self._options[self._index] if self._options else None

    @value.setter
    def value(self, option: Any) -> None:
        if option not in self._options:
            raise ValueError(f"{option!r} is not among the options of {self!r}")
        self._index = self._options.index(option)

    def _shown_value(self, words: Words) -> str:
        return str(self.value) if self._options else ""

    def _entries(self, words: Words) -> list[tuple[str, Callable[[], str]]]:
        return [(str(option), partial(str, "✓" * (index == self._index)))
                for index, option in enumerate(self._options)]

    def _marked_entry(self) -> int:
        return min(self._marked, max(len(self._options) - 1, 0))

    def _go_to(self, entry: int) -> None:
        self._marked = entry

    def _enter(self) -> None:
        self._marked, self._top = self._index, 0

    def _select(self, entry: int, session: Session) -> None:
        if entry != self._index:
            self._index = entry
            session.report(self.on_change, self.value)
        session.leave(self, True)


class Switch(Item):
    """On or off."""

    def __init__(self, label: object, value: bool = False, *,
                 on_change: Callable[[bool], object] | None = None, hidden: bool = False,
                 closes: bool = False) -> None:
        super().__init__(label, hidden, closes)
        self.value = value
        self.on_change = on_change

    def _shown_value(self, words: Words) -> str:
        return words.on if self.value else words.off

    def _pick(self, session: Session) -> None:
        self.value = not self.value
        session.report(self.on_change, self.value)
        session.leave(self, True)

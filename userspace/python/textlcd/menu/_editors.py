# SPDX-License-Identifier: LGPL-2.1-or-later
"""The items that have an editor: numbers, texts, addresses, and the question before an action."""

from __future__ import annotations

import ipaddress
import math
import string
from collections.abc import Callable
from typing import Any

from .. import _values as values
from .._events import Event
from .._figures import bar
from ._canvas import Canvas, Words
from ._item import MOVES, Item, Session

_LARGEST_NUMBER = 1e9
_MOST_DECIMALS = 6
_REPEATS_PER_GEAR = 20
_SHORTEST_BAR = 3
_MOST_LETTERS = 1024
_USUAL_LETTERS = string.ascii_letters + " " + string.punctuation + string.digits
_DONE, _ERASE = "✓", "←"
_ADDRESS_DIGITS, _ADDRESS_CELLS = 12, 15


class _Editor(Item):
    """A key's method gives True to confirm, False to cancel, and None to go on."""

    _position = 0
    _repeats = 0

    def _raise(self, steps: int, session: Session) -> None:
        raise NotImplementedError

    def _forward(self) -> bool | None:
        return True

    def _left(self) -> bool | None:
        return False

    def _finish(self, confirmed: bool, session: Session) -> None:
        raise NotImplementedError

    def _feed(self, event: Event, session: Session) -> None:
        self._repeats = self._repeats + 1 if event.repeat else 0
        if event.key in MOVES:
            self._raise(event.steps, session)
            return
        confirmed = (False if event.key == "back" else
                     self._left() if event.key == "left" else self._forward())
        if confirmed is not None:
            self._finish(confirmed, session)
            session.leave(self, confirmed)


class Action(_Editor):
    """Calls a function. With confirm, it first asks. The value shows at the right of the label."""

    def __init__(self, label: object, action: Callable[[], object] | None = None, *,
                 confirm: bool = False, value: object = "", hidden: bool = False,
                 closes: bool = False) -> None:
        super().__init__(label, hidden, closes)
        self.action = action
        self.confirm = confirm
        self.value = value

    def _shown_value(self, words: Words) -> str:
        return str(self.value)

    def _pick(self, session: Session) -> None:
        if self.confirm:
            session.enter(self)
        else:
            self._finish(True, session)
            session.leave(self, True)

    def _enter(self) -> None:
        self._position = 0

    def _raise(self, steps: int, session: Session) -> None:
        if not self._repeats:
            self._position ^= steps & 1

    def _forward(self) -> bool:
        return bool(self._position)

    def _finish(self, confirmed: bool, session: Session) -> None:
        if confirmed:
            session.report(self.action)

    def _draw(self, canvas: Canvas) -> None:
        """Where both answers do not fit, only the marked one shows."""
        no, yes = canvas.words.no, canvas.words.yes
        line = f" {no} >{yes}" if self._position else f">{no}  {yes}"
        col = canvas.title(str(self.label).removesuffix("?") + "?", canvas.cells(line))
        if canvas.cells(line) > canvas.cols:
            line = f">{yes if self._position else no}"
        canvas.put(col, canvas.editor_row, canvas.cols - col, line)


def _rounded(value: float, decimals: int) -> float:
    if isinstance(value, int):
        return value
    scale = 10.0**decimals
    return int(value * scale + math.copysign(0.5, value)) / scale


class Number(_Editor):
    """It changes at each step, and changes back if the user goes back.

    A value outside the range counts as the nearer end.
    """

    minimum = -_LARGEST_NUMBER
    maximum = _LARGEST_NUMBER
    _value: float = 0
    _before: float = 0

    def __init__(self, label: object, minimum: float = 0, maximum: float = 100, *, step: float = 1,
                 value: float | None = None, unit: str = "",
                 on_change: Callable[[Any], object] | None = None, hidden: bool = False,
                 closes: bool = False) -> None:
        super().__init__(label, hidden, closes)
        self.minimum, self.maximum, self.step, self.unit = minimum, maximum, step, unit
        self.value = 0 if value is None else value
        self.on_change = on_change

    def __setattr__(self, name: str, value: Any) -> None:
        ranges = {"minimum": (-_LARGEST_NUMBER, self.maximum), "value": (-math.inf, math.inf),
                  "maximum": (self.minimum, _LARGEST_NUMBER), "step": (1e-6, _LARGEST_NUMBER)}
        if name in ranges:
            values.number(name, value, *ranges[name])
        super().__setattr__(name, value)

    @property
    def value(self) -> Any:
        """An int, if the ends and the step are."""
        return min(max(self._value, self.minimum), self.maximum)

    @value.setter
    def value(self, value: float) -> None:
        self._value = min(max(value, self.minimum), self.maximum)

    def _format(self, value: float) -> str:
        """With as many decimals as it takes to show the ends, the step and the value."""
        decimals = 0
        for number in (self.minimum, self.maximum, self.step, self.value):
            while _rounded(number, decimals) != _rounded(number, _MOST_DECIMALS):
                decimals += 1
        return f"{value + 0.0:.{decimals}f}{self.unit}"

    def _shown_value(self, words: Words) -> str:
        return self._format(self.value)

    def _enter(self) -> None:
        self._before = self.value

    def _change_to(self, value: float, session: Session) -> None:
        before, self.value = self.value, value
        if self.value != before:
            session.report(self.on_change, self.value)

    def _raise(self, steps: int, session: Session) -> None:
        """In a wide range, a key that is held takes ever longer steps."""
        step, gears = self.step, self._repeats // _REPEATS_PER_GEAR
        while gears and self.maximum - self.minimum > 100 * step:
            step, gears = step * 10, gears - 1
        self._change_to(_rounded(self.value + steps * step, _MOST_DECIMALS), session)

    def _finish(self, confirmed: bool, session: Session) -> None:
        if not confirmed:
            self._change_to(self._before, session)

    def _draw(self, canvas: Canvas) -> None:
        """The value has room for its widest, so that the bar stays where it is."""
        width = max(canvas.cells(self._format(end)) for end in (self.minimum, self.maximum))
        col = canvas.title(str(self.label), width)
        width = min(width, canvas.cols - col)
        rest, blocks = canvas.cols - col - width, ""
        if rest > _SHORTEST_BAR and self.minimum != self.maximum:
            blocks = bar(self.value, rest - 1, minimum=self.minimum, maximum=self.maximum)
        canvas.put(col, canvas.editor_row, width, self._format(self.value), "right")
        canvas.put(col + width, canvas.editor_row, rest, blocks, "right")


class _Spelled(_Editor):
    """The user edits a draft, which becomes the value when it is confirmed."""

    value: str
    on_change: Callable[[str], object] | None

    def _result(self) -> str:
        raise NotImplementedError

    def _finish(self, confirmed: bool, session: Session) -> None:
        if confirmed and self._result() != self.value:
            self.value = self._result()
            session.report(self.on_change, self.value)


class Text(_Spelled):
    """The user spells it from a wheel of letters. A secret one shows as stars."""

    _draft = ""

    def __init__(self, label: object, value: str = "", *, letters: str = _USUAL_LETTERS,
                 min_length: int = 0, max_length: int = 64, secret: bool = False,
                 on_change: Callable[[str], object] | None = None, hidden: bool = False,
                 closes: bool = False) -> None:
        super().__init__(label, hidden, closes)
        self.value, self.letters, self.secret = value, letters, secret
        self.max_length = values.whole("max_length", max_length, 0, _MOST_LETTERS)
        self.min_length = values.whole("min_length", min_length, 0, max_length)
        self.on_change = on_change

    def _masked(self, text: str) -> str:
        return "*" * len(text) if self.secret else text

    def _shown_value(self, words: Words) -> str:
        return self._masked(self.value)

    def _wheel(self) -> str:
        """No letter is on offer once the text is full."""
        return _DONE + self.letters * (len(self._draft) < self.max_length) + _ERASE

    def _enter(self) -> None:
        self._draft, self._position = self.value, 0

    def _raise(self, steps: int, session: Session) -> None:
        self._position = (self._position + steps) % len(self._wheel())

    def _erase(self) -> bool | None:
        if not self._draft:
            return False
        self._draft = self._draft[:-1]
        return None

    def _left(self) -> bool | None:
        self._position = 0
        return self._erase()

    def _forward(self) -> bool | None:
        """The wheel goes back to its start after a letter, so that select twice ends the text."""
        wheel = self._wheel()
        position = self._position % len(wheel)
        if not position:
            return len(self._draft) >= self.min_length or None
        if position == len(wheel) - 1:
            self._position = -1
            return self._erase()
        self._draft, self._position = self._draft + wheel[position], 0
        return None

    def _result(self) -> str:
        return self._draft

    def _draw(self, canvas: Canvas) -> None:
        """The end of the text, and after it the wheel."""
        col = canvas.title(str(self.label), canvas.cols // 2)
        room, wheel = canvas.cols - col, self._wheel()
        tail = self._masked(self._draft)[max(len(self._draft) - room + 1, 0):]
        while canvas.cells(tail) >= room:
            tail = tail[1:]
        canvas.put(col, canvas.editor_row, room, tail + wheel[self._position % len(wheel)])
        canvas.cursor = col + canvas.cells(tail)


class Address(_Spelled):
    """An IPv4 address, which the user sets digit by digit."""

    def __init__(self, label: object, value: str = "0.0.0.0", *,
                 on_change: Callable[[str], object] | None = None, hidden: bool = False,
                 closes: bool = False) -> None:
        super().__init__(label, hidden, closes)
        self.value = value
        self.on_change = on_change

    def __setattr__(self, name: str, value: Any) -> None:
        super().__setattr__(name, str(ipaddress.IPv4Address(value)) if name == "value" else value)

    def _shown_value(self, words: Words) -> str:
        return self.value

    def _enter(self) -> None:
        self._octets, self._position = [int(octet) for octet in self.value.split(".")], 0

    def _raise(self, steps: int, session: Session) -> None:
        """A digit goes round among those that keep its octet within 255."""
        index, place = divmod(self._position, 3)
        octet, weight = self._octets[index], (100, 10, 1)[place]
        size = (3, 6 if octet >= 200 else 10, 6 if octet >= 250 else 10)[place]
        digit = octet // weight % 10
        self._octets[index] = min(octet + ((digit + steps) % size - digit) * weight, 255)

    def _forward(self) -> bool | None:
        self._position += 1
        return self._position == _ADDRESS_DIGITS or None

    def _left(self) -> bool | None:
        self._position -= 1
        return False if self._position < 0 else None

    def _result(self) -> str:
        return ".".join(map(str, self._octets))

    def _draw(self, canvas: Canvas) -> None:
        col = canvas.title(str(self.label), _ADDRESS_CELLS)
        room, digit = canvas.cols - col, self._position + self._position // 3
        skipped = max(digit - room + 1, 0)
        line = ".".join(f"{octet:03}" for octet in self._octets)
        canvas.put(col, canvas.editor_row, room, line[skipped:])
        canvas.cursor = col + digit - skipped

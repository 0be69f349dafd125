# SPDX-License-Identifier: LGPL-2.1-or-later
"""Blinka's digitalio, which must not claim the pins that a display holds."""

from __future__ import annotations

from types import ModuleType, SimpleNamespace
from typing import Any

from .. import _find, _wiring

_CHOICES = {"Direction": ("INPUT", "OUTPUT"), "Pull": ("UP", "DOWN"),
            "DriveMode": ("PUSH_PULL", "OPEN_DRAIN")}


class IdlePin:
    """A DigitalInOut that only knows its number"""

    def __init__(self, pin: Any) -> None:
        self._pin = pin
        self.direction = self.pull = None
        self._value: bool | None = None

    def __enter__(self) -> IdlePin:
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()

    @property
    def value(self) -> bool:
        """A button that is pulled up is not pressed."""
        return self.pull == "UP" if self._value is None else self._value

    @value.setter
    def value(self, value: bool) -> None:
        self._value = value

    def switch_to_output(self, value: bool = False, drive_mode: object = None) -> None:
        self._value = value

    def switch_to_input(self, pull: Any = None) -> None:
        self.pull, self._value = pull, None

    def deinit(self) -> None:
        """It has claimed nothing."""


def _number(pin: Any) -> int:
    """On some boards, Blinka's id is the chip and the line."""
    return int(pin.id[-1] if isinstance(pin.id, tuple) else pin.id)


def number_of(dio: Any) -> int:
    """Blinka has no public way to ask."""
    if not hasattr(getattr(dio, "_pin", None), "id"):
        raise TypeError(f"a pin must be a digitalio.DigitalInOut, not {type(dio).__name__}")
    return _number(dio._pin)


def members(real: ModuleType | None) -> dict[str, object]:
    """What differs from the real module, or all that scripts use if there is none"""
    if not real:
        choices = {name: SimpleNamespace(**dict(zip(words, words)))
                   for name, words in _CHOICES.items()}
        return {**choices, "DigitalInOut": IdlePin}

    class DigitalInOut(real.DigitalInOut):  # type: ignore[name-defined,misc]
        def __new__(cls, pin: Any) -> Any:
            is_held = any(_number(pin) in _wiring.gpio_pins(path).values()
                          for path in _find.displays() if not _wiring.client(path))
            return IdlePin(pin) if is_held else object.__new__(cls)

    return {"DigitalInOut": DigitalInOut}

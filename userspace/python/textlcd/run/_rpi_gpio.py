# SPDX-License-Identifier: LGPL-2.1-or-later
"""In place of RPi.GPIO. The port hears all outputs; the real module gets all but a display's."""

from __future__ import annotations

from collections.abc import Callable
from types import ModuleType
from typing import Any

from .._wiring import BCM, BOARD, HEADER
from . import _no_gpio
from . import _report as report
from ._imports import stand_in
from ._routes import Routes

_OURS = ("setmode", "getmode", "setup", "output", "input", "cleanup")
_NEED_THE_MODE = ("add_event_detect", "add_event_callback", "remove_event_detect",
                  "event_detected", "wait_for_edge", "gpio_function")
_MOST_PINS = 1000


def _listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, (list, tuple)) else [value]


class _Dimmer:
    """A PWM on the pin of a display's backlight"""

    def __init__(self, dim: Callable[[float], None]) -> None:
        self.start = self.ChangeDutyCycle = dim
        self.stop = lambda: dim(0)
        self.ChangeFrequency = lambda frequency: None


class _Gpio:
    def __init__(self, routes: Routes, real: ModuleType | None) -> None:
        self._routes = routes
        self._is_real = bool(real)
        self.board = real or _no_gpio.module()
        self._mode: int | None = None
        self._board_is_used = False

    def used_board(self) -> ModuleType:
        """A script that has only a display needs no access to the real pins."""
        if self._mode is not None and not self._board_is_used:
            self.board.setmode(self._mode)
            self._board_is_used = True
        return self.board

    def _pin(self, channel: Any) -> int | None:
        """None for one that the real module will refuse"""
        if self._mode is None:
            raise RuntimeError("choose the numbering first, with GPIO.setmode(GPIO.BCM) or "
                               "GPIO.setmode(GPIO.BOARD)")
        if not isinstance(channel, int) or channel not in range(_MOST_PINS):
            return None
        return HEADER.get(channel) if self._mode == BOARD else channel

    def is_held(self, channel: Any) -> bool:
        return self._pin(channel) in self._routes.held

    def _hear(self, channel: Any, value: Any) -> None:
        pin = self._pin(channel)
        if pin is not None:
            self._routes.gpio.set(1 << pin, bool(value) << pin)

    def dimmer(self, channel: int) -> _Dimmer:
        pin = HEADER[channel] if self._mode == BOARD else channel
        return _Dimmer(lambda percent: self._routes.gpio.dim(pin, percent))

    def setmode(self, mode: int) -> None:
        if mode not in (BOARD, BCM):
            raise ValueError(f"the numbering cannot be {mode!r}; use GPIO.BCM or GPIO.BOARD")
        if self._mode not in (None, mode):
            raise ValueError("another numbering has already been set")
        self._mode = mode

    def getmode(self) -> int | None:
        return self._mode

    def setup(self, channel: Any, direction: int, *args: Any, **kwargs: Any) -> None:
        initial = args[1] if len(args) > 1 else kwargs.get("initial")
        for one in _listed(channel):
            if not self.is_held(one):
                self.used_board().setup(one, direction, *args, **kwargs)
                if not self._is_real and not self._routes.has_guess:
                    report.say_once("RPi.GPIO does not work here, so only the display's pins do")
            if direction == self.board.OUT and initial in (0, 1):
                self._hear(one, initial)

    def output(self, channel: Any, value: Any) -> None:
        channels = _listed(channel)
        values = list(value) if isinstance(value, (list, tuple)) else [value] * len(channels)
        if len(values) != len(channels):
            raise RuntimeError(f"there are {len(values)} values for {len(channels)} channels")
        for one, level in zip(channels, values):
            if not self.is_held(one):
                self.used_board().output(one, level)
            self._hear(one, level)

    def input(self, channel: Any) -> Any:
        pin = self._pin(channel)
        if pin is None or pin not in self._routes.held:
            return self.used_board().input(channel)
        return self._routes.gpio.get() >> pin & 1

    def cleanup(self, channel: Any = None) -> None:
        if channel is None:
            if self._board_is_used:
                self.board.cleanup()
            self._mode, self._board_is_used = None, False
        elif self._board_is_used:
            if others := [one for one in _listed(channel) if not self.is_held(one)]:
                self.board.cleanup(others)


def module(routes: Routes, real: ModuleType | None) -> ModuleType:
    gpio = _Gpio(routes, real)

    class PWM:
        def __init__(self, channel: int, frequency: float) -> None:
            self._pwm = (gpio.dimmer(channel) if gpio.is_held(channel)
                         else gpio.used_board().PWM(channel, frequency))

        def __getattr__(self, name: str) -> Any:
            return getattr(self._pwm, name)

    def passed_on(name: str) -> Callable[..., Any]:
        return lambda *args, **kwargs: getattr(gpio.used_board(), name)(*args, **kwargs)

    return stand_in("RPi.GPIO", gpio.board, {
        **{name: getattr(gpio, name) for name in _OURS},
        **{name: passed_on(name) for name in _NEED_THE_MODE}, "PWM": PWM})

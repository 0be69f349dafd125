# SPDX-License-Identifier: LGPL-2.1-or-later
"""RPi.GPIO for a computer that has none: outputs do nothing, and no button is ever pressed."""

from __future__ import annotations

import threading
from types import ModuleType

from .._wiring import BCM, BOARD
from ._imports import stand_in

_CONSTANTS = {
    "BOARD": BOARD, "BCM": BCM, "UNKNOWN": -1, "OUT": 0, "IN": 1, "LOW": 0, "HIGH": 1,
    "PUD_OFF": 20, "PUD_DOWN": 21, "PUD_UP": 22, "RISING": 31, "FALLING": 32, "BOTH": 33,
    "SERIAL": 40, "SPI": 41, "I2C": 42, "HARD_PWM": 43,
}
_BOARD = {"VERSION": "0.7.1", "RPI_REVISION": 3,
          "RPI_INFO": {"P1_REVISION": 3, "TYPE": "Unknown", "REVISION": "0000"}}
_IDLE_CALLS = ("setmode", "setwarnings", "cleanup", "add_event_detect", "add_event_callback",
               "remove_event_detect")


def _nothing(*_: object, **__: object) -> None:
    """There is no pin to do it to."""


class _PWM:
    __init__ = start = stop = ChangeDutyCycle = ChangeFrequency = _nothing


def module() -> ModuleType:
    levels: dict[int, int] = {}

    def setup(channel: int, direction: int, pull_up_down: int = 0, initial: int = -1) -> None:
        levels[channel] = int(pull_up_down == _CONSTANTS["PUD_UP"] or initial == 1)

    def output(channel: int, value: object) -> None:
        levels[channel] = int(bool(value))

    def wait_for_edge(channel: int, edge: int, bouncetime: int = 0, timeout: int = -1) -> None:
        threading.Event().wait(timeout / 1000 if timeout > 0 else None)

    return stand_in("RPi.GPIO", None, {
        **_CONSTANTS, **_BOARD, **dict.fromkeys(_IDLE_CALLS, _nothing), "PWM": _PWM,
        "setup": setup, "output": output, "input": lambda channel: levels.get(channel, 0),
        "wait_for_edge": wait_for_edge, "event_detected": lambda channel: False,
        "gpio_function": lambda channel: _CONSTANTS["IN"]})

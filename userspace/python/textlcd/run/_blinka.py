# SPDX-License-Identifier: LGPL-2.1-or-later
"""In place of adafruit_character_lcd, and of what its scripts need from Adafruit's Blinka."""

from __future__ import annotations

from types import ModuleType, SimpleNamespace

from .. import adafruit
from ..adafruit import _pins
from ._imports import Maker, package, stand_in

_LIBRARY = "adafruit_character_lcd"
_HEADER_PINS = 28


def _unused(*_: object, **__: object) -> SimpleNamespace:
    """A bus or a PWM on a computer that has none. The display's classes need neither."""
    return SimpleNamespace(duty_cycle=0)


def _classes(real: ModuleType | None) -> ModuleType:
    return stand_in(_LIBRARY, real, {name: getattr(adafruit, name) for name in adafruit.__all__})


def _if_missing(name: str, **members: object) -> Maker:
    return lambda real: real or stand_in(name, None, members)


def makers() -> dict[str, Maker]:
    pins = {f"D{pin}": SimpleNamespace(id=pin) for pin in range(_HEADER_PINS)}
    return {
        _LIBRARY: package(_LIBRARY),
        **{f"{_LIBRARY}.character_lcd{kind}": _classes
           for kind in ("", "_i2c", "_rgb_i2c", "_spi")},
        "digitalio": lambda real: stand_in("digitalio", real, _pins.members(real)),
        "board": _if_missing("board", **pins, SDA=pins["D2"], SCL=pins["D3"], I2C=_unused,
                             SCK=pins["D11"], MOSI=pins["D10"], MISO=pins["D9"], SPI=_unused),
        "busio": _if_missing("busio", I2C=_unused, SPI=_unused),
        "pwmio": _if_missing("pwmio", PWMOut=_unused),
    }

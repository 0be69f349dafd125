# SPDX-License-Identifier: LGPL-2.1-or-later
"""In place of RPLCD.gpio."""

from __future__ import annotations

import sys
from collections.abc import Sequence

from .. import _wiring
from .._controller import DDRAM_CELLS
from ._base import BaseCharLCD, Panel

BCM = _wiring.BCM
BOARD = _wiring.BOARD


def _gpio(numbering_mode: int, pin: int) -> int:
    if numbering_mode == BCM:
        return pin
    if pin not in _wiring.HEADER:
        raise ValueError(f"pin {pin} of the header is no GPIO; is numbering_mode meant to be BCM?")
    return _wiring.HEADER[pin]


def _set_numbering(numbering_mode: int) -> None:
    """Scripts count on RPLCD to have done this for their buttons and LEDs."""
    gpio = sys.modules.get("RPi.GPIO")
    if gpio and gpio.getmode() is None:
        gpio.setmode(numbering_mode)


class CharLCD(BaseCharLCD):
    """The display whose RS and E are on these pins. A 40x4 may have an object for each E."""

    def __init__(self, numbering_mode: int | None = None, pin_rs: int | None = None,
                 pin_rw: int | None = None, pin_e: int | None = None,
                 pins_data: Sequence[int] | None = None, pin_backlight: int | None = None,
                 backlight_mode: str = "active_low", backlight_enabled: bool = True,
                 cols: int | None = None, rows: int | None = None, dotsize: int = 8,
                 charmap: str | None = None, auto_linebreaks: bool = True,
                 compat_mode: bool = False) -> None:
        if numbering_mode is None or numbering_mode not in (BOARD, BCM):
            raise ValueError(f"numbering_mode cannot be {numbering_mode!r}; "
                             "use GPIO.BOARD or GPIO.BCM")
        if pin_rs is None or pin_e is None or pins_data is None or len(pins_data) not in (4, 8):
            raise ValueError("give pin_rs, pin_e, and 4 or 8 pins_data")

        wired = {"rs": pin_rs, "rw": pin_rw, "en": pin_e, "bl": pin_backlight,
                 **{f"d{bit}": pin for bit, pin in enumerate(pins_data, 8 - len(pins_data))}}
        pins = {f"pin_{signal}": _gpio(numbering_mode, pin)
                for signal, pin in wired.items() if pin is not None}
        active_low = pin_backlight is not None and backlight_mode == "active_low"
        panel = Panel(cols, rows, dotsize, charmap)
        parameters: dict[str, object] = {**pins, **panel.parameters()}
        parameters["bl_active_low"] = "on" if active_low else None
        if (cols or 1) * (rows or 1) > DDRAM_CELLS:
            parameters["pin_en2"] = "SECOND_E_PIN"

        rs, enable = pins["pin_rs"], pins["pin_en"]
        display = _wiring.open_first(_wiring.on_pins(rs, enable),
                                     f"with RS on GPIO {rs} and E on GPIO {enable}",
                                     "textlcd", parameters)
        _set_numbering(numbering_mode)
        half = _wiring.half_of(display, enable) if rows in (1, 2) else None
        BaseCharLCD.__init__(self, display, panel, auto_linebreaks, half)
        if pin_backlight is not None:
            self.backlight_enabled = backlight_enabled

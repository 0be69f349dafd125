# SPDX-License-Identifier: LGPL-2.1-or-later
"""In place of RPLCD.gpio."""

from __future__ import annotations

from collections.abc import Sequence

from .. import _wiring
from ._base import BaseCharLCD, Panel

# The values that RPi.GPIO gives them
BOARD = 10
BCM = 11

# The GPIO at each pin of a Raspberry Pi's header
_HEADER = {3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23, 18: 24, 19: 10,
           21: 9, 22: 25, 23: 11, 24: 8, 26: 7, 27: 0, 28: 1, 29: 5, 31: 6, 32: 12, 33: 13, 35: 19,
           36: 16, 37: 26, 38: 20, 40: 21}


def _gpio(numbering_mode: int, pin: int) -> int:
    if numbering_mode == BCM:
        return pin
    if pin not in _HEADER:
        raise ValueError(f"pin {pin} of the header is no GPIO; is numbering_mode meant to be BCM?")
    return _HEADER[pin]


class CharLCD(BaseCharLCD):
    """The display whose RS and E are on these pins."""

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

        rs, enable = pins["pin_rs"], pins["pin_en"]
        display = _wiring.open_first(_wiring.on_pins(rs, enable),
                                     f"with RS on GPIO {rs} and E on GPIO {enable}",
                                     "textlcd", parameters)
        BaseCharLCD.__init__(self, display, panel, auto_linebreaks)
        if pin_backlight is not None:
            self.backlight_enabled = backlight_enabled

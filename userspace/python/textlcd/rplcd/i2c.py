# SPDX-License-Identifier: LGPL-2.1-or-later
"""In place of RPLCD.i2c."""

from __future__ import annotations

from collections.abc import Mapping

from .. import _wiring
from ._base import BaseCharLCD, Panel

_FIRST_PINS = {"A": 0, "B": 8}
_MCP_SIGNALS = ("rw", "rs", "en", "d4", "d5", "d6", "d7", "bl")


def _backpack(expander: str, params: Mapping[str, str]) -> dict[str, object]:
    if expander == "PCF8574":
        return {}
    if expander == "MCP23008":
        return {"backpack": "adafruit"}
    if expander != "MCP23017":
        raise NotImplementedError(f"the expander cannot be {expander!r}; "
                                  "use 'PCF8574', 'MCP23008' or 'MCP23017'")
    if params.get("gpio_bank") not in _FIRST_PINS:
        raise ValueError("an MCP23017 needs expander_params={'gpio_bank': 'A'}, or 'B'")

    pins = enumerate(_MCP_SIGNALS, _FIRST_PINS[params["gpio_bank"]])
    return {"backpack": "adafruit-plate", **{f"pin_{signal}": pin for pin, signal in pins},
            "bl_active_low": "off"}


class CharLCD(BaseCharLCD):
    """The display at this address."""

    def __init__(self, i2c_expander: str, address: int,
                 expander_params: Mapping[str, str] | None = None, port: int = 1,
                 cols: int | None = None, rows: int | None = None, dotsize: int = 8,
                 charmap: str | None = None, auto_linebreaks: bool = True,
                 backlight_enabled: bool = True) -> None:
        panel = Panel(cols, rows, dotsize, charmap)
        parameters = {"bus": port, "addr": f"{address:#04x}",
                      **_backpack(i2c_expander, expander_params or {}), **panel.parameters()}
        display = _wiring.open_first(_wiring.on_i2c(port, address),
                                     f"at address {address:#04x} of I2C bus {port}",
                                     "textlcd-i2c", parameters)
        BaseCharLCD.__init__(self, display, panel, auto_linebreaks)
        self.backlight_enabled = backlight_enabled

# SPDX-License-Identifier: LGPL-2.1-or-later
"""For scripts that were written for adafruit_character_lcd. Change the import to:

    import textlcd.adafruit as character_lcd

On GPIO lines, also change "import digitalio" to "from textlcd.adafruit import digitalio".
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .. import _wiring
from .._display import Display
from . import _pins
from ._buttons import Buttons
from ._text import Text

__all__ = ["Character_LCD", "Character_LCD_I2C", "Character_LCD_Mono", "Character_LCD_RGB",
           "Character_LCD_RGB_I2C", "Character_LCD_SPI"]

_USUAL_ADDRESS = 0x20
_FULL_DUTY = 0xffff


def _on_i2c(address: int | None, backpack: str, columns: int, lines: int,
            **parameters: object) -> Display:
    address = address or _USUAL_ADDRESS
    return _wiring.open_first(_wiring.on_i2c(None, address), f"at I2C address {address:#04x}",
                              "textlcd-i2c", {"addr": f"{address:#04x}", "backpack": backpack,
                                              "display_width": columns, "display_height": lines,
                                              **parameters})


class Character_LCD(Text):
    """The display whose RS and E are on these pins"""

    def __init__(self, reset_dio: Any, enable_dio: Any, d4_dio: Any, d5_dio: Any, d6_dio: Any,
                 d7_dio: Any, columns: int, lines: int, **parameters: object) -> None:
        dios = {"rs": reset_dio, "en": enable_dio, "d4": d4_dio, "d5": d5_dio, "d6": d6_dio,
                "d7": d7_dio}
        pins = {f"pin_{signal}": _pins.number_of(dio) for signal, dio in dios.items()}
        rs, enable = pins["pin_rs"], pins["pin_en"]
        display = _wiring.open_first(
            _wiring.on_pins(rs, enable), f"with RS on GPIO {rs} and E on GPIO {enable}", "textlcd",
            {**pins, "display_width": columns, "display_height": lines, **parameters})

        # The real digitalio has made them inputs, if the script still imports that.
        for dio in dios.values():
            dio.switch_to_output()
        Text.__init__(self, display, columns, lines,
                      _wiring.half_of(display, enable) if lines <= 2 else None)


class Character_LCD_Mono(Character_LCD):
    def __init__(self, reset_dio: Any, enable_dio: Any, d4_dio: Any, d5_dio: Any, d6_dio: Any,
                 d7_dio: Any, columns: int, lines: int, backlight_pin: Any = None,
                 backlight_inverted: bool = False) -> None:
        super().__init__(reset_dio, enable_dio, d4_dio, d5_dio, d6_dio, d7_dio, columns, lines,
                         pin_bl=backlight_pin and _pins.number_of(backlight_pin),
                         bl_active_low="on" if backlight_pin and backlight_inverted else None)
        self.backlight_pin, self.backlight_inverted = backlight_pin, backlight_inverted
        self._backlight = False
        if backlight_pin:
            backlight_pin.switch_to_output()
            self.backlight = True

    @property
    def backlight(self) -> bool:
        return self._backlight

    @backlight.setter
    def backlight(self, on: bool) -> None:
        """The pin may be one that the display was not given."""
        self._backlight = bool(on)
        self._chip.light(bool(on))
        if self.backlight_pin:
            self.backlight_pin.value = bool(on) != self.backlight_inverted


class Character_LCD_I2C(Character_LCD_Mono):
    """The display at this address, on any bus"""

    def __init__(self, i2c: object, columns: int, lines: int, address: int | None = None,
                 backlight_inverted: bool = False) -> None:
        display = _on_i2c(address, "adafruit", columns, lines,
                          bl_active_low="on" if backlight_inverted else None)
        Text.__init__(self, display, columns, lines)
        self.backlight_pin, self.backlight_inverted = None, backlight_inverted
        self.backlight = True


class Character_LCD_SPI(Character_LCD_Mono):
    """The first display on Adafruit's backpack in SPI mode. Its latch must be a chip select."""

    def __init__(self, spi: object, latch: object, columns: int, lines: int,
                 backlight_inverted: bool = False) -> None:
        display = _wiring.open_first(
            _wiring.on_board("adafruit-spi"), "on Adafruit's backpack in SPI mode", "textlcd-spi",
            {"backpack": "adafruit-spi", "display_width": columns, "display_height": lines,
             "bl_active_low": 1 if backlight_inverted else None})
        Text.__init__(self, display, columns, lines)
        self.backlight_pin, self.backlight_inverted = None, backlight_inverted
        self.backlight = True


class Character_LCD_RGB(Character_LCD):
    """The three pins of the light stay the script's own, and are lit while they are low."""

    def __init__(self, reset_dio: Any, enable_dio: Any, d4_dio: Any, d5_dio: Any, d6_dio: Any,
                 d7_dio: Any, columns: int, lines: int, red: Any, green: Any, blue: Any,
                 read_write: Any = None) -> None:
        super().__init__(reset_dio, enable_dio, d4_dio, d5_dio, d6_dio, d7_dio, columns, lines,
                         pin_rw=read_write and _pins.number_of(read_write))
        self.rgb_led = [red, green, blue]
        self._color: Sequence[float] = [0, 0, 0]
        for pin in (*self.rgb_led, read_write):
            if pin and not hasattr(pin, "duty_cycle"):
                pin.switch_to_output()

    def _show_color(self, percents: Sequence[float]) -> None:
        for pin, percent in zip(self.rgb_led, percents):
            if hasattr(pin, "duty_cycle"):
                pin.duty_cycle = int(_FULL_DUTY * (1 - min(max(percent, 0), 100) / 100))
            else:
                pin.value = percent <= 1

    @property
    def color(self) -> Sequence[float] | int:
        """Red, green and blue, from 0 to 100. It also takes 0xRRGGBB."""
        return self._color

    @color.setter
    def color(self, color: Sequence[float] | int) -> None:
        if isinstance(color, int):
            if color not in range(1 << 24):
                raise ValueError(f"the color cannot be {color:#x}; use 0 to 0xffffff")
            color = [part / 2.55 for part in color.to_bytes(3, "big")]
        if len(color) < 3:
            raise ValueError(f"the color cannot be {color!r}; use [red, green, blue]")
        self._color = color
        self._show_color(color)


def _button(name: str) -> property:
    return property(lambda self: self._buttons.is_down(name))


class Character_LCD_RGB_I2C(Character_LCD_RGB):
    """The plate at this address, on any bus, with its five buttons"""

    left_button = _button("left")
    up_button = _button("up")
    down_button = _button("down")
    right_button = _button("right")
    select_button = _button("select")

    def __init__(self, i2c: object, columns: int, lines: int, address: int | None = None) -> None:
        Text.__init__(self, _on_i2c(address, "adafruit-plate", columns, lines), columns, lines)
        self._buttons = Buttons(self.textlcd)
        self._color = [0, 0, 0]
        self._show_color([100, 100, 100])

    def _show_color(self, percents: Sequence[float]) -> None:
        red, green, blue = (0xff * (percent > 1) for percent in percents[:3])
        is_lit = bool(red or green or blue)
        if is_lit and self._chip.has_light and self.textlcd.info.has_color:
            self.textlcd.color = red, green, blue
        self._chip.light(is_lit)

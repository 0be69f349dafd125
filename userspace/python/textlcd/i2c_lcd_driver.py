# SPDX-License-Identifier: LGPL-2.1-or-later
"""For scripts that were written for the I2C_LCD_driver.py of many tutorials. Change the import to:

    from textlcd import i2c_lcd_driver as I2C_LCD_driver

As there, lines count from 1, each character is sent as a ROM code, and any write lights the
backlight.
"""

from __future__ import annotations

from collections.abc import Iterable

from . import _controller, _wiring

# People set these in their own copy of that file. None stands for any.
I2CBUS: int | None = None
ADDRESS: int | None = None

LCD_CLEARDISPLAY = _controller.CLEAR
LCD_RETURNHOME = _controller.HOME
LCD_ENTRYMODESET = _controller.ENTRY_MODE
LCD_ENTRYLEFT, LCD_ENTRYRIGHT = _controller.INCREMENT, 0
LCD_ENTRYSHIFTINCREMENT, LCD_ENTRYSHIFTDECREMENT = _controller.ENTRY_SHIFT, 0
LCD_DISPLAYCONTROL = _controller.CONTROL
LCD_DISPLAYON, LCD_DISPLAYOFF = _controller.DISPLAY_ON, 0
LCD_CURSORON, LCD_CURSOROFF = _controller.CURSOR_ON, 0
LCD_BLINKON, LCD_BLINKOFF = _controller.BLINK_ON, 0
LCD_CURSORSHIFT = _controller.SHIFT
LCD_DISPLAYMOVE, LCD_CURSORMOVE = _controller.SHIFT_DISPLAY, 0
LCD_MOVERIGHT, LCD_MOVELEFT = _controller.SHIFT_RIGHT, 0
LCD_FUNCTIONSET = _controller.FUNCTION
LCD_8BITMODE, LCD_4BITMODE = _controller.EIGHT_BITS, 0
LCD_2LINE, LCD_1LINE = _controller.TWO_LINES, 0
LCD_5x10DOTS, LCD_5x8DOTS = 0x04, 0
LCD_SETCGRAMADDR = _controller.CGRAM
LCD_SETDDRAMADDR = _controller.DDRAM

# Pins of the backpack
Rs, Rw, En = 0x01, 0x02, 0x04
LCD_BACKLIGHT, LCD_NOBACKLIGHT = 0x08, 0

_USUAL_ADDRESS = 0x27
_LINE_STARTS = {1: 0x00, 2: 0x40, 3: 0x14, 4: 0x54}


class _Backpack:
    """Scripts write to its pins to switch the backlight."""

    def __init__(self, chip: _controller.Controller) -> None:
        self._chip = chip

    def write_cmd(self, cmd: int) -> None:
        self._chip.light(bool(cmd & LCD_BACKLIGHT))


class lcd:
    """The display at that address; with none given, at 0x27 or else the first on I2C.

    With charmap="unicode", the driver finds or draws each letter of a string.
    """

    def __init__(self, addr: int | None = None, port: int | None = None, *,
                 charmap: str | None = None) -> None:
        if charmap not in (None, "unicode"):
            raise ValueError(f"charmap cannot be {charmap!r}; use 'unicode', or leave it out")
        self._is_unicode = bool(charmap)
        addr = ADDRESS if addr is None else addr
        port = I2CBUS if port is None else port
        likely = _USUAL_ADDRESS if addr is None else addr
        self.display = _wiring.open_first(
            _wiring.on_i2c(port, likely) or _wiring.on_i2c(port, addr),
            "on I2C" if addr is None else f"at I2C address {addr:#04x}",
            "textlcd-i2c", {"bus": port, "addr": f"{likely:#04x}"})
        self._chip = _controller.Controller(self.display)
        self.lcd_device = _Backpack(self._chip)
        self._show()

    def _show(self) -> None:
        self._chip.show()
        self._chip.light(True)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Sends an instruction, or with the mode Rs a character's code."""
        send = self._chip.data if mode & Rs else self._chip.instruction
        send(cmd)
        self._show()

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_display_string(self, string: Iterable[str], line: int = 1, pos: int = 0) -> None:
        if line not in _LINE_STARTS:
            raise ValueError(f"the line cannot be {line!r}; use 1 to 4")
        self._chip.instruction(LCD_SETDDRAMADDR + _LINE_STARTS[line] + pos)
        text = "".join(string)
        cells = _controller.to_cells(self.display, text) if self._is_unicode else map(ord, text)
        for cell in cells:
            self._chip.data(cell)
        self._show()

    lcd_display_string_pos = lcd_display_string

    def lcd_clear(self) -> None:
        self.lcd_write(LCD_CLEARDISPLAY)

    def backlight(self, state: int) -> None:
        """1 is on, and 0 is off until the next write."""
        if state in (0, 1):
            self._chip.light(bool(state))

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Defines glyphs from 0 on, each of eight rows."""
        self._chip.instruction(LCD_SETCGRAMADDR)
        for rows in fontdata:
            for row in rows:
                self._chip.data(row)
        self._show()

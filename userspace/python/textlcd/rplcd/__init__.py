# SPDX-License-Identifier: LGPL-2.1-or-later
"""For scripts that were written for RPLCD. Change the import to:

    from textlcd.rplcd import CharLCD
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from . import gpio, i2c
from ._base import BaseCharLCD
from .gpio import BCM, BOARD

__all__ = ["BCM", "BOARD", "CharLCD", "cleared", "cursor", "gpio", "i2c"]


class CharLCD(i2c.CharLCD, gpio.CharLCD):
    """Takes the arguments of either of RPLCD's classes."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        if (args and isinstance(args[0], str)) or kwargs.keys() & {"i2c_expander", "address"}:
            i2c.CharLCD.__init__(self, *args, **kwargs)
        else:
            gpio.CharLCD.__init__(self, *args, **kwargs)


@contextmanager
def cursor(lcd: BaseCharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = row, col
    yield


@contextmanager
def cleared(lcd: BaseCharLCD) -> Iterator[None]:
    lcd.clear()
    yield

# SPDX-License-Identifier: LGPL-2.1-or-later
"""What calls take and give, and the checks on it."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple, Union

from . import _abi as abi

Align = Literal["left", "right", "center"]
CursorStyle = Literal["hidden", "underline", "blink", "both"]
Color = tuple[int, int, int]
Picture = Union[str, Iterable[Union[int, str]]]

ALIGNS = {"left": abi.ALIGN_LEFT, "right": abi.ALIGN_RIGHT, "center": abi.ALIGN_CENTER}
CURSOR_MODES = abi.MODE_CURSOR | abi.MODE_BLINK
CURSOR_STYLES: dict[CursorStyle, int] = {
    "hidden": 0, "underline": abi.MODE_CURSOR, "blink": abi.MODE_BLINK, "both": CURSOR_MODES,
}
GLYPH_WIDTH = 5
LONGEST_SECONDS = 86400

_COLORS = {"red": "ff0000", "green": "00ff00", "blue": "0000ff", "yellow": "ffff00",
           "cyan": "00ffff", "magenta": "ff00ff", "white": "ffffff"}
_LIT, _DARK = "#Xx*@1", "._-0 "


class Geometry(NamedTuple):
    cols: int
    rows: int
    split_row: bool = False
    font_5x10: bool = False


class Info(NamedTuple):
    """What a display is, and what it can do."""

    controller: str
    rom: str
    label: str
    bus_width: int
    controllers: int
    glyph_slots: int
    glyph_rows: int
    has_backlight: bool
    has_dimming: bool
    has_contrast: bool
    has_read_back: bool
    has_font_5x10: bool
    has_color: bool


class Idle(NamedTuple):
    """After how many seconds the backlight dims, or 0 for never, and to what percentage."""

    seconds: float
    brightness: float


class Snapshot(NamedTuple):
    """What the panel should show: the codes of each row, and the dots in each slot."""

    codes: list[bytes]
    glyphs: list[bytes]
    cursor: tuple[int, int] | None
    visible: bool
    brightness: float


def glyph(slot: int) -> str:
    """The character that shows the glyph in a slot, in any text."""
    return chr(abi.RAW_BASE + whole("the slot", slot, 0, abi.MAX_GLYPHS - 1))


def code(number: int) -> str:
    """The character that shows a code of the panel's ROM as it is."""
    return chr(abi.RAW_BASE + whole("the code", number, 0, 0xff))


def whole(what: str, value: int, least: int, most: int) -> int:
    try:
        value = operator.index(value)
    except TypeError:
        raise TypeError(f"{what} cannot be {value!r}; use a whole number") from None
    if not least <= value <= most:
        raise ValueError(f"{what} cannot be {value}; use {least} to {most}")
    return value


def number(what: str, value: float, least: float, most: float) -> float:
    if not least <= value <= most:
        raise ValueError(f"{what} cannot be {value}; use {least:g} to {most:g}")
    return value


def choice(what: str, value: str, choices: Mapping[str, int] | Mapping[CursorStyle, int]) -> int:
    for name, result in choices.items():
        if name == value:
            return result
    raise ValueError(f"{what} cannot be {value!r}; use {' or '.join(map(repr, choices))}")


def to_level(what: str, percent: float) -> int:
    """Only 0 means off."""
    if isinstance(percent, bool):
        return abi.LEVEL_MAX * percent
    return round(number(what, percent, 0, 100) * abi.LEVEL_MAX / 100) or int(percent > 0)


def to_percent(level: int) -> float:
    return level * 100 / abi.LEVEL_MAX


def to_rgb(color: Color | str) -> Color:
    if isinstance(color, str):
        digits = _COLORS.get(color.lower(), color.removeprefix("#"))
        if not re.fullmatch("[0-9a-fA-F]{6}", digits):
            raise ValueError(f"the color cannot be {color!r}; use {', '.join(_COLORS)}, "
                             "hex such as '#ff8000', or (red, green, blue)")
        red, green, blue = bytes.fromhex(digits)
    else:
        red, green, blue = (whole("a part of the color", part, 0, 0xff) for part in color)
    return red, green, blue


def to_bytes(text: object) -> bytes:
    """Bytes that Python could not decode, as in a file name, pass as they came."""
    if isinstance(text, (bytes, bytearray)):
        return bytes(text)
    try:
        return str(text).encode(errors="surrogateescape")
    except UnicodeEncodeError:
        return str(text).encode(errors="replace")


def _row_of_dots(index: int, row: int | str) -> int:
    if not isinstance(row, str):
        return whole(f"row {index} of the glyph", row, 0, (1 << GLYPH_WIDTH) - 1)
    if len(row) != GLYPH_WIDTH or not set(row) <= set(_LIT + _DARK):
        raise ValueError(f"row {index} of the glyph cannot be {row!r}; "
                         f"use {GLYPH_WIDTH} dots, with # for lit and . for dark")
    return int("".join("1" if dot in _LIT else "0" for dot in row), 2)


def to_dots(picture: Picture, height: int) -> bytes:
    rows = picture.split() if isinstance(picture, str) else picture
    dots = bytes(_row_of_dots(index, row) for index, row in enumerate(rows))
    if any(dots[height:]):
        raise ValueError(f"the glyph has {len(dots)} rows; use at most {height}")
    return dots[:height]

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The numbers and layouts of <linux/textlcd.h>. A test compares them with that header."""

import os
from struct import Struct
from typing import NamedTuple

MAX_COLS = 80
MAX_ROWS = 4
MAX_GLYPHS = 8
MAX_GLYPH_ROWS = 16
MAX_TEXT = 4096
MAX_SCROLL_TEXT = 262144
RAW_BASE = 0xf000
LEVEL_MAX = 1000
MIN_STEP_MS = 10
MAX_STEP_MS = 10000
MAX_PAUSE_MS = 3600000
MIN_TURN_MS = 100

CAP_BACKLIGHT = 1 << 0
CAP_DIMMING = 1 << 1
CAP_CONTRAST = 1 << 2
CAP_READ_BACK = 1 << 3
CAP_FONT_5X10 = 1 << 4
CAP_COLOR = 1 << 5

GEOMETRY_SPLIT_ROW = 1 << 0
GEOMETRY_FONT_5X10 = 1 << 1

MODE_DISPLAY = 1 << 0
MODE_CURSOR = 1 << 1
MODE_BLINK = 1 << 2
MODE_HOLD = 1 << 8
MODE_WRAP = 1 << 16
MODE_RIGHT_TO_LEFT = 1 << 18
MODE_AUTO_SHIFT = 1 << 19

ALIGN_LEFT = 0
ALIGN_RIGHT = 1
ALIGN_CENTER = 2

PRIORITY_PAGE = 0
PRIORITY_WINDOW = 100
PRIORITY_MENU = 200
PRIORITY_NOTICE = 300
WINDOW_QUIET = 1 << 0
WINDOW_AWAKE = 1 << 1
VISIBILITY_HIDDEN = 1 << 0

KEY_UP = 1 << 0
KEY_DOWN = 1 << 1
KEY_LEFT = 1 << 2
KEY_RIGHT = 1 << 3
KEY_SELECT = 1 << 4
KEY_BACK = 1 << 5
KEY_KNOB = 1 << 6
KEYS_VIEW_EVENTS = 1 << 0

EVENT_KEY = 1
EVENT_SHOWN = 2
EVENT_HIDDEN = 3
EVENT_LOST = 4
EVENT_REPEAT = 1 << 0

PAGE_NEXT = 1
PAGE_PREVIOUS = 2
PAGE_HOLD = 3
PAGE_RESUME = 4

STATE_IN_VIEW = 1 << 0
STATE_HIDDEN = 1 << 1
STATE_HELD = 1 << 4


class Ioctl(NamedTuple):
    number: int
    layout: Struct


# A few architectures put the direction of an ioctl in other bits.
if os.uname().machine.startswith(("alpha", "mips", "ppc", "sparc")):
    _NONE, _OUT, _IN = 1 << 29, 2 << 29, 4 << 29
else:
    _NONE, _IN, _OUT = 0, 1 << 30, 2 << 30


def _ioctl(direction: int, index: int, fields: str = "") -> Ioctl:
    layout = Struct("=" + fields)
    return Ioctl(direction | layout.size << 16 | 0xd4 << 8 | index, layout)


_GEOMETRY = "HHI"
_GLYPH = "I4x16s"
_LEVEL = "I4x"
_COLOR = "HHH2x"
_FIELD = "QIHHHH4x"
_WINDOW = "HHHHiII12x"
_IDLE = "II8x"
_VISIBILITY = "II8x"
_KEYS = "IIII16x"

GET_INFO = _ioctl(_OUT, 0x00, "32s16s64sIBBBB40x")
GET_GEOMETRY = _ioctl(_OUT, 0x01, _GEOMETRY)
SET_GEOMETRY = _ioctl(_IN, 0x02, _GEOMETRY)
GET_CURSOR = _ioctl(_OUT, 0x03, "HH")
SET_CURSOR = _ioctl(_IN, 0x04, "HH")
GET_GLYPH = _ioctl(_IN | _OUT, 0x05, _GLYPH)
SET_GLYPH = _ioctl(_IN, 0x06, _GLYPH)
GET_MODE = _ioctl(_OUT, 0x07, "II")
SET_MODE = _ioctl(_IN, 0x08, "II")
GET_SHIFT = _ioctl(_OUT, 0x09, "iI")
SET_SHIFT = _ioctl(_IN, 0x0a, "iI")
GET_BRIGHTNESS = _ioctl(_OUT, 0x0b, _LEVEL)
SET_BRIGHTNESS = _ioctl(_IN, 0x0c, _LEVEL)
GET_CONTRAST = _ioctl(_OUT, 0x0d, _LEVEL)
SET_CONTRAST = _ioctl(_IN, 0x0e, _LEVEL)
GET_FRAME = _ioctl(_OUT, 0x0f, _GEOMETRY + "HHII12x160s128s")
WRITE_AT = _ioctl(_IN, 0x10, _FIELD)
CLEAR = _ioctl(_NONE, 0x11)
RESET = _ioctl(_NONE, 0x12)
GET_COLOR = _ioctl(_OUT, 0x13, _COLOR)
SET_COLOR = _ioctl(_IN, 0x14, _COLOR)
GET_WINDOW = _ioctl(_OUT, 0x15, _WINDOW)
SET_WINDOW = _ioctl(_IN, 0x16, _WINDOW)
SCROLL_AT = _ioctl(_IN | _OUT, 0x17, _FIELD + "IIII")
GET_IDLE = _ioctl(_OUT, 0x18, _IDLE)
SET_IDLE = _ioctl(_IN, 0x19, _IDLE)
WAKE = _ioctl(_NONE, 0x1a)
MEASURE = _ioctl(_IN | _OUT, 0x1b, "QIIII")
GET_VISIBILITY = _ioctl(_OUT, 0x1c, _VISIBILITY)
SET_VISIBILITY = _ioctl(_IN, 0x1d, _VISIBILITY)
GET_KEYS = _ioctl(_OUT, 0x1e, _KEYS)
SET_KEYS = _ioctl(_IN, 0x1f, _KEYS)
GET_EVENT = _ioctl(_OUT, 0x20, "IIIi16x")
TURN_PAGE = _ioctl(_IN, 0x21, "I4x")
GET_STACK_ENTRY = _ioctl(_IN | _OUT, 0x22, "IIIIIi16s" + _WINDOW + "24x")

# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a script for another library draws on: the whole display, or a window of textlcd.run."""

from __future__ import annotations

from ._display import Display
from ._window import Window

# By the display's path
windows: dict[str, Window] = {}


def screen_of(display: Display) -> Display | Window:
    return windows.get(display.name, display)

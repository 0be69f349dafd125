# SPDX-License-Identifier: LGPL-2.1-or-later
"""Character displays that the textlcd driver runs.

    with textlcd.open() as lcd:
        lcd.write_at(0, 0, "21.5 °C")

Columns and rows count from 0, and the column comes first. A call edits the
screen in the driver's memory and returns at once. A wrong value raises
ValueError, and trouble with the display OSError.
"""

from ._display import Display, WindowInfo, open
from ._events import KEYS, Event
from ._figures import bar, big, graph
from ._find import displays
from ._values import Geometry, Idle, Info, Snapshot, code, glyph
from ._window import Window

__all__ = ["KEYS", "Display", "Event", "Geometry", "Idle", "Info", "Snapshot", "Window",
           "WindowInfo", "bar", "big", "code", "displays", "glyph", "graph", "open"]
__version__ = "1.3.0"

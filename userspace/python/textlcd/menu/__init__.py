# SPDX-License-Identifier: LGPL-2.1-or-later
"""Nested menus, for six keys, for three, or for a knob and its button.

    Menu("Radio", [
        Choice("Station", stations, on_change=tune),
        Number("Volume", 0, 100, step=5, value=40, on_change=set_volume),
        Action("Power off", power_off, confirm=True),
    ]).run(lcd)

Any thread may change an item, or a menu's list of items, and an open menu shows that at once.
"""

from ._canvas import Words
from ._editors import Action, Address, Number, Text
from ._item import Item
from ._lists import Choice, Menu, Switch

__all__ = ["Action", "Address", "Choice", "Item", "Menu", "Number", "Switch", "Text", "Words"]

#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""menu.py ITEM...: prints the item that is picked. Type u or d to move, and Enter alone to pick.

With buttons, call show() from their callbacks in the same way.
"""

import sys

import textlcd

STEPS = {"u": -1, "d": 1}


def show(window: textlcd.Window, items: list[str], current: int) -> None:
    first = current - current % window.rows
    with window.frame():
        window.clear()
        for row, item in enumerate(items[first:first + window.rows]):
            window.write_at(0, row, ("→" if first + row == current else " ") + item)


items, current = sys.argv[1:], 0

with textlcd.open() as lcd, lcd.window(priority=200) as window:
    show(window, items, current)
    while key := input().strip():
        current = (current + STEPS.get(key, 0)) % len(items)
        show(window, items, current)
print(items[current])

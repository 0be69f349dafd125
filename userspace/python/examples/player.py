#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""player.py TITLE SECONDS: a player's screen. What was there before returns when it ends."""

import sys
import time

import textlcd

title, length = sys.argv[1], int(sys.argv[2])

with textlcd.open() as lcd, lcd.window() as window:
    for played in range(length):
        with window.frame():
            window.write_at(0, 0, "▶", width=2)
            window.scroll_at(2, 0, title)
            window.write_at(0, 1, f"{played // 60}:{played % 60:02}", width=6)
            window.bar_at(6, 1, played, maximum=length)
        time.sleep(1)

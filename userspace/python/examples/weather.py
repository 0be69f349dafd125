#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""A weather station. Each line of its input is degrees Celsius and percent humidity: 21.5 40"""

import sys

import textlcd

DROP = """
    ..#..
    ..#..
    .#.#.
    .#.#.
    #...#
    #...#
    .###.
"""

with textlcd.open() as lcd:
    drop = lcd.set_glyph(0, DROP)
    for line in sys.stdin:
        celsius, humidity = map(float, line.split())
        with lcd.frame():
            lcd.write_at(0, 0, f"🌡 {celsius:.1f}°C")
            lcd.write_at(0, 1, f"{drop} {humidity:.0f}%", width=7)
            lcd.bar_at(7, 1, humidity)
        if celsius < 0:
            lcd.notify("❄ Frost", seconds=2)

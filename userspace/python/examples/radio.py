#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""A radio's front panel. The knob, or up and down, sets the volume; select opens the menu."""

import sys

import textlcd
from textlcd.menu import Action, Choice, Menu, Number, Switch

station = Choice("Station", ["Jazz FM", "Radio Łódź", "Night Owl Classical Radio"], closes=True)
volume = Number("Volume", 0, 100, step=5, value=40, unit="%")
settings = Menu("Settings", [volume, Switch("Mono"), Action("Power off", sys.exit, confirm=True)])
menu = Menu("Radio", [station, settings])

with textlcd.open() as lcd, lcd.window() as window:
    window.listen("up down knob select")
    window.write_at(0, 0, "♫", width=2)
    window.scroll_at(2, 0, station.value)
    for event in window.events():
        if event.key == "select":
            menu.run(lcd, timeout=30)
            window.scroll_at(2, 0, station.value)
        else:
            volume.value += volume.step * event.steps
            lcd.notify(f"{volume.value:3}% {textlcd.bar(volume.value, 10)}", 2, row=1, wait=False)

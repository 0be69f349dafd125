#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""The radio example, with a real knob and its button."""

import re
import subprocess
import time
from pathlib import Path

from harness import main, panel, run
from tap import expect

CLOCKWISE, ANTICLOCKWISE, BUTTON = (44, 45), (45, 44), (42,)


def operate(*moves):
    for lines in moves:
        for level in 1, 0:
            for line in lines:
                Path(f"/sys/kernel/debug/gpio-mockup/gpiochip0/{line}").write_text(str(level))
                time.sleep(0.03)


def soon(pattern):
    deadline = time.monotonic() + 10
    while not re.fullmatch(pattern, panel()):
        assert time.monotonic() < deadline, f"wanted {pattern}, got {panel()}"
        time.sleep(0.05)


def test_a_knob_and_its_button_work_all_of_the_radio():
    run("insmod", "/modules/gpio_keys.ko")
    run("insmod", "/modules/rotary_encoder.ko")
    with subprocess.Popen(["/examples/radio.py"]) as radio:
        for moves, pattern in [
                ([], r".x0. Jazz FM\|"),
                ([CLOCKWISE] * 3 + [ANTICLOCKWISE], r".x0. Jazz FM\| 50% (.xff){5}"),
                ([], r".x0. Jazz FM\|"),
                ([BUTTON], r"Radio\|>Station Jazz FM"),
                ([BUTTON, ANTICLOCKWISE, BUTTON], r".x0. Night Owl.*\|"),
                ([BUTTON, CLOCKWISE, BUTTON], r"Settings\|>Volume      50%"),
                ([CLOCKWISE, BUTTON], r" Volume      50%\|>Mono         On"),
                ([CLOCKWISE, BUTTON, CLOCKWISE], r"Power off\?\| No >Yes"),
                ([BUTTON], r"old\|text")]:
            operate(*moves)
            soon(pattern)
        expect(radio.wait(), 0)


main(globals())

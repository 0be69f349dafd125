# SPDX-License-Identifier: GPL-2.0
"""On any wires, textlcd.run shows a script's text, or shows none and names the script's pins."""

import itertools
import random
from types import SimpleNamespace

from old_library import STARTS, YWROBOT, OnPort
from tap import expect, main
from textlcd._wiring import Wire
from textlcd.run import _later, _port, _report

EIGHT = {"rs": 8, "en": 9, **{f"d{bit}": bit for bit in range(8)}}
TEXT = "Temp 21.5 C"


def outcome(display, script, start):
    """The characters that get through, and the messages"""
    shown, messages, waiting = [], [], set()
    _report.say_once = messages.append
    _later.call_in = lambda seconds, action, postpone: waiting.add(action)
    _port.is_reached = False
    port = _port.Port("the display is elsewhere")
    port.add(SimpleNamespace(paint=lambda half, byte: shown.append(byte),
                             controller=lambda half: SimpleNamespace(light=lambda on: None)),
             {signal: Wire(pin, signal == "bl") for signal, pin in display.items()})

    lcd = OnPort(lambda state: port.set(0xffff, state), script, start=start)
    for line in TEXT, "", TEXT, "", TEXT:
        lcd.text(line)
        for action in waiting:
            action()
    return "".join(chr(byte.value) for byte in shown if byte.is_data), messages


def lines_of(pins):
    return {signal: pin for signal, pin in pins.items() if signal not in ("rw", "bl")}


def check(display, script, start):
    shown, messages = outcome(display, script, start)
    if lines_of(script) == lines_of(display) and script.get("rw") == display.get("rw"):
        expect((shown, messages), (TEXT * 3, []))
    elif lines_of(script) != lines_of(display):
        advised = messages and messages[0].split("--pins ")[1].split("'")[0]
        pins = dict(item.split("=") for item in advised.split(",")) if advised else {}
        wanted = {signal: str(pin) for signal, pin in lines_of(script).items()}
        expect((shown, len(messages), pins, start), ("", 1, wanted, start))
    else:
        expect((shown, len(messages)), ("", 1))


FOUR_WIRE_STARTS = sorted(STARTS.keys() - {"eight wires", "none"})


def test_every_order_of_the_data_lines_and_every_swap_of_two_pins():
    for start in FOUR_WIRE_STARTS:
        for order in itertools.permutations(range(4, 8)):
            check(YWROBOT, {**YWROBOT, **dict(zip(("d4", "d5", "d6", "d7"), order))}, start)
        for one, other in itertools.combinations(YWROBOT, 2):
            check(YWROBOT, {**YWROBOT, one: YWROBOT[other], other: YWROBOT[one]}, start)


def test_random_backpacks_and_random_gpio_lines():
    chance = random.Random(27)
    for _ in range(100):
        start = chance.choice(FOUR_WIRE_STARTS)
        check(YWROBOT, dict(zip(YWROBOT, chance.sample(range(8), 8))), start)
        display, script = (dict(zip(lines_of(YWROBOT), chance.sample(range(9), 6)))
                           for _ in range(2))
        check(display, script, start)
        check(script, script, start)


def test_eight_wires_with_any_two_data_lines_swapped():
    check(EIGHT, EIGHT, "eight wires")
    for one, other in itertools.combinations([f"d{bit}" for bit in range(8)], 2):
        check(EIGHT, {**EIGHT, one: EIGHT[other], other: EIGHT[one]}, "eight wires")


def test_eight_wires_on_a_display_that_has_four():
    four = {signal: pin for signal, pin in EIGHT.items() if pin >= 4}
    shown, messages = outcome(four, EIGHT, "eight wires")
    expect((shown, ["makes no sense" in message for message in messages]), ("", [True]))


def test_traffic_that_is_no_panels_is_reported():
    _, messages = outcome(YWROBOT, {**YWROBOT, "en": 9}, "none")
    expect(["makes no sense" in message for message in messages], [True])


main(globals())

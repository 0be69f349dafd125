# SPDX-License-Identifier: LGPL-2.1-or-later
"""The runner's command line"""

from __future__ import annotations

import argparse
import re

from .._wiring import SIGNALS
from ._decoder import Pins, data_signals

_EXPANDER_PINS = 8


def _address(text: str) -> int:
    if not re.fullmatch("(0x)?[0-7][0-9a-f]", text.lower()):
        raise argparse.ArgumentTypeError(f"{text!r} is not an I2C address; write it like 0x27")
    return int(text, 16)


def _pins(text: str) -> Pins:
    pins: Pins = {}
    for item in text.lower().replace(",", " ").split():
        signal, _, pin = item.removeprefix("pin_").partition("=")
        if signal not in SIGNALS or not re.fullmatch("[0-9]{1,3}", pin):
            raise argparse.ArgumentTypeError(
                f"{item!r} is not like rs=7; the signals are {', '.join(SIGNALS)}")
        if signal in pins or int(pin) in pins.values():
            raise argparse.ArgumentTypeError(f"{item!r} repeats a signal or a pin")
        pins[signal] = int(pin)

    first = 0 if any(signal < "d4" for signal in data_signals(pins)) else 4
    missing = [signal for signal in ("rs", "en", *(f"d{bit}" for bit in range(first, 8)))
               if signal not in pins]
    if missing:
        raise argparse.ArgumentTypeError(f"also give {', '.join(missing)}")
    return pins


def _pair(text: str, separator: str, example: str) -> tuple[int, int]:
    found = re.fullmatch(f"([0-9]+){separator}([0-9]+)", text.lower())
    if not found:
        raise argparse.ArgumentTypeError(f"{text!r} is not like {example}")
    return int(found[1]), int(found[2])


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python3 -m textlcd.run", allow_abbrev=False,
        usage="%(prog)s [OPTION...] SCRIPT [ARGUMENT...]",
        description="Runs a script that drives a character LCD through smbus, smbus2, RPi.GPIO or "
                    "adafruit_character_lcd, and shows its text through textlcd.")
    parser.add_argument("-d", "--device", help="the display's path, number or label")
    parser.add_argument("words", nargs=argparse.REMAINDER, help=argparse.SUPPRESS)

    wiring = parser.add_argument_group("the script's wiring, if it is not the display's")
    wiring.add_argument("--address", type=_address, help="of its PCF8574, such as 0x3f")
    wiring.add_argument("--bus", type=int, help="of that address; by default any")
    wiring.add_argument("--pins", type=_pins, metavar="rs=N,en=N,d4=N,...",
                        help="in BCM numbers, or with --address those of the PCF8574; "
                             "rw, en2, bl and d0 to d3 are optional")
    wiring.add_argument("--bl-active-low", action="store_true",
                        help="its backlight is on while that pin is low")

    share = parser.add_argument_group("sharing the display")
    share.add_argument("--window", action="store_true",
                       help="draw in a window, which goes when the script ends")
    share.add_argument("--page", type=float, metavar="SECONDS",
                       help="draw on a page, which shows for this long in its turn")
    share.add_argument("--at", type=lambda text: _pair(text, ",", "0,1"), metavar="COL,ROW",
                       help="its first cell")
    share.add_argument("--size", type=lambda text: _pair(text, "x", "16x2"), metavar="COLSxROWS",
                       help="by default it reaches to the edges")
    share.add_argument("--priority", type=int, help="it covers the windows with a lower one")
    return parser


def parse() -> argparse.Namespace:
    parser = _parser()
    options = parser.parse_args()
    if options.words[:1] == ["--"]:
        del options.words[0]

    shares = options.window or options.page is not None
    for is_wrong, message in [
        (not options.words, "name the script"),
        (options.bus is not None and options.address is None, "--bus needs --address"),
        (options.bl_active_low and options.address is None and not options.pins,
         "--bl-active-low needs --address or --pins"),
        (options.address is not None and options.pins
         and max(options.pins.values()) >= _EXPANDER_PINS, "a PCF8574 has the pins 0 to 7"),
        (not shares and (options.at or options.size or options.priority is not None),
         "--at, --size and --priority need --window or --page"),
    ]:
        if is_wrong:
            parser.error(message)
    options.window = shares
    options.at = options.at or (0, 0)
    options.size = options.size or (None, None)
    return options

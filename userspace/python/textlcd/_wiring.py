# SPDX-License-Identifier: LGPL-2.1-or-later
"""Finds the display that is wired as a script for another library says."""

from __future__ import annotations

import errno
import os
from collections.abc import Mapping
from typing import NamedTuple

from . import _find
from ._display import Display, open

# The values that RPi.GPIO gives them
BOARD = 10
BCM = 11

# The GPIO at each pin of a Raspberry Pi's header
HEADER = {3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23, 18: 24, 19: 10,
          21: 9, 22: 25, 23: 11, 24: 8, 26: 7, 27: 0, 28: 1, 29: 5, 31: 6, 32: 12, 33: 13, 35: 19,
          36: 16, 37: 26, 38: 20, 40: 21}

# The overlay's name for each signal, and its file in sysfs
SIGNALS = {"rs": "rs", "rw": "rw", "en": "e", "en2": "e2", "bl": "backlight",
           **{f"d{bit}": f"d{bit}" for bit in range(8)}}

# The E pins that scripts have named for a display that is not wired to them, by its path
_enables_seen: dict[str, list[int]] = {}


class Wire(NamedTuple):
    pin: int
    active_low: bool = False


def _wiring(path: str, name: str) -> str:
    directory = _find.sysfs(os.path.realpath(path)) / "wiring"
    if not directory.exists():
        raise OSError(errno.ENOTTY, f"the driver of {path} is older than this package; "
                      "reboot to load the new one")
    return (directory / name).read_text().strip()


def is_known(path: str) -> bool:
    """A virtual display has no wiring."""
    return _find.sysfs(os.path.realpath(path)).exists()


def client(path: str) -> tuple[int, int] | None:
    """The I2C bus and the address that its signals go through"""
    bus, _, address = _wiring(path, "i2c").partition("-")
    return (int(bus), int(address, 16)) if address else None


def wires(path: str) -> dict[str, Wire]:
    """The signals that are on the same chip as E"""
    found = {signal: _wiring(path, name).partition(":") for signal, name in SIGNALS.items()}
    return {signal: Wire(int(pin), chip.startswith("!")) for signal, (chip, _, pin) in found.items()
            if pin and chip.lstrip("!") == found["en"][0].lstrip("!")}


def gpio_pins(path: str) -> dict[str, int]:
    if not is_known(path) or _wiring(path, "kind") != "gpio":
        return {}
    return {signal: wire.pin for signal, wire in wires(path).items()}


def on_i2c(bus: int | None, address: int | None) -> list[str]:
    """None matches any."""
    return [path for path in _find.displays() if (found := client(path))
            and bus in (None, found[0]) and address in (None, found[1])]


def on_board(board: str) -> list[str]:
    return [path for path in _find.displays() if _wiring(path, "board") == board]


def on_pins(rs: int, enable: int) -> list[str]:
    return [path for path in _find.displays() if (pins := gpio_pins(path))
            and pins.get("rs") == rs and enable in (pins["en"], pins.get("en2"))]


def half_of(display: Display, enable: int) -> int | None:
    """Which of two controllers this E pin means. If it is neither's, the first named is on top."""
    if display.info.controllers < 2:
        return None
    pins = gpio_pins(display.name)
    enables = [pins.get("en"), pins.get("en2")]
    if enable in enables:
        return enables.index(enable)
    seen = _enables_seen.setdefault(display.name, [])
    if enable not in seen:
        seen.append(enable)
    return seen.index(enable) % 2


def open_first(found: list[str], where: str, overlay: str,
               parameters: Mapping[str, object]) -> Display:
    """TEXTLCD_DEVICE comes first, so that a script also runs on the simulator."""
    if _find.chosen_by_user():
        return open(mode="a")
    if found:
        return open(found[0], "a")

    words = " ".join(f"{name}={value}" for name, value in parameters.items() if value is not None)
    advice = f"run this once:\n    sudo lcdctl attach --save {overlay} {words}"
    if overlay == "textlcd-spi":
        line = f"dtoverlay={overlay},{words.replace(' ', ',')}"
        advice = f"put this line in config.txt, and reboot:\n    {line}"
    raise _find.no_display(f"there is no display {where}. To add it, {advice}")

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which addresses and pins of a script lead to which display."""

from __future__ import annotations

import argparse
import os
from pathlib import Path
from typing import NamedTuple

from .. import _find, _share, _wiring
from .._display import Display, open
from .._wiring import Wire
from . import _report as report
from ._decoder import Pins
from ._painter import Painter
from ._port import Port

USUAL_ADDRESSES = (0x27, 0x3f)
USUAL_BACKPACK = {"rs": 0, "rw": 1, "en": 2, "bl": 3, "d4": 4, "d5": 5, "d6": 6, "d7": 7}
USUAL_GPIO = {"rs": 20, "en": 21, "d4": 6, "d5": 13, "d6": 19, "d7": 26}


class Route(NamedTuple):
    """With no address it is on GPIO lines, and with no bus on any. With no wires, the runner
    cannot stand in for its chip."""

    wires: dict[str, Wire]
    address: int | None = None
    bus: int | None = None
    is_guess: bool = False

    def __str__(self) -> str:
        pins = report.listed({signal: wire.pin for signal, wire in self.wires.items()})
        if self.address is None:
            return f"on GPIO {pins}" if pins else "on neither GPIO lines nor I2C"
        bus = "" if self.bus is None else f" of bus {self.bus}"
        unusual = pins and self.wires != _to_wires(USUAL_BACKPACK)
        return f"at {self.address:#04x}{bus}" + (f" with the pins {pins}" if unusual else "")

    def is_at(self, bus: int | None, address: int) -> bool:
        return address == self.address and self.bus in (None, bus)


def _to_wires(pins: Pins, light_is_low: bool = False) -> dict[str, Wire]:
    return {signal: Wire(pin, light_is_low and signal == "bl") for signal, pin in pins.items()}


def _as_wired(path: str) -> Route:
    client = _wiring.client(path)
    if not client:
        return Route(_wiring.wires(path) if _wiring.gpio_pins(path) else {})
    bus, address = client
    chip = Path(f"/sys/bus/i2c/devices/{bus}-{address:04x}/name").read_text()
    return Route(_wiring.wires(path) if "8574" in chip else {}, address, bus)


def _routes_to(path: str, options: argparse.Namespace) -> list[Route]:
    if options.address is not None or options.pins:
        wires = _to_wires(options.pins or USUAL_BACKPACK, options.bl_active_low)
        return [Route(wires, options.address, options.bus)]
    if _wiring.is_known(path):
        return [_as_wired(path)]
    return [*(Route(_to_wires(USUAL_BACKPACK), address) for address in USUAL_ADDRESSES),
            Route(_to_wires(USUAL_GPIO), is_guess=True)]


def _open(path: str, options: argparse.Namespace) -> Display:
    display = open(path, "a")
    if options.window:
        _share.windows[display.name] = display.window(*options.at, *options.size,
                                                      priority=options.priority, turn=options.page)
    return display


def _paths(options: argparse.Namespace) -> list[str]:
    """A display that has been chosen is also the one for textlcd.adafruit and its like."""
    chosen = _find.find(options.device)
    if options.device or options.address is not None or options.pins:
        os.environ["TEXTLCD_DEVICE"] = chosen
    return [chosen] if _find.chosen_by_user() else _find.displays()


class Routes:
    def __init__(self, options: argparse.Namespace) -> None:
        found = {path: _routes_to(path, options) for path in _paths(options)}
        self.displays = "; ".join(
            f"{path if _wiring.is_known(path) else 'the virtual display'} is "
            + " or ".join(map(str, routes)) for path, routes in found.items())
        self._has_several = len(found) > 1
        self.gpio = Port(self.displays)
        self.on_i2c: list[tuple[Route, Port]] = []

        # The GPIO lines that the real module must not get
        self.held: set[int] = set()
        self.has_guess = False

        for path, routes in found.items():
            painter = Painter(_open(path, options))
            for route in routes:
                self._add(painter, route)

    def _add(self, painter: Painter, route: Route) -> None:
        port = self.gpio
        if route.address is not None:
            port = Port(self.displays, route.address)
            self.on_i2c.append((route, port))
        elif route.is_guess:
            self.has_guess = True
        else:
            self.held |= {wire.pin for wire in route.wires.values()}
        if self._has_several:
            port.device_option = f"--device {painter.display.name} "
        if route.wires:
            port.add(painter, route.wires, route.is_guess)

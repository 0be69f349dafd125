# SPDX-License-Identifier: LGPL-2.1-or-later
"""Finds the display that is wired as a script for another library says."""

from __future__ import annotations

import struct
from collections.abc import Mapping
from pathlib import Path

from . import _find
from ._display import Display, open

_ATTACHMENTS = Path("/sys/kernel/config/textlcd")


def _parent(path: str) -> Path:
    return (_find.sysfs(path) / "device").resolve()


def _pin(device: Path, signal: str) -> int | None:
    """From the device tree, or from what 'lcdctl attach' has written."""
    in_tree = device / "of_node" / f"{signal}-gpios"
    if in_tree.exists():
        return int(struct.unpack_from(">II", in_tree.read_bytes())[1])
    for name in _ATTACHMENTS.glob("*/dev_name"):
        lines = name.parent / f"{signal}-gpios" / "gpios"
        if lines.exists() and name.read_text().strip() == device.name:
            return int(lines.read_text().split(",")[0].rpartition(":")[2])
    return None


def on_i2c(bus: int | None, address: int | None) -> list[str]:
    """None matches any."""
    found = []
    for path in _find.displays():
        device = _parent(path)
        if (device / "subsystem").resolve().name == "i2c":
            its_bus, its_address = device.name.split("-")
            if bus in (None, int(its_bus)) and address in (None, int(its_address, 16)):
                found.append(path)
    return found


def on_pins(rs: int, enable: int) -> list[str]:
    return [path for path in _find.displays()
            if (_pin(_parent(path), "rs"), _pin(_parent(path), "enable")) == (rs, enable)]


def open_first(found: list[str], where: str, overlay: str,
               parameters: Mapping[str, object]) -> Display:
    """TEXTLCD_DEVICE comes first, so that a script also runs on the simulator."""
    if _find.chosen_by_user():
        return open(mode="a")
    if found:
        return open(found[0], "a")

    words = " ".join(f"{name}={value}" for name, value in parameters.items() if value is not None)
    raise _find.no_display(f"there is no display {where}. To add it, run this once:\n"
                           f"    sudo lcdctl attach --save {overlay} {words}")

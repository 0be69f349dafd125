# SPDX-License-Identifier: LGPL-2.1-or-later
"""Finds the display that is wired as a script for another library says."""

from __future__ import annotations

import errno
from collections.abc import Mapping

from . import _find
from ._display import Display, open


def _wiring(path: str, name: str) -> str:
    directory = _find.sysfs(path) / "wiring"
    if not directory.exists():
        raise OSError(errno.ENOTTY, f"the driver of {path} is older than this package; "
                      "reboot to load the new one")
    return (directory / name).read_text().strip()


def on_i2c(bus: int | None, address: int | None) -> list[str]:
    """None matches any."""
    clients = {path: _wiring(path, "i2c").split("-") for path in _find.displays()}
    return [path for path, client in clients.items() if len(client) == 2
            and bus in (None, int(client[0])) and address in (None, int(client[1], 16))]


def on_pins(rs: int, enable: int) -> list[str]:
    return [path for path in _find.displays() if _wiring(path, "kind") == "gpio"
            and _wiring(path, "rs").endswith(f":{rs}")
            and _wiring(path, "e").endswith(f":{enable}")]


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

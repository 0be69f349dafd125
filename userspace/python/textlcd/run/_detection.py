# SPDX-License-Identifier: LGPL-2.1-or-later
"""Answers the ways in which libraries look for their hardware."""

from __future__ import annotations

import os
import re
import subprocess
from types import ModuleType
from typing import Any

from ._routes import Routes


def _with_displays(table: str, routes: Routes, bus: int) -> str:
    for route, _ in routes.on_i2c:
        if route.wires and route.address is not None and route.bus in (None, bus):
            row, column = divmod(route.address, 16)
            table = re.sub(f"(?m)^({row}0:.{{{3 * column + 1}}})(UU|--)",
                           rf"\g<1>{route.address:02x}", table)
    return table


def mend_i2cdetect(routes: Routes) -> None:
    """It prints UU where a driver has the address, and a library would then pick a sensor."""
    real_run = subprocess.run

    def run(*args: Any, **kwargs: Any) -> Any:
        result = real_run(*args, **kwargs)
        words = result.args if isinstance(result.args, (list, tuple)) else [result.args]
        scan = re.fullmatch(r"(?:sudo )?(?:\S*/)?i2cdetect(?: -\w+)* ([0-9]+)",
                            " ".join(map(os.fsdecode, words)))
        if scan and result.stdout:
            table = _with_displays(os.fsdecode(result.stdout), routes, int(scan[1]))
            result.stdout = table if isinstance(result.stdout, str) else os.fsencode(table)
        return result

    subprocess.run = run


def adafruit_platform(real: ModuleType | None) -> ModuleType:
    """Adafruit_GPIO uses RPi.GPIO only on the models of Raspberry Pi that it knows."""
    if not real:
        raise ModuleNotFoundError("No module named 'Adafruit_GPIO.Platform'")
    if real.platform_detect() == real.UNKNOWN:
        vars(real).update(platform_detect=lambda: real.RASPBERRY_PI, pi_revision=lambda: 2)
    return real

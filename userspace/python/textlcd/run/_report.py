# SPDX-License-Identifier: LGPL-2.1-or-later
"""The runner's own messages. They never stop the script, which may have more to do than show."""

from __future__ import annotations

import contextlib
import os

from ._decoder import Pins

_STDERR = 2
_said: set[str] = set()


def say_once(message: str) -> None:
    if message not in _said:
        _said.add(message)
        with contextlib.suppress(OSError):
            os.write(_STDERR, os.fsencode(f"textlcd.run: {message}\n"))


def listed(pins: Pins) -> str:
    """As --pins takes them"""
    return ",".join(f"{signal}={pin}" for signal, pin in pins.items())


def mismatch(script: str, displays: str, options: str) -> None:
    say_once(f"nothing is shown, because the script {script}, and {displays}.\n"
             f"    To show it all the same, put '{options}' before the script's name.\n"
             "    If the panel is wired as the script says, run 'sudo lcdctl setup'.")

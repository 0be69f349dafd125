# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tells whether a script's pins make sense with a given wiring, and looks for one that fits.

Every library starts a panel with the same few instructions, and on wrong wires they come out as
others.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from typing import NamedTuple

from .. import _controller as chip
from ._decoder import Byte, Decoder, Pins, data_signals, is_function_set

# D5 and D4 at each pulse, as a start begins: in nibbles, or in whole bytes
_WAKING = re.compile("0*(30?)*2")
_WAKING_BYTES = (0x02, 0x03, 0x28, 0x32, 0x33)


class Reading(NamedTuple):
    """What a wiring makes of the levels so far"""

    signs: frozenset[str]
    has_data: bool
    letters: int
    sense: int

    @property
    def score(self) -> tuple[int, int]:
        return len(self.signs), self.sense

    @property
    def is_started(self) -> bool:
        return {"width", "on"} <= self.signs

    @property
    def is_likely(self) -> bool:
        """Among so many orders of the wires, some give a start by chance."""
        return self.is_started and (self.letters > 0 or {"woken", "usual", "clear"} <= self.signs)

    @property
    def is_certain(self) -> bool:
        """No other order of four data lines gives these. With eight, only the text tells."""
        return {"woken", "usual", "on", "clear"} <= self.signs and self.has_data and self.sense > 0


def _signs_of_start(start: list[Byte], pins: Pins) -> frozenset[str]:
    values = {byte.value for byte in start}
    function = next((byte.value for byte in reversed(start) if is_function_set(byte)), 0)
    wanted = chip.FUNCTION | (chip.EIGHT_BITS if "d0" in pins else 0)
    steps_right = chip.ENTRY_MODE | chip.INCREMENT in values
    first = next((byte.value for byte in start if byte.value), 0)
    signs = {
        "woken": "d0" not in pins and first in _WAKING_BYTES,
        "width": function & 0xf0 == wanted,
        "usual": function & ~chip.TWO_LINES == wanted,
        "on": any(value & ~3 == chip.CONTROL | chip.DISPLAY_ON for value in values),
        "clear": chip.CLEAR in values,
        "entry": steps_right,
    }
    return frozenset(name for name, is_there in signs.items() if is_there)


def judge(received: list[Byte], pins: Pins) -> Reading:
    start = list(itertools.takewhile(lambda byte: not byte.is_data, received))
    letters = sense = 0
    in_cgram = False
    for byte, following in itertools.zip_longest(received, received[1:]):
        if byte.is_data and in_cgram:
            sense += 1 if byte.value < 0x20 else -1
        elif byte.is_data:
            letters += 0x20 <= byte.value < 0x7f
            sense += byte.value < 8 or 0x20 <= byte.value < 0x7f
        elif byte.value >= chip.CGRAM:
            in_cgram = byte.value < chip.DDRAM
            # Letters that are taken for instructions set one address after another.
            sense -= bool(in_cgram and following and not following.is_data)
        elif byte.value in (chip.CLEAR, chip.HOME):
            in_cgram = False
    return Reading(_signs_of_start(start, pins), len(start) < len(received), letters, sense)


def _read(history: list[int], pins: Pins) -> Reading:
    return judge([byte for byte in map(Decoder(pins).take, history) if byte], pins)


def changes(history: list[int]) -> dict[int, int]:
    """How often each pin has changed, for those that have"""
    steps = [before ^ after for before, after in zip(history, history[1:])]
    pins = range(max(steps, default=0).bit_length())
    return {pin: count for pin in pins if (count := sum(step >> pin & 1 for step in steps))}


def _four_wires(history: list[int], pins: list[int], enable: int) -> Iterator[Pins]:
    pulses = [before for before, after in zip(history, history[1:])
              if (before & ~after) >> enable & 1][:16]
    others = set(pins) - {enable}
    for d4, d5 in itertools.permutations(others, 2):
        if _WAKING.match("".join(str((pulse >> d4 & 1) + 2 * (pulse >> d5 & 1))
                                 for pulse in pulses)):
            for d6, d7, rs in itertools.permutations(others - {d4, d5}, 3):
                yield {"rs": rs, "en": enable, "d4": d4, "d5": d5, "d6": d6, "d7": d7}


def _swapped(pins: Pins) -> Iterator[Pins]:
    for one, other in itertools.combinations(data_signals(pins), 2):
        yield {**pins, one: pins[other], other: pins[one]}


def best_wiring(history: list[int], expected: list[Pins],
                taken: set[int]) -> tuple[Pins, Reading] | None:
    """Of those that start a panel. It tries any four wires, and eight with two of them swapped."""
    counts = changes(history)
    tried = [pins for enable in counts.keys() - taken
             for pins in _four_wires(history, list(counts), enable)]
    tried += [other for pins in expected if "d0" in pins for other in _swapped(pins)]

    # An LED that is switched on after the start looks like RS, but changes less often.
    tried.sort(key=lambda pins: -counts.get(pins["rs"], 0))
    found = [(pins, reading) for pins in tried if (reading := _read(history, pins)).is_likely]
    return max(found, key=lambda item: item[1].score) if found else None

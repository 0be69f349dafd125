# SPDX-License-Identifier: LGPL-2.1-or-later
"""An HD44780's side of its wires: the levels of a port's pins go in, and bytes come out."""

from __future__ import annotations

from typing import NamedTuple

from .._controller import EIGHT_BITS, FUNCTION

# The number of each signal's pin, by the overlay's name for it
Pins = dict[str, int]


class Byte(NamedTuple):
    is_data: bool
    value: int


def data_signals(pins: Pins) -> list[str]:
    return [signal for signal in sorted(pins) if signal.startswith("d")]


def is_function_set(byte: Byte) -> bool:
    return not byte.is_data and FUNCTION <= byte.value < 2 * FUNCTION


class Decoder:
    """It starts in the mode that the driver leaves a panel in."""

    def __init__(self, pins: Pins) -> None:
        self._rs, self._enable = 1 << pins["rs"], 1 << pins["en"]
        self._rw = 1 << pins["rw"] if "rw" in pins else 0
        self._data = [(pins[signal], int(signal[1])) for signal in data_signals(pins)]
        self._eight_bits = "d0" in pins
        self._first_half: Byte | None = None
        self._levels = 0

    def driven_pins(self) -> int:
        """Those that the panel pulls low in a read. So it is never busy."""
        reads = self._levels & self._rw and self._levels & self._enable
        return sum(1 << pin for pin, _ in self._data) if reads else 0

    def take(self, levels: int) -> Byte | None:
        before, self._levels = self._levels, levels
        if levels & self._enable or not before & self._enable or before & self._rw:
            return None

        byte = Byte(bool(before & self._rs),
                    sum((before >> pin & 1) << bit for pin, bit in self._data))
        if not self._eight_bits:
            first, self._first_half = self._first_half, None
            # Ctrl-C often stops a script between two halves, and it then says goodbye.
            if not first or first.is_data != byte.is_data:
                self._first_half = byte
                return None
            byte = Byte(byte.is_data, first.value & 0xf0 | byte.value >> 4)
        if is_function_set(byte):
            self._eight_bits = bool(byte.value & EIGHT_BITS)
        return byte

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The pins of an expander, or of the board, and the panels that a script drives through them.

A panel shows no text until the script's start has borne its wiring out.
"""

from __future__ import annotations

from .._wiring import Wire
from . import _later as later
from . import _reading as reading
from . import _report as report
from ._decoder import Byte, Decoder, Pins, is_function_set
from ._painter import Painter

# A start that is not the usual one is judged after so long, or after so many changes of the pins.
_PATIENCE_SECONDS = 0.5
_LONGEST_HISTORY = 3000

# In bytes, up to the first character
_LONGEST_START = 32

# So many changes are more than any start takes.
_SURELY_TEXT = 200

# E and four data lines
_FEWEST_PINS = 5

# Whether the script has reached any display. Until then, other traffic may be meant for one.
is_reached = False


class _Receiver:
    """One controller of a panel"""

    def __init__(self, painter: Painter, pins: Pins, half: int | None,
                 light: Wire | None = None) -> None:
        self.painter, self.pins, self.half, self._light = painter, pins, half, light
        self.decoder = Decoder(pins)
        self.received: list[Byte] = []
        self.has_started = self.is_proven = False
        self._painted = 0
        self._is_lit: bool | None = None

    def judge(self) -> reading.Reading:
        return reading.judge(self.received, self.pins)

    def catch_up(self) -> None:
        for byte in self.received[self._painted:]:
            self._painted += 1
            self.painter.paint(self.half, byte)

    def forget(self) -> None:
        """A start stays, since the first text may come long after it."""
        del self.received[_LONGEST_START // 2 if self.has_started else 0:]
        self._painted = len(self.received)

    def light(self, levels: int, outputs: int) -> None:
        if self._light and outputs >> self._light.pin & 1:
            on = bool(levels >> self._light.pin & 1) != self._light.active_low
            if on != self._is_lit:
                self._is_lit = on
                self.painter.controller(self.half).light(on)

    def dim(self, pin: int, percent: float) -> None:
        controller = self.painter.controller(self.half)
        if self._light and self._light.pin == pin and controller.has_light:
            controller.display.brightness = 100 - percent if self._light.active_low else percent


class Port:
    """`displays` says what the displays are wired to. With no address, it is the board's GPIO."""

    def __init__(self, displays: str, address: int | None = None) -> None:
        self._displays = displays
        self._address_option = "" if address is None else f"--address {address:#04x} "
        self.device_option = ""
        self._receivers: list[_Receiver] = []
        self._inverted = 0
        self._history = [0]
        self._is_wrong = False
        self._guessed_for: Painter | None = None
        self.levels = 0
        self.outputs = 0

    def add(self, painter: Painter, wires: dict[str, Wire], is_guess: bool = False) -> None:
        """Wires that are only a guess give way to those that the script turns out to use."""
        self._guessed_for = painter if is_guess else None
        lines = {signal: wire for signal, wire in wires.items() if signal != "bl"}
        self._inverted |= sum(wire.active_low << wire.pin for wire in lines.values())
        pins = {signal: wire.pin for signal, wire in lines.items() if signal != "en2"}
        if "en2" in lines:
            self._receivers += [_Receiver(painter, pins, 0, wires.get("bl")),
                                _Receiver(painter, {**pins, "en": lines["en2"].pin}, 1)]
        else:
            self._receivers.append(_Receiver(painter, pins, None, wires.get("bl")))

    def get(self) -> int:
        driven = 0
        for receiver in self._receivers:
            driven |= receiver.decoder.driven_pins()
        return self.levels & ~driven

    def dim(self, pin: int, percent: float) -> None:
        """For a backlight whose pin is high for this part of the time"""
        for receiver in self._receivers:
            receiver.dim(pin, percent)

    def set(self, mask: int, levels: int) -> None:
        """The pins in the mask change together."""
        with later.lock:
            self.levels = self.levels & ~mask | levels & mask
            self.outputs |= mask
            levels = self._at_the_panel()
            in_doubt = self._in_doubt()
            if in_doubt and levels != self._history[-1]:
                self._history.append(levels)

            for receiver in self._receivers:
                self._deliver(receiver, receiver.decoder.take(levels))
                if receiver.has_started and not self._is_wrong:
                    receiver.light(levels, self.outputs)
            if len(self._history) >= _LONGEST_HISTORY:
                self._judge()
            elif in_doubt:
                later.call_in(_PATIENCE_SECONDS, self._judge, postpone=False)

    def _at_the_panel(self) -> int:
        return (self.levels ^ self._inverted) & self.outputs

    def _unproven(self) -> list[_Receiver]:
        return [receiver for receiver in self._receivers if not receiver.is_proven]

    def _in_doubt(self) -> bool:
        return not self._is_wrong and (bool(self._unproven()) or not is_reached)

    def _deliver(self, receiver: _Receiver, byte: Byte | None) -> None:
        if byte and receiver.is_proven:
            receiver.painter.paint(receiver.half, byte)
        elif byte and not self._is_wrong:
            receiver.received.append(byte)
            if len(receiver.received) <= _LONGEST_START:
                ours = receiver.judge()
                receiver.has_started = ours.is_started
                if ours.is_certain:
                    self._accept(receiver)

    def _accept(self, receiver: _Receiver) -> None:
        global is_reached
        is_reached = receiver.has_started = receiver.is_proven = True
        receiver.catch_up()

    def _rewire(self, painter: Painter, pins: Pins) -> None:
        report.say_once(f"the script has other pins than usual; using --pins {report.listed(pins)}")
        receiver = _Receiver(painter, pins, None)
        receiver.received = [byte for byte in map(receiver.decoder.take, self._history) if byte]
        self._receivers = [receiver]
        self._accept(receiver)

    def _refuse(self, pins: Pins | None) -> None:
        if pins and self._guessed_for:
            self._rewire(self._guessed_for, pins)
            return
        self._is_wrong = True
        script = f"uses the pins {report.listed(pins)}" if pins else "makes no sense on these wires"
        advised = report.listed(pins) if pins else "rs=N,en=N,d4=N,d5=N,d6=N,d7=N"
        report.mismatch(script, self._displays,
                        f"{self.device_option}{self._address_option}--pins {advised}")

    def _judge(self) -> None:
        if self._in_doubt():
            self._compare_wirings()
        if len(self._history) >= _LONGEST_HISTORY:
            del self._history[:-1]
            for receiver in self._receivers:
                receiver.forget()

    def _compare_wirings(self) -> None:
        readings = {receiver: receiver.judge() for receiver in self._unproven()}
        taken = {receiver.pins["en"] for receiver in self._receivers if receiver.is_proven}
        best = reading.best_wiring(self._history, [receiver.pins for receiver in readings], taken)
        if best and all(best[1].score > ours.score for ours in readings.values()):
            if is_reached and not any(receiver.received for receiver in readings):
                return  # The script has a further panel, which it drives itself.
            if best[1].letters:
                self._refuse(best[0])
            elif later.is_ending:
                self._refuse(None)  # Only text would tell which pin is RS.
            return

        for receiver, ours in readings.items():
            if self._is_addressed(receiver):
                self._decide(receiver, ours)
            if not self._is_wrong:
                receiver.light(self._at_the_panel(), self.outputs)

    def _is_addressed(self, receiver: _Receiver) -> bool:
        """A script's LEDs may be on a few of the pins that were guessed."""
        driven = sum(self.outputs >> pin & 1 for pin in receiver.pins.values())
        return driven >= _FEWEST_PINS

    def _decide(self, receiver: _Receiver, ours: reading.Reading) -> None:
        """No other wiring fits better."""
        has_no_start = not any(map(is_function_set, receiver.received))
        if ours.has_data and ours.is_started:
            self._accept(receiver)
        elif ours.letters and has_no_start:
            report.say_once("the script does not start the panel, so its wiring cannot be checked; "
                            f"{self._displays}")
            self._accept(receiver)
        elif ours.has_data or ours.sense < 0:
            self._refuse(None)
        elif ours.is_started or len(self._history) < _SURELY_TEXT:
            receiver.catch_up()
        elif not is_reached and len(reading.changes(self._history)) >= _FEWEST_PINS:
            self._refuse(None)

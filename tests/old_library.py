# SPDX-License-Identifier: GPL-2.0
"""A library such as people copy from tutorials, in each of the ways that those are written."""

import time

YWROBOT = {"rs": 0, "rw": 1, "en": 2, "bl": 3, "d4": 4, "d5": 5, "d6": 6, "d7": 7}
MJKDZ = {"rs": 6, "rw": 5, "en": 4, "d4": 0, "d5": 1, "d6": 2, "d7": 3}
OVERLAY = {"rs": 20, "en": 21, "d4": 6, "d5": 13, "d6": 19, "d7": 26}

STARTS = {
    "by the sheet": [0x33, 0x32, 0x28, 0x08, 0x01, 0x06, 0x0c],
    "whole bytes": [0x03, 0x03, 0x03, 0x02, 0x28, 0x0c, 0x01, 0x06],
    "function last": [0x33, 0x32, 0x06, 0x0c, 0x28, 0x01],
    "no entry mode": [0x33, 0x32, 0x28, 0x0c, 0x01],
    "one line": [0x33, 0x32, 0x20, 0x0c, 0x06, 0x01],
    "eight wires": [0x30, 0x30, 0x30, 0x38, 0x0c, 0x01, 0x06],
    "none": [],
}


class Lcd:
    """Subclasses have set(), which takes the levels of some signals."""

    def __init__(self, pins, start="whole bytes", pause=0):
        self.pins, self.pause = pins, pause
        self.set(**{signal: signal == "bl" for signal in pins})
        for byte in STARTS[start]:
            self.send(byte)

    def pulse(self, rs, bits):
        self.set(rs=rs, **{f"d{bit}": bits >> bit & 1 for bit in range(8)})
        self.set(en=1)
        if self.pause:
            time.sleep(self.pause)
        self.set(en=0)

    def send(self, byte, rs=0):
        self.pulse(rs, byte)
        if "d0" not in self.pins:
            self.pulse(rs, byte << 4)

    def text(self, text, address=0):
        self.send(0x80 | address)
        for character in text:
            self.send(ord(character), 1)

    def clear(self):
        self.send(0x01)


class OnPort(Lcd):
    def __init__(self, write, pins=YWROBOT, **options):
        self.write, self.state = write, 0
        super().__init__(pins, **options)

    def set(self, **levels):
        for signal in levels.keys() & self.pins.keys():
            self.state &= ~(1 << self.pins[signal])
            self.state |= levels[signal] << self.pins[signal]
        self.write(self.state)


class Backpack(OnPort):
    def __init__(self, address=0x27, bus=1, **options):
        import smbus
        self.bus = smbus.SMBus(bus)
        super().__init__(lambda state: self.bus.write_byte(address, state), **options)


class Wired(Lcd):
    def __init__(self, pins=OVERLAY, numbering="BCM", **options):
        import RPi.GPIO as GPIO
        self.gpio = GPIO
        GPIO.setmode(getattr(GPIO, numbering))
        GPIO.setup(list(pins.values()), GPIO.OUT)
        super().__init__(pins, **options)

    def set(self, **levels):
        for signal, level in levels.items():
            if signal in self.pins:
                self.gpio.output(self.pins[signal], level)

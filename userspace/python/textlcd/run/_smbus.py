# SPDX-License-Identifier: LGPL-2.1-or-later
"""In place of smbus and smbus2. A PCF8574 has no registers: each byte sets its eight pins."""

from __future__ import annotations

import errno
import os
import re
from collections.abc import Iterable, Iterator
from types import ModuleType
from typing import Any

from . import _later as later
from . import _port
from . import _report as report
from ._imports import stand_in
from ._port import Port
from ._routes import Routes

_PCF8574_ADDRESSES = (*range(0x20, 0x28), *range(0x38, 0x40))
_READ = 1

# A script may try one address, and then the right one.
_SEARCH_SECONDS = 1


def _write(port: Port, *states: int) -> None:
    for state in states:
        port.set(0xff, state)


def _read(port: Port, command: int | None, length: int) -> list[int]:
    """Until the first write, the pins are high."""
    if command is not None:
        _write(port, command)
    return [port.get() if port.outputs else 0xff] * length


class _Backpack:
    """SMBus's calls, for the address of a display"""

    def __init__(self, port: Port) -> None:
        self._port = port

    def write_quick(self) -> None:
        """It only asks whether anything is there."""

    def write_byte(self, value: int) -> None:
        _write(self._port, value)

    def write_byte_data(self, register: int, value: int) -> None:
        _write(self._port, register, value)

    def write_word_data(self, register: int, value: int) -> None:
        _write(self._port, register, value, value >> 8)

    def write_block_data(self, register: int, data: list[int]) -> None:
        _write(self._port, register, len(data), *data)

    def write_i2c_block_data(self, register: int, data: list[int]) -> None:
        _write(self._port, register, *data)

    def read_byte(self) -> int:
        return _read(self._port, None, 1)[0]

    def read_byte_data(self, register: int) -> int:
        return _read(self._port, register, 1)[0]

    def read_word_data(self, register: int) -> int:
        return int.from_bytes(bytes(_read(self._port, register, 2)), "little")

    def read_i2c_block_data(self, register: int, length: int = 32) -> list[int]:
        return _read(self._port, register, length)


class _Message:
    """smbus2's i2c_msg, where that is not installed"""

    def __init__(self, address: int, flags: int, data: bytes) -> None:
        self.addr, self.flags, self.len = address, flags, len(data)
        self.buf = bytearray(data)

    @classmethod
    def read(cls, address: int, length: int) -> _Message:
        return cls(address, _READ, bytes(length))

    @classmethod
    def write(cls, address: int, buf: str | Iterable[int]) -> _Message:
        return cls(address, 0, buf.encode("latin-1") if isinstance(buf, str) else bytes(buf))

    def __iter__(self) -> Iterator[int]:
        return iter(self.buf)


class _Bus:
    """The real bus is opened only when the script first wants another chip."""

    _routes: Routes
    _name: str
    _real_class: Any

    def __init__(self, bus: int | str | None = None, *args: Any, **kwargs: Any) -> None:
        self._bus, self._args, self._kwargs = bus, args, kwargs
        self._opened: Any = None

    def __enter__(self) -> _Bus:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or not self._real_class:
            raise AttributeError(name)
        return getattr(self._real(), name)

    def __setattr__(self, name: str, value: object) -> None:
        if name in ("pec", "force") and self._real_class:
            setattr(self._real(), name, value)
        else:
            super().__setattr__(name, value)

    def open(self, bus: int | str) -> None:
        self.close()
        self._bus = bus

    def close(self) -> None:
        opened, self._opened = self._opened, None
        if opened:
            opened.close()

    def _real(self) -> Any:
        if not self._real_class:
            raise OSError(errno.EREMOTEIO, f"{os.strerror(errno.EREMOTEIO)}: only the display "
                          f"answers, since {self._name} is not installed")
        if not self._opened:
            self._opened = self._real_class(self._bus, *self._args, **self._kwargs)
        return self._opened

    def _port_at(self, address: int) -> Port | None:
        number = re.search("[0-9]+$", str(self._bus))
        for route, port in self._routes.on_i2c:
            if route.is_at(int(number[0]) if number else None, address):
                if route.wires:
                    return port
                report.say_once(f"nothing is shown, because the chip at {address:#04x} is not a "
                                "PCF8574. Move the script to textlcd.rplcd or textlcd.adafruit.")
        return None

    def _pass_on(self, address: int, name: str, *args: Any, **kwargs: Any) -> Any:
        try:
            return getattr(self._real(), name)(*args, **kwargs)
        except OSError as error:
            if address in _PCF8574_ADDRESSES and error.errno != errno.EBUSY:
                _missed(self._routes, self._bus, address)
            raise

    def i2c_rdwr(self, *messages: Any) -> None:
        ports = [self._port_at(message.addr) for message in messages]
        for message, port in zip(messages, ports):
            if port and message.flags & _READ:
                for index, state in enumerate(_read(port, None, message.len)):
                    message.buf[index] = state
            elif port:
                _write(port, *message.buf[:message.len])
        others = [message for message, port in zip(messages, ports) if not port]
        if others:
            self._pass_on(others[0].addr, "i2c_rdwr", *others)


_misses: list[tuple[Routes, object, int]] = []


def _report_miss() -> None:
    routes, bus, address = _misses[0]
    if not _port.is_reached and not any(port.outputs for _, port in routes.on_i2c):
        device = routes.on_i2c[0][1].device_option if routes.on_i2c else ""
        report.mismatch(f"uses {address:#04x} of bus {bus}, where nothing answers",
                        routes.displays, f"{device}--address {address:#04x}")


def _missed(routes: Routes, bus: object, address: int) -> None:
    """Only the first counts, and only if the script does not go on to find the display."""
    with later.lock:
        if not _misses:
            _misses.append((routes, bus, address))
            later.call_in(_SEARCH_SECONDS, _report_miss)


def _method(name: str) -> Any:
    def call(self: _Bus, i2c_addr: int, *args: Any, **kwargs: Any) -> Any:
        port = self._port_at(i2c_addr)
        if not port:
            return self._pass_on(i2c_addr, name, i2c_addr, *args, **kwargs)
        # smbus2 takes "force" last, and a display needs none.
        method = getattr(_Backpack(port), name)
        kwargs.pop("force", None)
        return method(*args[:method.__code__.co_argcount - 1], **kwargs)
    return call


def module(name: str, routes: Routes, real: ModuleType | None) -> ModuleType:
    methods = {name: _method(name) for name in vars(_Backpack) if not name.startswith("_")}
    bus = type("SMBus", (_Bus,), {**methods, "_routes": routes, "_name": name,
                                  "_real_class": real and real.SMBus})
    members: dict[str, object] = {"SMBus": bus}
    if name == "smbus2":
        members["i2c_msg"] = real.i2c_msg if real else _Message
    return stand_in(name, real, members)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keys and other events, and ways to wait for them."""

from __future__ import annotations

import select
import time
from collections.abc import Iterable
from typing import NamedTuple

from . import _abi as abi
from . import _values as values
from ._device import Device, to_poll_timeout

KEY_BITS = {"up": abi.KEY_UP, "down": abi.KEY_DOWN, "left": abi.KEY_LEFT, "right": abi.KEY_RIGHT,
            "select": abi.KEY_SELECT, "back": abi.KEY_BACK, "knob": abi.KEY_KNOB}
KEYS = tuple(KEY_BITS)

_KINDS = {abi.EVENT_KEY: "key", abi.EVENT_SHOWN: "shown", abi.EVENT_HIDDEN: "hidden",
          abi.EVENT_LOST: "lost"}
_STEPS = {"up": 1, "down": -1}


class Event(NamedTuple):
    """Its kind is "key", "shown", "hidden" or "lost". Only the first has a key.

    The steps say how far a value should rise: those of the knob, 1 for up, and -1 for down.
    """

    kind: str
    key: str | None = None
    steps: int = 0
    repeat: bool = False


def key_event(key: str, steps: int = 0, repeat: bool = False) -> Event:
    values.choice("the key", key, KEY_BITS)
    return Event("key", key, _STEPS.get(key, steps), repeat)


def to_bits(keys: str | Iterable[str]) -> int:
    names = keys.split() if isinstance(keys, str) else keys
    return sum({values.choice("the key", name, KEY_BITS) for name in names})


def to_names(bits: int) -> tuple[str, ...]:
    return tuple(name for name, bit in KEY_BITS.items() if bits & bit)


def take_event(device: Device) -> Event | None:
    """It skips the kinds that only a later driver knows."""
    while True:
        try:
            kind, flags, key, steps = device.call(abi.GET_EVENT)
        except BlockingIOError:
            return None
        if kind == abi.EVENT_KEY:
            return key_event(to_names(key)[0], steps, bool(flags & abi.EVENT_REPEAT))
        if kind in _KINDS:
            return Event(_KINDS[kind])


def await_event(device: Device, timeout: float | None) -> Event | None:
    """Another thread may take the event that ended the wait."""
    began = time.monotonic()
    while not (event := take_event(device)):
        left = None if timeout is None else began + timeout - time.monotonic()
        if not is_readable([device.fd], left):
            break
    return event


def is_readable(fds: list[int], timeout: float | None) -> bool:
    watch = select.poll()
    for fd in fds:
        watch.register(fd, select.POLLIN)
    return bool(watch.poll(to_poll_timeout(timeout)))


async def becomes_readable(fds: list[int], timeout: float | None) -> bool:
    # Only now, since importing asyncio slows the start on a small board.
    import asyncio

    loop, readable = asyncio.get_running_loop(), asyncio.Event()
    for fd in fds:
        loop.add_reader(fd, readable.set)
    try:
        return await asyncio.wait_for(readable.wait(), timeout)
    except asyncio.TimeoutError:
        return False
    finally:
        for fd in fds:
            loop.remove_reader(fd)


class Events:
    """A window's events, for "for" and for "async for". They never end."""

    def __init__(self, device: Device) -> None:
        self._device = device

    def __iter__(self) -> Events:
        return self

    def __next__(self) -> Event:
        while not (event := take_event(self._device)):
            is_readable([self._device.fd], None)
        return event

    def __aiter__(self) -> Events:
        return self

    async def __anext__(self) -> Event:
        while not (event := take_event(self._device)):
            await becomes_readable([self._device.fd], None)
        return event

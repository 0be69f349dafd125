# SPDX-License-Identifier: LGPL-2.1-or-later
"""The transport for /dev/lcdN: a system call for each. _virtual.py has the same functions."""

from __future__ import annotations

import errno
import fcntl
import os
import select

_READ_SIZE = 1024


def open(path: str, writable: bool) -> int:
    return os.open(path, (os.O_RDWR if writable else os.O_RDONLY) | os.O_NOCTTY)


def ioctl(fd: int, number: int, argument: bytearray, text: bytes) -> None:
    """The text is what the argument points to, if it has a field."""
    fcntl.ioctl(fd, number, argument)


def write(fd: int, data: bytes) -> int:
    return os.write(fd, data)


def read(fd: int) -> bytes:
    return os.pread(fd, _READ_SIZE, 0)


def sync(fd: int) -> None:
    os.fsync(fd)


def wait(fd: int, timeout_ms: float | None) -> bool:
    watch = select.poll()
    watch.register(fd, select.POLLPRI)
    events = watch.poll(timeout_ms)
    if events and events[0][1] & select.POLLHUP:
        raise OSError(errno.ENODEV, os.strerror(errno.ENODEV))
    return bool(events)

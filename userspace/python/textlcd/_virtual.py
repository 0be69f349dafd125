# SPDX-License-Identifier: LGPL-2.1-or-later
"""The transport for a virtual display, as userspace/common/socket-protocol.h describes it.

Each call goes over a socket of its own, which is sent through the connection. So calls need no
lock between them, and one that is interrupted harms no other.
"""

from __future__ import annotations

import contextlib
import errno
import os
import select
import socket
import time
from struct import Struct

from . import _abi as abi

_OPEN, _WRITE, _READ, _SYNC, _POLL, _WAIT, _PRESS = range(1, 8)
_READ_ONLY = 1 << 0
_LONGEST_ANSWER = 8192
_WORD = Struct("=I")

# Some other program's socket may never answer.
_OPEN_TIMEOUT_MS = 10000
_RETRY_SECONDS = 0.001


def _error(number: int) -> OSError:
    return OSError(number, os.strerror(number))


def _send_descriptor(fd: int, channel: socket.socket) -> None:
    """An event loop may have made the connection non-blocking, and a client that floods may for a
    moment have all the descriptors in flight that one user can have."""
    rights = socket.SOL_SOCKET, socket.SCM_RIGHTS, _WORD.pack(channel.fileno())
    with socket.socket(fileno=os.dup(fd)) as connection:
        connection.settimeout(None)
        while True:
            try:
                connection.sendmsg([b"\0"], [rights], socket.MSG_NOSIGNAL)
                return
            except ConnectionError:
                raise _error(errno.ENODEV) from None
            except OSError as error:
                if error.errno not in (errno.EAGAIN, errno.ETOOMANYREFS):
                    raise
            time.sleep(_RETRY_SECONDS)


def _receive_reply(fd: int, channel: socket.socket, timeout_ms: float | None) -> bytes:
    watch = select.poll()
    watch.register(channel, select.POLLIN)
    watch.register(fd, 0)
    ready = dict(watch.poll(timeout_ms))
    if not ready:
        raise _error(errno.ETIMEDOUT)

    reply = b""
    with contextlib.suppress(ConnectionError):
        if channel.fileno() in ready:
            reply = channel.recv(_WORD.size + _LONGEST_ANSWER)
    error = _WORD.unpack_from(reply)[0] if len(reply) >= _WORD.size else errno.ENODEV
    if error:
        raise _error(error)
    return reply[_WORD.size:]


def call(fd: int, number: int, data: bytes = b"", timeout_ms: float | None = None) -> bytes:
    near, far = socket.socketpair()
    with near:
        with far:
            # A program may have called socket.setdefaulttimeout().
            near.settimeout(None)
            _send_descriptor(fd, far)
        # If the display stops reading, its reply or the lack of one says why.
        with contextlib.suppress(ConnectionError):
            near.sendall(_WORD.pack(number) + data, socket.MSG_NOSIGNAL)
            near.shutdown(socket.SHUT_WR)
        return _receive_reply(fd, near, timeout_ms)


def open(path: str, writable: bool) -> int:
    with socket.socket(socket.AF_UNIX) as connection:
        connection.settimeout(None)
        try:
            connection.connect(path)
            call(connection.fileno(), _OPEN, _WORD.pack(0 if writable else _READ_ONLY),
                 _OPEN_TIMEOUT_MS)
        except ConnectionRefusedError:
            # A display that was killed leaves its socket behind.
            raise _error(errno.ENOENT) from None
        except OSError as error:
            if error.errno in (errno.ENODEV, errno.ETIMEDOUT, errno.EPROTOTYPE):
                raise _error(errno.ECONNREFUSED) from None
            raise
        return connection.detach()


def _take_signs(fd: int) -> None:
    """A byte makes the connection readable. After the call, another comes if an event waits."""
    with socket.socket(fileno=os.dup(fd)) as connection:
        connection.settimeout(None)
        with contextlib.suppress(BlockingIOError, ConnectionError):
            connection.recv(16, socket.MSG_DONTWAIT)


def ioctl(fd: int, number: int, argument: bytearray, text: bytes) -> None:
    if number == abi.GET_EVENT.number:
        _take_signs(fd)
    answer = call(fd, number, bytes(argument) + text)
    argument[:len(answer)] = answer


def write(fd: int, data: bytes) -> int:
    piece = data[:abi.MAX_TEXT]
    call(fd, _WRITE, piece)
    return len(piece)


def read(fd: int) -> bytes:
    return call(fd, _READ)


def sync(fd: int) -> None:
    call(fd, _SYNC)


def wait(fd: int, timeout_ms: float | None) -> bool:
    """A change that has happened counts even if the timeout is too short for a reply."""
    with contextlib.suppress(TimeoutError):
        call(fd, _WAIT, timeout_ms=timeout_ms)
        return True
    with contextlib.suppress(BlockingIOError):
        call(fd, _POLL)
        return True
    return False


def press(fd: int, key: int, steps: int, repeat: bool) -> None:
    flags = abi.EVENT_REPEAT if repeat else 0
    call(fd, _PRESS, abi.GET_EVENT.layout.pack(abi.EVENT_KEY, flags, key, steps))

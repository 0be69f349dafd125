# SPDX-License-Identifier: LGPL-2.1-or-later
"""An open display's file, with its errors put into words."""

from __future__ import annotations

import errno
import fcntl
import os
import stat
from array import array
from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType
from typing import Any

from . import _abi as abi
from . import _kernel

_NOT_A_DISPLAY = "{} is not a textlcd display; 'lcdctl list' names those there are"
_ADVICE = {
    errno.ENOENT: "there is no display {}; 'lcdctl list' names those there are",
    errno.EACCES: "no permission to open {}; run 'sudo usermod -aG gpio $USER' and log in again",
    errno.ECONNREFUSED: "{} is not a virtual display, or is full or stopped",
    errno.EBADF: "{} was opened only to be read; leave out mode='r'",
    errno.ENODEV: "{} has gone; close it, and open it again when it is back",
    errno.EIO: "the lines of {} cannot be driven; check the wires, then run 'lcdctl doctor'",
    errno.ENOSPC: "{} has all the windows or scrolling text that it can take; close some",
    errno.ENOTTY: "the driver of {} is older than this package; install the new one and reboot",
}
_FIRST_FREE_FD = 3


def _transport_for(path: str) -> ModuleType | None:
    """Looks first, since opening a FIFO would hang."""
    mode = os.stat(path).st_mode
    if stat.S_ISSOCK(mode):
        # Only now, since importing socket slows the start on a small board.
        from . import _virtual
        return _virtual
    return _kernel if stat.S_ISCHR(mode) else None


class Device:
    def __init__(self, path: str, writable: bool) -> None:
        self.path = path
        self.writable = writable
        with self._explained():
            transport = _transport_for(path)
        if not transport:
            raise OSError(errno.ENOTTY, _NOT_A_DISPLAY.format(path))
        self._transport = transport
        self._fd = self._open()

    def _open(self) -> int:
        """In place of a closed standard stream, the display would get the program's messages."""
        with self._explained():
            fd = self._transport.open(self.path, self.writable)
        try:
            self._transport.ioctl(fd, abi.GET_INFO.number, bytearray(abi.GET_INFO.layout.size), b"")
            return fcntl.fcntl(fd, fcntl.F_DUPFD_CLOEXEC, _FIRST_FREE_FD)
        except OSError as error:
            if error.errno in (errno.ENODEV, errno.EMFILE):
                raise
            raise OSError(errno.ENOTTY, _NOT_A_DISPLAY.format(self.path)) from None
        finally:
            os.close(fd)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.errno not in _ADVICE:
                raise
            raise OSError(error.errno, _ADVICE[error.errno].format(self.path)) from None

    @property
    def fd(self) -> int:
        if self._fd < 0:
            raise ValueError(f"{self.path} has been closed; open it again")
        return self._fd

    def close(self) -> None:
        fd, self._fd = self._fd, -1
        if fd >= 0:
            os.close(fd)

    def call(self, ioctl: abi.Ioctl, *values: int | bytes, text: bytes = b"") -> tuple[Any, ...]:
        """Gives the fields of the argument, as the driver has left them."""
        argument = bytearray(ioctl.layout.pack(*values) if values else bytes(ioctl.layout.size))
        with self._explained():
            self._transport.ioctl(self.fd, ioctl.number, argument, text)
        return ioctl.layout.unpack(argument)

    def call_with_text(self, ioctl: abi.Ioctl, text: bytes, *values: int) -> tuple[Any, ...]:
        """For an argument that starts with an address and a length, which are not given back."""
        memory = array("B", text)
        return self.call(ioctl, *memory.buffer_info(), *values, text=text)[2:]

    def write(self, data: bytes) -> None:
        with self._explained():
            while data:
                data = data[self._transport.write(self.fd, data):]

    def read(self) -> bytes:
        with self._explained():
            return bytes(self._transport.read(self.fd))

    def sync(self) -> None:
        with self._explained():
            self._transport.sync(self.fd)

    def wait(self, timeout: float | None) -> bool:
        with self._explained():
            return bool(self._transport.wait(self.fd, to_poll_timeout(timeout)))


def to_poll_timeout(seconds: float | None) -> float | None:
    """One that is too long for poll(), which is over 24 days, counts as none."""
    if seconds is None or seconds * 1000 >= 2**31 - 1:
        return None
    return max(seconds, 0) * 1000

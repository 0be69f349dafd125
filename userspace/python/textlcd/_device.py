# SPDX-License-Identifier: LGPL-2.1-or-later
"""An open display's file, with its errors put into words."""

from __future__ import annotations

import errno
import fcntl
import os
import select
import stat
from array import array
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from . import _abi as abi

_NOT_A_DISPLAY = "{} is not a textlcd display; 'lcdctl list' names those there are"
_ADVICE = {
    errno.ENOENT: "there is no display {}; 'lcdctl list' names those there are",
    errno.EACCES: "no permission to open {}; run 'sudo usermod -aG gpio $USER' and log in again",
    errno.EBADF: "{} was opened only to be read; leave out mode='r'",
    errno.ENODEV: "{} has gone; close it, and open it again when it is back",
    errno.EIO: "the lines of {} cannot be driven; check the wires, then run 'lcdctl doctor'",
    errno.ENOSPC: "{} has all the windows or scrolling text that it can take; close some",
    errno.ENOTTY: "the driver of {} is older than this package; install the new one and reboot",
}
_FIRST_FREE_FD = 3
_READ_SIZE = 1024


class Device:
    def __init__(self, path: str, writable: bool) -> None:
        self.path = path
        self.writable = writable
        # Opening a FIFO would hang.
        with self._explained():
            is_device = stat.S_ISCHR(os.stat(path).st_mode)
        if not is_device:
            raise OSError(errno.ENOTTY, _NOT_A_DISPLAY.format(path))
        self._fd = self._open()

    def _open(self) -> int:
        """In place of a closed standard stream, the display would get the program's messages."""
        with self._explained():
            fd = os.open(self.path, (os.O_RDWR if self.writable else os.O_RDONLY) | os.O_NOCTTY)
        try:
            fcntl.ioctl(fd, abi.GET_INFO.number, bytes(abi.GET_INFO.layout.size))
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

    def call(self, ioctl: abi.Ioctl, *values: int | bytes) -> tuple[Any, ...]:
        """Gives the fields of the argument, as the driver has left them."""
        argument = bytearray(ioctl.layout.pack(*values) if values else bytes(ioctl.layout.size))
        with self._explained():
            fcntl.ioctl(self.fd, ioctl.number, argument)
        return ioctl.layout.unpack(argument)

    def call_with_text(self, ioctl: abi.Ioctl, text: bytes, *values: int) -> tuple[Any, ...]:
        """For an argument that starts with an address and a length, which are not given back."""
        memory = array("B", text)
        return self.call(ioctl, *memory.buffer_info(), *values)[2:]

    def write(self, data: bytes) -> None:
        with self._explained():
            while data:
                data = data[os.write(self.fd, data):]

    def read(self) -> bytes:
        with self._explained():
            return os.pread(self.fd, _READ_SIZE, 0)

    def sync(self) -> None:
        with self._explained():
            os.fsync(self.fd)

    def wait(self, timeout: float | None) -> bool:
        watch = select.poll()
        watch.register(self.fd, select.POLLPRI)
        events = watch.poll(None if timeout is None else max(timeout, 0) * 1000)
        if events and events[0][1] & select.POLLHUP:
            raise OSError(errno.ENODEV, _ADVICE[errno.ENODEV].format(self.path))
        return bool(events)

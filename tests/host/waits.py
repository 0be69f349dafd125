# SPDX-License-Identifier: GPL-2.0
"""Waits for what another process does."""

import contextlib
import os
import signal
import time
from pathlib import Path


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def shows(panel, screen):
    panel.wait_for(lambda lines: "|".join(lines) == screen, 60)


def _takes_signals(process):
    """It blocks them after it has made its signalfd. Start-up code may block them for a moment."""
    with contextlib.suppress(FileNotFoundError):
        if any("signalfd" in os.readlink(fd) for fd in (process / "fd").iterdir()):
            blocked = (process / "status").read_text().split("SigBlk:")[1].split()[0]
            return int(blocked, 16) & 1 << signal.SIGTERM - 1
    return False


def until_started(daemon):
    """Before that, a signal would kill it."""
    until(lambda: daemon.poll() is not None or _takes_signals(Path(f"/proc/{daemon.pid}")))

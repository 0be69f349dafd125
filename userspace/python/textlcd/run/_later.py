# SPDX-License-Identifier: LGPL-2.1-or-later
"""Does things after a delay, on a thread that lives only while any of them waits."""

from __future__ import annotations

import atexit
import contextlib
import os
import threading
import time
from collections.abc import Callable
from typing import NoReturn

_TICK_SECONDS = 0.01

# It guards all of the runner's state. A signal handler may come in while its thread has it.
lock = threading.RLock()
is_ending = False

_due: dict[Callable[[], None], float] = {}
_thread: threading.Thread | None = None


def _run_due() -> None:
    now = time.monotonic()
    for action, due in list(_due.items()):
        if action in _due and (is_ending or due <= now):
            del _due[action]
            # If the display has gone, the script hears of it at its own next write.
            with contextlib.suppress(OSError):
                action()


def _serve() -> None:
    global _thread
    while True:
        time.sleep(_TICK_SECONDS)
        with lock:
            _run_due()
            if not _due:
                _thread = None
                return


def call_in(seconds: float, action: Callable[[], None], *, postpone: bool = True) -> None:
    """An action waits only once. Without postpone, it keeps the time that it already has."""
    global _thread
    with lock:
        if postpone or action not in _due:
            _due[action] = time.monotonic() + seconds
        if is_ending:
            _run_due()
        elif not _thread:
            thread = threading.Thread(target=_serve, name="textlcd.run", daemon=True)
            # Python 3.12 starts no thread for a script's exit handler. _finish() comes after that.
            with contextlib.suppress(RuntimeError):
                thread.start()
                _thread = thread


def _run_all() -> None:
    global is_ending
    with lock:
        is_ending = True
        _run_due()


def _finish() -> None:
    """Python would stop the thread at any point, even while it has the lock."""
    _run_all()
    if thread := _thread:
        thread.join()


def _after_fork() -> None:
    global _thread
    _thread = None
    _due.clear()
    lock.release()


def start() -> None:
    """Sees to it that nothing is left waiting, however the script ends or forks."""
    exit_at_once = os._exit

    def finish_and_exit(status: int) -> NoReturn:
        _run_all()
        exit_at_once(status)

    os._exit = finish_and_exit
    atexit.register(_finish)
    os.register_at_fork(before=lock.acquire, after_in_parent=lock.release,
                        after_in_child=_after_fork)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Runs a script as "python3 SCRIPT" does.

runpy.run_path() would take __main__ away again while the script's threads still need it.
"""

from __future__ import annotations

import builtins
import os
import sys
from importlib.machinery import SourceFileLoader
from types import ModuleType, TracebackType

_RUNNER = os.path.dirname(__file__) + os.sep


def _without_runner(trace: TracebackType | None) -> TracebackType | None:
    kept: list[TracebackType] = []
    while trace:
        frame = trace.tb_frame
        is_runpy = not kept and frame.f_globals.get("__name__") == "runpy"
        if not is_runpy and not frame.f_code.co_filename.startswith(_RUNNER):
            kept.append(trace)
        trace = trace.tb_next
    for entry in reversed(kept):
        trace = TracebackType(trace, entry.tb_frame, entry.tb_lasti, entry.tb_lineno)
    return trace


def _hide_runner_from_excepthook() -> None:
    """The exception must reach Python itself, which then ends in the way that suits it."""
    hook = sys.excepthook

    def report(kind: type[BaseException], error: BaseException,
               trace: TracebackType | None) -> None:
        trace = _without_runner(trace)
        hook(kind, error.with_traceback(trace), trace)

    sys.excepthook = report


def run(source: bytes, words: list[str]) -> None:
    path = os.path.join(os.getcwd(), words[0])
    main = ModuleType("__main__")
    vars(main).update(__file__=path, __cached__=None, __builtins__=builtins, __annotations__={},
                      __loader__=SourceFileLoader("__main__", path))
    sys.modules["__main__"] = main
    sys.argv[:] = words
    if not getattr(sys.flags, "safe_path", sys.flags.isolated):
        sys.path[0] = os.path.dirname(os.path.realpath(path))
    try:
        exec(compile(source, path, "exec", dont_inherit=True), vars(main))
    except BaseException:
        _hide_runner_from_excepthook()
        raise

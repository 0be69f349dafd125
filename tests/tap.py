# SPDX-License-Identifier: GPL-2.0
"""For the Python tests, on the host and in the guest: checks, and results as TAP."""

import sys
import traceback
from contextlib import contextmanager


def expect(actual, wanted):
    assert actual == wanted, f"wanted {wanted!r}, got {actual!r}"


@contextmanager
def raises(kind, message):
    try:
        yield
    except kind as error:
        assert message in str(error), f"wanted {message!r} in {str(error)!r}"
    else:
        raise AssertionError(f"wanted {kind.__name__}: {message}")


def main(names, prepare=lambda: None):
    """Runs the functions whose names start with test_, or only those that the arguments name."""
    tests = [(name, test) for name, test in names.items()
             if name.startswith("test_") and name in (sys.argv[1:] or [name])]
    failed = False
    for number, (name, test) in enumerate(tests, 1):
        prepare()
        try:
            test()
            print(f"ok {number} {name}", flush=True)
        except Exception:
            print(*(f"# {line}" for line in traceback.format_exc().splitlines()), sep="\n")
            print(f"not ok {number} {name}", flush=True)
            failed = True
    print(f"1..{len(tests)}")
    sys.exit(failed)

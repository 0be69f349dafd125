# SPDX-License-Identifier: GPL-2.0
"""For the Python tests: what the panels show, and results as TAP."""

import os
import subprocess
import sys
import time
import traceback
from contextlib import contextmanager
from pathlib import Path

SIM = Path("/sys/kernel/debug/textlcd-sim")


def run(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8",
                          **options).stdout.removesuffix("\n")


def panel(*query):
    """The panel on the overlay's pins, or the simulator's while that is plugged in."""
    return run("panel", *map(str, query))


def expect(actual, wanted):
    assert actual == wanted, f"wanted {wanted!r}, got {actual!r}"


def soon(wanted, *query):
    deadline = time.monotonic() + 10
    while panel(*query) != wanted and time.monotonic() < deadline:
        time.sleep(0.05)
    expect(panel(*query), wanted)


@contextmanager
def raises(kind, message):
    try:
        yield
    except kind as error:
        assert message in str(error), f"wanted {message!r} in {str(error)!r}"
    else:
        raise AssertionError(f"wanted {kind.__name__}: {message}")


@contextmanager
def simulator(parameters, attach=None):
    """A backpack on I2C bus 1."""
    if not os.path.exists("/sys/module/textlcd_configfs"):
        run("insmod", "/modules/textlcd-configfs.ko")
    run("insmod", "/modules/textlcd-sim.ko", *parameters.split())
    os.environ["PANEL"] = "sim"
    try:
        if attach:
            run("lcdctl", "attach", *attach.split())
        yield
    finally:
        del os.environ["PANEL"]
        run("rmmod", "textlcd_sim")


def main(names):
    """Runs the functions whose names start with test_, each on a screen that shows old|text."""
    tests = [(name, test) for name, test in names.items() if name.startswith("test_")]
    failed = False
    for number, (name, test) in enumerate(tests, 1):
        Path("/dev/lcd0").write_text("\033cold\ntext")
        try:
            test()
            print(f"ok {number} {name}")
        except Exception:
            print(*(f"# {line}" for line in traceback.format_exc().splitlines()), sep="\n")
            print(f"not ok {number} {name}")
            failed = True
    print(f"1..{len(tests)}")
    sys.exit(failed)

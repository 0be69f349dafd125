# SPDX-License-Identifier: GPL-2.0
"""For the Python tests in the guest: what the panels show."""

import os
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import tap
from tap import expect

SIM = Path("/sys/kernel/debug/textlcd-sim")


def run(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8",
                          **options).stdout.removesuffix("\n")


def panel(*query):
    """The panel on the overlay's pins, or the simulator's while that is plugged in."""
    return run("panel", *map(str, query))


def soon(wanted, *query):
    deadline = time.monotonic() + 10
    while panel(*query) != wanted and time.monotonic() < deadline:
        time.sleep(0.05)
    expect(panel(*query), wanted)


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
    """Each test starts on a screen that shows old|text."""
    tap.main(names, lambda: Path("/dev/lcd0").write_text("\033cold\ntext"))

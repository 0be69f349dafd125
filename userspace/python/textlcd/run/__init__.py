# SPDX-License-Identifier: LGPL-2.1-or-later
"""Runs a script that drives a panel's pins itself, and shows its text through textlcd.

    python3 -m textlcd.run SCRIPT [ARGUMENT...]

_smbus and _rpi_gpio stand in for the script's modules, and give the levels of the pins to a
_port. That checks the wiring, and has a _decoder turn the levels into bytes for a _painter.
"""

# SPDX-License-Identifier: LGPL-2.1-or-later
"""In place of Blinka's digitalio. It leaves a display's pins to the driver."""

import importlib

from . import _pins

_real = importlib.import_module("digitalio")
globals().update({name: member for name, member in vars(_real).items() if name[0] != "_"},
                 **_pins.members(_real))

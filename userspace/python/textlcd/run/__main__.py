# SPDX-License-Identifier: LGPL-2.1-or-later
"""python3 -m textlcd.run"""

from __future__ import annotations

import sys
from functools import partial
from pathlib import Path

from . import _blinka, _detection, _imports, _later, _options, _report, _rpi_gpio, _script, _smbus
from ._routes import Routes

_EXIT_USAGE = 2


def _stand_in(routes: Routes) -> None:
    _later.start()
    _detection.mend_i2cdetect(routes)
    _imports.install({
        "smbus": partial(_smbus.module, "smbus", routes),
        "smbus2": partial(_smbus.module, "smbus2", routes),
        "RPi": _imports.package("RPi"),
        "RPi.GPIO": partial(_rpi_gpio.module, routes),
        "Adafruit_GPIO.Platform": _detection.adafruit_platform,
        **_blinka.makers(),
    })


def main() -> None:
    options = _options.parse()
    try:
        source = Path(options.words[0]).read_bytes()
    except OSError as error:
        _report.say_once(f"cannot open {options.words[0]}: {error.strerror}")
        sys.exit(_EXIT_USAGE)
    try:
        routes = Routes(options)
    except OSError as error:
        sys.exit(f"textlcd.run: {error.strerror}")
    except ValueError as error:
        _report.say_once(str(error))
        sys.exit(_EXIT_USAGE)
    _stand_in(routes)
    _script.run(source, options.words)


if __name__ == "__main__":
    main()

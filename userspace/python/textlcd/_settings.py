# SPDX-License-Identifier: LGPL-2.1-or-later
"""A display's switches and levels, as properties."""

from __future__ import annotations

import errno
import io

from . import _abi as abi
from . import _values as values
from ._device import Device
from ._values import Color, CursorStyle, Geometry, Idle, Info

_CAPS = (abi.CAP_BACKLIGHT, abi.CAP_DIMMING, abi.CAP_CONTRAST, abi.CAP_READ_BACK,
         abi.CAP_FONT_5X10, abi.CAP_COLOR)
_LACKS = {
    abi.CAP_BACKLIGHT: "control of its backlight; wire that to a pin, and name it with pin_bl",
    abi.CAP_CONTRAST: "control of its contrast; turn the contrast screw",
    abi.CAP_COLOR: "RGB backlight; info.has_color tells which displays have",
    abi.CAP_FONT_5X10: "5x10 font; leave out font_5x10",
}


class Settings:
    _device: Device

    def _require(self, cap: int) -> None:
        if not self._device.call(abi.GET_INFO)[3] & cap:
            raise io.UnsupportedOperation(f"{self._device.path} has no {_LACKS[cap]}")

    def _modes(self, mask: int) -> int:
        return int(self._device.call(abi.GET_MODE)[1]) & mask

    def _switch(self, mode: int, on: bool) -> None:
        self._device.call(abi.SET_MODE, mode, mode if on else 0)

    @property
    def info(self) -> Info:
        controller, rom, label, caps, *counts = self._device.call(abi.GET_INFO)
        names = (name.partition(b"\0")[0].decode() for name in (controller, rom, label))
        return Info._make([*names, *counts, *(bool(caps & cap) for cap in _CAPS)])

    @property
    def geometry(self) -> Geometry:
        """The size. Setting it, as to (20, 4), clears the screen."""
        cols, rows, flags = self._device.call(abi.GET_GEOMETRY)
        return Geometry(cols, rows, bool(flags & abi.GEOMETRY_SPLIT_ROW),
                        bool(flags & abi.GEOMETRY_FONT_5X10))

    @geometry.setter
    def geometry(self, geometry: Geometry | tuple[int, int]) -> None:
        wanted = Geometry(*geometry)
        if wanted.font_5x10:
            self._require(abi.CAP_FONT_5X10)
        try:
            self._device.call(abi.SET_GEOMETRY, values.whole("cols", wanted.cols, 1, abi.MAX_COLS),
                              values.whole("rows", wanted.rows, 1, abi.MAX_ROWS),
                              abi.GEOMETRY_SPLIT_ROW * wanted.split_row
                              | abi.GEOMETRY_FONT_5X10 * wanted.font_5x10)
        except OSError as error:
            if error.errno != errno.EINVAL:
                raise
            raise ValueError(f"{self._device.path} cannot be {wanted}; one controller addresses "
                             "up to 80x1, 40x2 or 20x4, a window lies within its display, "
                             "and split_row and font_5x10 are for one row") from None

    @property
    def cols(self) -> int:
        return self.geometry.cols

    @property
    def rows(self) -> int:
        return self.geometry.rows

    @property
    def cursor_style(self) -> CursorStyle:
        """One of "hidden", "underline", "blink" and "both"."""
        modes = self._modes(values.CURSOR_MODES)
        return next(style for style, bits in values.CURSOR_STYLES.items() if bits == modes)

    @cursor_style.setter
    def cursor_style(self, style: CursorStyle) -> None:
        self._device.call(abi.SET_MODE, values.CURSOR_MODES,
                          values.choice("cursor_style", style, values.CURSOR_STYLES))

    @property
    def visible(self) -> bool:
        """Whether the text shows. It is kept while it does not."""
        return bool(self._modes(abi.MODE_DISPLAY))

    @visible.setter
    def visible(self, on: bool) -> None:
        self._switch(abi.MODE_DISPLAY, on)

    @property
    def wrap(self) -> bool:
        """Whether write() goes on in the next row, or cuts a long line."""
        return bool(self._modes(abi.MODE_WRAP))

    @wrap.setter
    def wrap(self, on: bool) -> None:
        self._switch(abi.MODE_WRAP, on)

    @property
    def right_to_left(self) -> bool:
        """Whether the cursor steps left."""
        return bool(self._modes(abi.MODE_RIGHT_TO_LEFT))

    @right_to_left.setter
    def right_to_left(self, on: bool) -> None:
        self._switch(abi.MODE_RIGHT_TO_LEFT, on)

    @property
    def auto_shift(self) -> bool:
        """Whether the cursor stays and the text moves, as on a calculator."""
        return bool(self._modes(abi.MODE_AUTO_SHIFT))

    @auto_shift.setter
    def auto_shift(self, on: bool) -> None:
        self._switch(abi.MODE_AUTO_SHIFT, on)

    @property
    def shift(self) -> int:
        """How many cells all rows are slid to the right, or to the left if negative."""
        return int(self._device.call(abi.GET_SHIFT)[0])

    @shift.setter
    def shift(self, cells: int) -> None:
        self._device.call(abi.SET_SHIFT, values.whole("shift", cells, -2**31, 2**31 - 1), 0)

    @property
    def brightness(self) -> float:
        """The backlight, from 0 to 100. One that cannot be dimmed is on above 0."""
        self._require(abi.CAP_BACKLIGHT)
        return values.to_percent(*self._device.call(abi.GET_BRIGHTNESS))

    @brightness.setter
    def brightness(self, percent: float) -> None:
        self._require(abi.CAP_BACKLIGHT)
        self._device.call(abi.SET_BRIGHTNESS, values.to_level("brightness", percent))

    @property
    def backlight(self) -> bool:
        """Whether the backlight is on."""
        return self.brightness > 0

    @backlight.setter
    def backlight(self, on: bool) -> None:
        self.brightness = 100 if on else 0

    @property
    def contrast(self) -> float:
        """From 0 to 100."""
        self._require(abi.CAP_CONTRAST)
        return values.to_percent(*self._device.call(abi.GET_CONTRAST))

    @contrast.setter
    def contrast(self, percent: float) -> None:
        self._require(abi.CAP_CONTRAST)
        self._device.call(abi.SET_CONTRAST, values.to_level("contrast", percent))

    @property
    def color(self) -> Color | str:
        """The backlight's red, green and blue, from 0 to 255. It also takes "red" or "#ff8000"."""
        self._require(abi.CAP_COLOR)
        red, green, blue = (round(level * 0xff / abi.LEVEL_MAX)
                            for level in self._device.call(abi.GET_COLOR))
        return red, green, blue

    @color.setter
    def color(self, color: Color | str) -> None:
        self._require(abi.CAP_COLOR)
        levels = (round(part * abi.LEVEL_MAX / 0xff) for part in values.to_rgb(color))
        self._device.call(abi.SET_COLOR, *levels)

    @property
    def idle(self) -> Idle:
        """When the backlight dims, and how far."""
        self._require(abi.CAP_BACKLIGHT)
        timeout_ms, level = self._device.call(abi.GET_IDLE)
        return Idle(timeout_ms / 1000, values.to_percent(level))

    def dim_after(self, seconds: float, brightness: float = 0) -> None:
        """Has the backlight dim when nothing has changed for so long; 0 is for never."""
        self._require(abi.CAP_BACKLIGHT)
        values.number("seconds", seconds, 0, values.LONGEST_SECONDS)
        self._device.call(abi.SET_IDLE, round(seconds * 1000),
                          values.to_level("brightness", brightness))

    def wake(self) -> None:
        """Undoes that dimming, as when someone presses a key."""
        self._device.call(abi.WAKE)

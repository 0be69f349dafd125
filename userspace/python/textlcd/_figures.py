# SPDX-License-Identifier: LGPL-2.1-or-later
"""Bars, graphs and tall digits. They are only text, in characters that the driver's font draws."""

from __future__ import annotations

import math
from collections.abc import Iterable

from . import _abi as abi
from . import _values as values

# By the number of lit columns, and of lit rows
_ACROSS = " ▎▍▋▊█"
_UPWARDS = " ▁▂▃▄▅▆▇█"

_TALL = "0123456789-"
_SHAPES = [
    "### ##  ### ### # # ### ### ### ### ###    ",
    "# #  #    #   # # # #   #     # # # # #    ",
    "# #  #  ### ### ### ### ###   # ### ### ###",
    "# #  #  #     #   #   # # #   # # #   #    ",
    "### ### ### ###   # ### ###   # ### ###    ",
    "                                           ",
]
# The shape's row in each half of a cell, by height
_HALF_ROWS = {3: [0, 1, 2, 3, 4, 5], 4: [0, 1, 1, 2, 3, 3, 4, 5]}


def _dots(most: int, value: float, minimum: float, maximum: float) -> int:
    if minimum == maximum or math.isnan(value):
        raise ValueError(f"a bar cannot show {value} from {minimum} to {maximum}; "
                         "use a number, and two ends that differ")
    return int(min(max((value - minimum) / (maximum - minimum), 0), 1) * most + 0.5)


def _line(blocks: str, dots: int, cells: int) -> str:
    size = len(blocks) - 1
    return "".join(blocks[min(max(dots - cell * size, 0), size)] for cell in range(cells))


def bar(value: float, width: int, *, minimum: float = 0, maximum: float = 100) -> str:
    """A bar that grows to the right. A value outside the range gives an empty or a full one."""
    values.whole("the width", width, 0, abi.MAX_COLS)
    return _line(_ACROSS, _dots(width * values.GLYPH_WIDTH, value, minimum, maximum), width)


def graph(samples: Iterable[float | None], width: int, height: int = 1, *,
          minimum: float = 0, maximum: float = 100) -> str:
    """A line for each row, with a column for each of the last samples. None leaves a gap."""
    values.whole("the width", width, 1, abi.MAX_COLS)
    values.whole("the height", height, 1, abi.MAX_ROWS)
    columns = []
    for sample in [*[None] * width, *samples][-width:]:
        gap = sample is None or math.isnan(sample)
        dots = 0 if gap else 1 + _dots(8 * height - 1, sample or 0, minimum, maximum)
        columns.append(_line(_UPWARDS, dots, height)[::-1])
    return "\n".join(map("".join, zip(*columns)))


def _tall_column(height: int, col: int) -> str:
    lit = [shape[col] == "#" for shape in _SHAPES]
    if height == 2:
        return ("█" if lit[1] else " ⎺▂⚌"[lit[0] + 2 * lit[2]]) + ("█" if lit[3] else " ▂"[lit[4]])
    halves = [lit[row] for row in _HALF_ROWS[height]]
    return "".join(" ▀▄█"[top + 2 * bottom] for top, bottom in zip(halves[::2], halves[1::2]))


def _small_column(height: int, character: str) -> str:
    if character == ":":
        return " •• " if height == 4 else "••".ljust(height)
    return character.ljust(height) if character == "°" else max(character, " ").rjust(height)


def big(text: object, height: int = 2) -> str:
    """A line for each row of tall digits. Other characters but "-" and ":" keep their size."""
    values.whole("the height", height, 2, abi.MAX_ROWS)
    columns = []
    after_tall = False
    for character in str(text):
        index = _TALL.find(character)
        if index < 0 or after_tall:
            columns.append(_small_column(height, character if index < 0 else " "))
        if index >= 0:
            columns += [_tall_column(height, 4 * index + col) for col in range(3)]
        after_tall = index >= 0
    return "\n".join("".join(column[row] for column in columns) for row in range(height))

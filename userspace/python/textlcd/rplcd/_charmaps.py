# SPDX-License-Identifier: LGPL-2.1-or-later
"""The code that each of RPLCD's charmaps gives a character. Any other is a blank."""

from __future__ import annotations

import re

from .._controller import BLANK, Cell


def _runs(runs: dict[int, str]) -> dict[str, int]:
    """Each run is the characters from a code on. A space skips a code."""
    return {character: code for first, run in runs.items()
            for code, character in enumerate(run, first) if character != " "}


def _same(first: int, last: int, but: str = "") -> dict[str, int]:
    return {chr(code): code for code in range(first, last + 1) if chr(code) not in but}


_COMMON = {**_same(0x00, 0x07), **_same(0x20, 0x7d, but="\\"), **dict.fromkeys("‐‑‒–—―", 0x2d)}
_WESTERN = {**_COMMON, "\\": 0x5c, **_runs({0x7e: "~⌂"})}
_OHM = "\N{OHM SIGN}"

_A00 = {
    **_COMMON, **{chr(0xff61 + index): 0xa1 + index for index in range(0x3f)},
    **_runs({0x5c: "¥", 0x7e: "→←", 0xa0: "\N{IDEOGRAPHIC SPACE}", 0xde: "゛゜",
             0xdf: "°αäβεμσρ √  ˣ¢£ñö  ϴ∞ΩüΣπ  千万円÷ █", 0xeb: "¤ Ⱡ", 0xf4: f"{_OHM} ∑",
             0xff: "■"}),
    "⁻¹": 0xe9, "x\N{COMBINING MACRON}": 0xf8,
}
_A02 = {
    **_WESTERN, **_same(0xa1, 0xff, but="¨¬\N{SOFT HYPHEN}¯°µ¸Ø"),
    **_runs({0x10: "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼", 0x80: "БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔θΩδ∞♥ε∩‖",
             0x94: "∑", 0x9a: _OHM, 0xa8: "ƒ   ЮЯ ´ᴼ    μ  ω", 0xd8: "Φ"}),
    **dict.fromkeys("♡❤", 0x9d),
}
_ST0B = {
    **_WESTERN, "‘": 0x60, "◿": 0xd5, "β": 0xe0,
    **_runs({0x10: "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌˷²³", 0x80: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿",
             0xa0: "áíóú¢£¥Яƒ¡ÃãÕõØø˙¨°`´½¼×÷≤≥«»≠√⁻", 0xc0: "⌠⌡∞◸↲↑↓→←┌┐└┘●®©™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
             0xe0: "ßγδεζηθικλμνξπρστυχψω▼▶◀𝐑↤𝐅⇥☐━🅂🄿"}),
}
CODES = {"A00": _A00, "A02": _A02, "ST0B": _ST0B}
ROMS = {"A00": "a00", "A02": "a02", "ST0B": "st7066-0b", "unicode": None}


def encode(charmap: str, text: str) -> list[Cell]:
    codes = CODES[charmap]
    pairs = "".join(f"{key}|" for key in codes if len(key) > 1)
    return [codes.get(piece, BLANK) for piece in re.findall(pairs + ".", text, re.DOTALL)]

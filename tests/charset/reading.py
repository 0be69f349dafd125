# SPDX-License-Identifier: GPL-2.0
"""What a person reads on the panel model, by the ROM charts and the pictures of the font."""

import subprocess
from collections import defaultdict
from pathlib import Path

DATA = Path("driver/charset/data")
FONT_FILES = ["font.txt", "signs.txt"]
SHOW = "build/host/show"
ROMS = sorted(path.stem.removeprefix("rom-") for path in DATA.glob("rom-*.txt"))


def lines_of(path):
    for line in path.read_text(encoding="utf-8").splitlines():
        words = line.split() + ["#"]
        if words[0] != "#":
            yield words[:words.index("#")]


def character(word):
    word = word[1:-1] if len(word) > 2 and word[0] == "(" else word
    return chr(int(word[2:], 16)) if word.startswith("U+") else word


def glyphs():
    for name in FONT_FILES:
        lines = list(lines_of(DATA / name))
        for start in range(0, len(lines), 9):
            for head, *rows in zip(*lines[start:start + 9]):
                bits = [row.replace("#", "1").replace(".", "0") for row in rows]
                yield character(head), "".join(f"{int(row, 2):02x}" for row in bits)


def readings(rom):
    """For each ROM code and each glyph, all the characters that it can be taken for."""
    found = defaultdict(set)
    for first, *cells in lines_of(DATA / f"rom-{rom}.txt"):
        for offset, word in enumerate(cells):
            if first != "baseline" and word != "--":
                found[f"{int(first, 16) + offset:02x}"].add(character(word))
    lowered = ["baseline", "7"] in lines_of(DATA / f"rom-{rom}.txt")
    for ch, dots in glyphs():
        drop = lowered and dots.endswith("00") and not "▀" <= ch <= "▟"
        found["00" + dots[:-2] if drop else dots].add(ch)

    for words in lines_of(DATA / "look-alikes.txt"):
        group = set(map(character, words))
        for characters in found.values():
            if characters & group:
                characters |= group
    return found


def show(rom, cols, rows, texts):
    """Gives, for each text, each cell's character and what that cell can be read as."""
    known = readings(rom)
    output = subprocess.run([SHOW, rom, str(cols), str(rows)], check=True, stdout=subprocess.PIPE,
                            input="".join(f"{text}\0" for text in texts).encode()).stdout
    for line in output.decode().splitlines():
        cells = (word.split(":") for word in line.split())
        yield [(chr(int(ch, 16)), known[shown]) for ch, shown in cells]

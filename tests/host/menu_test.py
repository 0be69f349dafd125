# SPDX-License-Identifier: GPL-2.0
"""The menus, figures and notices of libtextlcd and of the Python package, which must agree."""

import errno
import math
import random

import textlcd
from menu_cases import CASES, RADIO
from menus import CHANGED, CLOSED, PICKED, InC, InPython, item
from tap import expect, main
from textlcd.testing import virtual_display

SIZES = [(8, 2), (16, 1), (16, 2), (20, 4)]


def screen(panel):
    lines, cursor = panel.lines, panel.snapshot().cursor
    if cursor:
        col, row = cursor
        lines[row] = lines[row].ljust(col)[:col] + "_" + lines[row][col:]
    return "|".join(lines)


def do(menu, step):
    if not isinstance(step, str):
        getattr(menu, step[0])(*step[1:])
        return
    for word in step.split():
        name, _, count = word.partition("*")
        for _ in range(int(count or 1)):
            if name[0] in "+-":
                menu.key("knob", int(name), False)
            else:
                menu.key(name.lower(), 0, name.isupper())


def play(library, root, steps, size):
    """Gives the screen after each step, or None once the menu has closed, and then the log."""
    with virtual_display(*size) as panel, library(root) as menu:
        for index, step in enumerate(steps):
            if not menu.is_open:
                break
            # Text that has stood for long would start to scroll.
            if index % 5 == 0:
                menu.draw(afresh=True)
            do(menu, step)
            yield screen(panel) if menu.is_open else None
        yield menu.log


def check_case(library, root, steps, log):
    for index, size in enumerate(SIZES):
        *screens, heard = play(library, root, [step[0] for step in steps], size)
        expect(len(screens), len(steps))
        for seen, (step, *wanted) in zip(screens, steps):
            if len(wanted) > 1 or size == (16, 2) or wanted == [None]:
                expect((size, step, seen), (size, step, wanted[index % len(wanted)]))
        expect(heard, log)


for name, case in CASES.items():
    for library in InC, InPython:
        globals()[f"test_{library.__name__}: {name}"] = (
            lambda library=library, case=case: check_case(library, *case))


def random_item(dice, labels, depth=0):
    label = f"{dice.choice(['', 'Żółć ', '℃', 'A rather long label '])}{len(labels)}"
    kind = dice.choice(["Menu"] * (depth < 2) + ["Action", "Switch", "Choice", "Number", "Text",
                                                 "Address"] * (depth > 0))
    labels.append(label)
    if kind == "Menu":
        items = [random_item(dice, labels, depth + 1) for _ in range(dice.randrange(6 - 2 * depth))]
        return item(kind, label, *items, no_back=dice.random() < 0.3)
    if kind == "Choice":
        return item(kind, label, *(f"{label}/{n}" for n in range(dice.randrange(5))))
    return item(kind, label, **{
        "Action": {"confirm": dice.random() < 0.5, "value": dice.choice(["", "x"])},
        "Number": {"range": dice.choice([(0, 10, 3), (-5.5, 1e6, 0.25), (7, 7, 1), (0, 1, 0.001)])},
        "Text": {"value": dice.choice(["", "℃" * 9]), "letters": ("a℃ ", dice.randrange(2), 10)},
    }.get(kind, {}))


def random_steps(dice, labels):
    for _ in range(60):
        if dice.random() < 0.08 and len(labels) > 1:
            yield "set", dice.choice(labels[1:]), "hidden", dice.random() < 0.5
        else:
            yield dice.choice(["select", "select", "right", "up", "down", "DOWN", "UP*25", "+2",
                               "-7", "left" if dice.random() < 0.4 else "down"])


def test_seeded_menus_and_keys_give_the_same_screens_in_both():
    steps_taken = 0
    for seed in range(24):
        dice, labels = random.Random(seed), []
        inner = random_item(dice, labels)
        root = item("Menu", "", inner, no_back=True, start=inner[1])
        steps, size = list(random_steps(dice, labels)), dice.choice(SIZES + [(2, 1), (3, 3)])
        for index, (one, other) in enumerate(zip(list(play(InC, root, steps, size)),
                                                 list(play(InPython, root, steps, size)))):
            expect((seed, index, one), (seed, index, other))
            steps_taken += 1
    assert steps_taken > 500, steps_taken


def test_the_blocking_call_returns_at_each_change_and_hides_its_window_at_the_end():
    with virtual_display(16, 2) as panel, InC(RADIO) as menu:
        menu.send("run", -1)
        panel.wait_for(">Station")
        panel.press("down", "select", "up", "select", "back", "select")
        expect(menu.answer(), (CHANGED, ["5", "45.000000", "%"]))
        expect([menu.call("run", -1)[0] for _ in range(2)], [PICKED, CLOSED])
        expect(panel.lines, ["", ""])

        menu.send("run", -1)
        panel.wait_for(">Station")
        panel.press("down", "select", "up")
        expect(menu.answer()[0], CHANGED)
        expect(menu.call("run", 50), (CHANGED | CLOSED, ["5", "45.000000", "%"]))
        expect(panel.lines, ["", ""])


def test_the_c_library_refuses_what_makes_no_sense():
    with virtual_display(1, 1), InC(item("Menu", "", item("Number", "n", range=(0, 1, 1)),
                                         item("Address", "a"), item("Choice", "c", "x"))) as menu:
        for words in [("range", 1, 2, 1, 1), ("range", 1, 0, 1, 0), ("range", 1, 0, "nan", 1),
                      ("range", 2, 0, 1, 1), ("value", 1, "nan"), ("value", 3, 1), ("value", 0, 0),
                      ("text", 2, "1.2.3.256"), ("label", 1, "x" * 4097), ("flags", 1, 32, 32),
                      ("add", 9, 1, 1, ""), ("add", 9, 3, 2, ""), ("add", 9, 0, 7, ""),
                      ("letters", 1, "a", 0, 1), ("word", 5, ""), ("pace", 9), ("point", 0),
                      ("draw",), ("big", 1, "1"), ("bar", 81, 0), ("graph", 1, 5),
                      ("notify", 0, 0, 0, 0, 0, ""), ("notify", 1, 0, 0, 0, 1, "")]:
            expect((words, menu.call(*words)[0]), (words, -errno.EINVAL))


def test_figures_are_the_same_in_both():
    samples = [-5, 0, 3, math.nan, 50, 97, 100, 700]
    expect(textlcd.graph(samples, 9, 2), "     ▁███\n ▁▁▁ ████")
    expect(textlcd.big("-2:7°"), "▂▂▂ ⚌⚌█•⎺⎺█°\n    █▂▂•  █ ")
    expect(textlcd.bar(50, 3), "█▋ ")
    with virtual_display(), InC() as library:
        for width in 1, 7, 80:
            for value in samples[:3] + samples[4:]:
                expect(library.must("bar", width, value / 100), [textlcd.bar(value, width)])
        for height in 1, 2, 3, 4:
            for width in 3, 12:
                expect(library.must("graph", width, height, *(value / 100 for value in samples)),
                       textlcd.graph(samples, width, height).split("\n"))
        for height in 2, 3, 4:
            for text in "0123456789", "-1.5°C", "12:34", "ż\n1", "":
                expect(library.must("big", height, text), textlcd.big(text, height).split("\n"))


def test_a_notice_that_does_not_block_is_the_same_in_both():
    with virtual_display(16, 2) as panel, textlcd.open() as lcd, InC() as library:
        lcd.write("old\ntext")
        for notify in (lambda col, row, ms, text: library.must("notify", col, row, 0, 0, ms, text),
                       lambda col, row, ms, text: lcd.notify(text, ms / 1000, col=col, row=row,
                                                             wait=False)):
            for *place, text, wanted in [
                    (0, 0, "The washing machine is done", ["The washing", "machine is done"]),
                    (0, 0, "Door", ["Door", ""]),
                    (0, 0, "one\ntwo\nthree", ["one", "two three"]),
                    (6, 1, "Vol \033[2J5", ["old", "text  Vol 5"])]:
                notify(*place, 60000, text)
                expect(panel.lines, wanted)
            expect([window.in_view for window in lcd.windows()].count(True), 1)
            notify(0, 0, 50, "Soon gone")
            panel.wait_for(lambda lines: lines == ["old", "text"])


main(globals())

# SPDX-License-Identifier: GPL-2.0
"""One description of a menu, played by libtextlcd and by the Python package."""

import glob
import os
import shutil
import subprocess
from functools import cache
from pathlib import Path

import textlcd
from textlcd import menu

KINDS = ["Menu", "Action", "Switch", "Choice", "Number", "Text", "Address"]
FLAGS = {"hidden": 1, "confirm": 2, "closes": 4, "no_back": 8, "secret": 16}
CHANGED, PICKED, CLOSED = 1, 2, 4


def item(kind, label, *items, **settings):
    """The items of a choice are its options. Each label is used once, and so names its item."""
    return kind, label, items, settings


@cache
def player():
    objects = Path(shutil.which("lcdctl")).parent / "obj/lib"
    program = os.environ["TMPDIR"] + "/menu-player"
    subprocess.check_call(["cc", "-Wall", "-Werror", "-fsanitize=address,undefined", "-o", program,
                           "-Iuserspace/lib", "-Idriver/include",
                           "tests/host/programs/menu-player.c", *glob.glob(f"{objects}/*.o")])
    return program


class InC:
    """Its log has "label=value" for each change, and the label of each action."""

    def __init__(self, root=None):
        self.program = subprocess.Popen(player(), stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                        env={**os.environ, "ASAN_OPTIONS": "detect_leaks=1"})
        self.items, self.numbers, self.log, self.is_open = [], {}, [], True
        if root:
            self._add(None, root)
            self.must("pace", 10000)
            for index, word in enumerate(root[3].get("words", ())):
                self.must("word", index, word)
            if "start" in root[3]:
                self.must("point", self.numbers[root[3]["start"]])

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.program.communicate()
        assert self.program.returncode == 0

    def send(self, *words):
        line = "\t".join(map(str, words)).replace("\n", "\r")
        self.program.stdin.write(line.encode() + b"\n")
        self.program.stdin.flush()

    def answer(self):
        *words, result = self.program.stdout.readline().decode().split("\t")
        return int(result), words

    def call(self, *words):
        self.send(*words)
        return self.answer()

    def must(self, *words):
        result, answer = self.call(*words)
        assert result >= 0, (words, result)
        return answer

    def _add(self, parent, spec):
        kind, label, items, settings = spec
        number = self.numbers[label] = len(self.items)
        self.items.append(spec)
        self.must("add", number, self.numbers.get(parent, 0), KINDS.index(kind), label)
        for child in items:
            self._add(label, item("Action", child) if kind == "Choice" else child)
        if kind == "Number":
            self.must("range", number, *settings["range"])
        if "letters" in settings:
            self.must("letters", number, *settings["letters"])
        for name in settings.keys() & {"value", "unit", *FLAGS}:
            self._set(label, name, settings[name])

    def _set(self, label, name, value):
        number = self.numbers[label]
        kind, _, options, _ = self.items[number]
        if name in FLAGS:
            self.must("flags", number, FLAGS[name], FLAGS[name] * value)
        elif name == "label":
            self.must("label", number, value)
        elif kind == "Choice":
            self.must("value", number, options.index(value))
        else:
            self.must("text" if isinstance(value, str) else "value", number,
                      value if isinstance(value, str) else float(value))

    def draw(self, afresh=False):
        if afresh:
            self.must("clear")
        self.must("draw")

    def add(self, parent, spec):
        self._add(parent, spec)
        self.draw()

    def set(self, label, name, value):
        self._set(label, name, value)
        self.draw()

    def remove(self, label):
        self.must("remove", self.numbers[label])
        self.draw()

    def note(self, result, words):
        if result:
            kind, label, options, _ = self.items[int(words[0])]
            value = (options[int(float(words[1]))] if kind == "Choice" else
                     words[2] if kind in ("Text", "Address") else f"{float(words[1]):g}")
            self.log += [f"{label}={value}"] * bool(result & CHANGED)
            self.log += [label] * bool(result & PICKED and kind == "Action")
        self.is_open = not result & CLOSED

    def key(self, name, steps, repeat):
        self.note(*self.call("key", int(repeat), 1 << textlcd.KEYS.index(name), steps))
        if self.is_open:
            self.draw()


class InPython:
    def __init__(self, root):
        self.items, self.log = {}, []
        self.root = self._make(root)
        self.root.speed = 0.1
        self.root.words = menu.Words(*root[3].get("words", ()))
        self.lcd = textlcd.open()
        self.window = self.root.open(self.lcd, self.items.get(root[3].get("start")))

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.root.close()
        self.lcd.close()

    @property
    def is_open(self):
        return self.root.is_open

    def _make(self, spec):
        kind, label, items, settings = spec
        arguments = {name: settings[name] for name in settings.keys() & {"value", "unit", *FLAGS}}
        if kind == "Menu":
            arguments.update(items=map(self._make, items), back=not arguments.pop("no_back", False))
        elif kind == "Action":
            arguments["action"] = lambda: self.log.append(label)
        else:
            arguments["on_change"] = lambda value: self.log.append(
                f"{label}={value}" if isinstance(value, str) else f"{label}={value:g}")
        if kind == "Choice":
            arguments["options"] = items
        arguments.update(zip(("minimum", "maximum", "step"), settings.get("range", ())))
        arguments.update(zip(("letters", "min_length", "max_length"), settings.get("letters", ())))
        self.items[label] = getattr(menu, kind)(label, **arguments)
        return self.items[label]

    def draw(self, afresh=False):
        if afresh:
            self.window.clear()
            self.window.sync()
            self.root.speed = 0.1

    def add(self, parent, spec):
        self.items[parent].items.append(self._make(spec))

    def set(self, label, name, value):
        setattr(self.items[label], name, value)

    def remove(self, label):
        for parent in self.items.values():
            if self.items[label] in getattr(parent, "items", ()):
                parent.items.remove(self.items[label])

    def key(self, name, steps, repeat):
        self.root.feed(textlcd.Event("key", name, {"up": 1, "down": -1}.get(name, steps), repeat))

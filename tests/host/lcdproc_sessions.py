# SPDX-License-Identifier: GPL-2.0
"""Seeded commands for LCDproc's protocol, right and wrong.

Unless they are wild, they leave out what moves, and where LCDd goes wrong. It crashes after
menu_del_item, or if a parent is not a menu or a frame. It draws widgets that were never set, and
misplaces all but text in a frame. Its text driver adds a cell to a bar that ends with a whole one.
"""

ICONS = ["BLOCK_FILLED", "arrow_up", "ARROW_DOWN", "ARROW_LEFT", "ARROW_RIGHT", "CHECKBOX_ON",
         "SELECTOR_AT_LEFT", "NO_SUCH_ICON"]
TEXTS = ["x", "{two words}", '""', '"a {b} c"', "{say \\{it\\}}", "a\\ b", 'glued"to it"', "{  in}",
         "{A text that is much longer than the row}", "{Exactly_twenty_cells}"]
UNSEEN = {"string": "0 0 x", "title": "x", "hbar": "0 0 0", "vbar": "0 0 0", "num": "0 0",
          "icon": "0 0 ARROW_UP", "scroller": "1 1 1 1 h 0 {}", "frame": "1 1 1 1 1 1 v 0"}
TYPES = ["string", *UNSEEN]
SCREEN_OPTIONS = [
    "-name n", "name {a b}", "-priority info", "priority 12", "-priority 200", "-priority 0",
    "-priority top", "-duration 30000", "-duration x", "-timeout 0", "-timeout 30000",
    "-heartbeat off", "-heartbeat slash", "-backlight open", "-backlight dim", "-cursor off",
    "-cursor odd", "-cursor_x 20", "-cursor_x 21", "-cursor_y 0", "-cursor_y 4", "-wid 0", "-hgt 4",
    "-nonsense",
]
ITEM_TYPES = ["menu", "menu", "action", "checkbox", "ring", "slider", "numeric", "alpha", "ip", "x"]
ITEM_OPTIONS = [
    "-text T", "-is_hidden false", "-is_hidden maybe", "-menu_result quit",
    "-value 1", "-value on", "-allow_gray true", "-strings a\\tb", "-minvalue 1", "-maxvalue x",
    "-stepsize 2", "-mintext a", "-maxtext b", "-minlength 1", "-maxlength 5", "-password_char *",
    "-allow_caps true", "-allow_noncaps true", "-allow_numbers 1", "-allowed_extra .", "-v6 false",
    "-next _quit_", "-prev _close_", "-next nowhere", "-prev i1", "-nonsense", "text",
]
OTHERS = [
    "hello", "hello again", "noop", "noop x", "nonsense", 'noop "', "noop {", "  noop  ",
    "test_func a {b c}d \\t", "client_set -name N", "client_set name N", "client_set -x y",
    "client_set -name", "client_set -name a b", "backlight on", "backlight dim", "backlight",
    "output on", "output 0x10", "output x", "output", "sleep 3", "sleep 99", "sleep x", "sleep",
    "client_add_key Up", "client_add_key -exclusively Up Down", "client_add_key -shared Down",
    "client_add_key -odd F1", "client_add_key", "client_del_key", "client_del_key F2",
    "screen_add", "screen_add a b", "screen_del none", "screen_set", "screen_set s0",
    "screen_set s0 -priority", "screen_set none -name x", "widget_add s0 w", "widget_add s0 w pbar",
    "widget_add none w string", "widget_add s0 w string -in", "widget_add s0 w string -in none",
    "widget_set s0 none 1 1 x", "widget_del s0 none", "widget_del s0", "key_add s0 Up",
    "menu_add_item {} x", "menu_set_item {} none -text x", "menu_del_item {} none",
    "menu_set_main none", "menu_goto",
]


class Session:
    def __init__(self, chance, wild):
        self.chance, self.wild = chance, wild
        self.widgets, self.count = [], 0

    def number(self, lowest, highest):
        if self.chance.random() < 0.03:
            return self.chance.choice(["-1", "x", "0", "2.5"] + ["99999999999"] * 2 * self.wild)
        return str(self.chance.randint(lowest, highest))

    def values(self, kind):
        choice, number = self.chance.choice, self.number
        place, text = f"{number(1, 22)} {number(1, 4)}", choice(TEXTS + ["Żó™ł"] * self.wild)
        speed = number(-3, 3) if self.wild else 0
        box = f"{number(1, 8)} {number(1, 2)} {self.chance.randint(8, 20)} {number(2, 4)}"
        return {
            "string": f"{place} {text}",
            "title": text if self.wild else choice(TEXTS[:8]),
            "hbar": f"{place} {5 * self.chance.randrange(22) + self.chance.randint(1, 4)}",
            "vbar": f"{place} {8 * self.chance.randrange(5) + self.chance.randint(1, 7)}",
            "icon": f"{place} {choice(ICONS)}",
            "num": f"{number(0, 20) if self.wild else choice('0x')} {number(0, 11)}",
            "scroller": f"{box} {choice('hmvx')} {speed} {text}",
            "frame": f"{box} {number(1, 20)} {number(1, 8)} {choice('vvhx')} {speed}",
        }[kind] + (" extra" if self.chance.random() < 0.03 else "")

    def add_widget(self):
        screen, kind = self.chance.choice(["s0", "s1"]), self.chance.choice(TYPES)
        frames = [name for where, name, other, _ in self.widgets
                  if where == screen and (other == "frame" or self.wild)]
        inside = frames and self.chance.random() < 0.6 and (self.wild or kind == "string")
        self.count += 1
        self.widgets.append((screen, f"w{self.count}", kind, inside))
        return (f"widget_add {screen} w{self.count} {kind}" +
                (f" -in {self.chance.choice(frames)}" if inside else "") +
                ("" if self.wild else f"\nwidget_set {screen} w{self.count} {UNSEEN[kind]}"))

    def change_widget(self):
        if not self.widgets:
            return self.add_widget()
        screen, name, kind, inside = widget = self.chance.choice(self.widgets)
        if self.chance.random() < 0.15 and (self.wild or not inside):
            self.widgets.remove(widget)
            return f"widget_del {screen} {name}"
        return f"widget_set {screen} {name} {self.values(kind)}"

    def set_screen(self):
        options = SCREEN_OPTIONS + ["-hgt 9", "-timeout 1", "-cursor on", "-priority alert",
                                    "-backlight blink", "-duration 1"] * self.wild
        return f"screen_set {self.chance.choice(['s0', 's1'])} " + " ".join(
            self.chance.choices(options, k=self.chance.randint(1, 3)))

    def menu(self):
        choice = self.chance.choice
        name = f"i{self.chance.randrange(8)}"
        parent = choice(["{}", "m"] + ["i0", "i1"] * self.wild)
        options = " ".join(self.chance.choices(ITEM_OPTIONS, k=self.chance.randrange(3)))
        return choice([f"menu_add_item {parent} {name} {choice(ITEM_TYPES)} Label {options}"] * 3 +
                      [f"menu_set_item {{}} {name} {options}"] * 3 +
                      [f"menu_{verb} {name}" for verb in ("goto", "set_main", "del_item")] *
                      self.wild)

    def other(self):
        adding = ["screen_add s0", "screen_add s1"]
        return self.chance.choice(OTHERS + adding + (8 * adding + ["screen_del s1"]) * self.wild)


def commands(chance, count, wild=False):
    session = Session(chance, wild)
    makers = [session.add_widget, session.change_widget, session.set_screen, session.menu,
              session.other]
    return ["screen_add s0", "screen_add s1", "menu_add_item {} m menu"] + [
        maker() for maker in chance.choices(makers, (2, 7, 1, 4, 2), k=count)]

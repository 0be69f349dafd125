#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""The package textlcd and its examples, judged by the panel."""

import io
import logging
import os
import re
import subprocess
import time
from pathlib import Path

import textlcd
from harness import SIM, main, panel, run, simulator, soon
from tap import expect, raises

HEART = [0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00]


def shows(lcd, wanted, *query):
    lcd.sync()
    expect(panel(*query), wanted)


def test_print_starts_a_fresh_screen_and_goes_on():
    with textlcd.open() as lcd:
        shows(lcd, "old|text")
        print("Inside", 21.5, "°C", file=lcd)
        print("Outside", file=lcd, flush=True)
    expect(panel(), r"Inside 21.5 \xdfC|Outside")
    assert lcd.closed
    with raises(ValueError, "has been closed"):
        lcd.write("x")


def test_print_keeps_the_screen_after_a_field_or_a_move_and_in_mode_a():
    with textlcd.open(mode="a") as lcd:
        lcd.write("!")
    with textlcd.open() as lcd:
        lcd.write_at(4, 0, "one")
        lcd.write("?")
    with textlcd.open() as lcd:
        lcd.cursor = 0, 0
        lcd.write("O")
        expect(lcd.cursor, (1, 0))
    expect(panel(), "Old one|text!?")


def test_it_serves_as_a_log():
    with textlcd.open() as lcd:
        log = logging.Logger("test")
        log.addHandler(logging.StreamHandler(lcd))
        for word in "one", "two", "three":
            log.warning("%s", word)
        assert isinstance(lcd, io.TextIOBase)
    expect(panel(), "two|three")


def test_a_field_is_padded_and_cut_and_obeys_nothing():
    with textlcd.open() as lcd:
        lcd.write_at(0, 0, 42, width=4, align="right")
        lcd.write_at(5, 0, "mid", width=7, align="center")
        lcd.write_at(2, 1, "a\033[2J\f\n" + "b" * 5000)
        shows(lcd, "  42   mid|tea bbbbbbbbbbbb")
        lcd.write_at(0, 0, "")
        lcd.write_at(0, 1, "21" + textlcd.code(0xdf) + os.fsdecode(b"\xe4") + "x")
        shows(lcd, r"|21\xdf\xe4x")
        lcd.write_at(0, 1, "a\ud83db")
        shows(lcd, "|a?b")


def test_long_text_scrolls_even_after_the_close():
    with textlcd.open() as lcd:
        expect(lcd.scroll_at(0, 0, "fits"), 0)
        expect(lcd.scroll_at(0, 1, "abcdefg", width=4, speed=2, pause=1), 5.5)
    soon("fits|cdef")


def test_a_bar_is_as_long_as_its_value():
    with textlcd.open() as lcd:
        lcd.bar_at(0, 0, 1e999, width=2)
        lcd.bar_at(0, 1, -33, minimum=-40, maximum=40)
        shows(lcd, r"\xff\xffd|\xff\x07")
        expect(panel("dots", 7), "18" * 8)


def test_a_glyph_is_numbers_or_a_picture():
    with textlcd.open() as lcd:
        lcd.write(lcd.set_glyph(1, HEART) + textlcd.glyph(2))
        lcd.set_glyph(2, "..... .#.#. ##### ##### .###. ..#..")
        shows(lcd, r"\x01\x02|")
        expect([panel("dots", 1), panel("dots", 2)], [bytes(HEART).hex()] * 2)
        expect(lcd.get_glyph(2), HEART)


def test_the_screen_reads_back():
    with textlcd.open() as lcd, textlcd.open(mode="r") as reader:
        lcd.write("ż 21℃\nx")
        lcd.cursor_style = "blink"
        expect((reader.read(), list(reader)), ("ż 21°C\nx\n", ["ż 21°C\n", "x\n"]))
        expect((reader.readline(), reader.readlines()), ("ż 21°C\n", ["ż 21°C\n", "x\n"]))
        expect(reader.measure("ż 21℃"), 6)
        snapshot = reader.snapshot()
        slot = snapshot.codes[0][0]
        expect((snapshot.codes[0][1:6], snapshot.cursor), (b" 21\xdfC", (1, 1)))
        shows(lcd, snapshot.glyphs[slot].hex(), "dots", slot)
        assert not reader.wait(0.05)
        lcd.write("y")
        assert reader.wait()


def test_a_frame_shows_all_at_once():
    with textlcd.open() as lcd:
        with lcd.frame():
            with lcd.frame():
                lcd.write_at(0, 0, "new")
            time.sleep(0.1)
            expect(panel(), "old|text")
            lcd.write_at(0, 1, "frame")
        shows(lcd, "new|frame")


def test_the_cursor_and_the_modes_reach_the_panel():
    with textlcd.open() as lcd:
        lcd.cursor, lcd.cursor_style = (7, 1), "underline"
        shows(lcd, "7,1", "cursor")
        lcd.right_to_left = True
        lcd.write("ab")
        lcd.shift = -1
        shows(lcd, "ld|ext  ba")
        lcd.visible = False
        shows(lcd, "|")
        expect((lcd.cursor_style, lcd.right_to_left, lcd.shift, lcd.visible, lcd.wrap),
               ("underline", True, -1, False, True))
        lcd.reset()
        lcd.wrap = False
        lcd.write("0123456789abcdefgh")
        lcd.cursor, lcd.auto_shift = (3, 1), True
        lcd.write("12")
        shows(lcd, "0123456789abcdef|  12")
        lcd.clear()
        shows(lcd, "|")


def test_the_geometry_can_be_set():
    with textlcd.open() as lcd:
        lcd.geometry = 20, 4
        lcd.write_at(19, 3, "x")
        shows(lcd, "|||" + "x".rjust(20))
        lcd.geometry = textlcd.Geometry(16, 1, font_5x10=True)
        expect((lcd.geometry, lcd.info.glyph_slots), ((16, 1, False, True), 4))
        with raises(ValueError, "up to 80x1, 40x2 or 20x4"):
            lcd.geometry = 40, 4
        lcd.geometry = 16, 2


def test_the_levels_are_percentages_as_in_lcdctl():
    with textlcd.open() as lcd:
        lcd.brightness, lcd.contrast = 40, 12.5
        expect((run("lcdctl", "backlight"), run("lcdctl", "contrast")), ("40", "12.5"))
        expect((lcd.brightness, lcd.backlight, lcd.contrast), (40, True, 12.5))
        lcd.dim_after(0.5, 10)
        time.sleep(0.7)
        expect((lcd.idle, lcd.snapshot().brightness), ((0.5, 10), 10))
        lcd.wake()
        expect(lcd.snapshot().brightness, 40)
        lcd.dim_after(0)


def test_a_color_reaches_the_plates_lights():
    with simulator("backpack=adafruit-plate",
                   "textlcd-i2c backpack=adafruit-plate label=rgb"), textlcd.open("rgb") as lcd:
        for color, pins in ("red", "1 0 0"), ("#00ffff", "0 1 1"), ((0, 0, 200), "0 0 1"):
            lcd.color = color
            lcd.sync()
            expect((SIM / "color").read_text().strip(), pins)
        expect(lcd.color, (0, 0, 200))
        with raises(ValueError, "the color cannot be 'pink'; use red,"):
            lcd.color = "pink"


def test_a_window_covers_the_screen_until_it_is_closed():
    with textlcd.open() as lcd:
        with lcd.window(1, 0, 3, 1) as window, lcd.window(2, 0, 1, priority=50) as lower:
            print("abcdef", file=window)
            lower.write("xy")
            shows(lcd, "oabc|teyt")
            window.position, lower.priority = (2, 1), 200
            shows(lcd, "olx|teybc")
            expect((window.position, window.cols, lower.priority), ((2, 1), 3, 200))
        shows(lcd, "old|text")


def test_pages_take_turns():
    with textlcd.open() as lcd, lcd.window(turn=0.5) as one, lcd.window(turn=0.5) as two:
        one.write("one")
        two.write("two")
        for wanted in "one|", "two|", "one|":
            soon(wanted)


def test_a_notice_wraps_or_scrolls_and_obeys_nothing():
    with textlcd.open() as lcd:
        with lcd.notice("Temperature outside\033[2J 21"):
            shows(lcd, "Temperature|outside 21")
        with lcd.notice("a\r\nb\nc", 8, 0, align="right"):
            shows(lcd, "old            a|text         b c")
        with lcd.notice("0123456789" * 4):
            soon("1234567890123456|")
        lcd.notify("Gone", 0.01)
        shows(lcd, "old|text")


def test_a_notice_keeps_the_light_awake():
    light = Path("/sys/class/backlight/dimmer/brightness")
    with textlcd.open() as lcd:
        lcd.dim_after(1)
        with lcd.notice("Alert"):
            time.sleep(2)
            assert light.read_text() != "0\n"
        time.sleep(2)
        expect(light.read_text(), "0\n")
        lcd.dim_after(0)


def test_a_container_needs_only_the_device():
    subprocess.run("mount -t tmpfs none /sys/class".split(), check=True)
    try:
        expect(textlcd.displays(), ["/dev/lcd0", "/dev/lcd2"])
        with textlcd.open() as lcd:
            print("Inside", file=lcd)
    finally:
        subprocess.run("umount /sys/class".split(), check=True)
    expect(panel(), "Inside|")


def test_a_display_is_found_by_path_number_or_label():
    expect(textlcd.displays(), ["/dev/lcd0", "/dev/lcd2"])
    for name in 2, "2", "lcd2", "oled", "/dev/lcd2", Path("/dev/lcd2"):
        expect(textlcd.open(name).name, "/dev/lcd2")
    os.environ["TEXTLCD_DEVICE"] = "oled"
    info = textlcd.open().info
    expect(textlcd.open(0).name, "/dev/lcd0")
    del os.environ["TEXTLCD_DEVICE"]
    expect(info[:7], ("winstar,ws0010", "a00", "oled", 4, 1, 8, 8))


def test_errors_name_the_cause_and_the_fix():
    lcd = textlcd.open()
    Path("/tmp/plain").write_text("precious")
    for kind, message, call in [
        (FileNotFoundError, "no display 'back'; use one of /dev/lcd0,",
         lambda: textlcd.open("back")),
        (OSError, "/tmp/plain is not a textlcd display", lambda: textlcd.open("/tmp/plain")),
        (OSError, "/dev/null is not a textlcd display", lambda: textlcd.open("/dev/null")),
        (OSError, "leave out mode='r'", lambda: textlcd.open(mode="r").clear()),
        (ValueError, "16x2 screen, the column cannot be 16; use 0 to 15",
         lambda: lcd.write_at(16, 0, "x")),
        (ValueError, "the column comes first", lambda: lcd.write_at(1, 10, "x")),
        (ValueError, "from column 10, the width cannot be 7; use 1 to 6",
         lambda: lcd.write_at(10, 0, "x", 7)),
        (TypeError, "cannot be 1.5; use a whole number", lambda: lcd.write_at(1.5, 0, "x")),
        (TypeError, "cannot be 'x'; use a whole number", lambda: lcd.write_at("x", 0, 0)),
        (ValueError, "use 'left' or 'right' or 'center'", lambda: lcd.write_at(0, 0, "", 1, "mid")),
        (ValueError, "row 1 of the glyph cannot be 32", lambda: lcd.set_glyph(0, [0, 32])),
        (ValueError, "row 0 of the glyph cannot be '##'", lambda: lcd.set_glyph(0, "##")),
        (ValueError, "has 9 rows; use at most 8", lambda: lcd.set_glyph(0, [1] * 9)),
        (ValueError, "the height cannot be 2; use 1 to 1", lambda: lcd.window(0, 1, height=2)),
        (ValueError, "brightness cannot be 101", lambda: setattr(lcd, "brightness", 101)),
        (AttributeError, "no setting 'backlite'", lambda: setattr(lcd, "backlite", True)),
        (OSError, "has no RGB backlight", lambda: lcd.color),
        (OSError, "turn the contrast screw", lambda: textlcd.open(2).contrast),
        (OSError, "close some", lambda: [lcd.window() for _ in range(100)]),
    ]:
        with raises(kind, message):
            call()
    shows(lcd, "old|text")
    expect(Path("/tmp/plain").read_text(), "precious")

    os.seteuid(1000)
    try:
        with raises(PermissionError, "usermod -aG gpio"):
            textlcd.open()
    finally:
        os.seteuid(0)


def test_a_display_that_has_gone_says_so():
    with simulator("label=brief"):
        lcd = textlcd.open("brief")
    for call in lambda: lcd.write("x"), lcd.clear, lcd.wait:
        with raises(OSError, "has gone; close it"):
            call()
    lcd.close()


def test_it_never_takes_the_place_of_a_closed_standard_stream():
    script = "import os, textlcd; os.close(0); print(textlcd.open().fileno())"
    expect(run("python3", "-c", script), "3")


def test_the_weather_station_shows_the_last_reading():
    run("/examples/weather.py", input="-3 90\n21.54 40\n")
    assert re.fullmatch(r".x0. 21.5.xdfC\|.x00 40%  (.xff){3}.x0.", panel()), panel()
    expect(panel("dots", 0), "04040a0a11110e00")


def test_the_player_moves_and_then_leaves_the_old_screen():
    with subprocess.Popen(["/examples/player.py", "A title that is too long", "4"]) as player:
        seen = set()
        while player.poll() is None:
            seen.add(panel()[4:])
            time.sleep(0.2)
    assert any(text.endswith(r"|0:02  \xff\xff\xff\xff\xff") for text in seen), seen
    assert any(text.startswith(" title that") for text in seen), seen
    expect((player.returncode, panel()), (0, "old|text"))


main(globals())

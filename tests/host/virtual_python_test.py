# SPDX-License-Identifier: GPL-2.0
"""The Python package on a virtual display, and textlcd.testing."""

import asyncio
import math
import os
import signal
import socket
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import textlcd
from tap import expect, main, raises
from textlcd import i2c_lcd_driver
from textlcd.rplcd import CharLCD
from textlcd.testing import virtual_display

HEART = [0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00]


def test_text_fields_and_glyphs_arrive():
    with virtual_display(16, 2, rom="a02") as panel, textlcd.open() as lcd:
        print("x" * 10000, file=lcd)
        print("Żółć", file=lcd)
        lcd.write_at(5, 1, lcd.set_glyph(3, HEART) + "21℃", align="right")
        expect(panel.lines, ["x" * 16, "Żółć       \uf00321°C"])
        expect((lcd.get_glyph(3), panel.snapshot().glyphs[3]), (HEART, bytes(HEART)))
        expect((lcd.info.rom, lcd.measure("21℃"), lcd.cursor), ("a02", 4, (0, 1)))


def test_it_has_every_level():
    with virtual_display() as panel, textlcd.open() as lcd:
        lcd.brightness, lcd.contrast, lcd.color = 40, 55, "cyan"
        expect((lcd.geometry[:2], lcd.contrast, lcd.color), ((20, 4), 55, (0, 255, 255)))
        lcd.dim_after(0.1, 10)
        panel.wait_for(lambda _: panel.snapshot().brightness == 10)


def test_the_longest_text_scrolls_with_nobody_calling():
    with virtual_display(8, 1) as panel:
        with textlcd.open() as lcd:
            lcd.scroll_at(0, 0, "abcdefghij".ljust(262144, "z"), speed=20, pause=0)
        panel.wait_for("zzzzzzzz")


def test_pages_take_turns_and_a_hold_ends_by_itself():
    with virtual_display(8, 1) as panel, textlcd.open() as lcd:
        with lcd.window(turn=0.3) as one, lcd.window(turn=0.3) as two:
            one.write("one")
            two.write("two")
            for wanted in "one", "two", "one":
                panel.wait_for(wanted)
        with lcd.frame():
            began = time.monotonic()
            lcd.write("held")
            panel.wait_for("held")
            assert time.monotonic() - began > 0.5


def test_what_follows_a_close_sees_its_effect():
    with virtual_display(8, 1), textlcd.open() as lcd:
        lcd.write("base")
        for _ in range(300):
            with lcd.window() as window:
                window.write("cover")
            expect(lcd.read(), "base\n")


def test_a_wait_ends_at_a_change_or_at_its_timeout():
    with virtual_display(), textlcd.open() as lcd, textlcd.open(mode="r") as reader:
        expect((reader.wait(0), reader.wait(0.05)), (False, False))
        lcd.write("x")
        expect((reader.wait(0), reader.wait()), (True, True))
        reader.read()
        threading.Timer(0.1, lcd.write, "y").start()
        assert reader.wait(math.inf)
        expect(reader.read().split(), ["xy"])


def test_threads_and_a_forked_child_share_one_display():
    def count(row):
        for number in range(200):
            lcd.write_at(0, row, number)
            expect(lcd.measure("x" * (row + 1)), row + 1)
            expect(lcd.read().split("\n")[row], str(number))

    with virtual_display() as panel, textlcd.open() as lcd:
        child = os.fork()
        if not child:
            try:
                count(3)
            finally:
                os._exit(sys.exc_info()[0] is not None)
        with ThreadPoolExecutor(3) as pool:
            list(pool.map(count, range(3)))
        expect((os.waitpid(child, 0)[1], panel.lines), (0, ["199"] * 4))


def test_a_thread_that_waits_holds_up_no_other():
    with virtual_display(), textlcd.open() as lcd, ThreadPoolExecutor() as pool:
        waiting = pool.submit(lcd.wait)
        time.sleep(0.1)
        lcd.write("x")
        assert waiting.result(60)


def test_a_call_that_is_interrupted_leaves_the_display_usable():
    def interrupt(*_):
        raise KeyboardInterrupt("stop")

    with virtual_display(8, 1), textlcd.open() as lcd:
        signal.signal(signal.SIGALRM, interrupt)
        with raises(KeyboardInterrupt, "stop"):
            signal.setitimer(signal.ITIMER_REAL, 0.05)
            lcd.wait()
        lcd.write("after")
        expect(lcd.read(), "after\n")


def test_a_task_can_be_watched_from_another():
    async def clock():
        with textlcd.open() as lcd:
            for second in range(1000):
                lcd.write_at(0, 0, second)
                await asyncio.sleep(0.01)

    async def watch(panel):
        task = asyncio.create_task(clock())
        await asyncio.to_thread(panel.wait_for, lambda lines: int(lines[0] or 0) >= 5)
        task.cancel()

    with virtual_display() as panel:
        asyncio.run(watch(panel))


def test_a_wait_in_vain_shows_the_screen():
    with virtual_display(4, 2) as panel, textlcd.open() as lcd:
        lcd.write("ab")
        with raises(AssertionError, "waited 0.1 s for 'c', and saw:\n|ab  |\n|    |"):
            panel.wait_for("c", 0.1)


def test_a_programs_output_can_go_straight_to_it():
    with virtual_display(8, 2) as panel, textlcd.open() as lcd:
        subprocess.run(["printf", "one\\ntwo"], stdout=lcd, check=True)
        expect(panel.lines, ["one", "two"])


def test_a_default_timeout_for_sockets_does_not_apply():
    with virtual_display(8, 1):
        socket.setdefaulttimeout(0)
        try:
            with textlcd.open() as lcd:
                lcd.scroll_at(0, 0, "y" * 262144)
                expect(lcd.read(), "yyyyyyyy\n")
        finally:
            socket.setdefaulttimeout(None)


def test_scripts_for_other_libraries_run_on_it():
    with virtual_display(16, 2) as panel:
        CharLCD("PCF8574", 0x27, cols=16, rows=2).write_string("Hello\r\nRPLCD")
        expect(panel.lines, ["Hello", "RPLCD"])
        i2c_lcd_driver.lcd().lcd_display_string("Tutorial", 2)
        expect(panel.lines, ["", "Tutorial"])


def test_displays_nest_and_leave_nothing_behind():
    before = os.environ["TEXTLCD_DEVICE"]
    with virtual_display(8, 1) as outer:
        with virtual_display(16, 2) as inner:
            lcd = textlcd.open()
            expect(lcd.name, inner.path)
        expect(textlcd.open().name, outer.path)
        for call in lambda: lcd.write("x"), lcd.clear, lcd.wait:
            with raises(OSError, "has gone; close it"):
                call()
    expect(os.environ["TEXTLCD_DEVICE"], before)
    assert not Path(outer.path).parent.exists()


def test_the_display_goes_when_the_tests_are_killed():
    script = ("import os, textlcd.testing\nwith textlcd.testing.virtual_display() as panel:\n"
              "    print(panel.path, flush=True); input(); os.kill(os.getpid(), 9)")
    with subprocess.Popen([sys.executable, "-Bc", script], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, text=True) as tests:
        lcd = textlcd.open(tests.stdout.readline().strip())
        tests.communicate("\n")
    with raises(OSError, "has gone"):
        lcd.wait(60)


def test_errors_name_the_cause():
    with raises(ValueError, "--geometry cannot be 41x2"), virtual_display(41, 2):
        pass
    with raises(ValueError, "--rom cannot be 'b'; use one of a00"), virtual_display(rom="b"):
        pass
    with virtual_display(), raises(OSError, "leave out mode='r'"):
        textlcd.open(mode="r").write("x")
    with virtual_display(), raises(OSError, "close some"), textlcd.open() as lcd:
        [lcd.window() for _ in range(65)]

    path, os.environ["PATH"] = os.environ["PATH"], "/nowhere"
    try:
        with raises(FileNotFoundError, "textlcd-virtual is not on the PATH"), virtual_display():
            pass
    finally:
        os.environ["PATH"] = path


main(globals())

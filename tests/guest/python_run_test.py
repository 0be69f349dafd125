#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""python3 -m textlcd.run, which learns the wiring from the driver, judged by the panel's pins."""

import time
from pathlib import Path

from harness import SIM, main, panel, run, simulator, soon
from scripts import advice, outcome, printed, started
from tap import expect, raises
from textlcd import adafruit

ON_A_BACKPACK = "backpack=ywrobot", "textlcd-i2c"
PLATE = "backpack=adafruit-plate address=0x20", "textlcd-i2c backpack=adafruit-plate addr=0x20"

# As the real ones do, they fail on what the driver holds.
BUSY = {"smbus.py": """
    class SMBus:
        def __init__(self, bus): pass
        def write_byte(self, address, value): raise OSError(16, "Device or resource busy")
""", "digitalio.py": """
    class DigitalInOut:
        def __init__(self, pin):
            assert pin.id not in (20, 21, 6, 13, 19, 26), "GPIO busy"
            print("claimed", pin.id)
"""}


def writes():
    counters = dict(line.split() for line in (SIM / "counters").read_text().splitlines())
    return int(counters["ddram_writes"]) + int(counters["clears"])


def test_a_script_reaches_the_display_on_its_pins_in_both_numberings():
    printed("Wired().text('bcm', 0x41)")
    soon("| bcm")
    printed("Wired(dict(zip(OVERLAY, (38, 40, 31, 33, 35, 37))), 'BOARD').text('board')")
    soon("board|")


def test_a_script_with_two_panels_reaches_each_and_its_backlight():
    with simulator(*ON_A_BACKPACK):
        printed("lcd = Backpack(); Wired().text('pins'); lcd.text('i2c'); lcd.set(bl=0)", "", BUSY)
        soon("i2c|")
        expect((SIM / "backlight").read_text(), "0\n")
    soon("pins|")


def test_a_backpack_is_read_by_its_own_pin_map():
    with simulator("backpack=mjkdz", "textlcd-i2c backpack=mjkdz"):
        printed("Backpack(pins=MJKDZ).text('right')")
        soon("right|")
        message, options = advice("Backpack().text('other')")
        assert "/dev/lcd1 is at 0x27 of bus 1 with the pins rs=6," in message, message
        expect(panel(), "right|")
        printed("Backpack().text('other')", options)
        soon("other|")


def test_other_pins_show_nothing_until_the_advice_is_followed():
    source = "Wired({**OVERLAY, 'd6': 26, 'd7': 19}).text('Hello')"
    message, options = advice(source)
    assert "/dev/lcd0 is on GPIO rs=20,en=21,d4=6,d5=13,d6=19,d7=26" in message, message
    expect(panel(), "old|text")
    printed(source, options)
    soon("Hello|")


def test_a_loop_that_clears_or_blanks_before_it_writes_sends_the_panel_nothing():
    with simulator(*ON_A_BACKPACK):
        Path("/sys/class/textlcd/lcd1/repair_interval_ms").write_text("0")
        printed("Backpack().text('Temp 21.5')")
        soon("Temp 21.5|")
        before = writes()
        for blank in "lcd.clear(); time.sleep(0.1)", "lcd.text(' ' * 16)", "lcd.clear()":
            printed(f"""
                lcd = Backpack(pause=0.002)
                for _ in range(16):
                    lcd.text("Temp 21.5")
                    {blank}
                lcd.text("Temp 21.5")""")
            expect((blank, writes()), (blank, before))


def test_a_loop_that_never_pauses_is_seen_to_move():
    for blank in "pass", "lcd.clear()":
        with started(f"""
                lcd = Wired(pause=0.001)
                for count in range(9999):
                    {blank}
                    lcd.text(f"{{count:04}}")""") as script:
            seen = set()
            while len(seen) < 5 and script.poll() is None:
                seen.add(panel())
                time.sleep(0.1)
            assert len(seen) == 5, seen


def test_the_panel_heals_while_the_script_sleeps():
    with simulator(*ON_A_BACKPACK), started("Backpack().text('stays'); input()"):
        soon("stays|")
        Path("/sys/class/textlcd/lcd1/repair_interval_ms").write_text("500")
        (SIM / "upset").write_text("power")
        soon("stays|")


def test_a_script_for_an_mcp23017_is_told_what_to_do():
    with simulator(*PLATE):
        assert "is not a PCF8574" in outcome("Backpack(0x20)", "", BUSY)[1]


def test_adafruits_digitalio_leaves_the_displays_pins_alone():
    expect(printed("""
        from types import SimpleNamespace as Pin
        from textlcd.adafruit import Character_LCD_Mono, digitalio
        *pins, _ = (digitalio.DigitalInOut(Pin(id=pin)) for pin in (*OVERLAY.values(), 17))
        Character_LCD_Mono(*pins, 16, 2).message = "a\\nb" """, "", BUSY), "claimed 17\n")
    soon("a|b")


def test_adafruits_plate_is_attached_as_advised_and_has_its_colors_and_buttons():
    with simulator(PLATE[0]):
        try:
            adafruit.Character_LCD_RGB_I2C(None, 16, 2)
        except FileNotFoundError as error:
            run("lcdctl", "attach", *str(error).split("--save")[1].split())
        lcd = adafruit.Character_LCD_RGB_I2C(None, 16, 2)
        lcd.message, lcd.color = "Plate", [100, 0, 100]
        lcd.textlcd.sync()
        expect((panel(), (SIM / "color").read_text().split()), ("Plate|", ["1", "0", "1"]))

        for keys, name in enumerate(("select", "right", "down", "up", "left")):
            assert not getattr(lcd, f"{name}_button")
            for held in 1 << keys, 0:
                (SIM / "upset").write_text(f"keys {held}")
                time.sleep(0.1)
            assert getattr(lcd, f"{name}_button")
            time.sleep(0.2)
            assert not getattr(lcd, f"{name}_button")


def test_adafruits_class_for_spi_finds_its_backpack_or_gives_the_line_for_it():
    with raises(FileNotFoundError, "dtoverlay=textlcd-spi,backpack=adafruit-spi,display_width=20"):
        adafruit.Character_LCD_SPI(None, None, 20, 4)
    run("insmod", "/modules/textlcd-spi.ko")
    with simulator("backpack=adafruit-spi"):
        adafruit.Character_LCD_SPI(None, None, 16, 2).message = "SPI"
        soon("SPI|")


main(globals())

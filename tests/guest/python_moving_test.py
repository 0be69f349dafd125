#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Scripts for RPLCD and for I2C_LCD_driver. Each screen here is what the real library leaves."""

import os
import time
import warnings
from pathlib import Path

import textlcd
from harness import SIM, main, panel, run, simulator
from tap import expect, raises
from textlcd import i2c_lcd_driver
from textlcd.rplcd import BCM, BOARD, CharLCD, cleared, cursor, i2c

BELL = (0x04, 0x0e, 0x0e, 0x0e, 0x1f, 0x00, 0x04, 0x00)
ON_20X4 = "backpack=ywrobot geometry=20x4", "textlcd-i2c display_width=20 display_height=4"


def on_pins(**options):
    return CharLCD(numbering_mode=BCM, pin_rs=20, pin_e=21, pins_data=[6, 13, 19, 26], cols=16,
                   rows=2, **options)


def shows(lcd, wanted, *query):
    lcd.display.sync()
    expect(panel(*query), wanted)


def light(lcd):
    lcd.display.sync()
    return (SIM / "backlight").read_text() == "1\n"


def after(text, **options):
    lcd = on_pins(**options)
    lcd.write_string(text)
    lcd.close()
    return panel()


def test_rplcd_starts_on_a_clear_screen():
    expect(after(""), "|")


def test_a_newline_keeps_the_column_and_the_first_row_follows_the_last():
    expect(after("ab\ncd"), "ab|  cd")
    expect(after("abc\r\ndef\r\nX"), "Xbc|def")
    expect(after("0123456789abcdef" * 2 + "X"), "X123456789abcdef|0123456789abcdef")


def test_a_line_break_is_skipped_only_as_a_pair_after_a_full_row():
    expect(after("0123456789abcdef\r\nX"), "0123456789abcdef|X")
    expect(after("0123456789abcdef\n\rX"), "0123456789abcdef|X")
    expect(after("0123456789abcdef\nX"), "X123456789abcdef|")


def test_without_auto_linebreaks_text_waits_out_of_sight():
    lcd = on_pins(auto_linebreaks=False)
    lcd.write_string("0123456789abcdefgh")
    shows(lcd, "0123456789abcdef|")
    lcd.shift_display(-2)
    shows(lcd, "23456789abcdefgh|")
    lcd.home()
    shows(lcd, "0123456789abcdef|")


def test_each_charmap_gives_its_own_codes():
    expect(after(chr(223) + "°é→ż\t\1"), r"\xdf \xe9\x1a  \x01|")
    expect(after(chr(223) + "°ä→ｱ⁻¹\\.", charmap="A00"), r" \xdf\xe1~\xb1\xe9 .|")
    expect(after("°é→", charmap="ST0B"), r"\xb2\x82\xc7|")


def test_the_charmap_unicode_has_the_driver_find_or_draw_each_letter():
    expect(after("21°z\u0307\1℃", charmap="unicode"), r"21\xdf\x07\x01\xdfC|")


def test_a_glyph_leaves_the_cursor_where_it_was():
    lcd = on_pins()
    lcd.cursor_pos = 1, 3
    lcd.create_char(2, BELL)
    lcd.write(2)
    lcd.cursor_mode = "line"
    shows(lcd, r"|   \x02")
    expect((panel("dots", 2), panel("cursor"), lcd.cursor_pos), (bytes(BELL).hex(), "4,1", (1, 4)))


def test_the_direction_the_shift_and_raw_commands_work():
    lcd = on_pins()
    lcd.text_align_mode = "right"
    with cursor(lcd, 0, 1):
        lcd.write_string("abc")
    shows(lcd, "ba|               c")
    lcd.text_align_mode, lcd.write_shift_mode = "left", "display"
    with cleared(lcd), cursor(lcd, 0, 5):
        lcd.write_string("12")
    lcd.command(0x18)
    shows(lcd, "  12|")
    lcd.display_enabled = False
    shows(lcd, "|")


def test_what_another_program_has_written_stays():
    lcd = on_pins()
    textlcd.open().write_at(11, 0, "12:34")
    lcd.write_string("one\r\ntwo")
    shows(lcd, "one        12:34|two")


def test_a_loop_with_no_sleep_leaves_the_cpu_idle_for_part_of_the_time():
    lcd = on_pins()
    start, used = time.monotonic(), time.process_time()
    for count in range(60):
        lcd.home()
        lcd.write_string(f"{count:016}")
    assert time.process_time() - used < (time.monotonic() - start) / 2


def test_wrong_values_are_refused():
    lcd = on_pins()
    for message, call in [
        ("cannot be (2, 0) on 2 rows of 16", lambda: setattr(lcd, "cursor_pos", (2, 0))),
        ("use 'hide' or 'line' or 'blink'", lambda: setattr(lcd, "cursor_mode", "on")),
        ("the bitmap has 7 rows", lambda: lcd.create_char(0, BELL[:7])),
        ("charmap cannot be 'A01'", lambda: on_pins(charmap="A01")),
        ("use GPIO.BOARD or GPIO.BCM", lambda: CharLCD(pin_rs=1)),
        ("pin 20 of the header is no GPIO", lambda: CharLCD(BOARD, 20, None, 21, [3, 5, 7, 8])),
    ]:
        with raises(ValueError, message):
            call()


def test_header_pins_pick_the_display_too():
    expect(CharLCD(BOARD, 38, None, 40, [31, 33, 35, 37]).display.name, "/dev/lcd0")


def attach_as_advised(construct):
    """Runs the command that the error prints, and then the constructor again."""
    try:
        construct()
    except FileNotFoundError as error:
        words = str(error).splitlines()[-1].split()
        expect(words[:4], ["sudo", "lcdctl", "attach", "--save"])
        run("lcdctl", "attach", *words[4:])
        return construct(), " ".join(words[4:])
    raise AssertionError("there was a display already")


def test_the_advised_command_makes_a_backpack_work():
    for board, expander, address in ("ywrobot", "PCF8574", 0x3f), ("adafruit", "MCP23008", 0x20):
        with simulator(f"backpack={board} address={address} geometry=20x4"):
            lcd, _ = attach_as_advised(lambda: i2c.CharLCD(expander, address))
            lcd.write_string("1\r\n2\r\n3\r\n4")
            shows(lcd, "1|2|3|4")
            assert light(lcd)
            lcd.backlight_enabled = False
            assert not light(lcd)


def test_the_advised_command_has_rplcds_pins_for_an_mcp23017():
    with simulator("backpack=adafruit-plate address=0x20"):
        _, line = attach_as_advised(lambda: CharLCD("MCP23017", 0x20, {"gpio_bank": "B"}))
        assert "pin_rs=9 pin_en=10 pin_d4=11 pin_d5=12 pin_d6=13 pin_d7=14 pin_bl=15" in line
    with simulator("backpack=adafruit-plate address=0x20"):
        attach_as_advised(lambda: CharLCD("MCP23017", 0x20, {"gpio_bank": "A"}))


def test_the_advised_command_has_gpio_numbers_for_header_pins():
    with raises(FileNotFoundError, "textlcd pin_rs=22 pin_rw=24 pin_en=23 pin_bl=4 pin_d4=9 "
                "pin_d5=25 pin_d6=11 pin_d7=8 display_width=8 display_height=2 rom=a00 "
                "bl_active_low=on"):
        CharLCD(BOARD, 15, 18, 16, [21, 22, 23, 24], 7, cols=8, rows=2, charmap="A00")


def test_pins_pick_a_display_that_was_attached():
    with simulator("label=unused"):
        path = run("lcdctl", "attach", "textlcd", "gpiochip=gpiochip0", "pin_rs=40", "pin_en=41",
                   "pin_d4=42", "pin_d5=43", "pin_d6=44", "pin_d7=45")
        expect(CharLCD(BCM, 40, None, 41, [42, 43, 44, 45]).display.name, path)
        run("lcdctl", "detach", "-d", path)


def test_either_e_pin_picks_its_half_of_a_40x4():
    with simulator("label=unused"):
        path = run("lcdctl", "attach", "textlcd,gpiochip=gpiochip0,pin_rs=40,pin_en=41,pin_en2=46",
                   "pin_d4=42,pin_d5=43,pin_d6=44,pin_d7=45,display_width=40,display_height=4")
        for enable in 46, 41:
            CharLCD(BCM, 40, None, enable, [42, 43, 44, 45], cols=40, rows=2).write_string(
                f"\n{enable}")
        expect(textlcd.open(path).read(), "\n41\n\n46\n")
        run("lcdctl", "detach", "-d", path)
    with raises(FileNotFoundError, "display_height=4 pin_en2=SECOND_E_PIN"):
        CharLCD(BCM, 40, None, 41, [42, 43, 44, 45], cols=40, rows=4)


def test_a_backpack_that_is_driven_as_gpio_lines_is_found_by_its_address():
    """Raspberry Pi's own overlay hd44780-i2c-lcd drives it so."""
    with simulator("backpack=ywrobot address=0x3f"):
        Path("/sys/bus/i2c/devices/i2c-1/new_device").write_text("pcf8574a 0x3f")
        run("lcdctl", "attach", "textlcd,gpiochip=pcf8574a,pin_rs=0,pin_rw=1,pin_en=2",
            "pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,label=as-gpio")
        lcd = CharLCD("PCF8574", 0x3f, cols=16, rows=2)
        lcd.write_string("found")
        shows(lcd, "found|")
        with raises(FileNotFoundError, "there is no display at address 0x27"):
            CharLCD("PCF8574", 0x27)
        run("lcdctl", "detach", "-d", "as-gpio")


def test_textlcd_device_comes_before_the_wiring_and_a_small_display_gets_a_warning():
    os.environ["TEXTLCD_DEVICE"] = "0"
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        lcd = CharLCD(i2c_expander="PCF8574", address=0x27, cols=20, rows=4)
    del os.environ["TEXTLCD_DEVICE"]
    lcd.write_string("0123456789abcdefghijklm")
    shows(lcd, "0123456789abcdef|klm")
    assert "is set up as 16x2" in str(caught[0].message)


def test_a_split_row_is_two_rows_of_eight():
    with simulator("backpack=ywrobot geometry=16x1 split_row=1",
                   "textlcd-i2c display_height=1 split_row"):
        lcd = CharLCD("PCF8574", 0x27, cols=8, rows=2)
        lcd.write_string("0123456789ab")
        shows(lcd, "0123456789ab")


def test_the_tutorials_driver_writes_codes_and_runs_on_into_row_three():
    with simulator(*ON_20X4):
        lcd = i2c_lcd_driver.lcd()
        lcd.lcd_display_string("0123456789abcdefghijKL")
        lcd.lcd_display_string("21" + chr(223) + "\n", 4, 2)
        shows(lcd, r"0123456789abcdefghij||KL|  21\xdf\x02")
        lcd.lcd_clear()
        lcd.lcd_load_custom_chars([[0] * 8, BELL])
        lcd.lcd_write(0xc0)
        lcd.lcd_write_char(1)
        shows(lcd, r"|\x01||")
        expect(panel("dots", 1), bytes(BELL).hex())


def test_in_the_tutorials_driver_any_write_lights_the_backlight():
    with simulator("backpack=ywrobot address=0x3f", "textlcd-i2c addr=0x3f"):
        lcd = i2c_lcd_driver.lcd()
        lcd.backlight(0)
        assert not light(lcd)
        lcd.lcd_display_string("x", 2)
        assert light(lcd)
        lcd.lcd_device.write_cmd(i2c_lcd_driver.LCD_NOBACKLIGHT)
        assert not light(lcd)


def test_the_tutorials_driver_advises_a_command_too():
    with simulator("backpack=ywrobot"):
        expect(attach_as_advised(i2c_lcd_driver.lcd)[1], "textlcd-i2c addr=0x27")


main(globals())

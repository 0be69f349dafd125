# SPDX-License-Identifier: GPL-2.0
"""The classes that stand in for other libraries', on a virtual display."""

import sys
import time
from types import SimpleNamespace
from unittest import mock

import textlcd
from scripts import printed, started
from tap import expect, main, raises
from textlcd import adafruit, i2c_lcd_driver
from textlcd.rplcd import BCM, BOARD, CharLCD
from textlcd.testing import virtual_display
from waits import shows, until


def on_pins(enable=21, **options):
    return CharLCD(numbering_mode=BCM, pin_rs=20, pin_e=enable, pins_data=[6, 13, 19, 26],
                   **options)


def test_rplcd_sets_the_numbering_of_the_scripts_rpi_gpio_unless_the_script_has():
    for mode, calls in (None, [mock.call(BCM)]), (BOARD, []):
        gpio = mock.Mock(getmode=lambda: mode)
        with virtual_display(), mock.patch.dict(sys.modules, {"RPi.GPIO": gpio}):
            on_pins()
        expect(gpio.setmode.call_args_list, calls)


def test_unicode_shows_as_it_does_when_it_is_written_to_the_display():
    text = "アイドル 21℃ Żółć"
    with virtual_display(20, 2) as panel:
        textlcd.open().write(text)
        wanted = panel.snapshot().codes
        expect(wanted[0][:5], "ｱｲﾄﾞﾙ".encode("shift_jis"))
        on_pins(cols=20, rows=2, charmap="unicode").write_string(text)
        expect(panel.snapshot().codes, wanted)
        i2c_lcd_driver.lcd(charmap="unicode").lcd_display_string(text)
        expect(panel.snapshot().codes, wanted)


def test_a_character_of_two_cells_goes_to_the_next_row_whole_and_can_be_overwritten():
    with virtual_display(4, 2) as panel:
        lcd = on_pins(cols=4, rows=2, charmap="unicode")
        lcd.write_string("121℃!")
        expect(panel.lines, ["121", "°C!"])
        lcd.cursor_pos = 1, 1
        lcd.write_string("x")
        expect(panel.lines[1], "°x!")
        lcd.cursor_pos = 1, 0
        lcd.write_string("℃")
        expect(panel.lines[1], "°C!")


def test_one_object_has_all_four_rows_of_a_40x4():
    with virtual_display(40, 4) as panel:
        lcd = on_pins(cols=40, rows=4)
        lcd.write_string("one\r\n" + "2" * 40 + "three\r\nfour")
        lcd.cursor_mode = "line"
        expect((panel.lines, panel.snapshot().cursor), (["one", "2" * 40, "three", "four"], (4, 3)))
        lcd.clear()
        lcd.write_string("top")
        expect(panel.lines, ["top", "", "", ""])


def test_an_object_for_each_e_pin_has_two_rows_of_a_40x4():
    with virtual_display(40, 4) as panel:
        top, bottom = on_pins(21, cols=40, rows=2), on_pins(5, cols=40, rows=2)
        top.write_string("one\r\ntwo")
        bottom.write_string("three\r\nfour")
        top.display_enabled = False
        expect(panel.lines, ["", "", "three", "four"])
        top.display_enabled = True
        bottom.clear()
        expect(panel.lines, ["one", "two", "", ""])


def test_a_code_shows_the_roms_character_where_that_is_not_ascii():
    codes = bytes(range(0x20, 0x100))
    for rom in "a00", "a02", "cyrillic", "st7032", "us2066-a", "us2066-b", "us2066-c":
        with virtual_display(40, 2, rom=rom) as panel:
            lcd = i2c_lcd_driver.lcd()
            for start in range(0, len(codes), 32):
                lcd.lcd_display_string(codes[start:start + 32].decode("latin-1"))
                expect(panel.snapshot().codes[0][:32], codes[start:start + 32])


def test_adafruits_message_starts_at_the_position_once_and_follows_its_rules_for_newlines():
    with virtual_display(8, 2) as panel:
        lcd = adafruit.Character_LCD_I2C(None, 8, 2)
        for align, direction, wanted in [
                (False, 0, "  ab|cd"), (True, 0, "  ab|  cd"),
                (False, 1, "    ba|      dc"), (True, 1, "    ba|    dc")]:
            lcd.clear()
            lcd.column_align, lcd.text_direction = align, direction
            lcd.cursor_position(2, 0)
            lcd.message = "ab\ncd"
            expect("|".join(panel.lines), wanted)
        lcd.clear()
        lcd.text_direction, lcd.column_align = lcd.LEFT_TO_RIGHT, False
        lcd.message = "one\ntwo\nX"
        lcd.move_right()
        expect((panel.lines, lcd.message), ([" one", " Xwo"], "one\ntwo\nX"))


def test_adafruits_glyphs_switches_and_wrong_values():
    with virtual_display(8, 2) as panel:
        lcd = adafruit.Character_LCD_I2C(None, 8, 2)
        lcd.create_char(9, range(8))
        lcd.message, lcd.blink, lcd.backlight = "\1", True, False
        seen = panel.snapshot()
        expect((seen.codes[0][0], seen.glyphs[1], seen.cursor, seen.brightness, lcd.cursor),
               (1, bytes(range(8)), (1, 0), 0, False))
        lcd.display = False
        assert not panel.snapshot().visible
        with raises(ValueError, "the pattern has 7 rows"):
            lcd.create_char(0, range(7))
        with raises(ValueError, "use True or False"):
            lcd.column_align = 1
        with raises(TypeError, "must be a digitalio.DigitalInOut, not int"):
            adafruit.Character_LCD_Mono(1, 2, 3, 4, 5, 6, 8, 2)


def test_the_plate_has_its_colors_and_misses_no_press():
    with virtual_display(16, 2) as panel:
        lcd = adafruit.Character_LCD_RGB_I2C(None, 16, 2)
        for color, wanted in ([100, 1, 50], (255, 0, 255)), (0x00ff00, (0, 255, 0)):
            lcd.color = color
            expect((lcd.textlcd.color, lcd.textlcd.backlight), (wanted, True))
        lcd.color = [0, 0, 0]
        assert not lcd.textlcd.backlight and not lcd.left_button
        panel.press("left", "select")
        expect((lcd.up_button, lcd.left_button), (False, True))
        time.sleep(0.2)
        assert lcd.select_button
        until(lambda: not lcd.left_button and not lcd.select_button)


def test_an_rgb_light_on_gpio_lines_stays_on_the_scripts_own_pins():
    def pin(number):
        return SimpleNamespace(_pin=SimpleNamespace(id=number), switch_to_output=lambda: None)

    with virtual_display():
        light = pin(1), pin(2), SimpleNamespace(duty_cycle=0)
        adafruit.Character_LCD_RGB(*map(pin, range(10, 16)), 16, 2, *light).color = [100, 0, 25]
    expect((light[0].value, light[1].value, light[2].duty_cycle), (False, True, 49151))


def test_under_the_runner_adafruits_scripts_need_no_change_and_none_of_its_modules():
    with virtual_display(16, 2) as panel:
        printed("""
            import board, digitalio
            import adafruit_character_lcd.character_lcd as characterlcd
            pins = [digitalio.DigitalInOut(getattr(board, f"D{pin}")) for pin in range(4, 11)]
            characterlcd.Character_LCD_Mono(*pins[:6], 16, 2, pins[6]).message = "a\\nb" """)
        expect(panel.lines, ["a", "b"])
        with started("""
                import board, busio
                from adafruit_character_lcd.character_lcd_rgb_i2c import Character_LCD_RGB_I2C
                lcd = Character_LCD_RGB_I2C(busio.I2C(board.SCL, board.SDA), 16, 2)
                while not lcd.up_button:
                    lcd.message = "press"
                print("pressed")""", "--window --at 8,0") as script:
            shows(panel, "a       press|b")
            panel.press("up")
            expect(script.stdout.read(), "pressed\n")


main(globals())

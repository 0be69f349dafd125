# SPDX-License-Identifier: GPL-2.0
"""python3 -m textlcd.run on a virtual display."""

import os
import signal
import subprocess
import sys

import textlcd
from old_library import STARTS
from scripts import RUNNER, advice, outcome, printed, saved, started
from tap import expect, main
from textlcd.testing import virtual_display
from waits import shows

# They print what they are asked to do.
REAL_SMBUS = """
    class SMBus:
        def __init__(self, bus): print("open", bus)
        def close(self): print("close")
        def read_byte_data(self, address, register): return address + register
        def write_byte(self, address, value): raise OSError(121, "Remote I/O error")
        def process_call(self, *words): return words
"""
REAL_GPIO = {"RPi/__init__.py": "", "RPi/GPIO.py": """
    BOARD, BCM, OUT, IN, PUD_UP, RPI_REVISION = 10, 11, 0, 1, 22, 7
    for name in "setmode setup output input cleanup add_event_detect PWM".split():
        globals()[name] = lambda *words, name=name, **more: print(name, *words, *more.values())
"""}
ON_GPIO = "--pins rs=20,en=21,d4=6,d5=13,d6=19,d7=26"


def screen_after(source, options="", size=(16, 2), **more):
    with virtual_display(*size) as panel:
        printed(source, options, **more)
        return "|".join(panel.lines)


def test_a_script_runs_and_ends_as_it_does_without_the_runner():
    sources = [
        "import sys; print(sys.argv, __name__, __file__, sys.path[0], sorted(globals()))",
        "import helper; helper.fail()",
        "try:\n  1 / 0\nexcept Exception as error:\n  raise KeyError(1) from error",
        "print('old'\n", "import sys; sys.exit(7)", "import sys; sys.exit('why')",
        "raise KeyboardInterrupt", "import os; os._exit(3)",
        "import sys; sys.excepthook = lambda *e: print(e[2].tb_frame.f_code.co_name); 1 / 0",
        "# coding: latin-1\nprint(ascii('é'))", "\ufeffprint(1)\r\nprint(2)\r\n",
        "import atexit, pickle\nclass A: pass\natexit.register(lambda: print(pickle.dumps(A())))",
    ]
    with virtual_display():
        for source in sources:
            directory = saved(source, {"helper.py": "def fail(): raise OSError(5, 'no')"})
            plain, ours = (subprocess.run([sys.executable, "-B", *runner, directory.name
                                           + "/script.py", "--window", "-h", "--", "a b"],
                                          cwd=directory.parent, capture_output=True, text=True)
                           for runner in ((), RUNNER))
            expect((ours.stdout, ours.stderr, ours.returncode),
                   (plain.stdout, plain.stderr, plain.returncode))


def test_each_start_works_on_a_backpack_and_on_gpio_lines():
    for start in STARTS.keys() - {"eight wires", "none"}:
        for kind in "Backpack", "Wired":
            expect(screen_after(f"{kind}(start={start!r}).text('Hi', 3)"), "   Hi|")


def test_the_other_usual_address_header_pins_and_eight_wires_work():
    expect(screen_after("Backpack(0x3f, bus=0).text('a', 0x41)"), "| a")
    expect(screen_after("Wired(dict(zip(OVERLAY, (38, 40, 31, 33, 35, 37))), 'BOARD').text('b')",
                        ON_GPIO), "b|")
    pins = {"rs": 2, "en": 3, **{f"d{bit}": 4 + bit for bit in range(8)}}
    expect(screen_after(f"Wired({pins}, start='eight wires').text('c')",
                        "--pins " + ",".join(f"{name}={pin}" for name, pin in pins.items())), "c|")


def test_every_kind_of_smbus_write_sets_the_pins():
    for call in ("write_byte_data(0x27, *pair)", "write_i2c_block_data(0x27, pair[0], pair[1:])",
                 "write_word_data(0x27, pair[0], pair[1] * 0x101, force=True)",
                 "write_block_data(0x27, pair[0] & ~4, pair)",
                 "i2c_rdwr(i2c_msg.write(0x27, pair))"):
        expect(screen_after(f"""
            from smbus2 import SMBus, i2c_msg
            states = []
            OnPort(states.append).text("Hi")
            with SMBus(1) as bus:
                for pair in [[state, state & ~4] for state in states if state & 4]:
                    bus.{call}"""), "Hi|")


def test_a_script_that_polls_the_busy_flag_goes_on():
    expect(screen_after("""
        lcd = Backpack()
        lcd.text("a")
        for _ in range(2):
            lcd.set(rs=0, rw=1, d4=1, d5=1, d6=1, d7=1, en=1)
            assert lcd.bus.read_byte(0x27) == 0x0e
            lcd.set(en=0)
        lcd.set(rw=0)
        lcd.send(ord("b"), 1)"""), "ab|")


def test_glyphs_the_cursor_and_the_light_arrive():
    with virtual_display(16, 2) as panel:
        printed("""
            lcd = Backpack()
            lcd.send(0x48)
            for dots in range(8):
                lcd.send(dots, 1)
            lcd.text("\\1\\xdf")
            lcd.send(0x0e)
            lcd.set(bl=0)""")
        seen = panel.snapshot()
        expect((seen.codes[0][:3], seen.glyphs[1], seen.cursor, seen.brightness),
               (b"\1\xdf ", bytes(range(8)), (2, 0), 0))
        printed("import smbus; smbus.SMBus(1).write_byte(0x27, 8)")
        expect((panel.snapshot().brightness, panel.snapshot().codes), (100, seen.codes))


def test_a_pwm_on_the_backlights_pin_dims_it():
    with virtual_display() as panel:
        printed("lcd = Wired(); pwm = lcd.gpio.PWM(4, 100); pwm.start(0); pwm.ChangeDutyCycle(75)",
                ON_GPIO + ",bl=4 --bl-active-low")
        expect(round(panel.snapshot().brightness), 25)


def test_each_e_pin_of_a_40x4_has_its_half():
    expect(screen_after("""
        top, bottom = Wired(), Wired({**OVERLAY, "en": 5})
        for lcd in bottom, top:
            lcd.text("old", 0x40)
        bottom.clear()
        bottom.text("three")""", ON_GPIO + ",en2=5", (40, 4)), "|old|three|")


def test_sensors_go_to_the_real_smbus_which_is_opened_only_for_them():
    with virtual_display(16, 2) as panel:
        output = printed("""
            lcd = Backpack()
            lcd.text("t=")
            print("shown")
            lcd.text(str(lcd.bus.read_byte_data(0x76, 2)), 2)
            print(lcd.bus.process_call(0x48, 1, 2))
            lcd.bus.close()""", modules={"smbus.py": REAL_SMBUS})
        expect(output, "shown\nopen 1\n(72, 1, 2)\nclose\n")
        expect(panel.lines[0], "t=120")


def test_buttons_and_leds_go_to_the_real_rpi_gpio_and_the_displays_pins_do_not():
    with virtual_display(16, 2) as panel:
        output = printed("""
            from RPi import GPIO
            Wired().text("Hi")
            print(GPIO.RPI_REVISION, GPIO.getmode())
            GPIO.setup([17, 20], GPIO.IN, pull_up_down=GPIO.PUD_UP)
            GPIO.output((20, 4), (0, 1))
            GPIO.input(17), GPIO.input(20), GPIO.add_event_detect(17, 1), GPIO.PWM(4, 50)
            GPIO.cleanup([21, 4]), GPIO.cleanup()""", ON_GPIO, REAL_GPIO)
        expect(output.splitlines(), ["7 11", "setmode 11", "setup 17 1 22", "output 4 1",
                                     "input 17", "add_event_detect 17 1", "PWM 4 50",
                                     "cleanup [4]", "cleanup"])
        expect(panel.lines[0], "Hi")


def test_with_no_real_modules_other_chips_are_absent_and_other_pins_idle():
    refusing = {"RPi/__init__.py": "", "RPi/GPIO.py": "raise RuntimeError('no Raspberry Pi')"}
    with virtual_display():
        output, errors, status = outcome("""
            import RPi.GPIO as GPIO, smbus
            Wired().text("Hi")
            GPIO.setup(17, GPIO.IN, pull_up_down=GPIO.PUD_UP)
            print(GPIO.input(17), GPIO.wait_for_edge(17, GPIO.FALLING, timeout=1))
            smbus.SMBus(1).read_byte(0x76)""", ON_GPIO, refusing)
    expect((output, status), ("1 None\n", 1))
    assert "only the display's pins" in errors and "smbus is not installed" in errors, errors
    assert "textlcd/run" not in errors, errors


def test_a_wrong_address_or_wrong_pins_are_named_and_the_advice_works():
    for source, options, cause, wanted in [
        ("Backpack(0x20)", "", "uses 0x20 of bus 1", "--address 0x20"),
        ("Backpack(bus=0)", "--address 27 --bus 1", "is at 0x27 of bus 1", "--address 0x27"),
        ("Backpack(pins=MJKDZ)", "", "is at 0x27 or",
         "--address 0x27 --pins rs=6,en=4,d4=0,d5=1,d6=2,d7=3"),
        ("Wired({**OVERLAY, 'rs': 7})", ON_GPIO, "is on GPIO rs=20,", ON_GPIO.replace("20", "7")),
        ("Wired()", "--address 0x27", "uses the pins rs=20,", ON_GPIO),
    ]:
        with virtual_display(16, 2) as panel:
            message, advised = advice(source + ".text('Hello')", options)
            expect((cause in message, advised, panel.lines), (True, wanted, ["", ""]))
            printed(source + ".text('Hello')", advised)
            expect(panel.lines[0], "Hello")


def test_a_script_that_hides_its_errors_and_never_ends_is_told_too():
    with virtual_display(), started("""
            try:
                Backpack(0x20)
            except OSError:
                input()""") as script:
        assert "uses 0x20" in script.stderr.readline()


def test_trying_another_address_first_is_no_fault():
    expect(screen_after("""
        try:
            Backpack(0x20)
        except OSError:
            Backpack().text("found")""", modules={"smbus.py": REAL_SMBUS}), "found|")


def test_a_virtual_display_takes_the_scripts_gpio_lines_for_its_own():
    with virtual_display(16, 2) as panel:
        errors = outcome("Wired(dict(zip(OVERLAY, (7, 8, 25, 24, 23, 21)))).text('Hi')")[1]
        assert "--pins rs=7,en=8,d4=25,d5=24,d6=23,d7=21" in errors, errors
        expect(panel.lines[0], "Hi")


def test_a_script_with_no_start_adds_to_the_screen_with_a_warning():
    with virtual_display(16, 2) as panel:
        textlcd.open().write("old")
        assert "cannot be checked" in outcome("Backpack(start='none').text('new', 0x40)")[1]
        expect(panel.lines, ["old", "new"])


def test_a_start_counts_however_long_an_led_blinks_before_the_first_text():
    expect(screen_after("""
        lcd = Wired()
        lcd.gpio.setup(4, lcd.gpio.OUT)
        for count in range(7000):
            lcd.gpio.output(4, count % 2)
        lcd.text("late")"""), "late|")


def test_nothing_is_lost_however_the_script_ends():
    for source, wanted in [
        ("Backpack().text('a'); os.kill(os.getpid(), 9)", "a|"),
        ("import atexit; atexit.register(Backpack().text, 'b')", "b|"),
        ("Backpack(); os._exit(0)", "|"),
        ("lcd = Backpack(); lcd.text('c')\nif os.fork(): os._exit(0)\nlcd.text('d', 1)", "cd|"),
        ("class Bye(Backpack):\n  def __del__(self): self.text('e')\nlcd = Bye()", "e|"),
    ]:
        with virtual_display(16, 2) as panel:
            textlcd.open().write("old")
            expect(outcome(source)[1], "")
            shows(panel, wanted)


def test_a_goodbye_after_ctrl_c_in_the_middle_of_a_character_is_right():
    with virtual_display(16, 2) as panel, started("""
            import signal
            signal.signal(signal.SIGINT, signal.default_int_handler)  # A shell's & ignores it.
            lcd = Backpack()
            lcd.text("Hi")
            lcd.pulse(1, 0x40)
            try:
                print(flush=True)
                time.sleep(100)
            except KeyboardInterrupt:
                lcd.clear()
                lcd.text("Bye")""") as script:
        script.stdout.readline()
        script.send_signal(signal.SIGINT)
        shows(panel, "Bye|")


def test_a_window_has_its_place_leaves_the_light_alone_and_goes_with_the_script():
    with virtual_display(20, 4) as panel, textlcd.open() as lcd:
        lcd.write("x" * 40)
        with started("lcd = Backpack(); lcd.text('one'); lcd.text('three', 20); lcd.set(bl=0)\n"
                     "print(flush=True); input()",
                     "--window --at 2,1 --size 6x3 --priority 7") as script:
            script.stdout.readline()
            shows(panel, "x" * 20 + "|xxone   " + "x" * 12 + "||  three")
            expect((lcd.brightness, lcd.windows()[0].priority), (100, 7))
        shows(panel, "x" * 20 + "|" + "x" * 20 + "||")


def test_two_scripts_take_turns_as_pages():
    with virtual_display(16, 2) as panel, \
            started("Backpack().text('one'); input()", "--page 0.2"), \
            started("Wired().text('two'); input()", "--page 0.2"):
        for screen in "one|", "two|", "one|":
            shows(panel, screen)


def test_i2cdetect_shows_the_displays_address():
    table = "20: -- -- -- -- -- -- -- UU --\\n30: UU --\\n"
    tool = saved("", {"i2cdetect": f"#!/bin/sh\nprintf '{table}'"}) / "i2cdetect"
    tool.chmod(0o755)
    with virtual_display():
        expect(printed(f"""
            from subprocess import check_output
            print(check_output(["{tool}", "-y", "1"]).decode(), end="")
            print(check_output("{tool} -y 2", shell=True, text=True), end="")""",
               "--address 0x27 --bus 1").split()[8::13], ["27", "UU"])


def test_adafruit_gpio_takes_any_computer_for_a_raspberry_pi():
    platform = "UNKNOWN, RASPBERRY_PI = 0, 1\ndef platform_detect(): return UNKNOWN"
    with virtual_display():
        expect(printed("import Adafruit_GPIO.Platform as P; print(P.platform_detect())", "",
                       {"Adafruit_GPIO/__init__.py": "", "Adafruit_GPIO/Platform.py": platform}),
               "1\n")


def test_wrong_options_name_their_cause():
    with virtual_display(16, 2):
        for options, cause in [
            ("--address 0x80", "write it like 0x27"), ("--pins 7,8", "is not like rs=7"),
            ("--pins rs=7,en=8,d4=1", "also give d5, d6, d7"), (ON_GPIO + ",rw=6", "repeats"),
            (ON_GPIO + " --address 27", "the pins 0 to 7"), ("--bus 1", "needs --address"),
            ("--at 1,1", "need --window or --page"), ("--window --size 17x1", "cannot be 17"),
            ("--page 0", "turn cannot be"), ("absent.py", "cannot open absent.py"),
        ]:
            output, errors, status = outcome("print('ran')", options)
            expect((output, cause in errors, "Traceback" in errors, status), ("", True, False, 2))
    errors = outcome("")[1]
    assert errors.startswith("textlcd.run: there is no display " + os.environ["TEXTLCD_DEVICE"])


main(globals())

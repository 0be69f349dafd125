# SPDX-License-Identifier: GPL-2.0
"""textlcd-lcdproc's screens, widgets, backlight and keys."""

import os
import subprocess
import tempfile
import time

import textlcd
from lcdproc import Server, serving
from tap import expect, main
from textlcd.testing import virtual_display
from waits import shows, until


def windows():
    with textlcd.open() as lcd:
        return len(lcd.windows())


def widgets_show(screen, *widgets, cols=16, rows=2):
    """Each widget is its type and its values."""
    with serving(cols, rows) as (panel, server):
        client = server.client()
        client.do("screen_add s")
        for number, widget in enumerate(widgets):
            kind, values = (widget if isinstance(widget, bytes) else widget.encode()).split(b" ", 1)
            client.do(b"widget_add s %d %s" % (number, kind),
                      b"widget_set s %d %s" % (number, values))
        expect("|".join(panel.lines), screen)


def test_the_greeting_is_the_one_that_suits_every_client():
    with serving(20, 4) as (_, server):
        expect(server.client().greeting,
               "connect LCDproc 0.5.9 protocol 0.3 lcd wid 20 hgt 4 cellwid 5 cellhgt 8")


def test_the_three_errors_that_clients_may_know():
    with serving() as (_, server):
        expect(server.client(greets=False).ask_each(["noop", "nope", 'hello "']),
               [['huh? Function returned error "noop"'], ['huh? Invalid command "nope"'],
                ["huh? Could not parse command"]])


def test_a_command_may_come_in_pieces_and_end_in_any_way():
    with serving() as (panel, server):
        client = server.client()
        for byte in b"screen_add s\0widget_add s w string\r\n\nwidget_set s w 2 2 {a b}\r":
            client.send(bytes([byte]))
            time.sleep(0.001)
        expect(client.ask(""), ["success"] * 3)
        expect(panel.lines, ["", " a b"])


def test_text_is_utf_8_or_else_latin_1():
    widgets_show("Żółć 21°C|Grüße 21°C", "string 1 1 {Żółć 21°C}",
                 "string 1 2 {Grüße 21°C}".encode("latin-1"))
    widgets_show("ÿþa|", "string 1 1 ÿþa".encode("latin-1"))


def test_text_is_never_obeyed():
    widgets_show("a [2Jb c d 2Je|kept", "string 1 2 kept",
                 "string 1 1 a\033[2Jb\\nc\fd\u009b2Je")


def test_a_character_of_several_cells_shows_whole_or_not_at_all():
    with virtual_display() as panel, textlcd.open() as lcd:
        lcd.write_at(0, 0, "™")
        expect(panel.lines[0], "TM")
    widgets_show("aTMb|ax b", "string 1 1 a™b", "string 1 2 a™b", "string 2 2 x")
    widgets_show("a xb|              é", "string 1 1 a™b", "string 3 1 x", "string 15 2 e\u0301™")


def test_bars_are_exact_to_the_pixel():
    widgets_show("██▍            ▃|▎              █", "hbar 1 1 12", "hbar 1 2 1", "vbar 16 2 11",
                 "hbar 5 2 -5", "vbar 6 2 0")
    widgets_show("█" * 16 + "|█", "hbar 1 1 999999999999", "vbar 1 2 999999999999")


def test_bars_icons_tall_digits_and_drawn_letters_show_together():
    rows = [row.ljust(3) for row in textlcd.big("0", 4).split("\n")]
    widgets_show(f"{rows[0]}  ▶  ż|{rows[1]}• ♥♡|{rows[2]}• █▍|{rows[3]}", "num 1 0", "num 4 10",
                 "icon 6 1 play", "icon 6 2 HEART_FILLED", "icon 7 2 HEART_OPEN", "string 9 1 ż",
                 "hbar 6 3 7", cols=20, rows=4)
    widgets_show(" 7 :", "num 1 7", "num 4 10", "num 6 11", rows=1)


def test_every_icon_has_a_picture_of_its_own():
    names = """BLOCK_FILLED HEART_OPEN HEART_FILLED ARROW_UP ARROW_DOWN ARROW_LEFT ARROW_RIGHT
        CHECKBOX_OFF CHECKBOX_ON CHECKBOX_GRAY SELECTOR_AT_LEFT SELECTOR_AT_RIGHT ELLIPSIS STOP
        PAUSE PLAY PLAYR FF FR NEXT PREV REC""".split()
    with serving() as (panel, server):
        client, pictures = server.client(), set()
        client.do("screen_add s", "widget_add s w icon")
        for name in names:
            client.do(f"widget_set s w 1 1 {name}")
            snapshot = panel.snapshot()
            code = snapshot.codes[0][0]
            pictures.add(tuple(snapshot.glyphs[code % 8]) if code < 16 else code)
        expect(len(pictures - {ord("?"), ord(" ")}), len(names))


def test_all_in_a_frame_is_placed_by_it_and_goes_with_it():
    with serving(16, 4) as (panel, server):
        client = server.client()
        client.do("screen_add s", "widget_add s f frame", "widget_set s f 3 2 12 3 10 9 v 0",
                  "widget_add s i icon -in f", "widget_set s i 1 1 ARROW_UP",
                  "widget_add s v vbar -in f", "widget_set s v 2 2 99",
                  "widget_add s r scroller in f", "widget_set s r 3 1 4 9 v 0 abcdefgh")
        expect(panel.lines, ["", "  ↑█ab", "   █cd", ""])
        client.do("widget_del s i")
        expect(panel.lines[1], "   █ab")
        client.do("widget_del s f")
        client.is_refused("widget_set s v 1 1 1", "no widget")
        expect(panel.lines, [""] * 4)


def test_the_cursor():
    with serving() as (panel, server):
        client = server.client()
        client.screen("s", "-cursor under -cursor_x 16 -cursor_y 2")
        expect(panel.snapshot().cursor, (15, 1))
        client.do("screen_set s -cursor off")
        expect(panel.snapshot().cursor, None)


def test_the_heart_beats_until_it_is_switched_off():
    with serving(options=()) as (panel, server):
        client = server.client()
        client.screen("s")
        for heart in "♥♡♥":
            shows(panel, f"s{heart:>15}|")
        client.do("screen_set s -heartbeat off", "screen_set s -heartbeat slash")
        expect(panel.lines, ["s", ""])


def test_nothing_wakes_while_nothing_in_view_moves():
    with serving() as (panel, server):
        client = server.client()
        client.screen("s", "-duration 9999")
        client.screen("t")
        client.do("widget_add s r scroller", "widget_set s r 1 2 16 2 h 1 {It fits}",
                  "widget_add t r scroller", "widget_set t r 1 2 3 2 h 1 {It does not}")
        client.hears("listen s")
        time.sleep(0.5)
        wakes = server.wakes
        time.sleep(1.5)
        expect(server.wakes, wakes)


def test_with_no_client_the_display_is_as_it_was():
    with serving() as (panel, server), textlcd.open() as lcd:
        lcd.write("base")
        for ending in ("bye\n", ""):
            client = server.client()
            expect((windows(), panel.lines[0]), (0, "base"))
            client.screen("s", "-backlight off")
            client.do("client_add_key -exclusively Up", "menu_add_item {} a action")
            until(lambda: (windows(), lcd.brightness) == (2, 0))
            client.send(ending) if ending else client.close()
            until(lambda: not windows() and lcd.brightness)
            expect(panel.lines[0], "base")


def test_only_the_highest_class_shows_and_it_takes_over_at_once():
    with serving(options=("--no-heartbeat", "--turn", "3600")) as (panel, server):
        client, before = server.client(), []
        client.screen("hidden", "-priority hidden")
        expect(windows(), 0)
        names = ["background", "info", "foreground", "alert", "input"]
        for name in names:
            client.screen(name, f"-priority {name}")
            expect(panel.lines[0], name)
            client.hears(*before, f"listen {name}")
            before = [f"ignore {name}"]
        for name, below in zip(names[::-1], names[-2::-1]):
            client.do(f"screen_del {name}")
            client.hears(f"ignore {name}", f"listen {below}")
            expect(panel.lines[0], below)


def test_priorities_as_numbers():
    with serving(options=("--no-heartbeat", "--turn", "3600")) as (panel, server):
        client = server.client()
        for number in (192, 191, 64):
            client.screen(f"p{number}", f"-priority {number}")
            expect(panel.lines[0], f"p{number}")
        client.screen("p65", "-priority 65")
        expect(windows(), 1)


def test_screens_take_turns_with_another_programs_page_and_hear_the_truth():
    with serving(options=("--no-heartbeat", "--turn", "3600")) as (panel, server):
        one, two = server.client(), server.client()
        one.screen("a")
        one.hears("listen a")
        with textlcd.open() as lcd, lcd.window(turn=3600) as page:
            page.write("page")
            two.screen("b")
            panel.press("right")
            one.hears("ignore a")
            two.hears_nothing()
            panel.press("right")
            two.hears("listen b")
            expect(panel.lines[0], "b")
            with lcd.window(priority=300) as notice:
                notice.write("notice")
                two.hears("ignore b")
            two.hears("listen b")
            two.screen("c", "-priority background")
            two.do("screen_del b")
            one.close()
            shows(panel, "page|")
            two.hears("ignore b")
            two.hears_nothing()
        two.hears("listen c")


def test_more_screens_than_windows_all_get_their_turn():
    with serving() as (_, server):
        client, seen = server.client(), set()
        for number in range(40):
            client.screen(f"s{number}", "-duration 1")
        expect(windows(), 24)
        deadline = time.monotonic() + 120
        while len(seen) < 40:
            assert time.monotonic() < deadline, sorted(seen)
            seen |= {line for line in [client.line()] if line.startswith("listen")}


def test_it_waits_while_others_hold_all_the_windows():
    with serving() as (panel, server), textlcd.open() as lcd:
        others = [lcd.window() for _ in range(64)]
        client = server.client()
        client.screen("s")
        others.pop().close()
        client.hears("listen s")
        expect((panel.lines[0], server.log), ("s", ""))


def test_a_timeout_counts_only_the_time_on_show():
    with serving() as (panel, server):
        client = server.client()
        client.screen("top", "-priority alert")
        client.screen("brief", "-timeout 2")
        time.sleep(0.6)
        client.do("screen_set brief -name still_there", "screen_del top")
        client.hears("listen top", "ignore top", "listen brief", "ignore brief")
        client.is_refused("screen_del brief", "no screen")
        shows(panel, "|")


def test_a_screen_that_is_hidden_at_once_never_shows_and_a_blank_one_does():
    with serving() as (_, server):
        client = server.client()
        client.do("screen_add a", "screen_set a -priority hidden", "screen_add b")
        client.hears("listen b")


def test_the_backlight_follows_the_screen_on_show_and_its_client_comes_first():
    with serving() as (panel, server), textlcd.open() as lcd:
        def level_is(level):
            until(lambda: lcd.brightness == level)

        lcd.brightness = lit = 40
        client = server.client()
        client.screen("s", "-backlight off")
        level_is(0)
        with lcd.window(priority=300) as notice:
            notice.write("notice")
            level_is(lit)
        level_is(0)
        for word, level in (("on", lit), ("toggle", 0), ("nonsense", 0), ("toggle", lit)):
            client.do(f"backlight {word}")
            expect(lcd.brightness, level)
        for word in ("blink", "flash"):
            client.do(f"backlight {word}")
            for level in (0, lit, 0):
                level_is(level)
        client.do("backlight off")
        server.program.terminate()
        level_is(lit)


def test_a_level_that_the_owner_sets_meanwhile_stays():
    with serving() as (_, server), textlcd.open() as lcd:
        client = server.client()
        client.screen("s", "-backlight off")
        until(lambda: not lcd.backlight)
        lcd.brightness = 25
        client.do("screen_set s -name again")
        client.do("backlight on")
        expect(lcd.brightness, 25)


def test_a_shared_key_goes_to_the_client_on_show_and_an_exclusive_one_to_its_owner():
    with serving(options=("--no-heartbeat", "--turn", "3600")) as (panel, server):
        one, two = server.client(), server.client()
        one.do("client_add_key Up Down Enter F1")
        two.do("client_add_key -shared Up", "client_add_key -exclusively Escape")
        expect([line[:4] for line in one.ask("client_add_key -exclusively Up Escape Left")],
               ["huh?", "huh?", "succ"])
        one.screen("a")
        two.screen("b")
        one.hears("listen a")
        panel.press("up", "select", "back")
        panel.turn(-2)
        one.hears("key Up", "key Enter", "key Up", "key Up")
        two.hears("key Escape")

        panel.press("right")
        two.hears("listen b")
        panel.press("down", "up", "left")
        two.hears("key Up")
        one.hears("ignore a", "key Left")
        one.do("client_del_key Left")
        panel.press("left")
        one.hears("listen a")


def test_it_waits_for_a_display_and_outlasts_one():
    link = os.path.join(tempfile.mkdtemp(), "display")
    with Server("--no-heartbeat", "--device", link) as server:
        client = server.client(greets=False)
        client.send("hello\n")
        until(lambda: "waiting for" in server.log)
        for cols in (20, 8):
            with virtual_display(cols, 2) as panel:
                os.symlink(panel.path, link)
                if cols == 20:
                    assert "wid 20" in client.line()
                    client.screen("a_long_name")
                client.hears("listen a_long_name")
                expect(panel.lines[0], "a_long_name"[:cols])
                os.unlink(link)
            client.hears("ignore a_long_name")


def test_wrong_options_name_their_cause():
    for words, cause in ((["--port", "0"], "use 1 to 65535"), (["--turn", "x"], "use 0.1 to 3600"),
                         (["x"], "not an option"), (["--bind", "::g"], "use an address")):
        result = subprocess.run(["textlcd-lcdproc", *words], capture_output=True, text=True)
        assert result.returncode == 2 and cause in result.stderr, result
    with serving() as (_, server):
        result = subprocess.run(["textlcd-lcdproc", "--port", str(server.port)],
                                capture_output=True, text=True)
        assert "stop LCDd" in result.stderr, result


main(globals())

# SPDX-License-Identifier: GPL-2.0
"""Keys, events and menus from Python and lcdctl, on a virtual display."""

import asyncio
import os
import select
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import textlcd
from tap import expect, main, raises
from terminal import Terminal
from textlcd import Event
from textlcd.menu import Action, Address, Choice, Menu, Number, Switch
from textlcd.testing import virtual_display

RADIO = "userspace/python/examples/radio.py"


def is_readable(window):
    return bool(select.select([window], [], [], 0)[0])


def test_the_descriptor_is_readable_exactly_while_an_event_waits():
    with virtual_display() as panel, textlcd.open() as lcd, lcd.window() as window:
        window.listen("up knob", view=True)
        expect((is_readable(window), window.get_event(0.01)), (False, None))
        window.write("Hi")
        panel.press("down", "up")
        panel.turn(-3)
        window.hidden = True
        for event in (Event("shown"), Event("key", "up", 1), Event("key", "knob", -3),
                      Event("hidden")):
            expect((is_readable(window), window.get_event(0)), (True, event))
        expect((is_readable(window), window.hidden, lcd.keys), (False, True, textlcd.KEYS))


def test_pages_are_turned_held_and_listed():
    with virtual_display(8, 1) as panel, textlcd.open() as lcd:
        expect((lcd.turn_page(), lcd.windows()), (False, []))
        with lcd.window(turn=600) as one, lcd.window(2, turn=600) as two:
            one.write("one")
            two.write("two")
            two.listen((), unseen="back")
            assert lcd.turn_page("previous") and lcd.turn_page("hold")
            expect(panel.lines, ["  two"])
            expect([window[:10] for window in lcd.windows()],
                   [(2, 0, 6, 1, 0, 600, True, False, True, ("back",)),
                    (0, 0, 8, 1, 0, 600, False, False, False, ())])
            expect((lcd.windows()[0].pid, lcd.windows()[0].program), (os.getpid(), "python3"))
            panel.press("right", "back")
            expect((panel.lines, two.get_event(0).key), (["one"], "back"))


def test_a_menu_and_a_window_share_an_event_loop():
    async def tune(station):
        await asyncio.sleep(0)
        heard.append(station)

    async def listen(window):
        async for event in window.events():
            return event.key

    async def both():
        with textlcd.open() as lcd, lcd.window() as window:
            window.write("Playing")
            menu = Menu("Radio", [Choice("Station", [1, 2], on_change=tune, closes=True)])
            tasks = asyncio.gather(listen(window), menu.run_async(lcd))
            await asyncio.to_thread(panel.wait_for, ">Station")
            panel.press("select", "down", "select")
            await asyncio.to_thread(panel.wait_for, "Playing")
            panel.press("up")
            expect(await tasks, ["up", menu.items[0]])

            task = asyncio.ensure_future(menu.run_async(lcd))
            await asyncio.to_thread(panel.wait_for, ">Station")
            task.cancel()
            await asyncio.to_thread(panel.wait_for, "Playing")
            expect(await menu.run_async(lcd, timeout=0.05), None)

    heard = []
    with virtual_display() as panel:
        asyncio.run(both())
    expect(heard, [2])


def test_other_threads_change_and_close_a_menu_that_runs():
    with virtual_display(16, 2) as panel, textlcd.open() as lcd, ThreadPoolExecutor() as pool:
        descriptors = len(os.listdir("/proc/self/fd"))
        songs = Choice("Song", ["b", "c"], "c")
        menu = Menu("", [songs], back=False)
        result = pool.submit(menu.run, lcd)
        panel.wait_for(">Song          c")
        songs.options.insert(0, "a")
        menu.items += [Switch("Loop")]
        expect(panel.lines, [">Song          c", " Loop        Off"])
        with raises(RuntimeError, "is open already"):
            menu.run(lcd)
        with lcd.notice("Covered"):
            menu.close()
            expect(result.result(60), None)
        expect((lcd.windows(), len(os.listdir("/proc/self/fd"))), ([], descriptors))


def test_a_callback_that_fails_closes_the_menu_and_a_timeout_undoes_a_number():
    with virtual_display() as panel, textlcd.open() as lcd, lcd.window(2, 1) as window:
        threading.Thread(target=lambda: (panel.wait_for("  >Boom"), panel.press("select"))).start()
        with raises(ZeroDivisionError, ""):
            Menu("", [Action("Boom", lambda: 1 / 0)]).run(window)
        expect((panel.lines, window.closed), ([""] * 4, False))

        number = Number("Volume", value=40)
        window.listen(unseen="up")
        panel.press("up")
        seen = []
        number.on_change = seen.append
        expect((number.run(window, timeout=0.05), seen), (None, [41, 40]))


def test_wrong_items_are_refused_and_change_nothing():
    number, choice, menu = Number("n", 1, 9), Choice("c", "ab"), Menu("m")
    for kind, message, attempt in [
            (ValueError, "maximum cannot be 0", lambda: setattr(number, "maximum", 0)),
            (ValueError, "step cannot be 0", lambda: Number("n", step=0)),
            (ValueError, "not among the options", lambda: setattr(choice, "value", "z")),
            (ValueError, "Expected 4 octets", lambda: Address("a", "1.2.3")),
            (TypeError, "cannot list 'Play'", lambda: menu.items.append("Play")),
            (TypeError, "cannot list", lambda: menu.items.append(menu)),
            (TypeError, "cannot run by itself", lambda: Switch("s").run(None)),
            (ValueError, "is not in", lambda: menu.run(None, start=number)),
            (ValueError, "the key cannot be 'enter'", lambda: panel.press("enter"))]:
        with virtual_display() as panel, raises(kind, message):
            attempt()
    expect((number.maximum, number.value, choice.value, menu.items), (9, 1, "a", []))


def test_a_notice_goes_though_a_forked_child_has_its_file_and_stays_if_only_the_child_ends():
    with virtual_display(8, 1) as panel, textlcd.open() as lcd:
        release, hold = os.pipe()
        with lcd.notice("Busy") as notice:
            children = []
            for waits in False, True:
                children.append(os.fork())
                if not children[-1]:
                    os.close(hold)
                    os.read(release, waits)
                    notice.close()
                    os._exit(0)
            os.waitpid(children[0], 0)
            expect(panel.lines, ["Busy"])
        expect(panel.lines, [""])
        os.close(hold)
        os.waitpid(children[1], 0)


def test_tall_digits_and_graphs_fill_their_area():
    with virtual_display(8, 3) as panel, textlcd.open() as lcd:
        lcd.big_at(0, 1, 7, align="right")
        lcd.graph_at(0, 0, [0, None, 10], width=4, height=2, maximum=10)
        expect(panel.lines, ["   █", " ▁ █ ⎺⎺█", "       █"])
        with raises(ValueError, "from row 2, the height cannot be 2"):
            lcd.graph_at(0, 2, [1], height=2)


@contextmanager
def running(*words):
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True,
                          start_new_session=True) as program:
        try:
            yield program
        finally:
            program.kill()


def answers(words, first_screen, keys, output, status=0):
    with virtual_display(16, 2) as panel, running("lcdctl", *words) as program:
        panel.wait_for(lambda lines: "|".join(lines) == first_screen, 60)
        panel.press(*keys.split())
        expect((program.communicate(timeout=60)[0], program.returncode), (output, status))


def test_lcdctl_asks_and_prints_the_answer():
    number = "ask number --min -1 --max 1 --step 0.75 --value 0 Bass".split()
    answers(number, "Bass| 0.00 █████", "up up up select", "1\n")
    answers(number, "Bass| 0.00 █████", "down select", "-0.75\n")
    answers(number, "Bass| 0.00 █████", "up back", "", 1)
    answers(["ask", "yes-no", "Reboot?"], "Reboot?|>No  Yes", "down select", "")
    answers(["ask", "yes-no", "Reboot"], "Reboot?|>No  Yes", "select", "", 1)
    answers("ask text --value Pi Name".split(), "Name|Pi✓", "up select select", "Pia\n")
    answers("ask address --value 10.0.0.1 IP".split(), "IP|010.000.000.001",
            "up" + " select" * 12, "110.0.0.1\n")


def test_lcdctl_menu_has_a_title_and_a_start_and_keys_prints_them():
    answers("menu --title Player Play Stop".split(), "Player|>Play", "up select", "Stop\n")
    answers("menu --start Off Play Stop Off".split(), " Stop|>Off", "right", "Off\n")
    answers("keys --count 2".split(), "Press a key|", "back up", "back\nup\n")


def listed():
    output = subprocess.check_output(["lcdctl", "windows"], text=True)
    return [line.split("\t") for line in output.splitlines()]


def test_lcdctl_lists_the_windows_and_turns_the_pages():
    with virtual_display(16, 2) as panel, textlcd.open() as lcd:
        low, one, two = lcd.window(priority=-1), lcd.window(turn=600), lcd.window(turn=600)
        empty, hidden = lcd.window(3, 1, 4), lcd.window(priority=150)
        for window, text in (low, "low"), (one, "one"), (two, "two"), (hidden, "hidden"):
            window.write(text)
        hidden.hidden = True
        subprocess.check_call("lcdctl page next && lcdctl page hold", shell=True)
        with running("lcdctl", "menu", "--at", "8,0", "\033[2JPlay") as menu:
            panel.wait_for("two     >Play", 60)
            expect(listed()[0][5], f"lcdctl menu --at 8,0 ?[2JPlay (process {menu.pid})")
            expect([" ".join(words[:5]) for words in listed()],
                   ["8,0 8x2 200 showing keys", "0,0 16x2 150 hidden -", "3,1 4x1 100 empty -",
                    "0,0 16x2 0 held -", "0,0 16x2 0 waiting -", "0,0 16x2 -1 covered -"])
        empty.close()


def test_a_window_with_no_output_is_hidden_until_it_has_some():
    note = Path(os.environ["TMPDIR"]) / "note"
    note.write_text("")
    with virtual_display(8, 1) as panel, textlcd.open() as lcd, \
            running("lcdctl", "window", "--every", "0.1", "--", "cat", note):
        lcd.write("base")
        deadline = time.monotonic() + 60
        while not any(window.hidden for window in lcd.windows()):
            assert time.monotonic() < deadline and panel.lines == ["base"]
        note.write_text("Mail")
        panel.wait_for("Mail", 60)
        note.write_text("")
        panel.wait_for("base", 60)
        lcd.read()
        subprocess.check_call(["lcdctl", "window", "true"])
        assert not lcd.wait(0)


def test_bar_and_big_show_in_the_window_that_runs_them():
    for command, wanted in [
            ("lcdctl big 1", ["", "  ⎺█", "  ▂█▂"]),
            ("echo CPU; lcdctl bar 50", ["", "  CPU", "  █████"]),
            ("seq 7 | lcdctl big --align right", ["", "         ⎺⎺█", "           █"]),
            ("seq 100 | lcdctl bar; echo done", ["", "  ██████████", "  done"]),
            ("echo Disk; lcdctl bar --at 5,0 --width 4 50", ["", "  Disk ██", ""]),
            ('lcdctl -d "$TEXTLCD_DEVICE" bar 25', ["███", "", ""])]:
        with virtual_display(12, 3) as panel, running(
                "lcdctl", "window", "--at", "2,1", "--", "sh", "-c", command + "; exec sleep 99"):
            panel.wait_for(lambda lines: lines == wanted, 60)


def test_the_radio_is_played_from_a_terminal():
    assert len(Path(RADIO).read_text().splitlines()) < 30
    with Terminal("textlcd-virtual", "-g", "16x2") as terminal:
        terminal.shows("export TEXTLCD_DEVICE='")
        panel = textlcd.testing.Panel(terminal.shows("'\n"))
        terminal.shows("└")
        threading.Thread(target=terminal.shows, args=["\033[?25h"], daemon=True).start()
        with running("env", f"TEXTLCD_DEVICE={panel.path}", sys.executable, RADIO) as radio:
            for keys, wanted in [("", "Jazz FM"), ("\033[A\033OA", " 50% █████"),
                                 ("\r", "Radio"), ("\033[C\033[B\r", "♫ Radio Łódź"),
                                 ("\r", ">Station"), ("j\r", ">Volume"), ("\033", ">Settings"),
                                 ("\rjj\r", ">No")]:
                terminal.type(keys)
                panel.wait_for(wanted, 60)
            terminal.type("j\r")
            expect(radio.wait(60), 0)
        terminal.type("\3")
        expect(terminal.program.wait(60), 0)


main(globals())

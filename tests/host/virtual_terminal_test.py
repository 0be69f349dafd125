# SPDX-License-Identifier: GPL-2.0
"""textlcd-virtual on a terminal."""

import os
import signal
import subprocess

import textlcd
from tap import expect, main
from terminal import Terminal


def picture(text, geometry="8x1"):
    return subprocess.check_output(["textlcd-virtual", "-g", geometry, "sh", "-c",
                                    'lcdctl write "$0"; lcdctl view', text], text=True)


def socket_of(terminal):
    terminal.shows("export TEXTLCD_DEVICE='")
    return terminal.shows("'\n")


def test_each_change_is_drawn_in_place():
    with Terminal("textlcd-virtual", "-g", "8x1") as terminal:
        lcd = textlcd.open(socket_of(terminal))
        terminal.shows(picture(""))
        assert not terminal.is_as_it_was()
        lcd.write_at(0, 0, "Żółć")
        expect(terminal.shows(picture("Żółć")), "\r\033[8A")
        terminal.type("\3")
        terminal.ends_with(0)


def test_any_signal_puts_the_terminal_back_and_takes_the_socket_away():
    for number in signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT, signal.SIGUSR1, signal.SIGALRM:
        with Terminal("textlcd-virtual") as terminal:
            path = socket_of(terminal)
            terminal.shows("└")
            terminal.program.send_signal(number)
            terminal.ends_with(0)
            assert not os.path.exists(os.path.dirname(path))


def test_the_command_gets_no_terminal_and_its_output_goes_above_the_picture():
    script = ("lcdctl write Hi; [ -t 0 ] || [ -t 1 ] || [ -t 2 ] || (: </dev/tty) 2>&- || "
              "echo apart; printf unfinished >&2; exit 3")
    with Terminal("textlcd-virtual", "-g", "8x1", "sh", "-c", script) as terminal:
        terminal.shows("apart\n")
        terminal.shows("unfinished\n" + picture("Hi"))
        terminal.ends_with(3)


def test_ctrl_c_reaches_the_command_and_kills_one_that_stays():
    script = "trap 'echo caught' INT; echo ready; while :; do sleep 0.1; done"
    with Terminal("textlcd-virtual", "sh", "-c", script) as terminal:
        terminal.shows("ready")
        terminal.type("\3")
        terminal.shows("caught")
        terminal.type("\3")
        terminal.ends_with(128 + signal.SIGKILL)


def test_ctrl_z_gives_the_terminal_back_until_it_goes_on():
    with Terminal("textlcd-virtual", "-g", "8x1") as terminal:
        terminal.shows(picture(""))
        terminal.type("\x1a")
        os.waitpid(terminal.program.pid, os.WUNTRACED)
        assert terminal.is_as_it_was()
        terminal.program.send_signal(signal.SIGCONT)
        terminal.shows(picture(""))
        assert not terminal.is_as_it_was()


def test_in_the_background_it_serves_and_leaves_the_terminal_alone():
    with Terminal("sh", "-mc", "textlcd-virtual & read _; kill $!; wait; echo done") as terminal:
        with textlcd.open(socket_of(terminal)) as lcd:
            lcd.write("x")
        assert terminal.is_as_it_was()
        terminal.type("\n")
        assert "┌" not in terminal.shows("done")


def test_the_picture_fits_a_small_terminal():
    for rows, columns in (24, 80), (20, 200):
        with Terminal("textlcd-virtual", "true", rows=rows, columns=columns) as terminal:
            terminal.shows("┌")
            lines = terminal.shows("└").split("\n")
            assert len(lines) < rows and len(lines[1]) <= columns, lines


main(globals())

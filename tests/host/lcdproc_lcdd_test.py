# SPDX-License-Identifier: GPL-2.0
"""textlcd-lcdproc beside Debian's LCDd, whose text driver prints each frame."""

import os
import random
import socket
import subprocess
import tempfile
import threading
import time
from contextlib import contextmanager
from pathlib import Path

from lcdproc import Client, serving
from lcdproc_sessions import commands
from tap import expect, main
from waits import until

PACKAGE = Path(os.environ["LCDPROC_PACKAGE"])

# The text driver has only ASCII, and no part of a cell.
AS_ASCII = str.maketrans("█▎▍▋▊▁▂▃▄▅▆▇↑↓←→✓", "############^v<>Y")
BARS_AS_BLOCKS = str.maketrans("-|", "##")


class LCDd:
    def __init__(self):
        with socket.create_server(("127.0.0.1", 0)) as spare:
            self.port = spare.getsockname()[1]
        config = Path(tempfile.mkdtemp()) / "LCDd.conf"
        config.write_text(f"""
            [server]
            DriverPath={next(PACKAGE.glob("usr/lib/*/lcdproc"))}/
            Driver=text
            Bind=127.0.0.1
            Port={self.port}
            Foreground=yes
            ServerScreen=blank
            Heartbeat=off
            [text]
            Size=20x4
            """)
        self.frames = []
        self.program = subprocess.Popen(["stdbuf", "-oL", PACKAGE / "usr/sbin/LCDd", "-c", config],
                                        stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        threading.Thread(target=self.watch).start()

    def watch(self):
        rows = []
        for line in self.program.stdout:
            if line.startswith(b"|"):
                rows.append(line[1:-2].decode("latin-1").translate(BARS_AS_BLOCKS).rstrip())
            if len(rows) == 4:
                self.frames.append(rows)
                rows = []


@contextmanager
def both():
    lcdd = LCDd()
    try:
        until(lambda: lcdd.frames)
        with serving(20, 4, ("--no-heartbeat", "--turn", "3600")) as (panel, server):
            yield (lambda: [row.translate(AS_ASCII) for row in panel.lines], server.client(),
                   lcdd.frames, Client(lcdd.port))
    finally:
        lcdd.program.kill()
        lcdd.program.wait()


def same_replies(ours, theirs, batch):
    """The reason after "huh?" is each server's own."""
    for command, *answers in zip(batch, ours.ask_each(batch), theirs.ask_each(batch)):
        first, second = ([line.split("? ")[0] for line in answer] for answer in answers)
        assert first == second, (command, answers)


def same_screen(our_rows, frames):
    try:
        until(lambda: our_rows() == frames[-1])
    except AssertionError:
        expect(our_rows(), frames[-1])


def test_seeded_sessions_get_the_same_replies_and_screens():
    for seed in range(20):
        session = commands(random.Random(seed), 240)
        print(f"# seed {seed}")
        with both() as (our_rows, ours, frames, theirs):
            for start in range(0, len(session), 40):
                on_top, hidden = ("s0", "s1") if start % 80 else ("s1", "s0")
                same_replies(ours, theirs, session[start:start + 40] + [
                    f"screen_set {on_top} -priority alert",
                    f"screen_set {hidden} -priority hidden"])
                same_screen(our_rows, frames)


def move_alike(*setup):
    """Their clocks differ, so each row must only go through the same pictures."""
    with both() as (our_rows, ours, frames, theirs):
        same_replies(ours, theirs, ["screen_add s", *setup])
        theirs.hears("listen s")
        time.sleep(0.5)
        frames.clear()
        seen, deadline = set(), time.monotonic() + 120
        while len(frames) < 40 or seen != {row for frame in frames for row in enumerate(frame)}:
            assert time.monotonic() < deadline, sorted(
                seen ^ {row for frame in frames for row in enumerate(frame)})
            seen |= set(enumerate(our_rows()))
            time.sleep(0.02)


def test_titles_and_scrollers_move_alike():
    move_alike("widget_add s t title", "widget_set s t abcdefghijklmnopq",
               *(f"widget_add s {name} scroller" for name in "hmv"),
               "widget_set s h 3 2 8 2 h 2 0123456789", "widget_set s m 2 3 6 3 m 1 {a b c d}",
               "widget_set s v 1 4 4 4 v 3 0123456789")


def test_frames_and_tall_screens_move_alike():
    def strings(options):
        return [command for row in range(1, 7) for command in (
            f"widget_add s {row} string {options}", f"widget_set s {row} {row} {row} row{row}")]

    move_alike("widget_add s f frame", "widget_set s f 2 2 20 3 19 6 v 2", *strings("-in f"))
    move_alike("screen_set s -hgt 6 -duration 12", *strings(""))


def test_the_same_menu_events_for_what_a_client_can_do_alone():
    with both() as (_, ours, _, theirs):
        same_replies(ours, theirs, [
            "menu_add_item {} m menu M", "menu_add_item m n numeric N", "menu_goto {}",
            "menu_goto m", "menu_goto n", "menu_goto m"])
        expect(ours.events, theirs.events)
        expect(len(ours.events), 7)


main(globals())

# SPDX-License-Identifier: GPL-2.0
"""What textlcd-status shows, and what becomes of values that misbehave."""

import os
import re
import signal
import socket
import subprocess
import time
from pathlib import Path

import textlcd
from status import Status, running
from tap import expect, main
from textlcd.testing import Panel, virtual_display
from waits import shows, until

STREAMS = "[value a]\nstream = cat a\n[value b]\nstream = cat b\n"


def rows_show(row, *cases, cols=16, rows=1):
    with running(f"{STREAMS}[page]\nrow1 = {row}", cols, rows) as (panel, status):
        for value, screen in cases:
            if value is not None:
                status.send(value)
            shows(panel, screen)


def test_numbers_keep_their_place_and_get_a_unit_that_fits():
    rows_show("<{a:size}>", (None, "<  -->"), (0, "<  0B>"), (999, "<999B>"), (1000, "<1.0K>"),
              (10188, "<9.9K>"), (10190, "< 10K>"), (1023500, "<1.0M>"), (3 << 40, "<3.0T>"),
              ("many", "< err>"), ("", "<  -->"))
    rows_show("{a:5.1}|{a:3}|{a}", ("21,46", " 21.5|21,46|21,4"), (-0.01, "  0.0|-0.01|-0.0"),
              ("ż", "  err|  ż|ż"))


def test_gaps_bars_and_graphs_take_the_room_that_is_left():
    rows_show("L{>}{a}{>}R", ("mid", "L     mid      R"), ("x" * 14, "L" + "x" * 14 + "R"))
    rows_show("℃{a:bar}|{a:bar 40 -60}", (None, "°C--    |--"), (50, "°C███   |"),
              (-60, "°C      |███████"))
    rows_show("T {a:graph}", (10, "T|       ▁"), (30, "T      █|      ▁█"), ("?", "T err|"),
              (20, "T    █ ▁|    ▁█ █"), cols=8, rows=2)


def test_tall_digits_become_ordinary_where_they_do_not_fit():
    rows_show("{>}{a:big}V", (7, "    ⎺⎺█V|      █"), (123, "    123V|"), cols=8, rows=2)
    rows_show("{a:big}", (7, "7"))


def test_a_value_is_only_ever_text():
    rows_show("[{a}] {{b}} #;", ("{b}$(id)", "[{b}$(id)] {b} #;"),
              ("\033[2Jx\033]0;t", "[x] {b} #;"),
              (b"\xfc\x00\x01\r", "[ü] {b} #;"), ("ż" * 3000 + "\nend", "[end] {b} #;"), cols=20)


def test_a_long_row_gets_to_its_end_though_its_number_keeps_changing():
    with running("[value n]\ncommand = date +%N\nevery = 0.1\n[page]\nrow1 = {n} the end",
                 8, 1) as (panel, _):
        panel.wait_for("the end", 60)


def test_the_builtin_values_agree_with_the_systems_own():
    text = """[page]
              row1 = {host}|{kernel}
              row2 = {memory.total} {disk.total} {address[nothing]}
              row3 = {cpu}|{cpu[0]}|{cpu[999]}|{load.15}|{uptime}
              row4 = {time} {date}|{net[lo].down}"""
    with running(text, 40, 4, LC_ALL="C") as (panel, _), \
            socket.socket(type=socket.SOCK_DGRAM) as udp:
        udp.bind(("127.0.0.1", 0))
        until(lambda: udp.sendto(bytes(50000), udp.getsockname()) and
              re.search(r"\|[ \d.]{3}[KMG]$", panel.lines[3]))
        lines = panel.wait_for(lambda lines: lines[1].count("--") == lines[2].count("--") == 1 and
                               lines[3].startswith(time.strftime("%H:%M %a %d %b")), 60)
        shown = lines[0].split("   ")[0]
        assert shown and shown in f"{os.uname().nodename}|{os.uname().release}"
        assert re.fullmatch(r"([ \d]{3}\|){2} --\|[ \d.]{4}\|(\d+d )?\d\d:\d\d", lines[2]), lines
        disk = os.statvfs("/")
        memory = int(Path("/proc/meminfo").read_text().split()[1]) * 1024
        for shown, size in zip(lines[1].split(), (memory, disk.f_blocks * disk.f_frsize)):
            assert abs(float(shown[:-1]) * 1024**"BKMGTPE".index(shown[-1]) / size - 1) < 0.06


def alert_follows(when, *cases):
    """The value is in both rows, so that each step is seen to have been taken."""
    with running(f"{STREAMS}[page]\nrow1 = .{{a}}\n[alert]\nwhen = {when}\nrow1 = !{{a}}",
                 16, 1) as (panel, status):
        for case in cases:
            status.send(case[1:])
            shows(panel, case if case[1:] else case + "--")


def test_an_alert_comes_at_its_threshold_and_goes_only_past_its_margin():
    alert_follows("a < 2", ".2", "!1.9", "!2.1", "!2,4", ".2.5", ".2.1", "!-7", "!broken", ".")
    alert_follows("a >= 90%", ".89", "!90", "!88", ".87")
    alert_follows("a > 1K ; why\nmargin = 0", ".1024", "!1025", ".1024")
    alert_follows("a > 0", ".0", "!1", ".0")
    alert_follows("a < 1", ".1", "!0", ".1")
    alert_follows("a < 99", "!98", "!99.5", ".100")
    alert_follows("a", ".0", "!0 to 60", ".", "!3")
    alert_follows("a = 'On Battery' or a != ok and a = 5", "!on battery", ".ok", "!5", ".6")


def test_select_dismisses_an_alert_until_it_next_becomes_true():
    with running(f"{STREAMS}[page]\nrow1 = {{a}}\n[alert]\nwhen = a > 5\nrow1 = Alert",
                 16, 1) as (panel, status):
        status.send(9)
        shows(panel, "Alert")
        panel.press("select")
        status.send(8)
        shows(panel, "8")
        status.send("0\n7")
        shows(panel, "Alert")


def test_keys_turn_the_pages_and_one_that_is_out_of_sight_is_not_drawn():
    text = f"{STREAMS}[page]\nturn = 1h\nrow1 = one {{a}}\n[page]\nturn = 1h\nrow1 = two {{a}}\n" \
           "[page]\nwhen = b\nrow1 = three"
    with running(text, 16, 1) as (panel, status):
        # Once 3 shows, all the drawing for 2 is over.
        for value in 1, 2, 3:
            status.send(value)
            shows(panel, f"one {value}")
        status.program.send_signal(signal.SIGSTOP)
        panel.press("right")
        assert panel.lines[0] in ("two --", "two 1"), panel.lines
        status.program.send_signal(signal.SIGCONT)
        shows(panel, "two 3")
        panel.press("right")
        expect(panel.lines, ["one 3"])


def test_each_value_that_misbehaves_harms_only_itself():
    hang = Path(os.environ["TMPDIR"]) / "hang.so"
    subprocess.run(["cc", "-shared", "-fPIC", "-w", "-xc", "-o", hang, "-"], check=True,
                   input=b"statvfs64() { for (;;) pause(); } statvfs() { statvfs64(); }")
    text = f"""{STREAMS}
        [value hangs]
        command = sleep 999 & echo $! >>pids; echo 1; wait
        timeout = 0.5
        [value leaves]
        command = sleep 999 & echo $! >>pids; echo left
        [value dies]
        command = echo 1; kill -9 $$
        [value floods]
        stream = yes 7
        [value rubbish]
        stream = cat /dev/urandom
        [value long]
        command = echo; seq 200000
        [value stuck]
        file = nothing
        [value blocked]
        file = b
        timeout = 0.5
        [page]
        row1 = {{hangs}} {{leaves}} {{dies}} {{floods}} {{long}} {{stuck}} {{blocked}} {{disk}}
        row2 = {{a}}
        row3 = {{rubbish}}"""
    with running(text, 40, 3, LD_PRELOAD=str(hang),
                 ASAN_OPTIONS="verify_asan_link_order=0:exitcode=99") as (panel, status):
        panel.wait_for(lambda lines: lines[0] == "err left err 7 1 -- err  --", 60)
        for number in range(5):
            status.send(number)
            panel.wait_for(lambda lines: lines[1] == str(number), 60)
        for pid in (status.directory / "pids").read_text().split():
            until(lambda: subprocess.run(["grep", "-sq", "^State:.[RS]",
                                          f"/proc/{pid}/status"]).returncode)
    expect(status.log.count("the value hangs took longer than its timeout"), 1)


def test_a_value_never_shows_a_reading_that_is_no_longer_true():
    text = """[value s]
              stream = date +%s.%N >>starts; head -n 1 a
              [value quiet]
              stream = cat b
              stale = 0.5
              [value f]
              file = f
              every = 0.1
              stale = 1h
              scale = 0,001
              [page]
              row1 = {s} {quiet} {f}"""
    with running(text, 16, 1) as (panel, status):
        (status.directory / "f").write_text("21500\n")
        status.send(5, "b")
        status.send(6)
        shows(panel, "err old 21.5")
        os.utime(status.directory / "f", (0, 0))
        shows(panel, "err old old")
        (status.directory / "f").unlink()
        shows(panel, "err old --")

        def starts():
            return list(map(float, (status.directory / "starts").read_text().split()))
        until(lambda: len(starts()) == 2)
        status.send(7)
        until(lambda: len(starts()) == 3)
        assert starts()[1] - starts()[0] >= 0.9 and starts()[2] - starts()[1] >= 1.9


def test_a_new_file_replaces_the_pages_and_a_wrong_one_does_not():
    with running("[value v]\nstream = echo $$ >pid; exec cat a\n[page]\nrow1 = old {v}",
                 16, 1) as (panel, status):
        panel.wait_for("old", 60)
        status.reload("[page]\nrow1 = {hots}")
        until(lambda: "the pages stay as they were" in status.log)
        status.send("on")
        shows(panel, "old on")
        assert "status.ini:2: there is no value 'hots'; did you mean 'host'?" in status.log
        status.reload("[page]\nrow1 = new")
        shows(panel, "new")
        until(lambda: not Path("/proc", (status.directory / "pid").read_text().strip()).exists())
        expect(len(textlcd.open().windows()), 1)


def test_it_waits_for_its_display_and_follows_its_size():
    path = os.environ["TMPDIR"] + "/late"
    with Status("[page]\nrow1 = {>}x\nrow3 = y", "-d", path, "-m", "Bye") as status:
        until(lambda: "waiting for" in status.log)
        with subprocess.Popen(["textlcd-virtual", "-g", "8x1", "-s", path],
                              stdout=subprocess.PIPE) as server:
            try:
                server.stdout.readline()
                shows(Panel(path), "       x")
                textlcd.open(path).geometry = 10, 3
                shows(Panel(path), "         x||y")
                status.program.terminate()
                shows(Panel(path), "Bye||")
            finally:
                server.terminate()


def test_at_night_only_a_key_or_an_alert_lights_the_display():
    hour = time.localtime().tm_hour
    pages = f"{STREAMS}[page]\nturn = 1h\nrow1 = one {{b}}\n[page]\nturn = 1h\nrow1 = two\n" \
            "[alert]\nwhen = a\nrow1 = Alert\n"

    def night(start, end):
        start, end = (hour + start) % 24, (hour + end) % 24
        return f"{pages}[night]\nfrom = {start}\nuntil = {end}:00\nwake = 1"

    def light_is(level):
        panel.wait_for(lambda _: panel.snapshot().brightness == level, 60)

    with virtual_display(16, 1) as panel, textlcd.open() as lcd:
        lcd.dim_after(3000, 50)
        with Status(night(-1, 2)) as status:
            light_is(0)
            status.send("new", "b")
            shows(panel, "one new")
            expect(panel.snapshot().brightness, 0)
            lcd.read()
            panel.press("right")
            assert lcd.wait(0) and panel.lines == ["one new"]
            light_is(0)
            status.send(1)
            shows(panel, "Alert")
            time.sleep(1.5)
            expect(panel.snapshot().brightness, 100)
            status.reload(night(2, -1))
            until(lambda: lcd.idle == (3000, 50))
            status.reload(night(-1, 2))
            until(lambda: lcd.idle == (1, 0))
        expect(lcd.idle, (3000, 50))


def test_the_example_fills_a_small_and_a_large_display():
    example = subprocess.check_output(["textlcd-status", "--example"])
    expect(example, Path("userspace/status/status.ini").read_bytes())
    for size in (16, 2), (20, 4):
        with running(example.split(b"[alert")[0], *size) as (panel, _):
            until(lambda: textlcd.open().turn_page("hold"))
            for pattern in r"CPU [ \d]{3}% +.*°C", r"Memory +\d+%", r"Disk +\d+%", r".*•.*":
                until(lambda: re.fullmatch(pattern, panel.lines[0]) or panel.press("right"))


main(globals())

# SPDX-License-Identifier: GPL-2.0
"""status.ini as people write it, its mistakes, and the recipes of the manual."""

import os
import re
import socket
import socketserver
import subprocess
import threading
from pathlib import Path

from status import running
from tap import expect, main
from waits import shows, until

SCRATCH = Path(os.environ["TMPDIR"])

CLEAN = """[value Temp]
command = echo '21,5 #;'
every = 2,5
[page one]
when = temp > 20
row1 = Küche {temp}
row2 = " a;b"
"""


def test_a_file_gives_the_same_however_it_was_saved_or_typed():
    typed = """; first
\t[ VALUE  "temp" ]  # the kitchen
Command="echo ‘21,5 #;’"
EVERY\t=\t2.5 s ; often

[Page: one]
When={TEMP}>20°C # warm
ROW1=Küche { Temp }\t
row2\u00a0= “ a;b”"""
    for data in (CLEAN.encode(), CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
                 CLEAN.replace("\n", "\r").encode("cp1252"), CLEAN.encode("utf-16"),
                 typed.encode()):
        with running(data) as (panel, _):
            shows(panel, "Küche 21,5 #;| a;b")


def check(text):
    (SCRATCH / "status.ini").write_text(text)
    result = subprocess.run(["textlcd-status", "--check", "-c", "status.ini"], cwd=SCRATCH,
                            capture_output=True, text=True)
    expect((result.returncode, result.stdout), (2 if result.stderr else 0, ""))
    return result.stderr.removeprefix("status.ini").strip()


def test_each_mistake_is_named_with_its_line():
    page, value = "[page]\nrow1 = x\n", "[page]\nrow1 = x\n[value v]\n"
    for text, message in [
            ("", ":1: there is no [page]"),
            ("row1 = x", ":1: row1 needs a heading above it"),
            ("[pgae a]", ":1: there is no kind of section 'pgae'; did you mean 'page'?"),
            ("[page\n", ":1: a heading ends with ]"),
            ("[page]\n\n[night]", ":1: this has no row"),
            (page + "row2: x", ":3: 'row2: x' is not of the form NAME = VALUE"),
            (page + "trun = 5", ":3: there is no setting 'trun'; did you mean 'turn'?"),
            (page + "colour = 5", ":3: there is no setting 'colour'; use row1, row2, row3, row4,"),
            (page + "ROW1 = y", ":3: row1 is given twice"),
            (page + "turn = 5 weeks", ":3: turn cannot be '5 weeks'"),
            (page + "turn = 0", ":3: turn cannot be '0'"),
            (page + "margin = -1", ":3: margin cannot be negative"),
            (page + "row2 = {temp}", ":3: there is no value 'temp'; did you mean 'temperature'?"),
            (page + "row2 = {outsde}\n[value outside]\nfile = x", "did you mean 'outside'?"),
            (page + "row2 = {xyzzy}", ":3: there is no value 'xyzzy'; add a section [value xyzzy]"),
            (page + "row2 = {disk.precent}", "no part 'precent'; did you mean 'percent'?"),
            (page + "row2 = {host.name}", ":3: this value has no parts"),
            (page + "row2 = {memory[1]}", ":3: memory takes nothing in brackets"),
            (page + "row2 = {disk[/x}", ":3: the [ after disk is not closed"),
            (page + "row2 = {cpu", ":3: a { is not closed"),
            (page + "row2 = {}", ":3: the name of a value is missing"),
            (page + "row2 = {cpu bar}", ":3: 'bar' cannot follow a name"),
            (page + "row2 = {cpu:grpah}", "no style 'grpah'; did you mean 'graph'?"),
            (page + "row2 = {cpu:bar 5}", ":3: a range is two numbers"),
            (page + "row2 = {cpu:99}", ":3: '99' is not a width"),
            (page + "row2 = {host:bar}", ":3: a bar needs a number"),
            (page + "when = cpu > high", ":3: 'high' is not a number"),
            (page + "when = host > 5", ":3: this value is text"),
            (page + "when = cpu > 5 && load", ":3: '&& load' cannot stand here"),
            (page + "when = host = 'x", ":3: a number or a text is missing"),
            ("[alert]\nrow1 = x", ":1: an alert needs a when"),
            (value, ":3: this value needs a command"),
            (value + "file = a\ncommand = b", ":5: this value has a file already"),
            (value + "stream = a\nevery = 5", ":3: every does not go with a stream"),
            (value + "file = a\n[value V]", ":5: there is a value 'V' already"),
            ("[value a.b]", ":1: a name has only letters"),
            ("[night]\nfrom = 22:00", ":1: the night needs a from and an until"),
            ("[night]\nfrom = 25:00", ":2: from cannot be '25:00'"),
            ("[night]\nfrom = 10pm\nuntil = 22.00", "which differ"),
            ("[night]\nbacklight = 101", ":2: backlight cannot be 101")]:
        assert message in check(text), (text, check(text))


def test_each_limit_is_as_the_manual_says():
    page = "[page]\nrow1 = x\n"
    for limit, make in [
            (30, lambda count: page * count),
            (100, lambda count: page + "".join(f"[value v{n}]\nfile = x\n" for n in range(count))),
            (32, lambda count: page + "row2 = " + "{>}" * count),
            (64, lambda count: "".join(f"{page}row2 = {'{cpu:graph}' * min(8, count - n)}\n"
                                       for n in range(0, count, 8))),
            (1023, lambda count: page + "row2 = " + "x" * count),
            (8, lambda count: page + "when = " + " or ".join(["cpu"] * count))]:
        expect(check(make(limit)), "")
        assert f"may have {limit} " in check(make(limit + 1))
    assert "over 1 MiB" in check(page + "#\n" * 600000)
    assert ":4: the line is too long" in check(page + "[value v]\ncommand = " + "x" * 5000)


def recipe(name):
    return re.search(f"<!-- recipe: {name} -->\n```\\w+\n(.*?)```",
                     Path("Documentation/status.md").read_text(), re.DOTALL)[1]


def test_the_mqtt_recipe_with_a_broker_that_comes_late():
    with socket.create_server(("127.0.0.1", 0)) as unused:
        port = unused.getsockname()[1]
    (SCRATCH / "broker").write_text(f"listener {port} 127.0.0.1\nallow_anonymous true\n")
    for client in "mosquitto_sub", "mosquitto_pub":
        (SCRATCH / client).write_text(f"-h 127.0.0.1\n-p {port}\n")
    environment = {"XDG_CONFIG_HOME": str(SCRATCH)}

    def publish(message):
        command = ["mosquitto_pub", "-r", "-t", "garden/temperature", "-m", message]
        return not subprocess.run(command, env={**os.environ, **environment},
                                  capture_output=True).returncode

    with running(recipe("mqtt"), **environment) as (panel, status):
        until(lambda: "will be started again" in status.log)
        with subprocess.Popen(["/usr/sbin/mosquitto", "-c", SCRATCH / "broker"],
                              stderr=subprocess.DEVNULL) as broker:
            try:
                until(lambda: publish("1.5"))
                shows(panel, "Frost! 1.5°C|               ▁")
                publish("-3")
                shows(panel, "Frost! -3°C|              █▁")
                publish("4")
                shows(panel, "|")
            finally:
                broker.terminate()


class Player(socketserver.StreamRequestHandler):
    """As much of MPD as "mpc current" asks for."""

    state = "play"

    def handle(self):
        self.wfile.write(b"OK MPD 0.23.5\n")
        answers = {b"status": f"state: {self.state}\n", b"currentsong":
                   "file: a.mp3\nArtist: Björk\nTitle: Jóga\n"}
        in_list = False
        for line in map(bytes.strip, self.rfile):
            in_list = line == b"command_list_ok_begin" or (in_list and line != b"command_list_end")
            end = "" if line == b"command_list_ok_begin" else "list_OK\n" if in_list else "OK\n"
            self.wfile.write((answers.get(line, "") + end).encode())


def test_the_music_recipe_has_a_page_only_while_something_plays():
    with socketserver.TCPServer(("127.0.0.1", 0), Player) as player:
        threading.Thread(target=player.serve_forever, daemon=True).start()
        with running(recipe("music"), MPD_HOST="127.0.0.1", MPD_PORT=str(player.server_address[1]),
                     LC_ALL="C.UTF-8") as (panel, _):
            shows(panel, "♫ Now playing|Björk - Jóga")
            Player.state = "stop"
            shows(panel, "|")
        player.shutdown()


def test_the_cron_recipe_raises_and_clears_its_alert():
    job = recipe("crontab").split(" root ")[1].replace("\\%", "%")
    job = job.replace("/var/local", str(SCRATCH))
    with running(recipe("cron").replace("/var/local", str(SCRATCH))) as (panel, _):
        subprocess.check_call(["sh", "-c", "backup() { false; }; " + job])
        panel.wait_for("Failed on ", 60)
        subprocess.check_call(["sh", "-c", "backup() { true; }; " + job])
        shows(panel, "|")


main(globals())

# SPDX-License-Identifier: GPL-2.0
"""Clients of textlcd-lcdproc that go too far, and that they harm no other."""

import random
import threading

from lcdproc import serving
from lcdproc_sessions import commands
from tap import expect, main
from waits import shows


def stops_at(client, limit, command, reason):
    for start in range(0, limit, 100):
        client.do(*(command(number) for number in range(start, min(start + 100, limit))))
    client.is_refused(command(limit), reason)


def still_serves(panel, server):
    client = server.client()
    client.screen("fine", "-priority input")
    shows(panel, "fine|")


def test_each_limit_is_the_stated_one():
    with serving() as (panel, server):
        client = server.client()
        stops_at(client, 64, lambda n: f"screen_add {n}", "64 screens")
        stops_at(client, 2048, lambda n: f"widget_add {n % 64} {n} string", "2048 widgets")
        stops_at(client, 2048, lambda n: f"menu_add_item {{}} {n} action", "2048 items")
        stops_at(client, 64, lambda n: f"client_add_key {n}", "64 keys")
        stops_at(client, 127, lambda n: f"widget_set {n % 64} {n} 1 1 {'x' * 4000}", "512 KiB")
        client.do("screen_del 0", "widget_add 1 new string", f"widget_set 1 new 1 1 {'x' * 4000}")

        client = server.client()
        client.do("screen_add s", "widget_add s 0 frame", "menu_add_item {} 0 menu",
                  "widget_add s t title", "menu_add_item {} r ring -strings " + "\\t" * 1999)
        stops_at(client, 16, lambda n: f"widget_add s {n + 1} frame -in {n}", "16 deep")
        stops_at(client, 15, lambda n: f"menu_add_item {n} {n + 1} menu", "16 deep")
        client.is_refused("menu_add_item {} r2 ring -strings " + "\\t" * 40, "2048 items")
        client.is_refused("widget_set s t " + "x" * 4001, "4000 bytes")
        client.is_refused(b"widget_set s t " + b"\xfc" * 2001, "4000 bytes")
        expect(client.ask("noop" + " x" * 38), ["noop complete"])
        client.is_refused("noop" + " x" * 39, "Could not parse")
        still_serves(panel, server)


def test_a_line_that_is_too_long_is_refused_before_it_ends():
    with serving() as (_, server):
        client = server.client()
        expect(client.ask("noop".ljust(8192)), ["noop complete"])
        client.send("noop".ljust(8193))
        expect(client.line(), "huh? A line may have 8192 bytes")
        expect(client.ask("x" * 100000 + "bye"), [])


def test_the_client_past_the_limit_is_told_and_silent_ones_make_room():
    with serving() as (_, server):
        silent = server.client(greets=False)
        clients = [server.client() for _ in range(100)]
        expect(silent.file.read(), b"")
        expect(server.client(greets=False).file.read(), b"huh? There are too many clients\n")
        expect(clients[0].ask("noop"), ["noop complete"])


def test_one_that_never_reads_goes_on_working():
    with serving() as (panel, server):
        deaf = server.client()
        deaf.screen("s")
        deaf.send(f"test_func {'x' * 8000}\n" * 3000 + "widget_set s w 1 1 done\n")
        shows(panel, "done|")
        still_serves(panel, server)


def test_one_that_reads_as_it_sends_loses_no_reply():
    with serving() as (_, server):
        client = server.client()
        threading.Thread(target=client.send, args=["test_func 1 2 3\n" * 50000 + "bye\n"]).start()
        expect(client.file.read().count(b"\n"), 200000)


def test_a_flood_holds_up_no_other():
    with serving() as (panel, server):
        flooder, stop = server.client(), threading.Event()
        flooder.screen("s")

        def flood():
            while not stop.is_set():
                flooder.send("widget_set s w 1 1 x\n" * 1000)

        thread = threading.Thread(target=flood)
        thread.start()
        try:
            still_serves(panel, server)
        finally:
            stop.set()
            thread.join()


def test_a_web_page_cannot_post_commands():
    with serving() as (_, server):
        browser = server.client(greets=False)
        browser.send("POST / HTTP/1.1\r\nHost: localhost:13666\r\n\r\nhello\n")
        expect(browser.file.read(), b'huh? Invalid command "POST"\n')


def test_seeded_nonsense_and_keys_leave_it_sound():
    with serving() as (panel, server):
        for seed in range(20):
            chance = random.Random(seed)
            clients = [server.client() for _ in range(3)]
            for command in commands(chance, 300, wild=True):
                data = bytearray(command.encode())
                if chance.random() < 0.1:
                    data[chance.randrange(len(data))] = chance.randrange(256)
                chance.choice(clients).ask(bytes(data))
                if chance.random() < 0.3:
                    panel.press(chance.choice(["up", "down", "left", "select", "select", "back"]))
            for client in clients:
                client.close()
        still_serves(panel, server)


main(globals())

# SPDX-License-Identifier: GPL-2.0
"""textlcd-virtual under clients that misbehave. They speak the protocol from its header alone."""

import errno
import os
import random
import resource
import socket
import struct
import subprocess
import tempfile
import threading
from contextlib import contextmanager, suppress

import textlcd
from tap import expect, main, raises

OPEN, WRITE, READ, SYNC, POLL, WAIT = range(1, 7)
GET_CURSOR, SET_CURSOR, WRITE_AT = 0x8004d403, 0x4004d404, 0x4018d410

resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)


@contextmanager
def display(descriptors=1024, warning=""):
    """Gives a client that behaves, which must still be served at the end."""
    with subprocess.Popen(["sh", "-c", f"ulimit -n {descriptors}; exec textlcd-virtual -g 8x2"],
                          stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True,
                          env={**os.environ, "ASAN_OPTIONS": "detect_leaks=1"}) as server:
        try:
            lcd = textlcd.open(server.stdout.readline().split("'")[1])
            yield lcd
            with lcd.window(priority=2**31 - 1) as window:
                window.write("served")
                assert lcd.read().startswith("serv"), lcd.read()
        finally:
            server.terminate()
        errors = server.stderr.read()
        assert warning in errors and errors.count("\n") == bool(warning), errors
    expect(server.returncode, 0)


def connect(lcd):
    connection = socket.socket(socket.AF_UNIX)
    connection.connect(lcd.name)
    return connection


def begin(connection, request):
    near, far = socket.socketpair()
    with far:
        socket.send_fds(connection, [b"\0"], [far.fileno()])
    with suppress(ConnectionError):
        near.sendall(request)
    return near


def finish(channel):
    with channel:
        channel.shutdown(socket.SHUT_WR)
        reply = channel.recv(10000)
    return struct.unpack_from("I", reply)[0], reply[4:]


def call(connection, number, data=b""):
    return finish(begin(connection, struct.pack("I", number) + data))


def is_dropped(connection):
    connection.settimeout(60)
    with suppress(ConnectionResetError):
        return connection.recv(1) == b""
    return True


def test_the_released_numbers_and_layouts_hold():
    with display() as lcd, connect(lcd) as client:
        lcd.write("old")
        expect(call(client, OPEN, struct.pack("I", 2)), (0, b""))
        expect(call(client, WRITE, b"new"), (0, b""))
        expect(call(client, POLL), (0, b""))
        expect(call(client, WAIT), (0, b""))
        expect(call(client, WRITE_AT, struct.pack("QIHHHH4x", 0, 2, 1, 1, 0, 0) + b"hi"), (0, b""))
        expect(call(client, SYNC), (0, b""))
        expect(call(client, READ), (0, b"new\n hi\n"))
        expect(call(client, POLL), (errno.EAGAIN, b""))
        expect(call(client, GET_CURSOR), (0, struct.pack("HH", 3, 0)))


def test_plain_bytes_are_text_and_come_before_what_follows():
    with display() as lcd:
        for number in range(100):
            with connect(lcd) as client:
                client.sendall(b"x" * 20000 + b"\f%d" % number)
            expect(lcd.read(), f"{number}\n\n")
        with connect(lcd) as client:
            client.sendall(b"\fabc")
            expect(call(client, READ), (0, b"abc\n\n"))
            call(client, GET_CURSOR)
            expect(lcd.read(), "abc\n\n")


def test_a_reader_can_change_nothing():
    with display() as lcd, connect(lcd) as client:
        call(client, OPEN, struct.pack("I", 1))
        client.sendall(b"text")
        expect(call(client, WRITE, b"text")[0], errno.EBADF)
        expect(call(client, SET_CURSOR, bytes(4))[0], errno.EBADF)
        expect(lcd.read(), "\n\n")


def test_each_wrong_request_gets_its_error():
    with display() as lcd, connect(lcd) as client:
        expect(finish(begin(client, b""))[0], errno.EPROTO)
        expect(finish(begin(client, b"\1\0"))[0], errno.EPROTO)
        expect(call(client, 99)[0], errno.ENOTTY)
        expect(call(client, OPEN, struct.pack("I", 4))[0], errno.EINVAL)
        expect(call(client, SET_CURSOR, b"\0")[0], errno.EFAULT)
        expect(call(client, WRITE_AT, struct.pack("QIHHHH4x", 0, 3, 0, 0, 0, 0) + b"hi")[0],
               errno.EFAULT)
        expect(call(client, WRITE, bytes(4097))[0], errno.EMSGSIZE)
        expect(call(client, WRITE, bytes(10_000_000))[0], errno.EMSGSIZE)
        expect(lcd.read(), "\n\n")


def test_descriptors_of_any_other_kind_are_only_closed():
    with display(descriptors=64) as lcd, connect(lcd) as client, tempfile.TemporaryFile() as file:
        pipe = os.pipe()
        os.write(pipe[1], b"x")
        for _ in range(100):
            socket.send_fds(client, [b"\0"], [file.fileno(), *pipe])
            socket.send_fds(client, [b"\0"], [pipe[0]])
            expect(call(client, READ), (0, b"\n\n"))


def test_seeded_nonsense_harms_nobody():
    numbers = [*range(8), *(value.number for value in vars(textlcd._abi).values()
                            if isinstance(value, textlcd._abi.Ioctl)
                            and value is not textlcd._abi.SET_GEOMETRY)]
    numbers.remove(WAIT)
    chance = random.Random(23)
    with display() as lcd:
        for _ in range(30):
            with connect(lcd) as client:
                for _ in range(100):
                    data = bytes(chance.choice([0, 0, 0, 0, 0, 1, 2, chance.randrange(256)])
                                 for _ in range(chance.randrange(64)))
                    call(client, chance.choice(numbers), data)
        lcd.reset()


def test_a_client_that_stalls_holds_up_nobody_and_may_go_on():
    with display() as lcd, connect(lcd), connect(lcd) as client:
        stalled = begin(client, struct.pack("I", WRITE) + b"sl")
        unread = begin(client, struct.pack("I", READ))
        unread.shutdown(socket.SHUT_WR)
        lcd.write("a")
        stalled.sendall(b"ow")
        expect((finish(stalled)[0], lcd.read()), (0, "aslow\n\n"))


def test_a_client_that_hoards_calls_is_dropped_and_its_window_goes():
    with display(warning="dropped a client that left") as lcd:
        hoarder = lcd.window()
        hoarder.write("hoard")
        with socket.socket(fileno=os.dup(hoarder.fileno())) as client, connect(lcd) as modest:
            kept = begin(modest, struct.pack("I", READ))
            calls = []
            with suppress(ConnectionError):
                while len(calls) < 5000:
                    calls.append(begin(client, b"\3"))
            assert is_dropped(client)
            expect((lcd.read(), finish(kept)), ("\n\n", (0, b"\n\n")))


def test_waits_that_are_given_up_do_not_pile_up():
    with display() as lcd:
        for _ in range(600):
            assert not lcd.wait(0)


def test_floods_of_text_and_of_calls_leave_room_for_others():
    def flood(send):
        with connect(lcd) as client, suppress(ConnectionError):
            while flooding:
                send(client)

    with display() as lcd, lcd.window() as window:
        flooding = True
        threads = [threading.Thread(target=flood, args=[send]) for send in (
            lambda client: client.sendall(b"flood\n" * 10000),
            lambda client: begin(client, struct.pack("I", SYNC)).close())]
        for thread in threads:
            thread.start()
        try:
            for number in range(100):
                window.write(f"\f{number}")
                expect(lcd.read(), f"{number}\n\n")
        finally:
            flooding = False
            for thread in threads:
                thread.join()


def test_one_client_too_many_is_refused():
    with display(warning="refused a client, since 256 are connected") as lcd:
        clients = [connect(lcd) for _ in range(255)]
        with raises(ConnectionRefusedError, "is full or stopped"):
            textlcd.open(lcd.name)
        lcd.write("on")
        for client in clients:
            client.close()


def test_a_low_limit_on_descriptors_leaves_enough_for_calls():
    with display(descriptors=32, warning="refused a client") as lcd:
        clients = [connect(lcd) for _ in range(60)]
        assert is_dropped(clients[-1])
        lcd.write("on")
        for client in clients:
            client.close()


def test_another_programs_socket_is_no_display():
    with tempfile.TemporaryDirectory() as folder, socket.socket(socket.AF_UNIX) as other:
        other.bind(f"{folder}/other")
        with raises(FileNotFoundError, "there is no display"):
            textlcd.open(f"{folder}/other")
        other.listen()
        threading.Thread(target=lambda: [other.accept()[0].recv(1) for _ in "12"]).start()
        with raises(OSError, "is not a virtual display"):
            textlcd.open(f"{folder}/other")
        result = subprocess.run(["lcdctl", "-d", f"{folder}/other", "info"], capture_output=True)
        assert b"is not a virtual display" in result.stderr, result


main(globals())

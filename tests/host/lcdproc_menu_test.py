# SPDX-License-Identifier: GPL-2.0
"""The menus of textlcd-lcdproc's clients."""

from contextlib import contextmanager

from lcdproc import serving
from tap import expect, main
from waits import shows

OWN = "_client_menu_"


def moves(old, new):
    return f"menuevent leave {old}", f"menuevent enter {new}"


@contextmanager
def menu(*items, rows=2):
    """It is open, with the mark on the first item."""
    with serving(16, rows) as (panel, server):
        client = server.client()
        client.do(*(f"menu_add_item {item}" for item in items))
        panel.press("back")
        client.hears(f"menuevent enter {OWN}")
        yield panel, client, server


def test_one_clients_menu_opens_directly_covers_even_an_alert_and_closes():
    with menu("{} a action Play", "{} h action H -is_hidden true", rows=4) as (panel, client, _):
        client.screen("alert", "-priority alert")
        expect(panel.lines, ["Test", ">Play", " Back", ""])
        panel.press("select", "back")
        client.hears("menuevent select a", f"menuevent leave {OWN}", "listen alert")
        expect(panel.lines[0], "alert")


def test_several_clients_are_listed_by_name():
    with menu("{} a action Play", rows=4) as (panel, one, server):
        two = server.client()
        two.do("client_set -name Küche", "menu_add_item {} a action Light")
        panel.press("back")
        one.hears(f"menuevent leave {OWN}")
        expect(panel.lines, ["Menu", ">Test", " Küche", " Back"])
        panel.press("down", "select", "select")
        two.hears(f"menuevent enter {OWN}", "menuevent select a")
        one.hears_nothing()
        two.close()
        shows(panel, "|||")


def test_a_checkbox_goes_round_its_states():
    with menu("{} c checkbox Loop -value on -allow_gray true") as (panel, client, _):
        for word, mark in (("gray", "-"), ("off", "Off"), ("on", "On")):
            panel.press("select")
            client.hears(f"menuevent update c {word}")
            expect(panel.lines[1], f">Loop{mark:>11}")
        client.do("menu_set_item {} c -allow_gray false")
        panel.press("select")
        client.hears("menuevent update c off")


def test_a_ring_is_a_list_that_is_never_entered():
    with menu("{} r ring Mode -value 1 -strings {AM\\tFM\\tDAB}") as (panel, client, _):
        expect(panel.lines[1], ">Mode         FM")
        panel.press("select", "back", "select", "down", "select")
        client.hears("menuevent update r 2")
        expect(panel.lines[1], ">Mode        DAB")
        client.do("menu_set_item {} r -strings {a\\tb\\tc\\td}")
        expect(panel.lines[1], ">Mode          c")


def test_a_slider_reports_each_step_and_also_its_undoing():
    with menu("{} s slider Vol -value 150 -maxvalue 200 -stepsize 20") as (panel, client, _):
        panel.press("select", "up", "down", "down", "back")
        client.hears(*moves(OWN, "s"), "menuevent plus s 170", "menuevent minus s 150",
                     "menuevent minus s 130", "menuevent plus s 150", *moves("s", OWN))


def test_a_number_is_reported_when_it_is_confirmed_and_before_it_is_left():
    with menu("{} n numeric N -minvalue -5 -value -4") as (panel, client, _):
        panel.press("select", "up", "back", "select", "down", "down", "select")
        client.hears(*moves(OWN, "n"), *moves("n", OWN), *moves(OWN, "n"),
                     "menuevent update n -5", *moves("n", OWN))


def test_a_text_takes_only_its_letters_and_lengths():
    with menu("{} t alpha Pin -allow_caps false -allow_numbers false -allowed_extra ü7 "
              "-minlength 2 -password_char *") as (panel, client, _):
        panel.press("select", "up", "select", "select", "up", "up", "select", "select")
        client.hears(*moves(OWN, "t"), "menuevent update t ü7", *moves("t", OWN))
        expect(panel.lines[1], ">Pin          **")


def test_an_address_of_each_version():
    with menu("{} i ip IP -value 010.000.002.001") as (panel, client, _):
        panel.press("select", "up", *["select"] * 12)
        client.hears(*moves(OWN, "i"), "menuevent update i 110.0.2.1", *moves("i", OWN))
        client.do("menu_set_item {} i -v6 true -value fe80:")
        panel.press("select", "select", "down", "down", "down", "select", "select")
        client.hears(*moves(OWN, "i"), "menuevent update i fe80::", *moves("i", OWN))
        expect(panel.lines[1], ">IP       fe80::")


def test_next_and_prev_make_a_wizard():
    with menu("{} m menu Setup", "m one numeric One", "m two numeric Two -prev one",
              "m go action Go -next _quit_") as (panel, client, _):
        client.do("menu_set_item m one -next two", "menu_set_item m two -next go")
        panel.press("select", "select", "select", "back", "select", "select", "select")
        client.hears(*moves(OWN, "m"), *moves("m", "one"), "menuevent update one 0",
                     *moves("one", "two"), *moves("two", "one"), "menuevent update one 0",
                     *moves("one", "two"), "menuevent update two 0", *moves("two", "m"),
                     "menuevent select go", "menuevent leave m")
        expect(panel.lines, ["", ""])


def test_an_action_may_close_its_menu():
    with menu("{} m menu", "m a action A -menu_result close") as (panel, client, _):
        panel.press("select", "select")
        client.hears(*moves(OWN, "m"), "menuevent select a", *moves("m", OWN))


def test_goto_and_another_main_menu():
    with menu("{} m menu Sub", "m a action A", "m b action B") as (panel, client, _):
        client.do("menu_goto b")
        client.hears(*moves(OWN, "m"))
        expect(panel.lines[1], ">B")
        client.do("menu_goto _quit_", "menu_set_main m")
        panel.press("back")
        client.hears("menuevent leave m", "menuevent enter m")
        panel.press("back")
        client.hears("menuevent leave m")
        client.do("menu_set_main _main_", "menu_goto m _quit_")
        panel.press("back")
        client.hears("menuevent enter m", "menuevent leave m")
        panel.press("back")
        client.hears(f"menuevent enter {OWN}")


def test_the_user_comes_out_of_what_is_hidden_or_deleted():
    with menu("{} m menu Sub", "m n numeric N") as (panel, client, _):
        client.do("menu_goto n", "menu_set_item m n -is_hidden true", "menu_set_main n",
                  "menu_del_item {} m")
        client.hears(*moves(OWN, "n"), *moves("n", "m"), *moves("m", OWN), f"menuevent leave {OWN}")
        client.is_refused("menu_goto n", "no item")
        panel.press("back")
        client.hears_nothing()
        expect(panel.lines, ["", ""])


main(globals())

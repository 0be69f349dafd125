#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2016
#
# lcdctl menu, ask and keys, with gpio-keys, rotary-encoder and the plate.

# shellcheck source=tests/guest/lcdctl.sh
. ./lcdctl.sh
# shellcheck source=tests/guest/buttons.sh
. ./buttons.sh

up=40 down=41 enter=42 escape=43 unusual=48
light=/sys/class/backlight/dimmer/brightness
keymap=/sys/class/textlcd/lcd0/keys

# turn FIRST_LINE SECOND_LINE: one click.
turn() {
	pull 1 "$@"
	pull 0 "$@"
}

event_of() {
	echo "/dev/input/$(basename /sys/devices/platform/"$1"/input/*/event*)"
}

an_endless_menu_is_refused() {
	expect_error 'a menu takes 100000 items' sh -c 'yes | lcdctl menu'
}

open_menu() {
	start_with
	feed setsid lcdctl menu "$@" Play Next 'A very long item indeed'
	soon '>Play| Next' panel
}

chose() {
	ends_with 0
	expect_equal "$(cat /tmp/out) $(panel)" "$1 old|text"
}

buttons_move_round_the_list_and_choose() {
	open_menu
	press "$down"
	soon ' Play|>Next' panel
	press "$down"
	soon ' Next|>very long item' panel
	press "$down"
	soon '>Play| Next' panel
	press "$up"
	press "$enter"
	chose 'A very long item indeed'
}

# a_knob_moves FIRST_LINE SECOND_LINE
a_knob_moves() {
	open_menu
	turn "$1" "$2"
	soon ' Play|>Next' panel
	turn "$2" "$1"
	turn "$2" "$1"
	turn "$2" "$1"
	press "$enter"
	chose Next
}

escape_or_a_timeout_chooses_nothing() {
	open_menu
	press "$escape"
	ends_with 1
	open_menu --for 1
	ends_with 1
	expect_equal "$(cat /tmp/out)$(panel)" 'old|text'
}

# a_key_in_the_dark_only_wakes_the_light [OPTION...]
a_key_in_the_dark_only_wakes_the_light() {
	lcdctl backlight 80 --idle 1
	open_menu "$@"
	soon 0 cat "$light"
	press "$enter"
	soon 80 cat "$light"
	lcdctl backlight --idle 0
	press "$down"
	press "$enter"
	chose Next
}

a_second_menu_takes_the_keys_until_it_ends() {
	open_menu
	setsid lcdctl menu --at 8,0 Yes No >/tmp/second &
	soon '>Play   >Yes| Next    No' panel
	press "$down"
	press "$enter"
	wait $!
	expect_equal "$(cat /tmp/second)" No
	press "$enter"
	chose Play
}

a_menu_with_devices_of_its_own_keeps_them() {
	open_menu --keys "$(event_of buttons),$(event_of relative-knob)"
	expect_error 'has taken the keys of /dev/input/event' \
		lcdctl menu --keys "$(event_of buttons)" Second
	turn 44 45
	press "$enter"
	chose Next
}

a_held_button_repeats() {
	start_with
	feed setsid lcdctl ask number Volume
	soon 'Volume|  0' panel
	pull 1 "$up"
	sleep 1
	pull 0 "$up"
	press "$enter"
	ends_with 0
	grep -qx '[789]' /tmp/out || fail "wanted 7 to 9, got '$(cat /tmp/out)'"
}

a_knob_turns_the_pages_and_doctor_names_them() {
	start_with
	feed lcdctl window --turn 600 -- sh -c 'echo one; exec sleep 99'
	soon 'one|' panel
	lcdctl window --turn 600 -- sh -c 'echo two; exec sleep 99' &
	soon 2 sh -c 'lcdctl windows | grep -c -e showing -e waiting'
	turn 44 45
	soon 'two|' panel
	expect_contains "$(lcdctl doctor)" "exec sleep 99 (process $!) covers all of /dev/lcd0"
	kill $!
}

# answer PROMPT COMMAND...
answer() {
	soon "$1|" panel
	shift
	"$@"
}

learns() {
	feed lcdctl keys --learn "$@"
	answer 'Press select' press "$unusual"
	answer 'Press up' press "$down"
	answer 'Press down' press "$unusual"
	answer 'Press left' press "$down"
	answer 'Press right' turn 44 45
	answer 'Press right' press "$unusual"
	answer 'Press back' true
	answer 'Turn clockwise' turn 47 46
	ends_with 0
}

any_button_is_learned_and_comes_back_with_its_display() {
	learns --for 2 --save
	expect_contains "$(cat /tmp/out)" 'Press select: BTN_TRIGGER_HAPPY1 of buttons'
	expect_contains "$(cat /tmp/out)" 'Saved in /etc/textlcd/gpio-21.settings'
	unbind
	rebind
	expect_equal "$(cat "$keymap")" ''
	lcdctl restore
	feed lcdctl keys --count 3
	answer 'Press a key' press "$enter"
	press "$unusual"
	press "$down"
	turn 47 46
	ends_with 0
	expect_equal "$(xargs </tmp/out)" 'select up knob +1'
	echo >"$keymap"
	rm -r /etc/textlcd
}

learning_nothing_changes_nothing() {
	expect_error 'nothing was pressed' lcdctl keys --learn --for 0.1 --save
	expect_equal "$(cat "$keymap"; ls /etc/textlcd 2>/dev/null)" ''
}

the_items_may_come_from_standard_input() {
	start_with
	feed setsid lcdctl menu --at 4,0
	printf 'K\374che\r\n \r\nBad\r\n' >&3
	exec 3>&-
	soon 'old >K\xf5che|text Bad' panel
	press "$enter"
	chose Küche
}

the_terminal_has_keys_too() {
	start_with
	feed on-terminal --typing 80 sh -c 'seq 5 | lcdctl menu >/tmp/choice; stty -a'
	soon '>1| 2' panel
	printf '\e[Bj\eOB\e[A' >&3
	soon '>3| 4' panel
	printf '\r' >&3
	ends_with 0
	expect_equal "$(cat /tmp/choice)" 3
	expect_contains "$(cat /tmp/out)" ' icanon '
}

the_plates_keys_work_and_wake_its_light() {
	local keys

	insmod /modules/textlcd-sim.ko backpack=adafruit-plate address=0x20
	echo textlcd-mcp23017 0x20 >/sys/bus/i2c/devices/i2c-1/new_device
	lcdctl -d 1 backlight --idle 1
	feed setsid lcdctl -d 1 menu Play Next
	soon '>Play| Next' cat "$sim/glass"
	soon 0 cat "$sim/backlight"
	for keys in 1 0 4 0 1 0; do
		echo keys "$keys" >"$sim/upset"
		sleep 0.1
	done
	ends_with 0
	expect_equal "$(cat /tmp/out "$sim/backlight" | xargs)" 'Next 1'
	rmmod textlcd_sim
}

check refuses 'found no keys and no terminal' setsid lcdctl menu One
check refuses '/dev/null: it is not an input device' lcdctl menu --keys /dev/null One
check refuses '/dev/null has no items' lcdctl menu --file /dev/null
check refuses 'has no keys' lcdctl keys
check refuses 'has no pages' lcdctl page next
check an_endless_menu_is_refused
check the_terminal_has_keys_too
check the_plates_keys_work_and_wake_its_light
insmod /modules/gpio_keys.ko
insmod /modules/rotary_encoder.ko
check buttons_move_round_the_list_and_choose
check a_knob_moves 44 45
check a_knob_moves 46 47
check escape_or_a_timeout_chooses_nothing
check a_key_in_the_dark_only_wakes_the_light
check a_key_in_the_dark_only_wakes_the_light --keys "$(event_of buttons)"
check a_second_menu_takes_the_keys_until_it_ends
check a_menu_with_devices_of_its_own_keeps_them
check a_held_button_repeats
check a_knob_turns_the_pages_and_doctor_names_them
check any_button_is_learned_and_comes_back_with_its_display
check learning_nothing_changes_nothing
check the_items_may_come_from_standard_input
finish

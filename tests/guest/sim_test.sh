#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# textlcd-sim under the real driver. The shipped overlay has lcd0, so this is lcd1.

# shellcheck source=tests/tap.sh
. ./tap.sh

lcd=/dev/lcd1
sysfs=/sys/class/textlcd/lcd1
sim=/sys/kernel/debug/textlcd-sim
answer=/sys/module/textlcd_sim/parameters/answer

unload() {
	[ ! -d /sys/module/textlcd_sim ] || rmmod textlcd_sim
}

load() {
	unload
	insmod /modules/textlcd-sim.ko "$@"
}

# Waits for the panel, however long it takes to start.
show() {
	printf '%b' "$1" | dd of="$lcd" conv=fsync 2>/dev/null
}

expect_panel() {
	expect_equal "$(cat "$sim"/glass)" "$1"
	expect_equal "$(cat "$sim"/faults)" 0
}

counter() {
	sed -n "s/^$1 //p" "$sim"/counters
}

echo_reaches_the_default_display() {
	load
	echo Hello >"$lcd"
	expect_panel 'Hello|'
	expect_equal "$(cat "$sysfs"/geometry "$sysfs"/label "$sim"/backlight | xargs)" '16x2 sim 1'
	expect_equal "$(counter rw_rises)" 0
}

# shows PANEL TEXT PARAMETER...
shows() {
	local panel="$1" text="$2"

	shift 2
	load "$@"
	show "$text"
	expect_panel "$panel"
}

label_and_lowest_frequency_reach_the_driver() {
	shows 'slow|' slow label=front oscillator_hz=50000 min_oscillator_hz=50000
	expect_equal "$(cat "$sysfs"/label)" front
}

panel_slower_than_the_driver_expects_has_faults() {
	load oscillator_hz=50000
	show slow
	expect_contains "$(cat "$sim"/faults)" 'access while busy: '
	echo forget >"$sim"/upset
	expect_equal "$(cat "$sim"/faults)" 0
}

driver_can_read_the_panel() {
	shows 'read|' read read_back "$1"
	[ "$(counter reads)" -gt 0 ] || fail "nothing was read"
}

# refuses PARAMETERS MESSAGE
refuses() {
	# shellcheck disable=SC2086 # there may be several
	expect_error insmod load $1
	expect_contains "$(dmesg -c)" "$2"
	[ ! -e "$lcd" ] || fail "the display stayed"
}

answer_changes_at_run_time() {
	load
	echo busy >"$answer"
	expect_error 'Invalid argument' sh -c "echo maybe >$answer"
	expect_contains "$(dmesg -c)" 'answer must be one of: yes busy never'
	expect_equal "$(cat "$answer")" busy
}

# upset_shows PANEL COMMAND...
upset_shows() {
	local panel="$1" command

	shift
	shows 'Hello|' Hello
	for command; do
		echo "$command" >"$sim"/upset
	done
	expect_panel "$panel"
}

upset_changes_the_state() {
	shows 'Hello|' Hello
	cat "$sim"/state >/tmp/before
	cmp "$sim"/state /tmp/before
	echo "$1" >"$sim"/upset
	! cmp -s "$sim"/state /tmp/before || fail "nothing changed"
}

bad_upset_is_refused() {
	shows 'Hello|' Hello
	for command in 'nibble 16' 'instruction 256' nibble '' "power$(seq -s '' 30)"; do
		expect_error 'Invalid argument' sh -c "echo '$command' >$sim/upset"
	done
	expect_contains "$(dmesg -c)" 'upset must be one of: nibble 0-15'
	expect_panel 'Hello|'
}

lines_are_named_and_claimed() {
	load
	expect_contains "$(gpioinfo textlcd-sim | grep LCD_E1)" 'output'
	expect_contains "$(gpioinfo textlcd-sim | grep LCD_D3)" 'unused'
}

unload_leaves_an_open_file_without_a_device() {
	load
	exec 3>"$lcd"
	echo Hello >&3
	unload
	expect_error 'No such device' sh -c 'echo again >&3'
	[ ! -e "$sim" ] || fail "the debugfs directory stayed"
	exec 3>&-
}

check echo_reaches_the_default_display
check shows 'a|b|c|d' 'a\nb\nc\nd' geometry=20x4
check shows 'a|b|c|d' 'a\nb\nc\nd' geometry=40x4 bus_width=8
check shows 0123456789ABCDEF 0123456789ABCDEF geometry=16x1 split_row
check shows tall tall geometry=80x1 font_5x10=1
check shows '\xb0|' '°' rom=a02
for controller in hit,hd44780 samsung,s6a0069 rohm,rcm2044m rohm,rcm2072r winstar,ws0010; do
	check shows 'one|two' 'one\ntwo' controller=$controller
done
check label_and_lowest_frequency_reach_the_driver
check panel_slower_than_the_driver_expects_has_faults
check driver_can_read_the_panel bus_width=4
check driver_can_read_the_panel bus_width=8
for geometry in 20 0x2 41x2 81x1 20x5 20x4x; do
	check refuses geometry=$geometry 'geometry must be COLSxROWS, up to 80x1 or 40x4'
done
check refuses bus_width=5 'bus_width must be one of: 4 8'
check refuses controller=lcd 'rohm,rcm2072r winstar,ws0010'
check refuses rom=a01 'rom must be one of: a00 a02 cyrillic st7066-0b'
check refuses read_back=perhaps 'read_back must be 0 or 1'
check refuses oscillator_hz=9999 'oscillator_hz must be 10000 to 1000000'
check refuses split_row 'split_row must be 0, unless'
check refuses font_5x10 'font_5x10 must be 0, unless'
check refuses label=a/b 'label'
check refuses 'controller=winstar,ws0010 rom=a02' 'textlcd refused this display'
check answer_changes_at_run_time
check upset_shows 'ello|' 'instruction 0x18'
check upset_shows 'ello|' 'nibble 1' 'nibble 8'
check upset_shows 'Hello!|' 'instruction 0x85' 'data-nibble 2' 'data-nibble 1'
check upset_shows '|' power
check upset_changes_the_state cgram
check upset_changes_the_state ddram
check bad_upset_is_refused
check lines_are_named_and_claimed
check unload_leaves_an_open_file_without_a_device
unload
finish

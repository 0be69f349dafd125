#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2016
# textlcd-virtual as a command, and the C programs on it.

# shellcheck source=tests/host/virtual.sh
. tests/host/virtual.sh

need cc:gcc /usr/bin/pytest-3:python3-pytest

# serve [OPTION...]: starts one as $job, and makes it the default.
serve() {
	coproc { exec textlcd-virtual "$@"; }
	job=$!
	trap 'kill -KILL "$job" 2>/dev/null || true' EXIT
	read -r line <&"${COPROC[0]}"
	eval "$line"
}

it_ends_with_the_status_of_its_command() {
	expect_status 7 textlcd-virtual sh -c 'exit 7'
	expect_status 143 textlcd-virtual -- sh -c 'kill $$'
	expect_status 127 textlcd-virtual -- nothing
	expect_contains "$output" 'cannot run nothing: No such file'
	expect_equal "$(echo in | textlcd-virtual cat)" in
	expect_equal "$(compgen -G "$scratch/textlcd-*")" ''
}

a_signal_goes_to_the_command_which_still_has_its_display() {
	shows 'Bye|' 'trap "lcdctl write Bye; exit" TERM; kill $PPID; while sleep 0.01; do :; done'
}

the_socket_is_its_owners_alone_and_goes_at_the_end() {
	cd "$scratch"
	umask 0
	serve --socket "it's here"
	expect_equal "$TEXTLCD_DEVICE $(stat -c %a "$TEXTLCD_DEVICE")" "$scratch/it's here 600"
	lcdctl write Hello
	kill "$job"
	wait "$job"
	[ ! -e "$TEXTLCD_DEVICE" ]
}

only_a_dead_displays_socket_is_replaced() {
	serve --socket "$scratch/lcd"
	expect_error "$scratch/lcd is in use" textlcd-virtual --socket "$scratch/lcd" true
	lcdctl write 'Still here'
	kill -KILL "$job"
	wait "$job" || true
	expect_error 'there is no display' lcdctl write Hello
	textlcd-virtual --socket "$scratch/lcd" lcdctl write Hello

	echo precious >"$scratch/plain"
	expect_error 'exists and is not a socket' textlcd-virtual --socket "$scratch/plain" true
	expect_equal "$(cat "$scratch/plain")" precious
}

it_saves_a_picture_and_says_early_if_it_cannot() {
	textlcd-virtual --svg "$scratch/blank.svg" true
	textlcd-virtual --svg "$scratch/hi.svg" lcdctl write Hi
	expect_equal "$(head -c 4 "$scratch/hi.svg") $(tail -n 1 "$scratch/hi.svg")" '<svg </svg>'
	expect_status 1 cmp "$scratch/blank.svg" "$scratch/hi.svg"
	expect_error 'cannot write /nowhere/a' textlcd-virtual --svg /nowhere/a touch "$scratch/ran"
	[ ! -e "$scratch/ran" ]
}

programs_that_wait_end_when_it_goes() {
	serve
	lcdctl view --follow >"$scratch/view" 2>&1 &
	lcdctl window --every 100 -- touch "$scratch/up" 2>"$scratch/window" &
	until [ -s "$scratch/view" ] && [ -e "$scratch/up" ]; do sleep 0.01; done
	kill "$job"
	wait
	expect_contains "$(cat "$scratch/view")" 'has gone'
	expect_contains "$(cat "$scratch/window")" 'has gone'
}

# block PAGE NAME: saves the manual's file of that name.
block() {
	sed -n "/^<!-- file: $2 -->/,/^\`\`\`\$/p" "Documentation/$1" | sed '1,2d; $d' >"$scratch/$2"
	[ -s "$scratch/$2" ]
}

a_c_program_that_opens_the_first_display_gets_it() {
	block library.md hello.c
	cc -fsanitize=address,undefined -Iuserspace/lib -Idriver/include -o "$scratch/hello" \
		"$scratch/hello.c" build/host/programs/obj/lib/*.o
	shows "Hello "$'\xef\x80\x80'"|          21.5°C" "$scratch/hello"
}

the_manuals_tests_pass() {
	local name

	for name in thermostat.py conftest.py test_thermostat.py test_clock.py test-greeting.sh; do
		block virtual.md "$name"
	done
	cd "$scratch"
	expect_contains "$(PYTHONPATH=$top/userspace/python /usr/bin/python3 -Bm pytest -q)" '3 passed'
	sh test-greeting.sh
}

check it_ends_with_the_status_of_its_command
check a_signal_goes_to_the_command_which_still_has_its_display
check the_socket_is_its_owners_alone_and_goes_at_the_end
check only_a_dead_displays_socket_is_replaced
check it_saves_a_picture_and_says_early_if_it_cannot
for geometry in 0x2 81x1 41x2 41x4 20x5 20 x4 20x4x 20x-4 65556x4; do
	check expect_error 'up to 80x1 or 40x4' textlcd-virtual --geometry "$geometry" true
done
check expect_error 'cannot make a socket in /nowhere' textlcd-virtual --socket /nowhere/lcd true
check expect_error 'is too long for a socket' textlcd-virtual --socket "/tmp/$(printf %0110d 0)" true
check shows '|||x' 'lcdctl clear; lcdctl write --at 0,3 x' 40X4
check shows 'old|text' 'lcdctl notify --for 0.1 Hello'
check shows 'Goodbye|' 'timeout --preserve-status 2 textlcd-status'
check programs_that_wait_end_when_it_goes
check a_c_program_that_opens_the_first_display_gets_it
check the_manuals_tests_pass
finish

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2016
#
# lcdctl notify, window and write --scroll, and the backlight that dims.

# shellcheck source=tests/guest/lcdctl.sh
. ./lcdctl.sh

light=/sys/class/backlight/dimmer/brightness

# notice PANEL ARGUMENT...
notice() {
	local wanted="$1"

	shift
	start_with
	feed lcdctl notify --for 2 "$@"
	soon "$wanted" panel
	printf '\e[Hnew' >/dev/lcd0
	ends_with 0
	expect_equal "$(panel)" 'new|text'
}

a_notice_lasts_its_time() {
	expect_contains "$(time -p lcdctl notify --for 1.5 Hello 2>&1)" 'real 1.5'
}

a_window_shows_a_stream_and_ends_with_its_command() {
	start_with
	feed lcdctl window --at 8,0 --width 6 -- sh -c 'echo "${COLUMNS}x$LINES"; cat; exit 3'
	soon 'old     6x2|text' panel
	printf 'a\e[1mb\nc\n' >&3
	soon 'old     ab|text    c' panel
	exec 3>&-
	ends_with 3
	expect_equal "$(panel)" 'old|text'
}

# window_obeys PANEL FORMAT [OPTION...]
window_obeys() {
	local wanted="$1" format="$2"

	shift 2
	start_with
	lcdctl backlight 100
	feed lcdctl window "$@" -- sh -c 'printf "$0"; sleep 9' "$format"
	soon "$wanted" panel
	expect_equal "$(lcdctl display) $(lcdctl backlight)" 'on 100'
}

# The pattern must not match grep's own command line.
sleepers() {
	cat /proc/[0-9]*/cmdline 2>/dev/null | tr '\0' ' ' | grep -o 'sleep 77[.]0 ' | wc -l
}

# all_of_a_pipeline_ends_with HOW
all_of_a_pipeline_ends_with() {
	start_with
	feed lcdctl window -- sh -c 't=77.0; (trap "" TERM; sleep $t) & sleep $t | sleep $t'
	soon 3 sleepers
	eval "$1"
	soon 'old|text' sh -c 'echo -ne "\fold\ntext" >/dev/lcd0; panel'
	soon 0 sleepers
}

the_window_goes_with_its_command_though_a_child_stays() {
	start_with
	timeout 2 lcdctl window -- sh -c 'yes & sleep 20 & echo parent'
	expect_equal "$(panel)" 'old|text'
}

a_run_that_hangs_is_ended_and_that_is_said_once() {
	start_with
	echo first >/tmp/value
	feed lcdctl window --every 0.2 --timeout 0.3 -- sh -c 'cat /tmp/value; sleep 77'
	soon 'first|' panel
	echo second >/tmp/value
	soon 'second|' panel
	expect_equal "$(cat /tmp/out)" 'lcdctl: sh took longer than --timeout, and was ended'
	expect_status 124 lcdctl window --timeout 0.1 -- sleep 77
}

a_status_of_127_does_not_end_the_runs_and_a_warning_comes_once() {
	start_with
	echo 1111 >/tmp/value
	feed lcdctl window --every 0.1 --width 2 --height 1 -- sh -c 'cat /tmp/value; exit 127'
	soon '11d|text' panel
	echo 2222 >/tmp/value
	soon '22d|text' panel
	expect_equal "$(grep -c 'was cut' /tmp/out)" 1
}

# No clock of the guest's stops while it sleeps, so this looks for CLOCK_BOOTTIME, which is 7.
the_runs_go_by_a_clock_that_counts_sleep() {
	feed lcdctl window --every 6 -- echo up
	soon 'clockid: 7' sh -c "grep -h clockid /proc/$job/fdinfo/*"
}

a_notice_stays_lit_and_the_status_page_leaves_in_the_dark() {
	start_with
	lcdctl backlight 80 --idle 1
	feed lcdctl notify --for 3 Alert
	sleep 2.5
	expect_equal "$(cat "$light")" 80
	ends_with 0
	feed textlcd-status
	soon 0 cat "$light"
	kill "$job"
	ends_with 0
	expect_equal "$(panel) $(cat "$light")" 'Goodbye| 0'
	lcdctl backlight 100 --idle 0
}

a_killed_window_takes_its_command_along() {
	start_with
	feed lcdctl window -- sh -c 'echo $$ >/tmp/pid; echo up; exec sleep 100'
	soon 'up|' panel
	kill -KILL "$job"
	soon 'old|text' panel
	soon '' sh -c 'grep -s "State:.S" /proc/$(cat /tmp/pid)/status'
}

every_run_replaces_the_last_as_one_frame() {
	start_with
	echo 1 >/tmp/value
	feed lcdctl window --every 0.2 -- sh -c 'echo Value; sleep 1.2; cat /tmp/value; false'
	sleep 1
	expect_equal "$(panel)" 'old|text'
	soon 'Value|1' panel
	echo 2 >/tmp/value
	sleep 1.1
	expect_equal "$(panel)" 'Value|1'
	soon 'Value|2' panel
}

kilobytes_in_use() {
	awk '/^(AnonPages|Shmem):/ { sum += $2 } END { print sum }' /proc/meminfo
}

# memory_stays_flat_under COMMAND...
memory_stays_flat_under() {
	local before

	before=$(kilobytes_in_use)
	feed lcdctl window --every 1 -- "$@"
	sleep 0.5
	[ $(($(kilobytes_in_use) - before)) -lt 3000 ] || fail "$before kB became $(kilobytes_in_use)"
	kill "$job"
}

a_long_run_shows_its_end_and_a_child_that_stays_delays_nothing() {
	start_with
	feed lcdctl window --every 100 -- seq 20000
	soon '19999|20000' panel
	kill "$job"
	feed lcdctl window --every 100 -- sh -c 'sleep 20 & echo parent'
	soon 'parent|' panel
}

a_line_that_is_run_again_goes_on_scrolling() {
	start_with
	feed lcdctl window --width 4 --height 1 --every 0.1 --scroll -- echo abcdefgh
	soon 'cdef|text' panel
}

a_window_ends_when_the_display_goes() {
	feed lcdctl window --every 100 -- echo Hello
	soon 'Hello|' panel
	unbind
	rebind
	ends_with 1
}

priority_decides_and_pages_take_turns() {
	start_with
	lcdctl window --turn 0.5 -- sh -c 'echo One; sleep 3' &
	lcdctl window --turn 0.5 -- sh -c 'echo Two; sleep 3' &
	lcdctl window --at 13,0 --height 1 -- sh -c 'echo top; sleep 3' &
	lcdctl window --priority -1 -- sh -c 'echo hidden; sleep 2.5' &
	for page in One Two One; do
		soon "$page          top|" panel
	done
	wait
}

a_scrolling_field_goes_on_and_a_stream_replaces_it() {
	start_with
	lcdctl write --at 5,1 --width 4 --scroll abcdefgh
	soon 'old|text cdef' panel
	feed lcdctl write --at 5,1 --width 4 --scroll --speed 5 --align right
	echo 12345678 >&3
	soon 'old|text 3456' panel
	echo ok >&3
	soon 'old|text   ok' panel
}

a_killed_marquee_writes_nothing_more() {
	for delay in 0 0.001 0.01 0.3 1.4; do
		lcdctl marquee 'A text that is too long for its row' &
		sleep "$delay"
		kill $!
		echo Stopped >/dev/lcd0
		wait $! || true
		expect_equal "$(panel)" 'Stopped|'
	done
}

a_flag_takes_one_cell_in_a_marquee() {
	shows 'abc?|text' 'timeout 1 lcdctl marquee --width 4 abc🇵🇱'
}

the_display_goes_off_and_on_with_its_text() {
	shows '|' 'lcdctl display off'
	expect_equal "$(lcdctl display)" off
	lcdctl display on
	expect_equal "$(panel) $(lcdctl display)" 'old|text on'
}

the_light_dims_and_a_notice_wakes_it_but_a_quiet_window_does_not() {
	start_with
	lcdctl backlight 80 --idle 1 --dim 10
	feed lcdctl window --quiet --every 0.2 -- cat /proc/uptime
	soon 10 cat "$light"
	lcdctl notify --for 0.2 Hello
	expect_equal "$(cat "$light")" 80
	soon 10 cat "$light"
	lcdctl backlight --idle 0
	expect_equal "$(cat "$light")" 80
}

check notice 'Door open|' Door open
check notice 'old|text  Vol 5' --at 6,1 Vol 5
check notice '      Door|      open' --align center "$(printf 'Door\r\nopen')"
check notice 'The washing mach|ine is done' 'The washing machine is done'
check notice 'washing machine|' --speed 6 The washing machine has finished its work
check notice 'one|two three' "$(printf 'one\ntwo\nthree')"
check notice 'ab|' "$(printf 'a\e[2Jb')"
check a_notice_lasts_its_time
check refuses 'runs off /dev/lcd0' lcdctl notify --at 8,0 --width 9 Hello

check a_window_shows_a_stream_and_ends_with_its_command
check a_killed_window_takes_its_command_along
check window_obeys '12:01|two' '\e[H\e[2J12:00\e[2;1Htwo\e[1;6H\b1'
check window_obeys 'new|' 'old\nolder\fnew'
check window_obeys 'aXc|' '\e[Habcdef\raX\e[C\e[K'
check window_obeys 'd-|' '\e[Ld\e[L-\ec\e[?25h\e]0;title\a'
check window_obeys '             new|' 'old\nolder\n\fnez\bw\n' --align right
check shows 'ac|' "printf 'ab\bc' | lcdctl write"
check all_of_a_pipeline_ends_with 'kill -KILL "$job"'
check all_of_a_pipeline_ends_with 'unbind; rebind; ends_with 1'
check the_window_goes_with_its_command_though_a_child_stays
check a_run_that_hangs_is_ended_and_that_is_said_once
check a_status_of_127_does_not_end_the_runs_and_a_warning_comes_once
check the_runs_go_by_a_clock_that_counts_sleep
check every_run_replaces_the_last_as_one_frame
check memory_stays_flat_under cat /dev/zero
check memory_stays_flat_under sh -c 'yes | head -c 20000000 & sleep 1'
check a_long_run_shows_its_end_and_a_child_that_stays_delays_nothing
check a_line_that_is_run_again_goes_on_scrolling
check a_window_ends_when_the_display_goes
check priority_decides_and_pages_take_turns
check refuses 'cannot run nothing: No such file' lcdctl window --every 1 -- nothing

check a_scrolling_field_goes_on_and_a_stream_replaces_it
check a_killed_marquee_writes_nothing_more
check a_flag_takes_one_cell_in_a_marquee
check the_display_goes_off_and_on_with_its_text
check a_notice_stays_lit_and_the_status_page_leaves_in_the_dark
check the_light_dims_and_a_notice_wakes_it_but_a_quiet_window_does_not
finish

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2016
#
# textlcd-status, in a guest that has no network stack and no thermal zone.

# shellcheck source=tests/guest/lcdctl.sh
. ./lcdctl.sh

hostname raspberrypi

# The load is whatever it is, but has this form.
status() {
	panel | sed 's/[0-9]\.[0-9][0-9]/N.NN/'
}

# cycles GEOMETRY SCREEN...
cycles() {
	start_with "$1"
	feed textlcd-status --interval 0.3
	shift
	for screen in "$@" "$1"; do
		soon "$screen" status
	done
}

the_first_zone_that_answers_gives_the_temperature() {
	start_with 20x4
	panel >/dev/null
	mkdir -p /tmp/class/thermal/thermal_zone0 /tmp/class/thermal/thermal_zone1 /tmp/class/textlcd
	mkdir /tmp/class/textlcd/lcd0
	cp /sys/class/textlcd/lcd0/geometry /tmp/class/textlcd/lcd0
	: >/tmp/class/thermal/thermal_zone0/temp
	echo 48312 >/tmp/class/thermal/thermal_zone1/temp
	mount --bind /tmp/class /sys/class
	feed textlcd-status
	sleep 0.5
	umount /sys/class
	expect_equal "$(status)" 'raspberrypi|offline|Load N.NN|Temp 48.3\xdfC'
}

# leaves_a_message PANEL [OPTION...]
leaves_a_message() {
	local wanted="$1"

	shift
	start_with
	feed textlcd-status "$@"
	soon 'raspberrypi|offline' panel
	kill "$job"
	ends_with 0
	expect_equal "$(panel)" "$wanted"
}

it_follows_the_name_and_the_geometry_and_obeys_no_escape() {
	start_with
	feed textlcd-status --interval 0.2
	soon 'raspberrypi|offline' panel
	printf 'a\e[2Jb' >/proc/sys/kernel/hostname
	echo 20x3 >/sys/class/textlcd/lcd0/geometry
	soon 'ab|offline|Load N.NN' status
	hostname raspberrypi
}

it_waits_for_a_display_that_goes_and_says_so_once() {
	start_with
	feed textlcd-status --interval 0.1
	soon 'raspberrypi|offline' panel
	unbind
	sleep 2
	rebind
	soon 'Load N.NN|offline' status
	expect_equal "$(sed 's/^[^ ]* //' /tmp/out)" "$(printf '%s\n' \
		'waiting for a display: No such device' 'now using /dev/lcd0')"
}

it_stops_cleanly_without_a_display() {
	feed textlcd-status --device absent
	soon 'textlcd-status: waiting for absent: No such device' cat /tmp/out
	kill "$job"
	ends_with 0
}

it_shares_the_display_with_another_page_and_a_notice() {
	start_with
	feed textlcd-status --interval 0.3
	soon 'raspberrypi|offline' panel
	lcdctl window --turn 0.5 -- sh -c 'echo Weather; sleep 2' &
	soon 'Weather|' panel
	soon 'offline' sh -c 'panel | cut -d"|" -f2'
	lcdctl notify --for 1 Doorbell &
	sleep 0.8
	expect_equal "$(panel)" 'Doorbell|'
	sleep 2
	soon 'raspberrypi|offline' panel
}

check it_shares_the_display_with_another_page_and_a_notice
check cycles 8x2 'raspberr|offline' 'ypi|offline' 'N.NN|offline'
check cycles 20x4 'raspberrypi|offline|Load N.NN|'
check cycles 16x2 'raspberrypi|offline' 'Load N.NN|offline'
check cycles 8x1 raspberr ypi offline N.NN
check cycles 1x1 r a s p b
check the_first_zone_that_answers_gives_the_temperature
check leaves_a_message 'Goodbye|'
check leaves_a_message 'Power off|' --message 'Power off'
check it_follows_the_name_and_the_geometry_and_obeys_no_escape
check it_waits_for_a_display_that_goes_and_says_so_once
check it_stops_cleanly_without_a_display
finish

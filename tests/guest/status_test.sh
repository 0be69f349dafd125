#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2016
#
# textlcd-status, in a guest that has no address but loopback, and no thermal zone.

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

# fake FILE TEXT...: in what stands in for /sys/class
fake() {
	while [ $# -gt 0 ]; do
		mkdir -p "/tmp/fake/${1%/*}"
		echo "$2" >"/tmp/fake/$1"
		shift 2
	done
}

sensors_and_disks_are_found_by_name() {
	start_with 20x4
	panel >/dev/null
	fake thermal/thermal_zone0/type acpitz thermal/thermal_zone0/temp 27800 \
		hwmon/hwmon0/name nvme hwmon/hwmon0/temp1_input -400 hwmon/hwmon2/name drive \
		hwmon/hwmon1/name coretemp hwmon/hwmon1/temp1_input 61600 \
		power_supply/AC/type Mains power_supply/A0/type Battery power_supply/A0/scope Device \
		power_supply/A0/capacity 5 power_supply/BAT1/type Battery power_supply/BAT1/capacity 80 \
		power_supply/BAT1/status Charging
	mkdir -p /tmp/mounted /unmounted
	mount -t tmpfs -o size=10M tmpfs /tmp/mounted
	head -c 2600000 /dev/zero >/tmp/mounted/file
	cat >/tmp/status.ini <<-'END'
		[page]
		row1 = {temperature} {temperature[NVMe]} {temperature[acpitz].f:.1} {temperature[drive]}
		row2 = {battery} {battery.state} {battery[A0]}
		row3 = {disk[/tmp/mounted]} {disk[/tmp/mounted].used} {disk[/tmp/mounted].total}
		row4 = {disk[/unmounted]} {swap} {address} {temperature[x]}
	END
	mount --bind /tmp/fake /sys/class
	feed textlcd-status -d /dev/lcd0 --config /tmp/status.ini
	sleep 0.5
	umount /sys/class
	expect_equal "$(panel)" '62  0 82.0 err| 80 Charging   5| 25 2.5M  10M| --  -- -- --'
}

the_file_is_found_at_a_reload_and_outlasts_its_display() {
	start_with
	feed textlcd-status
	soon 'raspberrypi|offline' panel
	mkdir -p /etc/textlcd
	printf '[page]\nrow1 = {>}{host}' >/etc/textlcd/status.ini
	kill -HUP "$job"
	soon '     raspberrypi|' panel
	unbind
	sleep 2
	rebind
	soon '     raspberrypi|' panel
	rm -r /etc/textlcd
	kill -HUP "$job"
	soon 'raspberrypi|offline' panel
}

check sensors_and_disks_are_found_by_name
check the_file_is_found_at_a_reload_and_outlasts_its_display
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

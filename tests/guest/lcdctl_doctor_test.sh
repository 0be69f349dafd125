#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2016
#
# lcdctl doctor on a real kernel's sysfs, GPIO lines and I2C bus.

# shellcheck source=tests/guest/lcdctl.sh
. ./lcdctl.sh

# finds TEXT [OPTION...]
finds() {
	local text="$1"

	shift
	feed lcdctl doctor "$@"
	ends_with 1
	expect_contains "$(cat /tmp/out)" "$text"
}

# Those of the good display's lines that are high.
high_lines() {
	for line in 6 13 19 20 21 22 23 26; do
		[ "$(cat /sys/kernel/debug/gpio-mockup/gpiochip0/"$line")" = 0 ] || echo "$line"
	done | xargs
}

each_fault_is_one_problem() {
	expect_equal "$(lcdctl doctor | grep -c ^PROBLEM)" 5
}

only_a_scan_uses_the_bus_and_nothing_moves_a_pin() {
	local edges

	start_with
	edges=$(wc -c <"$fixture"/edges)
	finds 'nothing answered at 0x3f'
	expect_equal "$(cat "$fixture"/i2c_transfers)" 0
	finds "use 'dtoverlay=textlcd-i2c,addr=0x27'" --scan
	expect_equal "$(cat "$fixture"/i2c_transfers) $(wc -c <"$fixture"/edges)" "1 $edges"
}

a_scan_of_a_dead_bus_says_to_check_the_wires() {
	echo 1 >"$fixture"/i2c_bad
	finds 'SDA and SCL' --scan
}

# The backlight, on 23, is active low. R/W, on 22, stays low.
raise_takes_the_pins_in_turn_and_gives_the_display_back() {
	feed lcdctl doctor --raise -d 0
	for lines in '21 23' '20 23' '6 23' '13 23' '19 23' '23 26' ''; do
		soon "$lines" high_lines
		echo >&3
	done
	ends_with 0
	expect_contains "$(cat /tmp/out)" 'D5 is line 13 of gpiochip0. It alone is active'
	shows 'back|' 'echo back >/dev/lcd0'
}

an_interrupted_raise_gives_the_display_back() {
	feed lcdctl doctor --raise -d good
	soon '21 23' high_lines
	expect_contains "$(gpioinfo | grep ' 21:')" '"lcdctl doctor"'
	kill "$job"
	ends_with 0
	shows 'back|' 'echo back >/dev/lcd0'
}

the_fix_for_a_plain_file_works() {
	rm /dev/lcd0
	echo Hello | tee /dev/lcd0
	expect_error 'is not a textlcd device' lcdctl write Hello
	finds '/dev/lcd0 is a plain file'
	eval "$(sed -n 's/ && sudo udevadm.*//; s/sudo //g; s/^  fix: *\(rm .*\)/\1/p' /tmp/out)"
	shows 'Hello|' 'echo Hello >/dev/lcd0'
}

a_real_user_is_checked_against_the_real_device() {
	echo 'pi:x:1000:1000::/:/bin/sh' >/etc/passwd
	printf '%s\n' root:x:0: pi:x:1000: gpio:x:993: >/etc/group
	chmod 660 /dev/lcd0
	expect_contains "$(su pi -c '/usr/bin/lcdctl doctor')" 'no udev rule'
	chgrp gpio /dev/lcd0
	expect_contains "$(su pi -c '/usr/bin/lcdctl doctor')" 'usermod -aG gpio pi'
	sed -i '/^gpio/s/$/pi/' /etc/group
	expect_contains "$(su pi -c '/usr/bin/lcdctl doctor')" 'pi may write to /dev/lcd0'
}

check finds 'D7 is line 26 of gpiochip0, held by "textlcd D7"'
check finds 'PROBLEM  RS is line 128 of gpiochip0, held by "panel-supply"'
check finds 'PROBLEM  RS is line 200 of gpiochip0, which has no such line'
check finds 'PROBLEM  the driver has refused too-wide'
check finds 'PROBLEM  the probe of no-supply is deferred'
check finds 'D4 is line 48 of gpiochip0, and is free'
check each_fault_is_one_problem
check only_a_scan_uses_the_bus_and_nothing_moves_a_pin
check a_scan_of_a_dead_bus_says_to_check_the_wires
check raise_takes_the_pins_in_turn_and_gives_the_display_back
check an_interrupted_raise_gives_the_display_back
check finds 'cannot take RS: Device or resource busy' --raise -d taken-pin
check the_fix_for_a_plain_file_works
check a_real_user_is_checked_against_the_real_device
finish

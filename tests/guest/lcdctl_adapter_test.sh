#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The simulator behind adapters that are as awkward as real ones: see tests/modules/bridge.c.

# shellcheck source=tests/guest/attach.sh
. ./attach.sh

buses=/sys/bus/i2c/devices

# bridge KIND PORT [BUS [mux]]
bridge() {
	echo "$*" >"$fixture/bridge"
}

unplug_bridges() {
	for port in 0 1 2 3; do
		bridge none "$port"
	done
}

# start KIND SIMULATOR_PARAMETER...: the adapter is bus 2.
start() {
	local kind="$1"

	shift
	echo 0 >"$fixture/bridge_stuck_ms"
	echo 0 >"$fixture/bridge_deaf_at"
	unplug_bridges
	plug_in "$@"
	bridge "$kind" 1 1
}

failures() {
	cat "$fixture/bridge_failures"
}

fills_the_screen() {
	local before letters=abcdefghijklmnop digits=0123456789012345

	before=$(failures)
	echo forget >"$sim/upset"
	printf '%s\n' "$letters" "$digits" | dd of=/dev/lcd0 conv=fsync
	expect_equal "$(cat "$sim/glass") $(cat "$sim/faults") $(failures)" "$letters|$digits 0 $before"
}

other_answers() {
	case $1 in
	*'fixture?'* | *'textlcd-sim?'*) echo n ;;
	*'Write to'*) echo y ;;
	*'Which address'*) echo "$address" ;;
	*'backpack?'*) yes_if [ "$address" = 0x27 ] ;;
	*'Which is yours?'*) echo "$1" | awk '/AQM1602/ { print $1 }' ;;
	*) false ;;
	esac
}

# from_setup_to_reboot KIND SPEED ADDRESS SIMULATOR_PARAMETER
from_setup_to_reboot() {
	address=$3
	start "$1" bus_hz="$2" "$4"
	setup bus=2
	expect_contains "$dialogue" 'This is saved'
	[ "$(echo "$dialogue" | grep -c 'Write to')" -le 1 ]
	fills_the_screen

	bridge none 1
	expect_contains "$(lcdctl attach --saved)" 'has to wait'
	bridge "$1" 1 1
	lcdctl attach --saved
	fills_the_screen

	# After a reboot another adapter has its number.
	unplug_bridges
	unplug
	insmod /modules/textlcd-sim.ko bus_hz="$2" "$4"
	bridge bcm2835 0 -1
	bridge "$1" 1 1
	lcdctl attach --saved
	expect_equal "$(cat /sys/class/textlcd/lcd0/wiring/i2c)" "3-00${3#0x}"
	fills_the_screen
}

# one_of_twins_is_saved_by_its_place KIND
one_of_twins_is_saved_by_its_place() {
	start "$1" backpack=ywrobot
	bridge "$1" 2 -1
	lcdctl attach --save textlcd-i2c bus=2
	unplug_bridges
	bridge "$1" 2 -1
	expect_contains "$(lcdctl attach --saved)" 'has to wait'
	bridge "$1" 1 1
	lcdctl attach --saved
	fills_the_screen
}

a_channel_of_a_mux_is_saved_by_its_place() {
	start cp2112 backpack=ywrobot
	bridge cp2112 1 1 mux
	lcdctl attach --save textlcd-i2c bus=4
	expect_contains "$(cat /etc/textlcd/*.conf)" '/usb-1:1.0/CP2112 SMBus Bridge/mux@70/1"'
	unplug_bridges
	bridge cp2112 0 -1 mux
	bridge cp2112 1 1 mux
	lcdctl attach --saved
	expect_equal "$(cat "$buses/$(cat /sys/class/textlcd/lcd0/wiring/i2c)/../name")" \
		'i2c-5-mux (chan_id 1)'
	fills_the_screen
}

a_bus_of_the_tree_with_no_alias_is_saved_by_its_node() {
	start none
	lcdctl attach --save textlcd-i2c bus=0
	expect_equal "$(grep 'bus\|path' /etc/textlcd/*.conf)" 'i2c-path = /i2c-bus'
}

what_an_earlier_release_saved_still_attaches() {
	start ch341-zago backpack=ywrobot
	mkdir /etc/textlcd
	printf 'overlay = textlcd-i2c\nbus = "CH341 I2C USB bus 001 device 999"\n' >/etc/textlcd/a.conf
	lcdctl attach --saved
	fills_the_screen
	lcdctl detach

	printf 'overlay = textlcd-i2c\nbus = 2\n' >/etc/textlcd/a.conf
	lcdctl attach --saved
	fills_the_screen
	expect_contains "$(lcdctl doctor)" 'a.conf names bus 2, which can be another'
	lcdctl attach --save --file /etc/textlcd/a.conf
	expect_contains "$(lcdctl doctor)" 'The software is in order'
}

a_speed_that_is_too_low_for_the_adapter_is_corrected() {
	start mcp2221 backpack=ywrobot bus_hz=400000 oscillator_hz=190000
	expect_contains "$(lcdctl attach textlcd-i2c bus=2 i2c_frequency_hz=100000 2>&1)" \
		'always runs at 400000 Hz'
	fills_the_screen
}

# forgets_what_is_unplugged ARGUMENT...
forgets_what_is_unplugged() {
	start cp2112 backpack=ywrobot
	lcdctl attach --save textlcd-i2c bus=2 label=front
	cp /etc/textlcd/i2c-27.conf /etc/textlcd/again.conf
	bridge none 1
	lcdctl detach --save "$@"
	expect_equal "$(echo /etc/textlcd/*)" '/etc/textlcd/again.conf.old /etc/textlcd/i2c-27.conf.old'
}

of_two_that_are_unplugged_the_user_names_one() {
	start cp2112 backpack=ywrobot
	lcdctl attach --save textlcd-i2c bus=2
	sed 's/CP2112.*"/FT260"/' /etc/textlcd/i2c-27.conf >/etc/textlcd/other.conf
	bridge none 1
	expect_error 'several saved displays are unplugged' lcdctl detach --save
	lcdctl detach --save textlcd-i2c bus=CP2112
	expect_equal "$(echo /etc/textlcd/*.conf)" /etc/textlcd/other.conf
}

linux_is_before() {
	[ "$(printf '%s\n' "$1" "$(uname -r)" | sort -V | head -n 1)" != "$1" ]
}

add_expander() {
	echo pcf8574 0x27 >"$buses/i2c-$1/new_device"
}

chip_on() {
	basename "$buses/$1"-0027/gpiochip*
}

pins='pin_rs=0,pin_rw=1,pin_en=2,pin_bl=3,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7'

lines_of_an_adapter_come_back_after_a_replug() {
	start cp2112 backpack=ywrobot
	add_expander 2
	lcdctl attach --save "textlcd,$pins,gpiochip=$(chip_on 2)"
	fills_the_screen
	bridge none 1
	expect_status 1 lcdctl doctor
	if linux_is_before 6.12; then
		expect_contains "$output" 'no display is attached'
	else
		expect_contains "$output" 'which has been unplugged'
	fi
	bridge cp2112 1 1
	add_expander 2
	lcdctl attach --saved
	fills_the_screen
	lcdctl detach
	dmesg -c
}

# Each chip is driven or refused, and one of them is driven.
a_chip_whose_label_another_has_is_never_mistaken_for_it() {
	local attached=0

	start cp2112 backpack=ywrobot
	bridge cp2112 2 0
	add_expander 2
	add_expander 3
	for bus in 2 3; do
		if lcdctl attach "textlcd,$pins,gpiochip=$(chip_on "$bus")" 2>/tmp/error; then
			expect_equal "$(cat /sys/class/textlcd/lcd0/wiring/e)" "$(chip_on "$bus"):2"
			lcdctl detach
			attached=$((attached + 1))
		else
			expect_contains "$(cat /tmp/error)" 'has the same label as'
		fi
	done
	expect_equal "$attached" 1
}

# stuck_bus_costs_little SIMULATOR_PARAMETER PARAMETERS. Each failure is a timeout of a second.
stuck_bus_costs_little() {
	local before

	if [ "${2%%,*}" = textlcd ] && linux_is_before 6.12; then
		skip "this kernel's gpiolib drops an expander's errors"
	fi
	start cp2112 "$1"
	[ "${2%%,*}" != textlcd ] || add_expander 2
	lcdctl attach "$2"
	fills_the_screen
	echo 1000 >"$fixture/bridge_stuck_ms"
	before=$(failures)
	echo new >/dev/lcd0
	sleep 40
	[ $(($(failures) - before)) -le 6 ] || fail "$(($(failures) - before)) timeouts in 40 s"

	echo 0 >"$fixture/bridge_stuck_ms"
	sleep 11
	expect_equal "$(cat "$sim/glass")" 'new|'

	echo 1000 >"$fixture/bridge_stuck_ms"
	before=$(failures)
	echo last | dd of=/dev/lcd0 conv=notrunc 2>/dev/null &
	sleep 0.1
	lcdctl detach
	[ $(($(failures) - before)) -le 2 ] || fail "removal took $(($(failures) - before)) timeouts"
	dmesg -c
}

a_display_that_is_absent_is_tried_once_at_a_time() {
	local before errors=/sys/class/textlcd/lcd0/bus_errors

	start ft260 backpack=ywrobot plugged_in=0
	lcdctl attach textlcd-i2c bus=2
	sleep 3
	before=$(($(failures) - $(cat "$errors")))
	sleep 8
	[ $(($(failures) - $(cat "$errors") - before)) -le 1 ]
	dmesg -c
}

a_light_that_fails_is_tried_again_and_holds_no_text_back() {
	start cp2112 product=grove-rgb-v4
	lcdctl attach textlcd-i2c bus=2 product=grove-rgb-v4
	echo 0 >/sys/class/textlcd/lcd0/repair_interval_ms
	echo 0x62 >"$fixture/bridge_deaf_at"
	lcdctl color red
	works '1|2'
	expect_status 1 lcdctl doctor
	expect_contains "$output" 'backlight or the contrast of lcd0 cannot be set'
	echo 0 >"$fixture/bridge_deaf_at"
	soon '1 0 0' cat "$sim/color"
	lcdctl doctor
	dmesg -c
}

mount -t configfs none /sys/kernel/config
for adapter in cp2112:100 mcp2221:400 ft260:100 ch341-zago:100 ch341-gschorcht:100 \
	ch341-allanbian:100 bcm2835:100 designware:100; do
	check from_setup_to_reboot "${adapter%:*}" "${adapter#*:}000" 0x27 backpack=ywrobot

	# That driver's reads hang such a module, as the manual says.
	[ "${adapter%:*}" = ch341-allanbian ] ||
		check from_setup_to_reboot "${adapter%:*}" "${adapter#*:}000" 0x3e product=aqm1602
done
check one_of_twins_is_saved_by_its_place mcp2221
check one_of_twins_is_saved_by_its_place designware
check a_channel_of_a_mux_is_saved_by_its_place
check a_bus_of_the_tree_with_no_alias_is_saved_by_its_node
check what_an_earlier_release_saved_still_attaches
check a_speed_that_is_too_low_for_the_adapter_is_corrected
check forgets_what_is_unplugged
check forgets_what_is_unplugged -d front
check forgets_what_is_unplugged textlcd-i2c addr=0x27 bus=cp2112
check forgets_what_is_unplugged --file /etc/textlcd/again.conf
check of_two_that_are_unplugged_the_user_names_one
check a_display_that_is_absent_is_tried_once_at_a_time
check a_light_that_fails_is_tried_again_and_holds_no_text_back
check stuck_bus_costs_little backpack=ywrobot textlcd-i2c,bus=2
check stuck_bus_costs_little backpack=adafruit-plate textlcd-i2c,bus=2,backpack=adafruit-plate
check stuck_bus_costs_little product=grove-rgb-v4 textlcd-i2c,bus=2,product=grove-rgb-v4
check stuck_bus_costs_little backpack=ywrobot "textlcd,$pins,gpiochip=pcf8574"
check a_chip_whose_label_another_has_is_never_mistaken_for_it
check lines_of_an_adapter_come_back_after_a_replug
finish

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The boards on SPI and a 40x4 on a backpack, on textlcd-sim: screens, lights, keys and the tools.

# shellcheck source=tests/guest/attach.sh
. ./attach.sh

insmod /modules/textlcd-spi.ko

state() {
	sync /dev/lcd0
	cat "$sim/glass" "$sim/levels" "$sim/backlight"
}

# fills_and_heals SIZE: every cell, with a drawn letter in the last.
fills_and_heals() {
	local cols="${1%x*}" rows="${1#*x}" text before

	expect_equal "$(lcdctl geometry)" "$1"
	text=$(seq -s '' 200 | head -c $((cols * rows - 1)))
	printf '%sж' "$text" >/dev/lcd0
	before=$(state)
	expect_equal "$(cat "$sim/glass") $(cat "$sim/faults")" \
		"$(printf '%s\n' "${text}x" | fold -w "$cols" | paste -sd'|' | sed 's/x$/\\x07/') 0"

	echo power >"$sim/upset"
	[ "$(state)" != "$before" ] || fail 'the loss of power changed nothing'
	echo 300 >/sys/class/textlcd/lcd0/repair_interval_ms
	for _ in $(seq 20); do
		sleep 0.1
		[ "$(state)" != "$before" ] || break
	done
	expect_equal "$(state)" "$before"
}

# on_spi SIZE SIMULATOR_PARAMETER...
on_spi() {
	local size="$1"

	shift
	plug_in "$@"
	fills_and_heals "$size"
}

# a_40x4_on_i2c BACKPACK SECOND_E PARAMETERS
a_40x4_on_i2c() {
	plug_in backpack="$1" pin_en2="$2" geometry=40x4
	lcdctl attach "textlcd-i2c,backpack=$1,pin_en2=$2,display_width=40,display_height=4,${3:-}"
	expect_equal "$(cat /sys/class/textlcd/lcd0/wiring/e2)" "1-0027:$2"
	fills_and_heals 40x4
}

# At first the contrast is wrong.
other_answers() {
	case $1 in
	*'display say "'*) [ ! -e /tmp/turned ] && touch /tmp/turned && echo n ;;
	*'Try again?'*) echo y ;;
	*) false ;;
	esac
}

setup_takes_a_second_e() {
	plug_in backpack=ywrobot pin_en2=1 geometry=40x4
	converse lcdctl setup textlcd-i2c bus=1 pin_en2=1
	expect_contains "$(cat /etc/textlcd/*.conf)" 'pin_en2 = 1'
	works '1|2|3|4'
}

a_second_e_needs_four_rows_and_a_pin_of_its_own() {
	plug_in backpack=ywrobot
	! lcdctl attach textlcd-i2c,pin_en2=1 2>/dev/null || fail 'it took two rows'
	expect_contains "$(dmesg -c)" 'hit,enable2-pin is for four rows, and not 2'
	! lcdctl attach textlcd-i2c,pin_en2=0,display_height=4 2>/dev/null || fail 'it took RS'
	expect_contains "$(dmesg -c)" 'hit,enable2-pin and hit,rs-pin are both 0'
}

the_light_has_its_colour_in_every_zone() {
	plug_in product="$1"
	lcdctl color ff8000
	expect_contains "$(state)" 'light 255 129 0'
	lcdctl backlight off
	expect_contains "$(state)" 'light 0 0 0'
}

a_backpack_switches_its_light() {
	plug_in backpack="$1"
	expect_equal "$(state | tail -n 1)" 1
	lcdctl backlight off
	expect_equal "$(state | tail -n 1)" 0
}

the_display_goes_before_its_light_and_waits_for_it() {
	local client device

	plug_in product=dot3k
	device=$(basename "$(readlink /sys/class/textlcd/lcd0/device)")
	client=$(basename /sys/bus/i2c/drivers/textlcd-light/*-0054)
	echo "$client" >/sys/bus/i2c/drivers/textlcd-light/unbind
	[ ! -e /dev/lcd0 ] || fail 'the display has outlived its light'

	# Through "bind", the driver core would not try again, and would leak the probe's reason.
	# A kernel that sees the dependency by itself defers the probe too, but fails this write.
	echo "$device" >/sys/bus/spi/drivers_probe || true
	expect_contains "$(cat /sys/kernel/debug/devices_deferred)" "$device"
	echo "$client" >/sys/bus/i2c/drivers/textlcd-light/bind
	soon 16x3 cat /sys/class/textlcd/lcd0/geometry
	fills_and_heals 16x3
}

saved_levels_come_back_for_that_chip_select_only() {
	plug_in product=dothat
	lcdctl color --save red
	lcdctl contrast --save 40
	lcdctl color blue
	lcdctl restore
	expect_contains "$(state)" 'light 255 0 0'
	expect_equal "$(grep -c '^spi = spi' /etc/textlcd/*.settings)" 1

	sed -i 's/^spi = .*/spi = spi9.1/' /etc/textlcd/*.settings
	lcdctl color blue
	lcdctl restore
	expect_contains "$(state)" 'light 0 0 255'
	sed -i 's/^spi = .*/spi = 0/' /etc/textlcd/*.settings
	expect_contains "$(lcdctl restore 2>&1)" 'spi needs a name like spi0.0'
}

press() {
	for bits; do
		echo "keys $bits" >"$sim/upset"
		sleep 0.1
		echo 'keys 0' >"$sim/upset"
		sleep 0.1
	done
}

# piface_keys_choose CHOICE KEYS...: each is the bit of a button or of the rocker.
piface_keys_choose() {
	local choice="$1"

	plug_in backpack=pifacecad
	lcdctl menu one two three >/tmp/choice &
	sleep 1
	expect_contains "$(state)" '>one'
	shift
	press "$@"
	wait $! || echo left >/tmp/choice
	expect_equal "$(cat /tmp/choice)" "$choice"
}

a_clock_that_is_too_fast_is_lowered() {
	plug_in "$@" spi_hz=125000000
	fills_and_heals 16x2
}

doctor_knows_a_display_on_spi() {
	plug_in product=dogm162 spi=1
	output=$(lcdctl doctor) || fail "$output"
	expect_contains "$output" ' is lcd0'
	expect_contains "$output" 'On SPI nothing answers'
	case $output in
	*'contrast screw'* | *R/W*) fail "$output" ;;
	esac
}

# setup_prints LINE ANSWER...
setup_prints() {
	local line="$1"

	shift
	plug_in
	expect_equal "$(printf '%s\n' 3 "$@" | lcdctl setup | grep -o 'dtoverlay=.*')" \
		"dtoverlay=textlcd-spi,$line"
}

attach_says_what_spi_needs() {
	for words in textlcd-spi,product=dogm162 textlcd-i2c,product=dot3k backpack=PiFaceCAD; do
		! output=$(lcdctl attach "$words" 2>&1) || fail "it took $words"
		expect_contains "$output" 'is for SPI, which needs a line in config.txt'
	done
}

check on_spi 20x4 backpack=adafruit-spi geometry=20x4
check on_spi 40x4 backpack=adafruit-spi geometry=40x4 pin_en2=0
check on_spi 16x2 backpack=pifacecad
check on_spi 16x2 backpack=pifacecad read_back=1
check on_spi 16x3 product=dot3k
check on_spi 16x3 product=dothat
check on_spi 16x2 product=dogm162 spi=1 five_volts=1
check on_spi 20x4 product=nhd-0420cw spi=1
check on_spi 16x2 product=nhd-0216aw spi=1 spi_hz=50000
check a_40x4_on_i2c ywrobot 1
check a_40x4_on_i2c ywrobot 2 pin_en=1
check a_40x4_on_i2c adafruit 0
check setup_takes_a_second_e
check a_second_e_needs_four_rows_and_a_pin_of_its_own
check the_light_has_its_colour_in_every_zone dot3k
check the_light_has_its_colour_in_every_zone dothat
check a_backpack_switches_its_light adafruit-spi
check a_backpack_switches_its_light pifacecad
check the_display_goes_before_its_light_and_waits_for_it
check saved_levels_come_back_for_that_chip_select_only
check piface_keys_choose two 4 4 2 8
check piface_keys_choose two 4 32
check piface_keys_choose left 1
check a_clock_that_is_too_fast_is_lowered backpack=pifacecad
check a_clock_that_is_too_fast_is_lowered product=dogm162 spi=1
check a_clock_that_is_too_fast_is_lowered product=nhd-0216cw spi=1
check doctor_knows_a_display_on_spi
check setup_prints backpack=adafruit-spi,cs=1,display_width=20,display_height=4 1 1 4 ''
check setup_prints backpack=pifacecad 2
check setup_prints product=dothat 4
check setup_prints product=dogm163,pin_rs=24,volts=5 7 '' 24 y
check attach_says_what_spi_needs
unplug
finish

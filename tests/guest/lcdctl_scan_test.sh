#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2119
#
# Looking for a display never changes the port of a PCF8574, whatever the adapter is like.

# shellcheck source=tests/guest/attach.sh
. ./attach.sh

relays=0xa5

other_answers() {
	case $1 in
	*'backpack?'*) echo n ;;
	*'Write to 0x3c to 0x3f?'*) echo "${agrees:-}" ;;
	*) false ;;
	esac
}

# look_on BUS
look_on() {
	plug_in
	echo "$relays" >"$fixture/i2c_port"
	setup "i2c-path=/i2c-bus@$1"
}

# setup_says BUS TEXT
setup_says() {
	look_on "$1"
	expect_contains "$dialogue" "$2"
	expect_equal "$(cat "$fixture/i2c_port")" "$relays"
}

# a_scan_says BUS TEXT
a_scan_says() {
	plug_in
	echo "$relays" >"$fixture/i2c_port"
	lcdctl attach textlcd-i2c "i2c-path=/i2c-bus@$1" addr=0x20
	expect_contains "$(lcdctl doctor --scan)" "$2"
	lcdctl detach
	dmesg -c
	expect_equal "$(cat "$fixture/i2c_port")" "$relays"
}

# with_consent_setup_finds_it BUS
with_consent_setup_finds_it() {
	agrees=y
	look_on "$1"
	expect_contains "$dialogue" 'Something answers at 0x3f'
}

mount -t configfs none /sys/kernel/config
for bus in 1 3; do
	check setup_says $bus 'Something answers at 0x27'
	check a_scan_says $bus 'something answers at 0x27'
done
for bus in 2 6; do
	check setup_says $bus 'Something answers at 0x3f'
	check a_scan_says $bus 'something answers at 0x3f'
done
for bus in 4 5; do
	check setup_says $bus 'can try 0x3c to 0x3f only by writing there'
	check a_scan_says $bus 'cannot safely try 0x3c to 0x3f'
	check with_consent_setup_finds_it $bus
done
finish

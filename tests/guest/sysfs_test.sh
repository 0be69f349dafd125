#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The files in /sys/class/textlcd/lcd0/.

# shellcheck source=tests/tap.sh
. ./tap.sh
cd /sys/class/textlcd/lcd0 || exit

reads() {
	expect_equal "$(cat "$1")" "$2"
}

refuses() {
	before=$(cat "$1")
	expect_error 'Invalid argument' sh -c "echo '$2' > $1"
	reads "$1" "$before"
}

takes() {
	echo "$2" >"$1"
	reads "$1" "$2"
}

the_rom_changes_what_is_on_the_panel() {
	echo '°Дé' >/dev/lcd0
	expect_equal "$(panel)" '\xdf\x07\x06|'
	takes rom a02
	sync /dev/lcd0
	expect_equal "$(panel)" '\xb0\x81\xe9|'
	takes rom cyrillic
	sync /dev/lcd0
	expect_equal "$(panel)" '\x05\xe0\xea|'
}

the_geometry_changes_where_rows_are() {
	takes geometry 20x4
	seq 4 >/dev/lcd0
	expect_equal "$(panel)" '1|2|3|4'
}

transfers_counts_bytes_on_the_bus() {
	printf '\fa' >/dev/lcd0
	before=$(cat transfers)
	printf '\e[2;1Hbcd' >/dev/lcd0
	reads transfers $((before + 4))
}

check reads geometry 16x2
check reads label ''
check reads controller hit,hd44780u
check reads rom a00
check reads min_oscillator_hz 190000
check reads repair_interval_ms 10000
check reads repairs 0
check reads repaired_bytes 0
check reads bus_errors 0
check takes repair_interval_ms 0
check takes min_oscillator_hz 100000
check the_rom_changes_what_is_on_the_panel
check the_geometry_changes_where_rows_are
check transfers_counts_bytes_on_the_bus
for wrong in 40x4 0x2 16 16x x2 16x2x1 65552x2 '16x2 and a lot more'; do
	check refuses geometry "$wrong"
done
check refuses rom a01
check refuses min_oscillator_hz 9999
check refuses min_oscillator_hz fast
check refuses repair_interval_ms -1
finish

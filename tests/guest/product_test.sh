#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2119
#
# The modules that have an I2C port of their own, on textlcd-sim: lights, levels and the tools.

# shellcheck source=tests/guest/attach.sh
. ./attach.sh

show() {
	printf '%b' "$1" | dd of=/dev/lcd0 conv=fsync 2>/dev/null
}

expect_healthy() {
	expect_equal "$(cat "$sim/glass") $(cat "$sim/faults")" "$1 0"
	expect_contains "$(cat "$sim/i2c_bytes")" 'read 0 '
}

# attach PRODUCT [PARAMETERS [SIMULATOR_PARAMETER...]]
attach() {
	local product="$1" parameters="${2:-}"

	shift $(($# > 1 ? 2 : 1))
	plug_in product="$product" "$@"
	lcdctl attach "textlcd-i2c,product=$product,$parameters"
}

# heals PANEL: within one interval, and the time that a repair takes.
heals() {
	local before

	before=$(cat "$sim/levels")
	echo 500 >/sys/class/textlcd/lcd0/repair_interval_ms
	echo power >"$sim/upset"
	for _ in $(seq 15); do
		sleep 0.1
		[ "$(cat "$sim/glass" "$sim/levels")" != "$(printf '%s\n' "$1" "$before")" ] || break
	done
	expect_healthy "$1"
	expect_equal "$(cat "$sim/levels")" "$before"
}

# shows_and_heals PRODUCT SIZE PANEL [PARAMETERS [SIMULATOR_PARAMETER...]]
shows_and_heals() {
	local product="$1" size="$2" shown="$3"

	shift 3
	attach "$product" "$@"
	expect_equal "$(lcdctl geometry)" "$size"
	show "$(printf 'ża\nb\nc\nd' | head -n "${size#*x}")"
	expect_healthy "$shown"
	heals "$shown"
}

the_light_takes_a_colour_and_heals() {
	attach "$1"
	show light
	expect_equal "$(level light)" '255 255 255'
	lcdctl color ff3300
	expect_equal "$(level light)" '255 51 0'
	heals 'light|'
	lcdctl backlight off
	expect_equal "$(level light)" '0 0 0'
}

a_pca9633_is_three_leds_with_or_without_the_kernels_driver() {
	# Newer kernels' driver needs this.
	[ ! -e /modules/led-class-multicolor.ko ] || insmod /modules/led-class-multicolor.ko
	insmod /modules/leds-pca963x.ko
	the_light_takes_a_colour_and_heals grove-rgb-v4
	lcdctl backlight on
	expect_equal "$(level light)" '255 51 0'
	expect_equal "$(cat /sys/class/leds/pca963x:1-003e-green/brightness)" 51
	echo 102 >/sys/class/leds/pca963x:1-003e-blue/brightness
	soon '255 51 102' level light
	heals 'light|'
	for _ in 1 2 3; do
		rmmod leds_pca963x
		insmod /modules/leds-pca963x.ko
	done
	lcdctl color blue
	expect_equal "$(level light)" '0 0 255'
	lcdctl detach
	lcdctl attach textlcd-i2c,product=grove-rgb-v4
	unplug
	expect_equal "$(ls /sys/class/leds)" ''
	rmmod leds_pca963x
}

a_white_light_dims() {
	attach "$1"
	lcdctl backlight 20%
	expect_equal "$(level light)" '51 51 51'
	lcdctl color red || true
	expect_equal "$(level light)" '51 51 51'
}

the_wrong_light_is_reported_and_text_still_shows() {
	plug_in product=grove-rgb-v5
	lcdctl attach textlcd-i2c,product=grove-rgb-v4
	show text
	expect_healthy 'text|'
	expect_contains "$(dmesg -c)" 'is hit,product right?'
}

contrast_goes_to_the_chip() {
	attach aqm0802
	expect_equal "$(level level)" 32
	lcdctl contrast 100%
	expect_equal "$(level level)" 63
}

an_oled_dims() {
	attach nhd-0420cw rom=us2066-b
	expect_equal "$(level level) $(level rom)" '127 1'
	lcdctl backlight 20%
	expect_equal "$(level level)" 51
}

a_window_and_the_view_work_as_on_any_display() {
	local drawn

	attach so1602a rom=us2066-b
	show '@5 a_b'
	drawn=$(lcdctl view)
	attach so1602a
	show '@5 a_b'
	expect_equal "$(lcdctl view)" "$drawn"
	lcdctl notify --for 0.2 over
	show '@5 a_b'
	expect_healthy '\xa05 a\xc4b|'
}

# comes_back_after_a_suspend PRODUCT DARK: 1 if it is switched off while the machine sleeps
comes_back_after_a_suspend() {
	local levels

	attach "$1"
	echo 0 >/sys/class/textlcd/lcd0/repair_interval_ms
	show asleep
	levels=$(cat "$sim/levels")
	echo 0 >/sys/class/rtc/rtc0/wakealarm
	echo +2 >/sys/class/rtc/rtc0/wakealarm
	echo freeze >/sys/power/state
	level level
	expect_equal "$(cat "$sim/levels")" "$levels"
	expect_healthy 'asleep|'
	expect_equal "$(awk '{ ns[$1] = $2 }
		END { print (ns["last_ram_write"] - ns["last_display_off"] > 5e8) }' \
		"$sim/counters")" "$2"
}

a_module_with_no_slots_says_so() {
	attach aqm1602 glyph_slots=0 glyph_slots=0
	show 'ğ'
	expect_healthy 'g|'
	expect_error 'has no slots for glyphs' lcdctl glyph 0
}

new_device_gives_a_default() {
	plug_in product="$1"
	echo "$2" "$3" >/sys/bus/i2c/devices/i2c-1/new_device
	show new
	expect_healthy 'new|'
}

what_cannot_work_is_refused() {
	plug_in product=so1602a
	expect_error 'takes only 3.3 V' lcdctl attach textlcd-i2c,product=so1602a,volts=5
	expect_error 'hit,read-back is not for' lcdctl attach textlcd-i2c,product=so1602a,read_back
	expect_error 'backpack does not go with product' \
		lcdctl attach textlcd-i2c,product=so1602a,backpack=mjkdz
	expect_error 'volts needs product' lcdctl attach textlcd-i2c,volts=5
	dmesg -c
}

doctor_speaks_of_the_product_and_never_reads() {
	attach aqm0802
	show well
	expect_contains "$(lcdctl doctor --scan)" 'Check product and volts'
	expect_healthy 'well|'
}

# setup_finds SAVED FIRST_CHOICE SECOND_CHOICE FIVE_VOLTS SIMULATOR_PARAMETER...
setup_finds() {
	local wanted="$1" first="$2" second="$3" five="$4"

	other_answers() {
		case $1 in
		*'bus 0, fixture?'* | *'backpack?'*) echo n ;;
		*'another version'*) echo "$1" | awk "/$second/ { print \$1 }" ;;
		*'Which is yours?'*) echo "$1" | awk "/$first/ { print \$1 }" ;;
		*'supply 5 V'*) echo "$five" ;;
		*) false ;;
		esac
	}
	shift 4
	plug_in "$@"
	setup
	dmesg -c
	expect_equal "$(saved)" "$wanted"
	expect_equal "$(tr -d '|' <"$sim/glass") $(cat "$sim/faults")" 'Ready 0'
	expect_contains "$(cat "$sim/i2c_bytes")" 'read 0 '
}

a_ks0073_has_four_lines() {
	plug_in controller=samsung,ks0073 geometry=20x4 "$@"
	[ $# = 0 ] || lcdctl attach textlcd-i2c,controller=ks0073,display_width=20,display_height=4
	show ''
	works '1|2|3|4'
}

mount -t configfs none /sys/kernel/config
check shows_and_heals grove 16x2 '\x07a|b'
check shows_and_heals aqm0802 8x2 '\x07a|b' volts=5 five_volts
check shows_and_heals dogm081 8x1 '\x07a'
check shows_and_heals dogm163 16x3 '\x05a|b|c' glyph_slots=6 glyph_slots=6 bus_hz=400000
check shows_and_heals nhd-0420cw 20x4 '\x07a|b|c|d' volts=5 five_volts bus_hz=400000
for product in grove-rgb-v4 grove-rgb-v5 waveshare-rgb dfrobot-rgb-2d; do
	check the_light_takes_a_colour_and_heals $product
done
check a_pca9633_is_three_leds_with_or_without_the_kernels_driver
for product in waveshare dfrobot-60 dfrobot-6b dfrobot-rgb-6b; do
	check a_white_light_dims $product
done
check the_wrong_light_is_reported_and_text_still_shows
check contrast_goes_to_the_chip
check an_oled_dims
check a_window_and_the_view_work_as_on_any_display
check comes_back_after_a_suspend nhd-0216cw 1
check comes_back_after_a_suspend grove-rgb-v5 0
check comes_back_after_a_suspend aqm1602 0
check a_module_with_no_slots_says_so
check new_device_gives_a_default aqm1602 textlcd-st7032 0x3e
check new_device_gives_a_default nhd-0216cw textlcd-us2066 0x3c
check what_cannot_work_is_refused
check doctor_speaks_of_the_product_and_never_reads
check setup_finds 'addr=0x3e product=grove-rgb-v5 rom=a00' v4 v5 n product=grove-rgb-v5
check setup_finds 'addr=0x3c product=dogm163 volts=5' DOGM163 - y product=dogm163 five_volts
check a_ks0073_has_four_lines
check a_ks0073_has_four_lines backpack=ywrobot
finish

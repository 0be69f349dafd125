#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The dialogue of lcdctl setup, on a terminal, with a user who looks at the model.

# shellcheck source=tests/guest/attach.sh
. ./attach.sh

tree=/sys/firmware/devicetree/base

# The fixture's own bus is in the tree, and so is offered first.
other_answers() {
	case $1 in
	*'bus 0, fixture?'*) echo n ;;
	*) false ;;
	esac
}

# finds SAVED PANEL SIMULATOR_PARAMETER...
finds() {
	local wanted="$1" shown="$2"

	shift 2
	plug_in "$@"
	setup
	expect_contains "$dialogue" 'turn the contrast screw'
	expect_equal "$(saved)" "$wanted"
	expect_contains "$dialogue" "$(grep -hv '^#' /etc/textlcd/*.conf)"
	expect_equal "$(tr -d '|' <"$sim/glass") $(cat "$sim/backlight")" 'Ready 1'
	works "$shown"

	unplug
	insmod /modules/textlcd-sim.ko "$@"
	lcdctl attach --saved
	works "$shown"
}

the_sign_that_the_user_sees_settles_the_rom() {
	sign=3
	plug_in backpack=ywrobot
	setup
	expect_contains "$(saved)" rom=cyrillic
}

a_status_page_does_not_hide_the_questions() {
	plug_in backpack=mjkdz
	feed textlcd-status --interval 0.1
	setup
	expect_contains "$(saved)" 'backpack=mjkdz'
}

a_bus_that_the_user_declines_is_not_touched() {
	local before

	before=$(cat "$fixture/i2c_transfers")
	plug_in
	setup
	expect_contains "$dialogue" 'found no display; check its power'
	expect_equal "$(cat "$fixture/i2c_transfers") $(ls /etc)" "$before "
}

a_chip_that_may_be_write_only_is_left_alone_unless_the_user_knows_better() {
	other_answers() {
		case $1 in
		*'bus 0, fixture?'*) echo n ;;
		*'backpack?'*) echo ;;
		*) false ;;
		esac
	}
	plug_in backpack=ywrobot address=0x3e
	setup
	expect_contains "$dialogue" 'Grove, Waveshare and OLED'
	expect_contains "$dialogue" 'found no display'
	expect_equal "$(cat "$sim/i2c_bytes")" 'read 0 written 0'

	plug_in backpack=mjkdz address=0x3f
	setup
	expect_contains "$(saved)" 'addr=0x3f backpack=mjkdz'
	expect_contains "$(cat "$sim/i2c_bytes")" 'read 0 '
}

a_panel_that_cannot_be_read_leaves_nothing_behind() {
	other_answers() {
		case $1 in
		*'display say'*) echo no ;;
		*) false ;;
		esac
	}
	plug_in backpack=ywrobot
	setup bus=1
	expect_contains "$dialogue" 'That was every known wiring'
	expect_equal "$(find /etc "$attachments" -mindepth 1)" ""
}

an_interrupt_brings_back_the_display_from_before() {
	other_answers() {
		case $1 in
		*'How many rows'*) printf '\3' ;;
		*) false ;;
		esac
	}
	plug_in backpack=mjkdz
	lcdctl attach textlcd-i2c backpack=mjkdz label=mine
	setup bus=1
	expect_contains "$dialogue" 'stopped; nothing was saved'
	expect_equal "$(lcdctl list | cut -f 3)" mine
	works '1|2'
}

an_answer_that_makes_no_sense_is_asked_for_again() {
	other_answers() {
		case $1 in
		*Please*) false ;;
		*'Look for it'* | *'How many rows'* | *'last character'*) echo ' 77 ' ;;
		*) false ;;
		esac
	}
	plug_in backpack=ywrobot
	setup bus=textlcd
	expect_equal "$(echo "$dialogue" | grep -c ^Please)" 3
	works '1|2'
}

# With a stand-in for dtparam, which brings the bus back.
a_raspberry_pi_gets_its_header_bus_switched_on_and_keeps_the_others_to_itself() {
	local buses=/sys/bus/platform/drivers/fixture-backpack

	other_answers() {
		case $1 in
		*'display say'* | *'exactly so?'*) echo y ;;
		*) false ;;
		esac
	}
	plug_in
	mkdir -p /boot/firmware /usr/local/bin
	printf '[pi4]\narm_boost=1' >/boot/firmware/config.txt
	printf '#!/bin/sh\n[ "$*" = i2c_arm=on ] && echo i2c-bus >%s/bind\n' "$buses" >/usr/local/bin/dtparam
	chmod +x /usr/local/bin/dtparam
	printf 'raspberrypi,4-model-b\0' >/tmp/compatible
	mount --bind /tmp/compatible "$tree/compatible"
	echo i2c-bus >"$buses"/unbind

	setup backpack=ywrobot display_width=16 rom=a00
	umount "$tree/compatible"
	expect_equal "$(xargs </boot/firmware/config.txt)" '[pi4] arm_boost=1 [all] dtparam=i2c_arm=on'
	expect_contains "$(cat /etc/textlcd/i2c-27.conf)" 'i2c-path = /i2c-bus'
}

gpio_pins_are_asked_for() {
	other_answers() {
		case $1 in
		*connected*) echo 2 ;;
		*'pin_rs cannot be'*) echo 20 ;;
		*'is RS on'*) echo GPIO20 ;;
		*'switch on'*) echo 12 ;;
		*'display say'*) yes_if [ "$(panel)" = 'Hello 1|' ] ;;
		*'How many rows'*) echo 2 ;;
		*'last character'*) panel | cut -c 16 ;;
		*) false ;;
		esac
	}
	plug_in
	setup
	expect_contains "$(saved)" 'pin_rs=20 pin_en=21 pin_d4=6 pin_d5=13 pin_d6=19 pin_d7=26 pin_bl=12'
	expect_equal "$(lcdctl geometry) $(panel)" '16x2 Ready|'
}

# check_reports WANTED IS_STEADY: the user of lcdctl check answers from the model too.
check_reports() {
	local plugged=/sys/module/textlcd_sim/parameters/plugged_in steady="$2"

	other_answers() {
		case $1 in
		*'its seller'*) echo 'Blue 1602' ;;
		*'that pattern'*) yes_if grep -q '^0.xb6ABC' "$sim/glass" ;;
		*'last number'*) sleep 0.3 && yes_if grep -qx '99999|100000' "$sim/glass" ;;
		*'no flicker'*) sleep 11 && echo "$steady" ;;
		*'Pull out'*) echo 0 >"$plugged" && echo ;;
		*'"Back"'*) echo 1 >"$plugged" && sleep 2 && yes_if grep -qx 'Back|' "$sim/glass" ;;
		*) false ;;
		esac
	}
	plug_in backpack=ywrobot
	lcdctl attach textlcd-i2c
	converse on-terminal --typing 80 lcdctl check
	dmesg -c
	expect_contains "$dialogue" "$(printf '%s\n' 'panel: Blue 1602' 'layout: ok' \
		'drawn letters: ok' 'fast writing: ok' "invisible repair: $1" 'healing: ok')"
	expect_contains "$dialogue" 'device: i2c:textlcd-pcf8574'
	expect_contains "$dialogue" 'hit,hd44780u'
}

check_reports_only_what_happened() {
	plug_in backpack=ywrobot
	lcdctl attach textlcd-i2c
	echo 0 >/sys/class/textlcd/lcd0/repair_interval_ms
	converse on-terminal --typing 80 lcdctl check
	expect_contains "$dialogue" "$(printf '%s: not tried\n' 'invisible repair' healing)"
}

size() {
	echo "display_width=$1 display_height=$2${3:+ split_row=on} rom=a00"
}

mount -t configfs none /sys/kernel/config
check finds "addr=0x27 backpack=ywrobot $(size 16 2)" '1|2' backpack=ywrobot
check finds "addr=0x3f backpack=lcm1602 $(size 20 4)" '1|2|3|4' backpack=lcm1602 address=0x3f geometry=20x4
check finds "addr=0x20 backpack=mjkdz $(size 40 2)" '1|2' backpack=mjkdz address=0x20 geometry=40x2
check finds "addr=0x38 backpack=electrofun $(size 16 4)" '1|2|3|4' backpack=electrofun address=0x38 geometry=16x4
check finds "addr=0x27 backpack=joy-it $(size 16 1 split)" 1 backpack=joy-it geometry=16x1 split_row
check finds "addr=0x20 backpack=adafruit $(size 8 2)" '1|2' backpack=adafruit address=0x20 geometry=8x2
check finds "addr=0x21 backpack=wide-hk $(size 24 1)" 1 backpack=wide-hk address=0x21 geometry=24x1
check finds "addr=0x20 backpack=adafruit-plate $(size 16 2)" '1|2' backpack=adafruit-plate address=0x20
check the_sign_that_the_user_sees_settles_the_rom
check a_status_page_does_not_hide_the_questions
check a_bus_that_the_user_declines_is_not_touched
check a_chip_that_may_be_write_only_is_left_alone_unless_the_user_knows_better
check a_panel_that_cannot_be_read_leaves_nothing_behind
check an_interrupt_brings_back_the_display_from_before
check an_answer_that_makes_no_sense_is_asked_for_again
check a_raspberry_pi_gets_its_header_bus_switched_on_and_keeps_the_others_to_itself
check check_reports ok y
check check_reports FAILED n
check check_reports_only_what_happened
check gpio_pins_are_asked_for
finish

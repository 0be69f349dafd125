#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Nothing that a user has set is lost without a word, and doctor says what it can know.

# shellcheck source=tests/guest/attach.sh
. ./attach.sh

attach_names_what_it_drops() {
	plug_in backpack=mjkdz
	lcdctl attach textlcd-i2c backpack=mjkdz rom=a02 addr=0x27
	expect_contains "$(lcdctl attach textlcd-i2c label=front 2>&1)" \
		'the display no longer has backpack=mjkdz,rom=a02;'
	lcdctl attach --save --change greeting=Hi
	lcdctl detach
	expect_contains "$(lcdctl attach --save textlcd-i2c display_width=20 2>&1)" \
		'i2c-27.conf no longer has label=front,greeting=Hi;'
}

one_parameter_can_be_changed_or_taken_away() {
	plug_in backpack=mjkdz geometry=20x4
	lcdctl attach --save textlcd-i2c backpack=mjkdz label=front rom=a02
	expect_equal "$(lcdctl attach --change display_width=20 display_height=4 rom= 2>&1)" /dev/lcd0
	works '1|2|3|4'
	expect_equal "$(saved)" 'backpack=mjkdz rom=a02 label=front'
	lcdctl attach --change --save
	expect_equal "$(saved)" 'backpack=mjkdz display_width=20 display_height=4 label=front'

	expect_error 'the driver refuses it' lcdctl attach --change font_5x10
	works '1|2|3|4'
	lcdctl attach --change --save addr=0x20
	expect_equal "$(saved | cut -d' ' -f1,2) $(lcdctl list | wc -l)" 'addr=0x20 backpack=mjkdz 1'
	dmesg -c
}

# a_greeting_shows_after_a_reboot TEXT PANEL
a_greeting_shows_after_a_reboot() {
	plug_in backpack=ywrobot
	lcdctl attach --save textlcd-i2c "greeting=$1"
	unplug
	insmod /modules/textlcd-sim.ko backpack=ywrobot
	lcdctl attach --saved
	soon "$2" cat "$sim/glass"
}

two_files_for_one_display_are_both_forgotten() {
	plug_in backpack=ywrobot
	lcdctl attach --save textlcd-i2c
	cp /etc/textlcd/i2c-27.conf /etc/textlcd/again.conf
	lcdctl detach --save
	expect_equal "$(echo /etc/textlcd/*.conf)" '/etc/textlcd/*.conf'
}

no_lock_or_odd_file_holds_root_up() {
	plug_in backpack=ywrobot
	mkdir /etc/textlcd
	mkfifo /etc/textlcd/fifo.conf
	yes '# comment' | head -c 10000000 >/etc/textlcd/huge.conf
	echo textlcd-i2c >/etc/textlcd/right.conf
	feed hold-lock "$attachments" /etc
	soon locked cat /tmp/out
	expect_status 1 timeout 20 lcdctl attach --saved
	expect_contains "$output" 'fifo.conf is not a regular file'
	expect_contains "$output" 'huge.conf is over 1 MiB'
	works '1|2'
	expect_equal "$(stat -c %a /run/textlcd-attach)" 700
}

a_line_that_is_taken_is_named_with_its_holder() {
	plug_in
	lcdctl attach textlcd
	expect_error 'GPIO 20, for pin_rs, is held by /dev/lcd0' \
		lcdctl attach textlcd,pin_en=1,pin_d4=2,pin_d5=3,pin_d6=4,pin_d7=5
	expect_error 'GPIO 6, for pin_d4, is pin_rs too' lcdctl attach textlcd,pin_rs=6
	dmesg -c
}

# pins_without_rw_work BOARD PINS
pins_without_rw_work() {
	plug_in backpack="$1"
	lcdctl attach "textlcd-i2c,$2,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3"
	works '1|2'
	[ "$1" = joy-it ] || expect_equal "$(cat "$sim/backlight")" 1
}

setup_keeps_what_it_does_not_ask_about() {
	plug_in backpack=mjkdz
	lcdctl attach --save textlcd-i2c backpack=electrofun label=front greeting=Hi idle_timeout_ms=9000
	[ $# = 0 ] || lcdctl detach
	setup bus=1
	expect_equal "$(saved)" "addr=0x27 backpack=mjkdz display_width=16 display_height=2 rom=a00 \
label=front greeting=Hi idle_timeout_ms=9000"
}

setup_tries_the_pins_from_before_first() {
	plug_in backpack=mjkdz
	lcdctl attach --save textlcd-i2c,pin_rs=6,pin_en=4,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,read_back
	setup bus=1
	expect_contains "$(saved)" 'addr=0x27 pin_rs=6 pin_en=4'
	expect_contains "$(saved)" read_back=on
}

# The first answer of each kind is wrong, and is taken back at a later question.
setup_can_go_back() {
	other_answers() {
		case $1 in
		*'"Hello 1"'*) mkdir /tmp/once/1 && echo y ;;
		*'backlight on?'*) mkdir /tmp/once/2 && echo back ;;
		*'How many rows'*) mkdir /tmp/once/3 && echo 1 ;;
		*'exactly so?'*) mkdir /tmp/once/4 && echo Back ;;
		*'three times'*) [ -d /tmp/once/4 ] && mkdir /tmp/once/5 && echo back ;;
		*'last character'*) [ -d /tmp/once/5 ] && mkdir /tmp/once/6 && echo back ;;
		*) false ;;
		esac 2>/dev/null
	}
	mkdir /tmp/once
	plug_in backpack=mjkdz
	setup bus=1
	expect_equal "$(saved)" 'addr=0x27 backpack=mjkdz display_width=16 display_height=2 rom=a00'
	expect_equal "$(echo "$dialogue" | grep -c 'Look for it') $(echo /tmp/once/* | wc -w)" '1 6'
}

# setup_saves WANTED SIMULATOR_PARAMETER...
setup_saves() {
	local wanted="$1"

	shift
	plug_in backpack=ywrobot "$@"
	setup bus=1
	expect_contains "$(saved)" "$wanted"
}

with_a_read_only_etc_the_display_stays_and_its_settings_are_printed() {
	plug_in backpack=mjkdz
	mount -t tmpfs -o ro none /etc
	setup bus=1
	umount /etc
	expect_contains "$dialogue" 'cannot make /etc/textlcd: Read-only file system'
	expect_contains "$dialogue" 'backpack = mjkdz'
	works '1|2'
}

# doctor_says TEXT PRODUCT COMMAND
doctor_says() {
	local said

	plug_in product="$2"
	lcdctl attach textlcd-i2c "product=$2"
	echo Hello >/dev/lcd0
	expect_contains "$(lcdctl doctor)" 'The software is in order'
	eval "$3"
	said=$(lcdctl doctor) || true
	dmesg -c
	expect_contains "$said" "$1"
	case $said in *'is in order'*) fail "$said" ;; esac
}

doctor_asks_for_rw_on_an_unknown_board() {
	plug_in backpack=mjkdz
	lcdctl attach textlcd-i2c,pin_rs=7,pin_en=4,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3
	expect_contains "$(lcdctl doctor)" 'give pin_rw'
}

a_container_needs_only_the_device() {
	plug_in backpack=ywrobot
	lcdctl attach textlcd-i2c
	mount -t tmpfs none /sys/class
	lcdctl write Inside || true
	umount /sys/class
	expect_equal "$(cat "$sim/glass")" 'Inside|'
}

mount -t configfs none /sys/kernel/config
check attach_names_what_it_drops
check one_parameter_can_be_changed_or_taken_away
check a_greeting_shows_after_a_reboot "$(printf 'Bob\342\200\231s Pi')" "Bob's Pi|"
check a_greeting_shows_after_a_reboot "$(printf 'Room #1; "a"\nline two')" 'Room #1; "a"|line two'
check a_greeting_shows_after_a_reboot "\$'one, two\\nthree'" 'one, two|three'
check two_files_for_one_display_are_both_forgotten
check no_lock_or_odd_file_holds_root_up
check a_line_that_is_taken_is_named_with_its_holder
check pins_without_rw_work electrofun pin_rs=4,pin_en=6
check pins_without_rw_work mjkdz pin_rs=6,pin_en=4
check pins_without_rw_work joy-it pin_rs=4,pin_en=7
check doctor_asks_for_rw_on_an_unknown_board
check setup_keeps_what_it_does_not_ask_about
check setup_keeps_what_it_does_not_ask_about detached
check setup_tries_the_pins_from_before_first
check setup_can_go_back
check setup_saves 'display_width=24 display_height=1 split_row=on' geometry=24x1 split_row
check setup_saves 'display_width=40 display_height=1 split_row=on' geometry=40x1 split_row
check setup_saves 'rom=a00 min_oscillator_hz=' oscillator_hz=100000 bus_hz=400000
check with_a_read_only_etc_the_display_stays_and_its_settings_are_printed
check doctor_says 'switched /dev/lcd0 off' aqm1602 'lcdctl display off'
check doctor_says 'contrast of /dev/lcd0 is at the end' aqm1602 'lcdctl contrast 0'
check doctor_says 'out of view' aqm1602 "printf '\\e[LL%.0s' 1 2 3 4 5 6 >>/dev/lcd0"
check doctor_says 'switched the backlight' nhd-0216cw 'lcdctl backlight off'
check doctor_says 'black' waveshare-rgb 'lcdctl color 000000'
check doctor_says 'because it is idle' waveshare 'lcdctl backlight --idle 1; sleep 1.2'
check doctor_says 'bus errors' grove 'echo 0 >/sys/module/textlcd_sim/parameters/plugged_in; sleep 11'
check doctor_says 'repairs of lcd0 are off' grove 'echo 0 >/sys/class/textlcd/lcd0/repair_interval_ms'
check doctor_says "there is no parameter 'adr'" grove 'mkdir /etc/textlcd; echo adr=1 >/etc/textlcd/a.conf'
check a_container_needs_only_the_device
finish

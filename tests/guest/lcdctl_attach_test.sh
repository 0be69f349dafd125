#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Displays that come and go at run time: configfs, lcdctl attach and detach, and /etc/textlcd.

# shellcheck source=tests/guest/attach.sh
. ./attach.sh

# property DIRECTORY NAME [KIND VALUE]
property() {
	mkdir "$1/$2"
	[ $# = 2 ] || echo "$4" >"$1/$2/$3"
}

lcdctl_mounts_configfs_if_need_be() {
	plug_in backpack=ywrobot
	expect_equal "$(lcdctl attach textlcd-i2c)" /dev/lcd0
	works '1|2'
}

configfs_alone_attaches_a_display() {
	local lcd=$attachments/mine

	plug_in backpack=wide-hk address=0x20 geometry=20x4
	mkdir "$lcd"
	echo 1 >"$lcd/i2c_bus"
	echo 0x20 >"$lcd/i2c_address"
	property "$lcd" compatible string hit,hd44780-mcp23008
	property "$lcd" hit,backpack string wide-hk
	property "$lcd" display-width-chars number 20
	property "$lcd" display-height-chars number 4
	property "$lcd" hit,read-back
	echo 1 >"$lcd/live"
	expect_equal "$(cd "$lcd" && cat live dev_name i2c_address hit,backpack/string | xargs)" \
		'1 1-0020 0x20 wide-hk'
	works '1|2|3|4'
	expect_error busy sh -c "echo 1 >$lcd/live"

	# The display has its own copy of the properties, and goes with its directory.
	rmdir "$lcd"/*/
	echo 1-0020 >/sys/bus/i2c/drivers/textlcd-i2c/unbind
	echo 1-0020 >/sys/bus/i2c/drivers/textlcd-i2c/bind
	works '1|2|3|4'
	rmdir "$lcd"
	[ ! -e /dev/lcd0 ]
}

configfs_refuses_what_it_cannot_read() {
	local lcd=$attachments/mine lines

	plug_in
	mkdir "$lcd" "$lcd/rs-gpios"
	expect_error Invalid sh -c "echo wide >$lcd/rs-gpios/number"
	expect_error Invalid sh -c "echo 0x80 >$lcd/i2c_address"
	expect_error Invalid sh -c "echo $(printf %0600d 0) >$lcd/rs-gpios/string"
	for lines in chip chip:x 'chip:1,' "$(seq -s, 14 | sed 's/[0-9]\+/a:&/g')"; do
		echo "$lines" >"$lcd/rs-gpios/gpios"
		expect_error Invalid sh -c "echo 1 >$lcd/live"
		expect_contains "$(dmesg -c)" 'rs-gpios must end in -gpios and list LABEL:OFFSET'
	done
	rmdir "$lcd/rs-gpios"
	echo 99 >"$lcd/i2c_bus"
	property "$lcd" compatible string hit,hd44780-pcf8574
	expect_error 'No such device' sh -c "echo 1 >$lcd/live"
	expect_equal "$(cat "$lcd/live")" 0
}

each_backpack_works_by_its_name() {
	for name in ywrobot lcm1602 mjkdz electrofun joy-it adafruit wide-hk adafruit-plate; do
		plug_in backpack="$name" geometry=20x4 bus_hz=400000
		lcdctl attach textlcd-i2c,backpack="$name" display_width=20 display_height=4
		expect_equal "$(cat "$sim/faults")" 0
		works '1|2|3|4'
		expect_equal "$(cat "$sim/backlight")" 1
	done
}

a_color_is_set_by_name_or_in_hex() {
	plug_in backpack=adafruit-plate
	lcdctl attach textlcd-i2c backpack=adafruit-plate
	lcdctl color Yellow
	expect_equal "$(cat "$sim/color") $(lcdctl color)" '1 1 0 ffff00'
	lcdctl color '#1020F0'
	expect_equal "$(cat "$sim/color") $(lcdctl color)" '0 0 1 1020f0'
	plug_in backpack=ywrobot
	lcdctl attach textlcd-i2c
	expect_error 'has only one color' lcdctl color red
}

gpio_pins_default_to_the_overlays() {
	plug_in
	lcdctl attach --save textlcd pin_bl=12 bl_active_low label=front
	echo Hello >/dev/lcd0
	expect_equal "$(panel)" 'Hello|'
	expect_contains "$(gpioinfo | grep ' 12:')" '"textlcd backlight" output active-low'
	expect_contains "$(cat /etc/textlcd/gpio-21.conf)" 'gpiochip = mock-gpio'
	lcdctl detach -d front
	expect_contains "$(gpioinfo | grep ' 21:')" unused
	lcdctl attach --saved
	expect_equal "$(lcdctl list | cut -f 3)" front
}

a_backlight_and_a_supply_go_by_their_names() {
	plug_in
	lcdctl attach textlcd backlight=dimmer vdd_supply=panel
	lcdctl backlight 40
	expect_equal "$(cat /sys/class/backlight/dimmer/brightness)" 40
	expect_equal "$(cat /sys/kernel/debug/gpio-mockup/gpiochip0/128)" 1
	lcdctl detach
	expect_error 'there is no backlight "lamp"' lcdctl attach textlcd backlight=lamp
	expect_error 'cannot get vdd-supply' lcdctl attach textlcd vdd_supply=mains
	dmesg -c
}

a_second_guess_replaces_the_first_unless_it_is_refused() {
	plug_in backpack=mjkdz
	lcdctl attach textlcd-i2c
	lcdctl attach textlcd-i2c backpack=mjkdz
	works '1|2'
	expect_error 'refuses it: display-width-chars is 41; it may be 1 to 40' \
		lcdctl attach --save textlcd-i2c display_width=41
	dmesg -c
	works '1|2'
	expect_equal "$(echo "$attachments"/* /etc/textlcd/*)" "$attachments/lcdctl-1 /etc/textlcd/*"
}

a_saved_display_comes_back_with_its_adapter_under_another_number() {
	plug_in backpack=mjkdz address=0x3f
	lcdctl attach --save textlcd-i2c bus=1 addr=0x3F backpack=MJKDZ
	expect_equal "$(grep -v '^#' /etc/textlcd/i2c-3f.conf | xargs)" \
		'overlay = textlcd-i2c bus = textlcd-sim addr = 0x3f backpack = mjkdz'

	unplug
	[ ! -e /dev/lcd0 ]
	expect_contains "$(lcdctl attach --saved)" "has to wait: there is no I2C bus 'textlcd-sim'"
	expect_contains "$(lcdctl doctor)" 'i2c-3f.conf is saved, but no display is attached'

	echo i2c-bus >/sys/bus/platform/drivers/fixture-backpack/unbind
	insmod /modules/textlcd-sim.ko backpack=mjkdz address=0x3f
	echo i2c-bus >/sys/bus/platform/drivers/fixture-backpack/bind
	expect_equal "$(lcdctl attach --saved)" '/etc/textlcd/i2c-3f.conf is /dev/lcd0'
	expect_equal "$(lcdctl attach --saved)$(cat "$attachments"/*/dev_name)" 0-003f
	works '1|2'

	unplug
	echo i2c-bus >/sys/bus/platform/drivers/fixture-backpack/unbind
	echo i2c-bus >/sys/bus/platform/drivers/fixture-backpack/bind
}

one_wrong_file_does_not_stop_the_others() {
	plug_in backpack=ywrobot
	mkdir /etc/textlcd
	printf 'textlcd-i2c\r\n\r\ncolour = blue\r\n' >/etc/textlcd/a.conf
	printf 'dtoverlay=textlcd-i2c,bus=1\n' >/etc/textlcd/b.conf
	expect_error "/etc/textlcd/a.conf:3: there is no parameter 'colour'" lcdctl attach --saved
	works '1|2'
}

saving_again_and_detaching_for_good_keep_the_old_file() {
	plug_in backpack=ywrobot
	mkdir /etc/textlcd
	echo 'textlcd-i2c # mine' >/etc/textlcd/kitchen.conf
	lcdctl attach --save textlcd-i2c rom=a02
	expect_contains "$(cat /etc/textlcd/kitchen.conf.old)" mine
	expect_contains "$(lcdctl detach)" 'kitchen.conf will bring it back'
	lcdctl detach --save textlcd-i2c addr=0x27
	expect_equal "$(ls /etc/textlcd)" kitchen.conf.old
	expect_error 'no display is attached at 1-0027' lcdctl detach textlcd-i2c
}

what_is_in_the_way_is_named() {
	plug_in backpack=ywrobot
	echo pcf8574 0x27 >/sys/bus/i2c/devices/i2c-1/new_device
	expect_error '1-0027 is taken, by the driver pcf857x' lcdctl attach textlcd-i2c
	expect_error 'bus=1 is textlcd-sim' lcdctl attach textlcd-i2c bus=7
	expect_error 'is gpiochip0' lcdctl attach textlcd gpiochip=header
	expect_error 'GPIO 21, for pin_en, is pin_rs too' lcdctl attach textlcd gpiochip=0 pin_rs=21

	echo textlcd-pcf8574 0x27 >/sys/bus/i2c/devices/i2c-0/new_device
	expect_error 'was not attached at run time' lcdctl detach
	echo 0x27 >/sys/bus/i2c/devices/i2c-0/delete_device
	echo 'pi:x:1000:1000::/:/bin/sh' >/etc/passwd
	expect_error 'use sudo' su pi -c '/usr/bin/lcdctl attach textlcd'
	dmesg -c
}

a_bus_may_be_named_by_its_path_in_the_tree() {
	plug_in backpack=ywrobot
	lcdctl attach textlcd-i2c i2c-path=/i2c-bus
	expect_equal "$(cat "$attachments"/*/dev_name)" 0-0027
}

doctor_finds_a_backpack_at_another_address_without_reading_it() {
	plug_in backpack=ywrobot address=0x3e
	expect_contains "$(lcdctl attach textlcd-i2c 2>&1)" 'nothing answers at 0x27'
	expect_equal "$(lcdctl doctor | grep ^PROBLEM)" \
		'PROBLEM  nothing answered at 0x27 on I2C bus 1'
	expect_contains "$(lcdctl doctor --scan)" 'something answers at 0x3e'
	expect_equal "$(cat "$sim/i2c_bytes")" 'read 0 written 0'

	echo pcf8574a 0x3e >/sys/bus/i2c/devices/i2c-1/new_device
	expect_contains "$(lcdctl doctor --scan)" 'the driver pcf857x holds 0x3e'
	lcdctl detach
	dmesg -c
}

doctor_names_what_a_program_switched_off_and_the_pin_map() {
	plug_in backpack=mjkdz
	lcdctl attach textlcd-i2c
	expect_contains "$(lcdctl doctor)" "'sudo lcdctl setup' tries each"
	expect_error 'has no GPIO pins' lcdctl doctor --raise
	printf '\e[Ld\e[L-' >/dev/lcd0
	lcdctl doctor >/tmp/out || true
	expect_contains "$(cat /tmp/out)" 'a program has switched /dev/lcd0 off'
	eval "$(sed -n 's/^  fix: *//p' /tmp/out)"
	lcdctl doctor
}

wiring() {
	(cd /sys/class/textlcd/lcd0/wiring && grep . -- * | xargs)
}

sysfs_has_the_wiring_of_each_kind() {
	local on=gpiochip0

	plug_in
	lcdctl attach textlcd pin_bl=12 bl_active_low pin_rw=5
	expect_equal "$(wiring)" "backlight:!$on:12 d4:$on:6 d5:$on:13 d6:$on:19 d7:$on:26 $(
		)e:$on:21 kind:gpio rs:$on:20 rw:$on:5"
	on=1-0027
	plug_in backpack=mjkdz
	lcdctl attach textlcd-i2c backpack=mjkdz
	expect_equal "$(wiring)" "backlight:!$on:7 board:mjkdz d4:$on:0 d5:$on:1 d6:$on:2 d7:$on:3 $(
		)e:$on:4 i2c:$on kind:backpack rs:$on:6 rw:$on:5"
	plug_in product=aqm0802
	lcdctl attach textlcd-i2c product=aqm0802
	expect_equal "$(wiring)" 'board:aqm0802 i2c:1-003e kind:product'
}

doctor_checks_and_raises_the_pins_of_a_display_that_was_attached() {
	plug_in
	lcdctl attach textlcd label=front
	expect_contains "$(lcdctl doctor)" 'D7 is line 26 of gpiochip0, held by "textlcd D7"'
	feed lcdctl doctor --raise -d front
	for line in 21 20 6 13 19 26; do
		soon 1 cat /sys/kernel/debug/gpio-mockup/gpiochip0/"$line"
		echo >&3
	done
	ends_with 0
	expect_contains "$(gpioinfo | grep ' 21:')" '"textlcd E"'
}

the_module_unloads_once_no_directory_is_left() {
	plug_in
	lcdctl attach textlcd
	expect_error '' rmmod textlcd_configfs
	lcdctl detach
	rmmod textlcd_configfs
}

check lcdctl_mounts_configfs_if_need_be
check configfs_alone_attaches_a_display
check configfs_refuses_what_it_cannot_read
check each_backpack_works_by_its_name
check a_color_is_set_by_name_or_in_hex
check gpio_pins_default_to_the_overlays
check a_backlight_and_a_supply_go_by_their_names
check a_second_guess_replaces_the_first_unless_it_is_refused
check a_saved_display_comes_back_with_its_adapter_under_another_number
check one_wrong_file_does_not_stop_the_others
check saving_again_and_detaching_for_good_keep_the_old_file
check what_is_in_the_way_is_named
check a_bus_may_be_named_by_its_path_in_the_tree
check doctor_finds_a_backpack_at_another_address_without_reading_it
check doctor_names_what_a_program_switched_off_and_the_pin_map
check sysfs_has_the_wiring_of_each_kind
check doctor_checks_and_raises_the_pins_of_a_display_that_was_attached
check the_module_unloads_once_no_directory_is_left
finish

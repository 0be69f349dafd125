#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Levels from probe on, and levels that are saved.

# shellcheck source=tests/guest/attach.sh
. ./attach.sh

file=/etc/textlcd/i2c-3e.settings

attach() {
	lcdctl attach "textlcd-i2c,product=$1"
}

# starts_with PRODUCT PARAMETERS LEVEL VALUE
starts_with() {
	plug_in product="$1"
	attach "$1,$2"
	expect_equal "$(level "$3")" "$4"
}

a_light_that_starts_dark_comes_on_in_full() {
	starts_with grove-rgb-v4 brightness=0 light '0 0 0'
	printf '\e[L+' >/dev/lcd0
	expect_equal "$(level light)" '255 255 255'
}

# is_refused MESSAGE PARAMETERS
is_refused() {
	plug_in product=aqm1602
	expect_error "$1" attach "aqm1602,$2"
	dmesg -c >/dev/null
}

contrast_comes_back_and_saving_keeps_the_rest_of_the_file() {
	plug_in product=aqm1602
	attach aqm1602
	lcdctl contrast 70 --save
	echo '; for the cold garage' >>"$file"
	expect_equal "$(lcdctl contrast 75 --save)" "Saved in $file"
	expect_equal "$(tail -n 2 "$file" | xargs)" '; for the cold garage contrast = 75'

	attach aqm1602
	lcdctl restore
	expect_equal "$(lcdctl contrast) $(level level)" '75 47'
}

light_colour_and_idling_come_back() {
	plug_in product=grove-rgb-v4
	attach grove-rgb-v4
	lcdctl color ff3300 --save
	lcdctl backlight 100 --idle 2 --save
	attach grove-rgb-v4
	lcdctl restore
	expect_equal "$(level light)" '255 51 0'
	sleep 2
	expect_equal "$(level light)" '0 0 0'
}

another_displays_file_is_left_alone() {
	plug_in product=aqm1602
	attach aqm1602
	lcdctl contrast 75 --save
	lcdctl attach textlcd,pin_bl=12
	lcdctl -d 1 backlight off --save
	lcdctl -d 1 backlight on
	lcdctl restore
	expect_equal "$(lcdctl -d 1 backlight)" 100
	lcdctl -d 1 restore
	expect_equal "$(lcdctl -d 1 backlight) $(cat /sys/kernel/debug/gpio-mockup/gpiochip0/12)" '0 0'
}

write_file() {
	plug_in product=aqm1602
	attach aqm1602
	mkdir -p /etc/textlcd
	# shellcheck disable=SC2059
	printf "$1" >"$file"
}

a_file_as_an_editor_saves_it_is_read() {
	write_file '\357\273\277Overlay=textlcd-i2c\r\n ADDR = "0x3E" ; it\r\n\r\nContrast = 75,0 %% # ok\r
Select = 704 , " a;b " # c'
	lcdctl restore
	expect_equal "$(level level)/$(cat /sys/class/textlcd/lcd0/keys)" '47/select 704  a;b '
}

# a_wrong_line_is_named LINE MESSAGE
a_wrong_line_is_named() {
	write_file "overlay = textlcd-i2c\naddr = 0x3e\n$1\n"
	cp "$file" /tmp/before
	expect_error "$file:3: $2" lcdctl restore
	expect_error 'nothing was saved' lcdctl contrast 40 --save
	cmp "$file" /tmp/before
}

one_setting_that_does_not_fit_stops_no_other() {
	write_file 'overlay = textlcd-i2c\naddr = 0x3e\ncolor = #ff0000\ncontrast = 75'
	expect_error 'cannot set the color' lcdctl restore
	expect_equal "$(level level)" 47
}

check starts_with aqm1602 contrast=75 level 47
check starts_with aqm1602 contrast=0 level 0
check starts_with grove-rgb-v4 'color=#FF3300' light '255 51 0'
check starts_with grove-rgb-v4 color=ff0000,brightness=20 light '51 0 0'
check a_light_that_starts_dark_comes_on_in_full
check is_refused 'use a whole number from 0 to 100' contrast=550
check is_refused 'six hex digits' color=red
check is_refused 'hit,color cannot be set on this display' color=ff0000
check contrast_comes_back_and_saving_keeps_the_rest_of_the_file
check light_colour_and_idling_come_back
check another_displays_file_is_left_alone
check a_file_as_an_editor_saves_it_is_read
check a_wrong_line_is_named 'contast = 5' "there is no setting 'contast'; did you mean 'contrast'?"
check a_wrong_line_is_named 'contrast = 101' "contrast cannot be '101'"
check a_wrong_line_is_named 'up = 103' 'up needs a code and a device'
check a_wrong_line_is_named '[keys]' 'this file has no sections'
check one_setting_that_does_not_fit_stops_no_other
finish

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2016
#
# The commands of lcdctl that set or print something.

# shellcheck source=tests/guest/lcdctl.sh
. ./lcdctl.sh

# value_of KEY [OPTION...]
value_of() {
	local key="$1"

	shift
	lcdctl info "$@" | sed -n "s/^$key  *//p"
}

the_cursor_moves_and_shows() {
	start_with
	lcdctl cursor 7,1 --style underline
	expect_equal "$(panel cursor) $(lcdctl cursor)" '7,1 7,1'
	expect_equal "$(value_of cursor_style)" underline
	lcdctl cursor off
	expect_equal "$(panel cursor)" hidden
	lcdctl cursor on
	expect_equal "$(panel cursor)" 7,1
	lcdctl cursor --style hidden
	expect_equal "$(panel cursor)" hidden
}

# a_style_is_that_of_its_escapes STYLE ESCAPES
a_style_is_that_of_its_escapes() {
	local wanted

	printf '\ec%b' "$2" >/dev/lcd0
	wanted=$(panel draw)
	lcdctl reset
	lcdctl cursor --style "$1"
	expect_equal "$(panel draw)" "$wanted"
	expect_equal "$(value_of cursor_style)" "$1"
}

reset_hides_the_cursor_and_clear_does_not() {
	shows '|' 'lcdctl cursor --style both; lcdctl clear'
	expect_equal "$(panel cursor)" 0,0
	shows '|' 'lcdctl cursor --style both; lcdctl reset'
	expect_equal "$(panel cursor)" hidden
}

the_geometry_is_set_and_printed() {
	shows '1|2|3|4' 'lcdctl geometry 20X4; seq 4 >/dev/lcd0'
	expect_equal "$(lcdctl geometry) $(value_of cols) $(value_of rows)" '20x4 20 4'
	lcdctl geometry 16x1 --split-row
	expect_equal "$(value_of split_row) $(value_of font_5x10)" 'yes no'
}

the_tall_font_has_four_glyphs_of_eleven_rows() {
	lcdctl geometry 16x1 --font-5x10
	lcdctl glyph 3 0102030405060708090a0b
	expect_equal "$(lcdctl glyph 3 --hex)" 0102030405060708090a0b
	expect_error 'use a slot from 0 to 3' lcdctl glyph 4
}

# dims PERCENT BRIGHTNESS PRINTED
dims() {
	lcdctl backlight "$1"
	expect_equal "$(cat /sys/class/backlight/dimmer/brightness) $(lcdctl backlight)" "$2 $3"
}

the_contrast_sets_the_duty_cycle() {
	lcdctl contrast 37.5%
	expect_contains "$(grep -A1 '(contrast' /sys/kernel/debug/pwm)" ' 18750'
	expect_equal "$(lcdctl contrast) $(value_of contrast)" '37.5 37.5'
}

info_as_json_has_types() {
	expect_equal "$(lcdctl -d 2 info --json | tr -d ' \n')" "$(tr -d ' \n' <<-'END'
		{ "path": "/dev/lcd2", "label": "oled", "cols": 8, "rows": 1,
		"split_row": false, "font_5x10": false, "controller": "winstar,ws0010",
		"controllers": 1, "rom": "a00", "bus_width": 4, "read_back": false, "dimming": false,
		"glyph_slots": 8, "glyph_rows": 8, "backlight": null, "contrast": null,
		"display_on": true, "shift": 0, "cursor_col": 0, "cursor_row": 0,
		"cursor_style": "hidden" }
	END
	)"
}

any_path_is_valid_in_json() {
	local path

	path=$(printf '/tmp/"\\\t\377é')
	ln -s /dev/lcd0 "$path"
	expect_contains "$(lcdctl -d "$path" info --json)" '"/tmp/\u0022\u005c\u0009�é",'
}

list_names_every_display() {
	start_with
	expect_equal "$(lcdctl list)" "$(printf '%s\t%s\t%s\n' /dev/lcd0 16x2 front /dev/lcd2 8x1 oled)"
}

the_environment_chooses_a_display_unless_an_option_does() {
	expect_equal "$(TEXTLCD_DEVICE=2 value_of path)" /dev/lcd2
	expect_equal "$(TEXTLCD_DEVICE=2 value_of path -d front)" /dev/lcd0
	expect_equal "$(TEXTLCD_DEVICE='' value_of path)" /dev/lcd0
}

a_user_who_may_only_read_can_look_and_is_told_how_to_write() {
	mkdir -p /etc
	echo 'pi:x:1000:1000::/:/bin/sh' >/etc/passwd
	echo 'pi:x:1000:' >/etc/group
	chmod 644 /dev/lcd0
	refuses 'join the group gpio' su pi -c '/usr/bin/lcdctl clear'
	for command in info view geometry cursor backlight contrast 'glyph 0'; do
		expect_equal "$(su pi -c "/usr/bin/lcdctl $command")" "$(eval lcdctl "$command")"
	done
}

check shows 'old|textX' 'lcdctl cursor 4,1; printf X >/dev/lcd0'
check the_cursor_moves_and_shows
check a_style_is_that_of_its_escapes underline '\e[LC'
check a_style_is_that_of_its_escapes blink '\e[LB'
check a_style_is_that_of_its_escapes both '\e[LC\e[LB'
check reset_hides_the_cursor_and_clear_does_not
check refuses 'use a row from 0 to 1' lcdctl cursor 0,2 --style both
check the_geometry_is_set_and_printed
check the_tall_font_has_four_glyphs_of_eleven_rows
check refuses 'cannot be 40x4; one controller addresses up to' lcdctl geometry 40x4
check refuses 'cannot be 65552x2' lcdctl geometry 65552x2
check dims off 0 0
check dims 40 40 40
check dims 0.01 1 0.1
check dims on 100 100
check the_contrast_sets_the_duty_cycle
check refuses 'has no control of its backlight' lcdctl -d 2 backlight on
check refuses 'turn the contrast screw' lcdctl -d 2 contrast
check info_as_json_has_types
check any_path_is_valid_in_json
check list_names_every_display
check shows 'x|' 'lcdctl -d front write x'
check refuses "there is no display 'back'; 'lcdctl list'" lcdctl -d back clear
check the_environment_chooses_a_display_unless_an_option_does
check a_user_who_may_only_read_can_look_and_is_told_how_to_write
finish

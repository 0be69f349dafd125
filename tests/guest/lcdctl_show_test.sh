#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2016
#
# The commands of lcdctl that show things, judged by the panel.

# shellcheck source=tests/guest/lcdctl.sh
. ./lcdctl.sh

heart=000a1f1f0e040000

# The panel with each glyph as its dots, whichever slot it is in, and # for the ROM's block.
picture() {
	local text slot script=

	text=$(panel)
	for slot in 0 1 2 3 4 5 6 7; do
		case $text in
		*\\x0$slot*) script="$script s/\\\\x0$slot/<$(panel dots "$slot")>/g;" ;;
		esac
	done
	echo "$text" | sed "$script"'s/\\xff/#/g
		s/<1f1f0\{12\}>/^/g; s/<0\{12\}1f1f>/_/g; s/<1f1f0\{8\}1f1f>/Z/g
		s/<1f1f1f1f0\{8\}>/"/g; s/<0\{8\}1f1f1f1f>/m/g; s/<00000e0e0e000000>/o/g
		s/<\(..\)\1\{7\}>/<\1>/g'
}

# draws PICTURE COMMAND [GEOMETRY]
draws() {
	start_with "${3:-}"
	eval "$2"
	expect_equal "$(picture)" "$1"
}

# a_saved_file_shows_as_clean_text FORMAT
a_saved_file_shows_as_clean_text() {
	# shellcheck disable=SC2059
	printf "$1" >/tmp/saved
	shows '1\xdfC|\xf5' 'lcdctl write --file /tmp/saved'
	shows '1\xdfC|\xf5' 'lcdctl write --height 2 </tmp/saved'
}

a_stream_shows_as_it_comes() {
	start_with
	feed lcdctl write
	sleep 0.2
	expect_equal "$(panel)" 'old|text'
	printf 'one\n21\302' >&3
	soon 'one|21' panel
	printf '\260\nthree\n' >&3
	soon '21\xdf|three' panel
	exec 3>&-
	ends_with 0
}

each_line_of_a_stream_replaces_the_last_in_a_field() {
	start_with
	feed lcdctl write --at 4,0
	echo a long one >&3
	soon 'old a long one|text' panel
	printf 'two\r' >&3
	soon 'old two|text' panel
	echo ' ' >&3
	soon 'old|text' panel
}

a_stream_ends_with_an_error_when_the_display_goes() {
	feed lcdctl write
	echo here >&3
	soon 'here|' panel
	unbind
	rebind
	echo gone >&3
	ends_with 1
	expect_contains "$(cat /tmp/out)" '/dev/lcd0 has gone'
}

a_field_leaves_the_cursor_alone() {
	shows 'old     x|text!' 'lcdctl write --at 8,0 x; printf ! >>/dev/lcd0'
}

a_marquee_moves_by_one_cell_and_comes_round() {
	start_with
	feed lcdctl marquee --at 5,1 --width 4 --speed 5 --count 1 "$(printf 'abu\314\210de')"
	for step in 'ab\xf5d' 'b\xf5de' '\xf5de' de e '   a' '  ab' ' ab\xf5'; do
		soon "old|text $step" panel
	done
	ends_with 0
	expect_equal "$(panel)" 'old|text ab\xf5d'
}

a_marquee_keeps_its_speed() {
	# A round is the pause and ten more steps: eight cells and a gap of three.
	expect_contains "$(time -p lcdctl marquee --width 4 --speed 10 --count 2 \
		"$(printf 'abcdefgu\314\210')" 2>&1)" 'real 4.0'
}

a_stopped_marquee_leaves_the_start_of_its_text() {
	start_with
	feed lcdctl marquee --width 4 abcdefgh
	soon 'cdef|text' panel
	kill "$job"
	ends_with 0
	expect_equal "$(panel)" 'abcd|text'
}

a_marquee_ends_when_the_display_goes() {
	feed lcdctl marquee --width 4 --speed 0.1 abcdefgh
	sleep 0.2
	unbind
	rebind
	ends_with 1
}

a_glyph_reaches_the_panel_and_prints_back() {
	printf '%s\r\n' ..... .#.#. '#####' '#####' .###. ..#.. ..... >/tmp/heart
	shows '\x03|' 'lcdctl glyph 3 --file /tmp/heart; lcdctl write "$(printf "\357\200\203")"'
	expect_equal "$(panel dots 3)" "$heart"
	expect_equal "$(lcdctl glyph 3 --hex)" "$heart"
	expect_equal "$(lcdctl glyph 3)" "$(tr -d '\r' </tmp/heart; echo .....)"
	lcdctl glyph 3 01 02 04 08 10 1f 11 15
	expect_equal "$(panel dots 3)" 01020408101f1115
}

a_file_of_several_glyphs_says_so_and_gives_one_or_all() {
	printf '%s\n' 'byte up[8] = { B00100, B01110, B10101, 4, 4, 4, 4, 0 };' \
		'byte heart[] = { 0, 10, 31, 31, 14, 4, 0, 0 };' >/tmp/sketch
	refuses '2  heart (line 2)' lcdctl glyph 0 -f /tmp/sketch
	refuses 'or load them all with --all' lcdctl glyph 0 -f /tmp/sketch --pick down
	refuses '/tmp/sketch:2: no slot is left' lcdctl glyph 7 -f /tmp/sketch --all
	expect_equal "$(panel dots 7)" 0000000000000000
	lcdctl glyph 0 -f /tmp/sketch --pick heart
	lcdctl glyph 1 --pick 1 </tmp/sketch
	lcdctl glyph 6 -f /tmp/sketch --all
	expect_equal "$(panel dots 0) $(panel dots 1)" "$heart 040e150404040400"
	expect_equal "$(panel dots 7) $(panel dots 6)" "$heart 040e150404040400"
}

esphomes_glyphs_go_to_their_positions() {
	printf '%s\n' '- position: 5' '  data: [0, 10, 31, 31, 14, 4, 0, 0]' \
		'- data: [1, 2, 3, 4, 5, 6, 7, 8]' '  position: 2' | lcdctl glyph 0 --all
	expect_equal "$(panel dots 5) $(panel dots 2)" "$heart 0102030405060708"
}

# warns MESSAGE PANEL COMMAND: it succeeds all the same. An empty MESSAGE is for none.
warns() {
	shows "$2" "$3 2>/tmp/out"
	expect_equal "$(cat /tmp/out)" "${1:+lcdctl: }$1"
}

a_refused_glyph_leaves_the_slot_alone() {
	shows '\x00|' 'lcdctl glyph 0 $heart; printf "\0" >/dev/lcd0'
	printf '%s\n' '; tall' 1f 1f 1f 1f 1f 1f 1f 1f 00 04 >/tmp/tall
	expect_error '/tmp/tall:11: row 10 has lit dots' lcdctl glyph 0 -f /tmp/tall
	expect_equal "$(panel dots 0)" "$heart"
}

big_and_bar_keep_the_users_glyphs() {
	draws 'ZZ# #^#|#__ #_#' 'lcdctl glyph 7 $heart; lcdctl bar 33; lcdctl big 8; lcdctl big 20'
	expect_equal "$(lcdctl glyph 7 --hex)" "$heart"
	expect_equal "$(lcdctl glyph 4 --hex)" 0000000000000000
}

big_does_without_a_blank_slot() {
	draws 'ZZ#|#__' 'for slot in $(seq 0 7); do lcdctl glyph $slot $heart; done; lcdctl big 2'
	for slot in $(seq 0 7); do
		expect_equal "$(lcdctl glyph "$slot" --hex)" "$heart"
	done
}

test_prints_what_the_panel_should_show() {
	shows '0\xb6ABCDE0|1FGHIJK1|2LMNOPQ2|3RSTUVW3' 'lcdctl test >/tmp/out' 8x4
	expect_equal "$(grep '^    ' /tmp/out | xargs)" '0ｶABCDE0 1FGHIJK1 2LMNOPQ2 3RSTUVW3'
}

test_tells_each_rom_from_the_others() {
	trap 'echo a00 >/sys/class/textlcd/lcd0/rom' EXIT
	echo st7066-0b >/sys/class/textlcd/lcd0/rom
	expect_contains "$(lcdctl test)" '    0¼ABC'
	shows '\xb6\x82|' 'lcdctl write ¼é'
}

view_draws_what_the_pins_made() {
	start_with
	printf 'Zażółć\n21°C\e[?25h' >/dev/lcd0
	expect_equal "$(lcdctl view)" "$(panel draw)"
	expect_equal "$(lcdctl view --color always)" "$(panel colour)"
}

view_follows_changes_and_sleeps_between_them() {
	local first switches

	start_with
	first=$(panel draw)
	feed lcdctl view --follow
	soon "$first" cat /tmp/out
	sleep 0.2
	switches=$(grep ctxt_switches "/proc/$job/status")
	sleep 2
	expect_equal "$(grep ctxt_switches "/proc/$job/status")" "$switches"
	lcdctl write --at 0,0 new
	soon "$(printf '%s\n\n%s' "$first" "$(panel draw)")" cat /tmp/out
	unbind
	rebind
	ends_with 1
}

view_on_a_terminal_fits_its_width_and_redraws_in_place() {
	local first lines

	start_with
	first=$(panel colour 60)
	lines=$(echo "$first" | wc -l)
	feed on-terminal 60 lcdctl view --follow
	soon "$first" cat /tmp/out
	lcdctl write --at 0,0 new
	soon "$(printf '%s\n\r\e[%dA\e[J%s' "$first" "$lines" "$(panel colour 60)")" cat /tmp/out
}

check shows 'Hello world|' 'lcdctl write Hello world'
check shows 'old|text new' 'printf "\e[2;6Hnew" | lcdctl write --escapes'
check shows '\x00a|' 'printf "\0a" | lcdctl write --escapes'
check shows 'old          -5\xdf|text' 'lcdctl write --at 4,0 --align right -5°'
check a_saved_file_shows_as_clean_text '\357\273\2771°C\r\nü\r\n\r\n'
check a_saved_file_shows_as_clean_text '1\260C\r\374'
check a_saved_file_shows_as_clean_text '\377\3761\0\260\0C\0\r\0\n\0\374\0'
check a_saved_file_shows_as_clean_text '\376\377\0\61\0\260\0C\0\n\0u\3\10'
check a_stream_shows_as_it_comes
check each_line_of_a_stream_replaces_the_last_in_a_field
check a_stream_ends_with_an_error_when_the_display_goes
check a_field_leaves_the_cursor_alone
check refuses 'row 2 is outside /dev/lcd0, a 16x2 display; use a row from 0 to 1' \
	lcdctl write --at 0,2 x
check refuses 'use a column from 0 to 15' lcdctl write --at 16,0 x
check refuses 'the column comes first, as in 10,1' lcdctl write --at 1,10 x
check refuses '--width 7 from column 10 runs off' lcdctl write --at 10,0 --width 7 x
check refuses '--height 2 from row 1 runs off' lcdctl write --at 0,1 --height 2 x
check refuses 'cannot read /tmp: Is a directory' lcdctl write --file /tmp
check refuses 'cannot read /tmp: Is a directory' lcdctl write --at 0,0 --file /tmp

check shows '     a b cd|text' 'printf "\na\r\n\r\nb\tcd\n" | lcdctl marquee --align center'
check a_marquee_moves_by_one_cell_and_comes_round
check a_marquee_keeps_its_speed
check a_stopped_marquee_leaves_the_start_of_its_text
check a_marquee_ends_when_the_display_goes
check refuses 'a marquee takes 65536 characters' sh -c 'seq 20000 | lcdctl marquee'

check a_glyph_reaches_the_panel_and_prints_back
check a_refused_glyph_leaves_the_slot_alone
check a_file_of_several_glyphs_says_so_and_gives_one_or_all
check esphomes_glyphs_go_to_their_positions
check warns 'the arguments:1: the numbers were read as decimal; for hex, put 0x before each' \
	'old|text' 'lcdctl glyph 0 "[14, 17, 17, 17, 17, 17, 17, 14]"'

check draws '########|text' 'lcdctl bar 50'
check draws '|text' 'lcdctl bar -5'
check draws 'old|te###' 'lcdctl bar --at 2,1 --width 3 250%'
check draws '#<10>|text' 'lcdctl bar --max 80 6'
check draws '#<18>|text' 'lcdctl bar --max 80 7'
check draws '<1c>|text' 'lcdctl bar --min -40 --max 40 -37.4'
check draws '<1e>|text' 'printf "90\r\n\r\n5\r\n" | lcdctl bar'
check warns "standard input:2: 'n/a' is not a number such as 42 or 3.5" '\xff\xff|text' \
	'printf "50\nn/a\n12.5\n" | lcdctl bar'
check refuses "standard input:2: 'n/a' is not a number" sh -c 'printf "\nn/a\n" | lcdctl bar'

check draws '^#  ZZ#oZZ# #_#|_#_ #__o__#   #' 'lcdctl big 12:34'
check draws '___ #ZZ #ZZ\xdf|    __#.#_# C' 'lcdctl big -5.6°C'
check draws 'old          ^^#|text           #' 'seq 7 | lcdctl big --at 8,0 --align right'
check draws 'old|#"# #"#|#"# ""#|""" """' 'lcdctl big --at 0,1 89' 20x4
check draws '#"#|# #|# #|"""' 'lcdctl big 0' 20x4
check big_and_bar_keep_the_users_glyphs
check big_does_without_a_blank_slot
check refuses "'12345' needs 19 columns and has 16" lcdctl big 12345
check refuses 'needs 1999 columns' sh -c 'printf %0500d 0 | lcdctl big'
check refuses 'tall digits need two rows' lcdctl big --at 0,1 5

check test_prints_what_the_panel_should_show
check test_tells_each_rom_from_the_others
check shows '0' 'lcdctl test >/dev/null' 1x1
check draws '####|####' 'lcdctl test blocks >/dev/null' 4x2
check view_draws_what_the_pins_made
check view_follows_changes_and_sleeps_between_them
check view_on_a_terminal_fits_its_width_and_redraws_in_place
finish

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The terminfo entry, through ncurses' own tput.

# shellcheck source=tests/tap.sh
. ./tap.sh
export TERM=textlcd

# does PANEL CAPABILITY...: from "old|text", runs tput and writes an X.
does() {
	wanted=$1
	shift
	printf '\ecold\ntext\e[2;3H' >/dev/lcd0
	{ tput "$@" && printf X; } >>/dev/lcd0
	expect_equal "$(panel)" "$wanted"
}

each_tput_may_have_its_own_open() {
	tput clear >/dev/lcd0
	tput cup 1 2 >/dev/lcd0
	tput sc >/dev/lcd0
	tput home >/dev/lcd0
	printf a >/dev/lcd0
	tput rc >/dev/lcd0
	printf b >/dev/lcd0
	expect_equal "$(panel)" 'a|  b'
}

# cursor_after POSITION CAPABILITY
cursor_after() {
	{ tput cup 1 2 && tput "$2"; } >/dev/lcd0
	expect_equal "$(panel cursor)" "$1"
}

# wraps PANEL CAPABILITY...
wraps() {
	wanted=$1
	shift
	{ printf '%s\n' "$@" | tput -S && echo 0123456789abcdefg; } >/dev/lcd0
	expect_equal "$(panel)" "$wanted"
}

check does 'X|' clear
check does 'X|' rs1
check does 'Xld|text' home
check does 'old  X|text' cup 0 5
check does 'old|text X' hpa 5
check does 'olX|text' vpa 0
check does 'old|Xext' cr
check does 'old|Xext' nel
check does 'old|tXxt' cub1
check does 'old|texX' cuf1
check does 'olX|text' cuu1
check does 'old|teXt' cud1
check does 'old|Xext' cub 2
check does 'old|text X' cuf 3
check does 'olX|text' cuu 1
check does 'old|teXt' cud 1
check does 'old|teX' el
check does 'old|  Xt' el1
check does 'old|teX' ed
check does 'old|teX' ech 2
check does 'old|teXt' flash
check each_tput_may_have_its_own_open
check cursor_after 2,1 cnorm
check cursor_after hidden civis
check cursor_after 2,1 cvvis
check wraps '0123456789abcdef|' clear rmam
check wraps '0123456789abcdef|g' clear rmam smam
finish

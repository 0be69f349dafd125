#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# What people type, on the 16x2 of the shipped overlay.

# shellcheck source=tests/tap.sh
. ./tap.sh

# shows PANEL COMMAND: starting from "old|text".
shows() {
	printf '\ecold\ntext' >/dev/lcd0
	eval "$2"
	expect_equal "$(panel)" "$1"
}

cursor_escape_leaves_the_text() {
	shows 'old|text' "printf '\e[?25h' > /dev/lcd0"
	expect_equal "$(panel cursor)" 4,1
}

cat_reads_the_screen_back() {
	printf 'Grüße  \n21°C' >/dev/lcd0
	expect_equal "$(cat /dev/lcd0)" "$(printf 'Grüße\n21°C')"
}

what_cat_read_can_be_written_back() {
	printf '\ecZażółć \001\xdf\n▁▃▅' >/dev/lcd0
	before=$(panel draw)
	cat /dev/lcd0 >/tmp/saved
	echo other >/dev/lcd0
	cat /tmp/saved >/dev/lcd0
	expect_equal "$(panel draw)" "$before"
}

check shows 'Hello|' 'echo Hello > /dev/lcd0'
check shows 'two|' 'echo one > /dev/lcd0; echo two > /dev/lcd0'
check shows 'one|two' 'echo one > /dev/lcd0; echo two >> /dev/lcd0'
check shows '|' 'echo > /dev/lcd0'
check shows 'old|text new' "printf '\e[2;6Hnew' > /dev/lcd0"
check shows 'old new|text' "printf '\e[1;5H' > /dev/lcd0; printf new > /dev/lcd0"
check shows 'bye|' "printf 'menu\e[H' > /dev/lcd0; echo bye > /dev/lcd0"
check shows 'old|text' ': > /dev/lcd0'
check shows 'one|two' '{ echo one; echo two; } > /dev/lcd0'
check shows '99|100' 'seq 100 > /dev/lcd0'
check shows 'piped|' 'echo piped | tee /dev/lcd0 > /dev/null'
check shows 'copied|' 'echo copied > /tmp/file; cat /tmp/file > /dev/lcd0'
check shows 'slow|' 'echo slow | dd of=/dev/lcd0 bs=1 2> /dev/null'
check shows '21.5\xdfC|' 'echo 21.5°C > /dev/lcd0'
check shows '21\xdf|' "printf '21\xdf' > /dev/lcd0"
check cursor_escape_leaves_the_text
check cat_reads_the_screen_back
check what_cat_read_can_be_written_back
finish

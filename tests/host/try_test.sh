#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make try" in a fresh copy, as a user who is not root, and with no library but the C library.

# shellcheck source=tests/machine/common.sh
. tests/machine/common.sh
# shellcheck source=tests/tap.sh
. tests/tap.sh

need cc:gcc python3:python3 setpriv:util-linux
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -r Makefile driver userspace "$scratch"
cd "$scratch"

as_user=(env -u MAKEFLAGS -u TMPDIR PKG_CONFIG=false)
if [ "$(id -u)" = 0 ]; then
	chown -R 65534 .
	as_user+=(setpriv --reuid 65534 --regid 65534 --clear-groups)
fi

# picture GEOMETRY COMMAND
picture() {
	PATH=$scratch/build/try:$PATH textlcd-virtual -g "$1" sh -c "$2; lcdctl view"
}

# shellcheck disable=SC2016 # nothing may expand it
a_text_is_drawn_as_it_is() {
	output=$("${as_user[@]}" make -s try GEOMETRY=16x2 TEXT='Żółć $(id) `x` \n')
	expect_equal "$output" "$(picture 16x2 'lcdctl write '\''Żółć $(id) `x` \n'\')"
}

# The second row is the composer's.
the_player_prints_one_picture_and_ends() {
	output=$("${as_user[@]}" make -s try 2>&1)
	expect_equal "$(wc -l <<<"$output")" 23
	expect_equal "$(sed -n 8,11p <<<"$output")" \
		"$(picture 20x4 'lcdctl write --at 0,1 Beethoven' | sed -n 8,11p)"
}

prints_a_picture_with_text() {
	output=$("${as_user[@]}" make -s try MODE="$1" 2>&1)
	expect_equal "$(wc -l <<<"$output")" 23
	[ "$output" != "$(picture 20x4 true)" ]
}

lcdctl_names_the_library_that_it_lacks() {
	PATH=$scratch/build/try:$PATH
	expect_error 'built without libevdev' textlcd-virtual lcdctl menu --keys /dev/null One
	expect_equal "$(ldd build/try/lcdctl | grep -c -e gpiod -e evdev)" 0
}

check a_text_is_drawn_as_it_is
check the_player_prints_one_picture_and_ends
check prints_a_picture_with_text radio
check prints_a_picture_with_text status
check lcdctl_names_the_library_that_it_lacks
check expect_error 'MODE may be' make -s try MODE=nothing
finish

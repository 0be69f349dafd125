#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Takes each wait out of the driver's bus code in turn, and has bus_test miss it.

# shellcheck source=tests/tap.sh
. tests/tap.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

waits='^\s+(flush|await_turn|textlcd_delay|textlcd_wait_until|udelay|ndelay)\('

# passes_with FILE: links bus_test with the copy in $work in place of the driver's own.
passes_with() {
	MAKEFLAGS='' make -s -C tests/host MUTANT="$work/${1##*/}" MUTANT_DIR="${1%/*}" \
		"$work/bus_test" || fail "cannot build $1"
	timeout 60 "$work/bus_test" 2>&1 | awk '/^not ok/ { exit } /^# PASSED/ { ok = 1 } END { exit !ok }'
}

passes_untouched() {
	cp driver/bus/gpio/pins.c "$work"
	passes_with bus/gpio/pins.c
}

# fails_without FILE LINE TEXT
fails_without() {
	sed -E "$2s/[a-z_]+\(/if (0) &/" "driver/$1" >"$work/${1##*/}"
	! passes_with "$1" || fail "no test needs this wait"
}

check passes_untouched
while IFS=: read -r file line text; do
	check fails_without "$file" "$line" "${text//$'\t'/}"
done < <(cd driver && grep -nE "$waits" bus/gpio/pins.c hw/delay.c hw/panel.c)
[ "$tap_count" -gt 10 ] || check fail "the waits have been renamed"
finish

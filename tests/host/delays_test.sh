#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Takes each wait out of the driver's bus code in turn, and has bus_test miss it.

# shellcheck source=tests/tap.sh
. tests/tap.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

waits='^\s+(flush|delay|wait_until|await_turn|textlcd_delay|textlcd_wait_until|udelay|ndelay)\('

# passes_with SOURCE: links bus_test with this in place of the driver's own file.
passes_with() {
	MAKEFLAGS='' make -s -C tests/host MUTANT="$1" "$work/bus_test" || fail "cannot build $1"
	timeout 60 "$work/bus_test" 2>&1 | awk '/^not ok/ { exit } /^# PASSED/ { ok = 1 } END { exit !ok }'
}

passes_untouched() {
	cp driver/bus.c "$work"
	passes_with "$work/bus.c"
}

# fails_without FILE LINE TEXT
fails_without() {
	sed -E "$2s/[a-z_]+\(/if (0) &/" "driver/$1" >"$work/$1"
	! passes_with "$work/$1" || fail "no test needs this wait"
}

check passes_untouched
while IFS=: read -r file line text; do
	check fails_without "$file" "$line" "${text//$'\t'/}"
done < <(cd driver && grep -nE "$waits" bus.c controller.c delay.c)
[ "$tap_count" -gt 10 ] || check fail "the waits have been renamed"
finish

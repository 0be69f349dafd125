#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Takes each wait out of the driver's bus code in turn, and has that bus's test miss it.

# shellcheck source=tests/tap.sh
. tests/tap.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

calls='^\s+(flush|await_turn|textlcd_delay|textlcd_wait_until|udelay|ndelay)\('

# passes TEST FILE: links it with the copy in $work in place of the driver's own file.
passes() {
	MAKEFLAGS='' make -s -C tests/host MUTANT="$work/copy.c" MUTANT_DIR="${2%/*}" \
		"$work/copy.c-$1" || fail "cannot build $2"
	"$work/copy.c-$1" 2>&1 | awk '/^not ok/ { exit } /^# PASSED/ { ok = 1 } END { exit !ok }'
}

# passes_untouched TEST FILE
passes_untouched() {
	cp "driver/$2" "$work/copy.c"
	passes "$@"
}

# fails_without TEST FILE EDIT TEXT
fails_without() {
	sed -E "$3" "driver/$2" >"$work/copy.c"
	! passes "$1" "$2" || fail "no test needs this wait"
}

# each_wait TEST FILE PATTERN REPLACEMENT
each_wait() {
	local line text before=$tap_count

	while IFS=: read -r line text; do
		check fails_without "$1" "$2" "${line}s/$3/$4/" "${text//$'\t'/}"
	done < <(grep -nE "$3" "driver/$2")
	[ "$tap_count" != "$before" ] || check fail "the waits in $2 have been renamed"
}

check passes_untouched bus_test bus/gpio/pins.c
for file in bus/gpio/pins.c hw/delay.c hw/panel.c; do
	each_wait bus_test $file "$calls" 'if (0) &'
done

check passes_untouched backpack_test bus/backpack/stream.c
each_wait backpack_test bus/backpack/stream.c "$calls" 'if (0) &'
each_wait backpack_test bus/backpack/stream.c 'stream->clock < not_before' false
each_wait backpack_test bus/backpack/ops.c 'timing(\.|->)(enable_|address_setup)\w*' '& * 0'
each_wait backpack_test bus/backpack/ops.c 'timing\.hold|, backpack->ready\[i\]' '& * 0'

check passes_untouched product_test bus/direct/ops.c
each_wait product_test bus/direct/ops.c "$calls" 'if (0) &'
each_wait product_test bus/direct/ops.c '\stextlcd_wait_after\(batch, (batch->)?command' ' 0 * &'

check passes_untouched wirings_test bus/serial/ops.c
each_wait wirings_test bus/serial/ops.c '^\s+wait_to_start\(' 'if (0) &'
finish

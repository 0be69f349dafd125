# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Sourced by the tests of programs on a virtual display.

# shellcheck source=tests/host/userspace.sh
. tests/host/userspace.sh
export TMPDIR=$scratch

# shows SCREEN COMMAND [GEOMETRY]: it starts from "old|text". Leaves its messages in $scratch/errors.
shows() {
	local screen

	screen=$(textlcd-virtual --print --geometry "${3:-16x2}" -- \
		bash -ec "printf 'old\ntext' | lcdctl write; $2" 2>"$scratch/errors" |
		paste -sd '|') || fail "$(cat "$scratch/errors")"
	expect_equal "$screen" "$1"
}

# warns MESSAGE SCREEN COMMAND: it succeeds all the same. An empty MESSAGE is for none.
warns() {
	shows "$2" "$3"
	expect_equal "$(cat "$scratch/errors")" "${1:+lcdctl: }$1"
}

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Sourced by the tests of the userspace programs.

# shellcheck source=tests/tap.sh
. ./tap.sh

driver=/sys/bus/platform/drivers/textlcd
# shellcheck disable=SC2034 # for those that source this
fixture=/sys/kernel/debug/fixture sim=/sys/kernel/debug/textlcd-sim

# start_with [GEOMETRY]: the screen shows "old|text", and no glyph is defined.
start_with() {
	echo "${1:-16x2}" >/sys/class/textlcd/lcd0/geometry
	printf '\e[LG%d0000000000000000;' 0 1 2 3 4 5 6 7 >/dev/lcd0
	printf '\ecold\ntext' >/dev/lcd0
}

# shows PANEL COMMAND [GEOMETRY]
shows() {
	start_with "${3:-}"
	eval "$2"
	expect_equal "$(panel)" "$1"
}

# refuses MESSAGE COMMAND...: and the panel stays as it was.
refuses() {
	start_with
	expect_error "$@"
	expect_equal "$(panel)" 'old|text'
}

# soon WANTED COMMAND...: within three seconds, the command prints that.
soon() {
	local wanted="$1" tries=150

	shift
	while [ $((tries -= 1)) -gt 0 ]; do
		[ "$("$@")" != "$wanted" ] || return 0
		sleep 0.02
	done
	expect_equal "$("$@")" "$wanted"
}

# feed COMMAND...: starts it as $job, with its input on descriptor 3 and its output in /tmp/out.
feed() {
	spawn "$@" >/tmp/out 2>&1
	job=$!
	trap 'kill -KILL "$job" 2>/dev/null || true' EXIT
	exec 3>&9 9>&-
}

# ends_with STATUS
ends_with() {
	local status=0

	wait "$job" || status=$?
	trap - EXIT
	[ "$status" = "$1" ] || fail "wanted status $1, got $status: $(cat /tmp/out)"
}

unbind() {
	node=$(basename "$(readlink /sys/class/textlcd/lcd0/device)")
	echo "$node" >$driver/unbind
}

rebind() {
	echo "$node" >$driver/bind
}

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Sourced by shell tests, on the host and in the guest. Define a function for
# each behaviour, hand it to "check", and end the script with "finish".

tap_count=0
tap_failed=0

# check FUNCTION [ARGUMENT...]: runs one test, in a subshell under "set -e".
check() {
	tap_count=$((tap_count + 1))
	tap_name=$(printf '%s' "$*" | tr '\n#' '  ')
	set +e
	tap_output=$(
		set -e
		"$@" 2>&1
	)
	case $? in
	0) printf 'ok %d %s\n' "$tap_count" "$tap_name" ;;
	77) printf 'ok %d %s # SKIP %s\n' "$tap_count" "$tap_name" "$tap_output" ;;
	*)
		printf '%s\n' "$tap_output" | sed 's/^/# /'
		printf 'not ok %d %s\n' "$tap_count" "$tap_name"
		tap_failed=1
		;;
	esac
}

finish() {
	echo "1..$tap_count"
	exit "$tap_failed"
}

fail() {
	printf '%s\n' "$*"
	exit 1
}

skip() {
	printf '%s\n' "$*"
	exit 77
}

# spawn COMMAND...: starts it as $!, with a pipe to its input on descriptor 9.
spawn() {
	tap_fifo=$(mktemp -u)
	mkfifo "$tap_fifo"
	# No open may wait for the other end: BusyBox's shell gives up if a child ends meanwhile.
	exec 9<>"$tap_fifo"
	exec 8<"$tap_fifo"
	exec 9>"$tap_fifo"
	rm "$tap_fifo"
	"$@" <&8 8<&- 9>&- &
	exec 8<&-
}

# expect_equal ACTUAL WANTED
expect_equal() {
	[ "$1" = "$2" ] || fail "wanted '$2', got '$1'"
}

# expect_contains TEXT PART
expect_contains() {
	case $1 in
	*"$2"*) ;;
	*) fail "wanted '$2' in '$1'" ;;
	esac
}

# expect_status STATUS COMMAND...: leaves what it printed in $output.
expect_status() {
	tap_wanted=$1
	tap_got=0
	shift
	output=$("$@" 2>&1 </dev/null) || tap_got=$?
	[ "$tap_got" = "$tap_wanted" ] || fail "wanted status $tap_wanted, got $tap_got: $output"
}

# expect_error PART COMMAND...: the command fails, and says PART on stderr.
expect_error() {
	tap_part=$1
	shift
	if tap_message=$("$@" 2>&1 >/dev/null); then
		fail "'$*' should have failed"
	fi
	expect_contains "$tap_message" "$tap_part"
}

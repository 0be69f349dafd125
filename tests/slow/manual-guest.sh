# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The guest's half of ./manual_test.sh.

# shellcheck source=tests/guest/attach.sh
. ./attach.sh
# shellcheck source=tests/guest/as-installed.sh
. ./as-installed.sh

other_answers() {
	case $1 in
	*'bus 0, fixture?'*) echo n ;;
	*) false ;;
	esac
}

# matches PANEL PATTERN: prints "yes", or else the panel. Only * and ? are special in the pattern.
matches() {
	# shellcheck disable=SC2254
	case $1 in
	$(printf '%s' "$2" | sed 's/\\/&&/g')) echo yes ;;
	*) echo "$1" ;;
	esac
}

panel_matches() {
	matches "$(cat "$sim/glass" 2>/dev/null || panel)" "$1"
}

prepare() {
	if [ -e "$1.simulator" ]; then
		# shellcheck disable=SC2046 # each word is a parameter
		plug_in $(grep -vx none "$1.simulator")
		return
	fi
	start_with
	lcdctl clear
	lcdctl backlight 60 --idle 0
	echo a00 >/sys/class/textlcd/lcd0/rom
}

# Prints what the block does. Where it asks, a user answers from the simulator's panel.
run() {
	if grep -q 'lcdctl setup' "$1"; then
		converse on-terminal --typing 80 sh -e "$1"
		echo "$dialogue"
	else
		sh -e "$1" </dev/null
	fi
}

runs_as_written() {
	local wanted

	wanted=$(cat "$1.wanted") || fail "no comment says what this block should do"
	case $wanted in
	'not run:'*) skip "${wanted#*: }" ;;
	*'panel: '*) [ "$(matches '|' "${wanted#*: }")" != yes ] || fail "a blank panel would pass" ;;
	esac

	prepare "$1"
	case $wanted in
	prints:*)
		run "$1" >/tmp/out
		expect_contains "$(cat /tmp/out)" "${wanted#*: }"
		;;
	panel:*)
		run "$1"
		expect_equal "$(panel_matches "${wanted#*: }")" yes
		;;
	*)
		feed setsid sh -e "$1"
		trap 'kill -KILL "-$job"' EXIT
		sleep 1.5
		case $wanted in
		*'; prints:'*) expect_contains "$(cat /tmp/out)" "${wanted#*: }" ;;
		*) soon yes panel_matches "${wanted#*: }" ;;
		esac
		kill -0 "$job"
		;;
	esac
}

cd /manual || exit
for block in *.sh; do
	[ -e "$block.simulator" ] && needs=with-simulator || needs=with-display
	[ "$needs" != "$1" ] || check runs_as_written "$block"
done
finish

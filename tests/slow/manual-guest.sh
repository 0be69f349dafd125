# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The guest's half of ./manual_test.sh.

# shellcheck source=tests/guest/lcdctl.sh
. ./lcdctl.sh

# Prints "yes", or else the panel. Only * and ? are special in the pattern.
panel_matches() {
	local text

	text=$(panel)
	# shellcheck disable=SC2254
	case $text in
	$(printf '%s' "$1" | sed 's/\\/&&/g')) echo yes ;;
	*) echo "$text" ;;
	esac
}

runs_as_written() {
	local wanted

	wanted=$(cat "$1.wanted")
	start_with
	lcdctl clear
	case $wanted in
	prints:*)
		sh -e "$1" </dev/null >/tmp/out
		expect_contains "$(cat /tmp/out)" "${wanted#*: }"
		;;
	panel:*)
		sh -e "$1" </dev/null
		expect_equal "$(panel_matches "${wanted#*: }")" yes
		;;
	*)
		feed setsid sh -e "$1"
		trap 'kill -KILL "-$job"' EXIT
		sleep 1.5
		soon yes panel_matches "${wanted#*: }"
		kill -0 "$job"
		;;
	esac
}

cd /manual || exit
for block in *.sh; do
	check runs_as_written "$block"
done
finish

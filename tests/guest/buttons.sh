# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Sourced by the tests that work buttons on the mock GPIO chip.

# pull LEVEL LINE...
pull() {
	local level="$1" line

	shift
	for line; do
		echo "$level" >"/sys/kernel/debug/gpio-mockup/gpiochip0/$line"
		sleep 0.03
	done
}

press() {
	local button

	for button; do
		pull 1 "$button"
		pull 0 "$button"
	done
}

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Sourced by the tests of a real shutdown, each of which has a guest to itself.

# shellcheck source=tests/guest/attach.sh
. ./attach.sh

last_words='farewell=Safe to unplug,dark_when_off'

# shuts_down COMMAND SIMULATOR_PARAMETER ATTACH_PARAMETERS
# One display is on GPIO lines, and the other is the simulator's. A farewell must get past
# a window, a shift and a display that is off.
shuts_down() {
	plug_in "$2"
	lcdctl attach "textlcd,pin_bl=12,$last_words"
	lcdctl attach "$3,$last_words"
	for display in 0 1; do
		printf 'base\e[LR\e[Ld\e[L*' >/dev/lcd$display
		if [ "$1" = reboot ]; then
			printf '\e[LD' >>/dev/lcd$display
		else
			lcdctl -d $display window -- sh -c 'echo Window; exec sleep 999' >/dev/null 2>&1 &
		fi
	done
	sleep 0.5

	echo 60000 >$fixture/shutdown_ms
	"$1" -f >/dev/null 2>&1 &
	soon Y cat $fixture/devices_are_down
}

# gpio_panel_is PANEL BACKLIGHT
gpio_panel_is() {
	expect_equal "$(panel) $(cat /sys/kernel/debug/gpio-mockup/gpiochip0/12)" "$1 $2"
}

# other_panel_is PANEL FILE LINE_IN_IT
other_panel_is() {
	expect_equal "$(cat $sim/glass) $(cat $sim/faults)" "$1 0"
	expect_contains "$(cat "$sim/$2")" "$3"
}

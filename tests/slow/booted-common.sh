# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Sourced by the scripts that run on a booted Debian.

# shellcheck source=tests/tap.sh
. ./tap.sh

as_member() {
	runuser -u pi -- sh -ec "$1"
}

as_other() {
	runuser -u nobody -- sh -ec "$1"
}

# expect_panel PATTERN: the daemon takes its time, and so does an emulated machine.
expect_panel() {
	for _ in $(seq 60); do
		panel=$(cat /sys/kernel/debug/textlcd-sim/glass)
		# shellcheck disable=SC2254 # it is a pattern
		case $panel in $1) return ;; esac
		sleep 0.5
	done
	fail "wanted '$1' on the panel, got '$panel'"
}

wait_for_display() {
	udevadm wait --timeout 60 /dev/lcd0 || fail "$(journalctl -b -u 'textlcd-attach@*')"
}

# As a USB bridge's driver would be
load_a_backpack_at_each_boot() {
	echo 'options textlcd-sim backpack=mjkdz address=0x3f geometry=20x4' >/etc/modprobe.d/sim.conf
	echo textlcd-sim >/etc/modules-load.d/sim.conf
	modprobe textlcd-sim
}

hello_reaches_the_backpack() {
	as_member 'echo Hello > /dev/lcd0'
	expect_panel 'Hello|||'
	expect_equal "$(cat /sys/class/textlcd/lcd0/geometry)" 20x4
}

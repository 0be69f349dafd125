# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Runs as a service on the system that booted.sh or booted-upgrade.sh left, at its next boot.

# shellcheck source=tests/slow/booted-common.sh
. ./booted-common.sh

saved_display_is_back_after_a_reboot() {
	wait_for_display
	[ -e /sys/class/textlcd/lcd0/keys ]
	expect_panel '*lcd-host*'
	systemctl stop textlcd-status
	hello_reaches_the_backpack
}

doctor_finds_nothing_wrong_with_the_backpack() {
	as_member 'lcdctl doctor'
}

systemctl start multi-user.target
check saved_display_is_back_after_a_reboot
check doctor_finds_nothing_wrong_with_the_backpack
trap 'systemctl poweroff' EXIT
finish

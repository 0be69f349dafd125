# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Runs as a service on a system with a release, saves a display, and upgrades while that is in use.
# DKMS would take many minutes here, so built.tar has all that the upgrade has built.

# shellcheck source=tests/slow/booted-common.sh
. ./booted-common.sh

the_release_saves_a_display_and_shows_its_page() {
	usermod -aG gpio pi
	load_a_backpack_at_each_boot
	lcdctl attach --save textlcd-i2c addr=0x3f backpack=mjkdz display_width=20 display_height=4
	expect_panel '*lcd-host*'
	cp -r /etc/textlcd saved
}

the_upgrade_restarts_the_daemon() {
	before=$(systemctl show -P MainPID textlcd-status)
	tar -x -C / -f built.tar
	if [ -d debs ]; then
		dpkg -i debs/*.deb
	else
		bash -c '. /home/pi/textlcd/userspace/packaging/common.sh; reload_system'
	fi
	systemctl is-active textlcd-status
	[ "$(systemctl show -P MainPID textlcd-status)" != "$before" ]
	textlcd-status --version
	expect_panel '*lcd-host*'
	diff -r saved /etc/textlcd
}

the_new_programs_work_on_the_old_modules() {
	[ ! -e /sys/class/textlcd/lcd0/keys ]
	lcdctl notify --for 60 Notice &
	expect_panel 'Notice|||'
	kill $!
	systemctl stop textlcd-status
	hello_reaches_the_backpack
	as_member 'lcdctl write --at 0,1 Field; lcdctl bar --at 0,2 --width 2 100; lcdctl big --at 0,2 1'
	expect_panel 'Hello|Field|?*|?*'
	expect_error 'reboot' lcdctl windows
}

a_front_panel_asks_for_the_reboot() {
	textlcd-status --example >example.ini
	expect_error 'reboot after an upgrade' timeout 5 textlcd-status --config example.ini
}

systemctl start multi-user.target
check the_release_saves_a_display_and_shows_its_page
check the_upgrade_restarts_the_daemon
check the_new_programs_work_on_the_old_modules
check a_front_panel_asks_for_the_reboot
trap 'systemctl poweroff' EXIT
finish

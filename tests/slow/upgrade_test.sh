#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# upgrade_test.sh [SUITE]
#
# Installs the first release, by packages and by "make install", and then this checkout over it.

# shellcheck source=tests/slow/system.sh
. tests/slow/system.sh

start_system_with fb43360 "${1:-bookworm}"
config=$root/boot/firmware/config.txt

# upgrades COMMAND. The program is built against the release, and runs after the reboot.
upgrades() {
	as_pi "cd ../release; $1"
	expect_contains "$(inside dkms status)" "textlcd/1.0.0, $kernel, x86_64: installed"
	pkg_config_builds_a_program
	printf '%s\n' dtoverlay=textlcd,display_width=20 dtoverlay=textlcd-i2c,addr=0x3f >"$config"
	cp "$config" "$work/config.txt"

	as_pi "$1"
	only_version_is "$version"
	cmp "$config" "$work/config.txt"
	overlays_are_plain_files_on_the_firmware_partition
}

# The boot partition has the new overlays, and the new modules bind to what those make.
the_lines_in_config_txt_still_find_their_drivers() {
	local overlay compatible

	for overlay in textlcd textlcd-i2c; do
		compatible=$(inside dtc -q "/boot/firmware/overlays/$overlay.dtbo" -I dtb -O dts |
			sed -n 's/^\s*compatible = "\(hit,.*\)";/\1/p')
		expect_contains "$(inside modinfo -k "$kernel" -F alias "$overlay")" "C$compatible"
	done
}

the_old_program_and_echo_work_after_a_reboot() {
	stock_kernel_boots_twice_and_logs_no_warning
	booted program_finds_the_library
	booted echo_from_a_member_of_gpio_reaches_the_panel
	rm "$work"/*.tap
}

for way in "$by_packages" "$by_make"; do
	check upgrades "$way"
	check the_lines_in_config_txt_still_find_their_drivers
	check the_old_program_and_echo_work_after_a_reboot
	[ "$way" = "$by_make" ] || inside apt-get -qq -y purge '*textlcd*' >/dev/null 2>&1
done
finish

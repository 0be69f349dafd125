#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# make_install_test.sh [SUITE]
#
# "sudo make install" from a clone, on a Debian system that lacks what it needs.

# shellcheck source=tests/slow/system.sh
. tests/slow/system.sh
start_system "${1:-trixie}"

install_without_sudo_says_to_use_it() {
	expect_error "sudo make install" as_pi 'make install'
}

other_distributions_are_told_what_is_missing() {
	echo ID=fedora >"$work/os-release"
	mount --bind "$work/os-release" "$root/usr/lib/os-release"
	output=$(as_pi 'sudo make install' 2>&1) || true
	umount "$root/usr/lib/os-release"
	expect_contains "$output" "please install"
	expect_contains "$output" "dkms /lib/modules/$kernel/build"
}

install_fetches_what_it_lacks_and_says_so() {
	output=$(as_pi 'sudo make install' 2>&1) || fail "$output"
	expect_contains "$output" "dkms linux-headers-$kernel"
	expect_contains "$output" "The overlays are in /boot/firmware/overlays."
	expect_contains "$output" "sudo apt install linux-headers-amd64"
	expect_contains "$output" "install python3 and run this again"
	expect_contains "$output" "sudo lcdctl setup"
	expect_contains "$output" "sudo usermod -aG gpio pi"
	only_version_is "$old_version"
}

install_writes_nothing_in_the_checkout() {
	expect_equal "$(as_pi 'git status --short --ignored; find . ! -user pi')" ""
}

modules_build_on_x86_64_without_a_warning() {
	output=$(as_pi "make -s -j$(nproc) W=1 KERNEL_RELEASE=$kernel" 2>&1) || fail "$output"
	expect_equal "$(grep -v 'Skipping BTF generation' <<<"$output")" ""
	as_pi 'ls textlcd.ko textlcd-sim.ko'
}

version_that_does_not_build_leaves_the_old_modules() {
	as_pi 'git pull -q; echo "#error broken" >>driver/core.c'
	output=$(as_pi 'sudo make install' 2>&1) || true
	as_pi 'git checkout -q driver'
	expect_contains "$output" "#error broken"
	expect_contains "$output" "DKMS could not build"
	expect_equal "$(inside dkms status)" "textlcd/$old_version, $kernel, x86_64: installed"
}

upgrade_removes_the_old_version_without_a_warning() {
	output=$(as_pi 'git pull -q; sudo make install' 2>&1) || fail "$output"
	[[ $output != *warning:* ]] || fail "$output"
	only_version_is "$version"
}

source_for_dkms_has_nothing_of_an_earlier_build() {
	as_pi 'ls driver/charset/charset-tables.h'
	expect_equal "$(inside find "/usr/src/textlcd-$version" -type f -printf '%P\n' |
		grep -vxFf <(as_pi 'git ls-files'))" dkms.conf
}

reinstall_clears_a_version_whose_source_has_gone() {
	mkdir "$root/var/lib/dkms/textlcd/0.1"
	ln -s /usr/src/textlcd-0.1 "$root/var/lib/dkms/textlcd/0.1/source"
	as_pi 'sudo make install'
	only_version_is "$version"
}

uninstall_leaves_nothing() {
	as_pi 'sudo make uninstall'
	nothing_is_left
}

user_can_still_clean_the_checkout() {
	as_pi "make clean KERNEL_RELEASE=$kernel"
	install_writes_nothing_in_the_checkout
}

check install_without_sudo_says_to_use_it
check other_distributions_are_told_what_is_missing
check install_fetches_what_it_lacks_and_says_so
check install_writes_nothing_in_the_checkout
check modules_build_on_x86_64_without_a_warning
check version_that_does_not_build_leaves_the_old_modules
check upgrade_removes_the_old_version_without_a_warning
check source_for_dkms_has_nothing_of_an_earlier_build
check reinstall_clears_a_version_whose_source_has_gone
check_installed_system
check uninstall_leaves_nothing
check user_can_still_clean_the_checkout
finish

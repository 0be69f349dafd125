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

installed_files() {
	find "$root"/{usr/{local,src/textlcd-*,lib/modules/*/updates},var/lib/{dkms,textlcd},boot/firmware} \
		-type f -exec md5sum {} + | sort
	inside dkms status
}

# A change to the tools comes with it, which must not be installed either.
a_build_that_fails_changes_nothing() {
	local before

	before=$(installed_files)
	as_pi "echo '#error broken' >>driver/core.c; echo changed >>userspace/lcdctl/lcdctl.1"
	output=$(as_pi 'sudo make install' 2>&1) || true
	as_pi 'git checkout -q driver userspace'
	expect_contains "$output" "#error broken"
	expect_contains "$output" "DKMS could not build"
	expect_contains "$before" /updates/dkms/textlcd.ko
	expect_equal "$(installed_files)" "$before"
}

a_new_version_that_does_not_build_changes_nothing() {
	as_pi 'git pull -q'
	a_build_that_fails_changes_nothing
	only_version_is "$old_version"
}

# Two more kernels get the modules of the one that is there. Then one loses its headers.
an_upgrade_leaves_no_kernel_without_modules() {
	local other state=$root/var/lib/dkms/textlcd/$old_version

	for other in 6.2.0-1-amd64 6.3.0-1-amd64; do
		mkdir -p "$root/usr/lib/modules/$other/kernel"
		touch "$root/usr/lib/modules/$other"/modules.{order,builtin,builtin.modinfo}
		# DKMS learns from the kernel's own modules how they are compressed.
		cp "$root/usr/lib/modules/$kernel"/kernel/fs/configfs/* "$root/usr/lib/modules/$other/kernel"
		ln -s "../$kernel/build" "$root/usr/lib/modules/$other/build"
		cp -a "$state/$kernel" "$state/$other"
		inside dkms install --force "textlcd/$old_version" -k "$other"
	done
	rm "$root/usr/lib/modules/6.2.0-1-amd64/build"

	output=$(as_pi "sudo make install KERNEL_RELEASE=$kernel" 2>&1) || fail "$output"
	[[ $output != *warning:* ]] || fail "$output"
	expect_contains "$output" "6.2.0-1-amd64 keeps the modules that it has"
	expect_equal "$(inside dkms status | sed 's/, x86_64: installed$//' | sort | xargs)" "$(
		printf 'textlcd/%s, %s\n' "$old_version" 6.2.0-1-amd64 "$version" 6.3.0-1-amd64 \
			"$version" "$kernel" | sort | xargs)"
	ls "$root"/usr/lib/modules/6.{2,3}.0-1-amd64/updates/dkms/textlcd.ko*
	ls "$root/usr/src/textlcd-$old_version/dkms.conf"
}

the_old_version_goes_once_no_kernel_needs_it() {
	rm -r "$root"/usr/lib/modules/6.{2,3}.0-1-amd64
	output=$(as_pi 'sudo make install' 2>&1) || fail "$output"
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
check a_new_version_that_does_not_build_changes_nothing
check an_upgrade_leaves_no_kernel_without_modules
check the_old_version_goes_once_no_kernel_needs_it
check source_for_dkms_has_nothing_of_an_earlier_build
check reinstall_clears_a_version_whose_source_has_gone
check a_build_that_fails_changes_nothing
check_installed_system
check uninstall_leaves_nothing
check user_can_still_clean_the_checkout
finish

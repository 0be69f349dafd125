#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# "make install" and "make uninstall" under DESTDIR, and the choice of kernels.
# What needs root is in tests/slow/.

# shellcheck source=tests/machine/common.sh
. tests/machine/common.sh
# shellcheck source=userspace/packaging/common.sh
. userspace/packaging/common.sh
# shellcheck source=userspace/packaging/kernels.sh
. userspace/packaging/kernels.sh
# shellcheck source=tests/tap.sh
. tests/tap.sh
# shellcheck source=tests/host/boot-partitions.sh
. tests/host/boot-partitions.sh

(lock apt && need_build_tools infocmp:ncurses-bin)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root="$work/a root"
version=$(sed -n 's/^VERSION := //p' Makefile)

staged_make() {
	CFLAGS=-O0 HOSTCFLAGS=-O0 make -s DESTDIR="$root" "$@"
}

expect_files() {
	local file

	for file; do
		[ -e "$root/$file" ] || fail "$file is missing"
	done
}

install_puts_each_part_where_it_is_looked_for() {
	output=$(umask 077 && staged_make install VERSION=0.9.0)
	expect_files usr/local/{bin/lcdctl,lib/libtextlcd.so,include/{,linux/}textlcd.h} \
		usr/local/lib/{pkgconfig/textlcd.pc,systemd/system/textlcd-status.service} \
		usr/src/textlcd-0.9.0/{Kbuild,driver/charset/{generator/mktables.c,data/font.txt}} \
		etc/{udev/rules.d/60-textlcd.rules,modprobe.d/textlcd.conf} \
		boot/firmware/overlays/textlcd{,-i2c,-spi}.dtbo
	grep -x 'PACKAGE_VERSION="0.9.0"' "$root/usr/src/textlcd-0.9.0/dkms.conf"
	infocmp -A "$root/usr/share/terminfo" textlcd
	expect_contains "$output" "$root/boot/firmware/overlays"
}

everyone_can_read_it_whatever_the_umask() {
	expect_equal "$(find "$root" ! -perm -004)" ""
}

upgrade_to_another_prefix_removes_the_old_files() {
	staged_make install PREFIX=/opt/lcd/
	expect_equal "$(cd "$root" && find . -name '*0.9.0*' -o -path './usr/local/*' ! -type d)" ""
	expect_files "usr/src/textlcd-$version/dkms.conf"
	grep -x prefix=/opt/lcd "$root/opt/lcd/lib/pkgconfig/textlcd.pc"
	grep -x ExecStart=/opt/lcd/bin/textlcd-status "$root/etc/systemd/system/textlcd-status.service"
}

programs_run_where_the_loader_does_not_look() {
	expect_contains "$("$root/opt/lcd/bin/lcdctl" --version)" "$version"
}

overlays_go_to_boot_where_there_is_no_firmware_directory() {
	local script=$root/opt/lcd/share/textlcd/boot-overlays old=$work/old

	mkdir -p "$old"/boot/overlays
	expect_contains "$(DESTDIR=$old "$script" copy)" "$old/boot/config.txt"
	cmp "$old/boot/overlays/textlcd.dtbo" "$root/boot/firmware/overlays/textlcd.dtbo"
	expect_contains "$(DESTDIR=$work/pc "$script" copy)" "$root/opt/lcd/share/textlcd/overlays"
}

# overlays_follow_the_os_prefix DIRECTORY [OS_PREFIX]
overlays_follow_the_os_prefix() {
	local script=$root/opt/lcd/share/textlcd/boot-overlays pi=$work/prefix-$1

	mkdir -p "$pi"/{"boot/firmware/$1/overlays",etc/flash-kernel,sys/firmware/devicetree/base/chosen}
	[ $# = 1 ] || printf '%s\0' "$2" >"$pi/sys/firmware/devicetree/base/chosen/os_prefix"
	expect_contains "$(DESTDIR=$pi "$script" copy)" "$pi/boot/firmware/$1/overlays"
	ls "$pi"/{"boot/firmware/$1",etc/flash-kernel/dtbs}/overlays/textlcd{,-i2c,-spi}.dtbo
	DESTDIR=$pi "$script" remove
	expect_equal "$(find "$pi" -name '*.dtbo')" ""
}

uninstall_restores_the_tree_and_keeps_what_others_added() {
	touch "$root/opt/lcd/bin/mine"
	staged_make uninstall
	rm "$root/opt/lcd/bin/mine"
	rmdir "$root"/opt{/lcd/bin,/lcd,}
	find "$root" | sort | diff "$work/before" -
}

second_uninstall_does_nothing_even_without_a_home() {
	expect_contains "$(unset HOME && staged_make uninstall)" "Nothing to remove"
}

it_needs_nothing_of_the_tests() {
	mkdir "$work/bare"
	cp -r Makefile Kbuild driver dt-bindings userspace "$work/bare"
	CFLAGS=-O0 HOSTCFLAGS=-O0 make -s -C "$work/bare" DESTDIR="$work/bare/root" install
	"$work/bare/root/usr/local/share/textlcd/boot-overlays" remove
	make -s -C "$work/bare" DESTDIR="$work/bare/root" uninstall
	expect_equal "$(find "$work/bare/root" ! -type d)" ""
}

relative_prefix_is_refused() {
	expect_error "PREFIX must start with a slash" staged_make install PREFIX=local
	find "$root" | sort | diff "$work/before" -
}

# chosen RUNNING
chosen() {
	printf '%s\n' 6.1.0-rpi7-rpi-v8 6.6.31+rpt-rpi-{2712,v8} 6.12.47+rpt-rpi-{2712,v8} |
		choose_kernels "$1" | xargs
}

modules_are_built_for_this_boot_and_the_next() {
	expect_equal "$(chosen 6.12.47+rpt-rpi-v8)" 6.12.47+rpt-rpi-v8
	expect_equal "$(chosen 6.1.0-rpi7-rpi-v8)" "6.1.0-rpi7-rpi-v8 6.12.47+rpt-rpi-v8"
	expect_equal "$(choose_kernels 6.1.0-40-amd64 </dev/null)" 6.1.0-40-amd64
}

chroot_gets_the_newest_kernel_of_each_flavour() {
	expect_equal "$(chosen 6.1.0-40-amd64)" "6.12.47+rpt-rpi-2712 6.12.47+rpt-rpi-v8"
}

headers_are_those_of_the_kernels_own_flavour() {
	expect_equal "$(headers_package 6.12.47+rpt-rpi-2712)" linux-headers-6.12.47+rpt-rpi-2712
	expect_equal "$(headers_package 6.1.21-v7l+)" raspberrypi-kernel-headers
	expect_equal "$(headers_package 6.1.21+)" raspberrypi-kernel-headers
	expect_equal "$(headers_package 6.12.35-current-sunxi64)" linux-headers-current-sunxi64
	expect_equal "$(headers_package 6.1.115-vendor-rk35xx)" linux-headers-vendor-rk35xx
	expect_equal "$(headers_package 6.12.34-bone24)" linux-headers-6.12.34-bone24
	expect_error "linux-headers-edge-meson64 is not for" check_headers_match 6.9.1-edge-meson64
}

a_kernel_from_rpi_update_is_said_to_have_no_headers() {
	local kernel

	for kernel in 6.12.62+ 6.12.62-v8+ 6.12.62-v8-16k+ 6.1.32-v7l+; do
		output=$(check_headers_exist "$kernel" 2>&1) && fail "the install went on"
		expect_contains "$output" "from rpi-update"
	done
	for kernel in 6.1.21+ 6.1.21-v8+ 6.12.47+rpt-rpi-v8 6.12.48+deb13-amd64; do
		check_headers_exist "$kernel"
	done
}

the_installer_and_dkms_agree_on_the_oldest_kernel() {
	local kernel wanted

	# shellcheck disable=SC2016 # that shell expands it
	wanted=$(bash -c '. userspace/packaging/dkms.conf; echo "$BUILD_EXCLUSIVE_KERNEL"')
	for kernel in 4.19.94-ti-r42 5.10.103-v7l+ 5.15.0-91-generic 6.0.0-6-amd64; do
		expect_error "older than 6.1" check_is_new_enough "$kernel"
		[[ ! $kernel =~ $wanted ]] || fail "DKMS would build for $kernel"
	done
	for kernel in 6.1.0-40-amd64 6.1.21+ 6.12.47+rpt-rpi-v8 7.0.0-rc1 10.2.1; do
		check_is_new_enough "$kernel"
		[[ $kernel =~ $wanted ]] || fail "DKMS would pass over $kernel"
	done
}

system_of_32_bits_on_a_kernel_of_64_is_told_its_choices() {
	expect_error "Install the 64-bit OS" check_word_size aarch64 armhf
	check_word_size aarch64 arm64
	check_word_size armv7l armhf
}

# offers_arm_64bit ANSWER SOC IMAGE LINE
offers_arm_64bit() {
	local pi offered=no

	pi=$(mktemp -d "$work/pi-XXX")
	make_boot_partition "$pi" "${@:2}"
	output=$(check_word_size aarch64 armhf "$pi" 2>&1) && fail "the install went on"
	[[ $output != *arm_64bit* ]] || offered=yes
	expect_contains "$output" "Install the 64-bit OS"
	expect_equal "$offered" "$1"
}

mkdir -p "$root"/{boot/{firmware/,}overlays,usr/local/bin}
touch "$root/boot/firmware/overlays/other.dtbo"
find "$root" | sort >"$work/before"

check install_puts_each_part_where_it_is_looked_for
check everyone_can_read_it_whatever_the_umask
check upgrade_to_another_prefix_removes_the_old_files
check programs_run_where_the_loader_does_not_look
check overlays_go_to_boot_where_there_is_no_firmware_directory
check overlays_follow_the_os_prefix current
check overlays_follow_the_os_prefix mine mine/
check uninstall_restores_the_tree_and_keeps_what_others_added
check second_uninstall_does_nothing_even_without_a_home
check it_needs_nothing_of_the_tests
check relative_prefix_is_refused
check modules_are_built_for_this_boot_and_the_next
check chroot_gets_the_newest_kernel_of_each_flavour
check headers_are_those_of_the_kernels_own_flavour
check a_kernel_from_rpi_update_is_said_to_have_no_headers
check the_installer_and_dkms_agree_on_the_oldest_kernel
check system_of_32_bits_on_a_kernel_of_64_is_told_its_choices
for_each_boot_partition check offers_arm_64bit
finish

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Builds that no guest runs: against musl, for ARMv6, as Yocto and Buildroot call them,
# and the fuzzers.

# shellcheck source=tests/machine/common.sh
. tests/machine/common.sh
# shellcheck source=tests/tap.sh
. tests/tap.sh

need musl-gcc:musl-tools pkg-config:pkgconf /usr/include/gpiod.h:libgpiod-dev \
	/usr/include/libevdev-1.0:libevdev-dev arm-linux-gnueabihf-gcc:gcc-arm-linux-gnueabihf
unset MAKEFLAGS
work=$top/build/other-builds
rm -rf "$work"
mkdir -p "$work"

# copy NAME: of the checkout, since these builds put their objects beside the sources.
copy() {
	mkdir "$work/$1"
	cp -r Makefile Kbuild driver userspace tests "$work/$1"
}

# Debian has libgpiod and libevdev only for glibc, so lcdctl is linked but not run.
the_tools_build_against_musl() {
	local multiarch

	multiarch=$(gcc -print-multiarch)
	mkdir "$work/include"
	ln -s /usr/include/{linux,asm-generic,gpiod.h,"$multiarch/asm"} "$work/include"
	make -s -j"$(nproc)" -C userspace O="$work/musl" WERROR=1 STATIC=1 CC=musl-gcc \
		CPPFLAGS="-isystem $work/include" \
		LDFLAGS="-L$work/musl -Wl,--allow-shlib-undefined -L/usr/lib/${multiarch%gnu}musl -L/usr/lib/$multiarch"
	expect_contains "$("$work/musl/textlcd-status" --help)" Usage
}

# ARMv6 has no instruction to divide, and none to exchange a byte.
the_modules_build_for_armv6() {
	local source target=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-)

	source=$(tests/machine/kernel-source 6.12)
	make -s -C "$source" O="$work/kernel" "${target[@]}" bcm2835_defconfig
	"$source/scripts/config" --file "$work/kernel/.config" -d ARCH_MULTI_V7 -d GCC_PLUGINS \
		-d DEBUG_INFO_DWARF_TOOLCHAIN_DEFAULT -e DEBUG_INFO_NONE -e CONFIGFS_FS -d CFG80211
	make -s -j"$(nproc)" -C "$work/kernel" "${target[@]}" olddefconfig modules_prepare
	grep -qx CONFIG_CPU_32v6=y "$work/kernel/.config"

	copy armv6
	make -s -j"$(nproc)" -C "$work/armv6" KDIR="$work/kernel" "${target[@]}" W=1 KCFLAGS=-Werror \
		KBUILD_MODPOST_WARN=1 2>"$work/log" || fail "$(cat "$work/log")"
	ls "$work"/armv6/textlcd{,-i2c,-spi,-configfs,-sim}.ko
	expect_equal "$(arm-linux-gnueabihf-nm -u "$work"/armv6/*.ko | grep -E '__bad_|ldivmod')" ""
}

# installs_as NAME MAKE_ARGUMENT...
installs_as() {
	local goal

	copy "$1"
	for goal in modules modules_install; do
		make -s -j"$(nproc)" "${@:2}" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- \
			DEPMOD=true INSTALL_MOD_PATH="$work/$1-root" "$goal"
	done
	ls "$work/$1-root"/lib/modules/*/updates/textlcd{,-i2c,-spi,-configfs,-sim}.ko
}

yocto_builds_and_installs_the_modules() {
	installs_as yocto -C "$work/yocto" KERNEL_SRC="$(tests/machine/kernel-source 6.12)" O="$kernel"
}

buildroot_builds_and_installs_the_modules() {
	installs_as buildroot -C "$kernel" M="$work/buildroot"
}

the_fuzzers_build_and_start() {
	tests/fuzz/run 1
}

kernel=$(tests/machine/kernel 6.12 arm64 plain)
check the_tools_build_against_musl
check the_modules_build_for_armv6
check yocto_builds_and_installs_the_modules
check buildroot_builds_and_installs_the_modules
check the_fuzzers_build_and_start
finish

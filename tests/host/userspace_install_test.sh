#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What userspace/Makefile installs, as a packager and a programmer meet it.

# shellcheck source=tests/host/userspace.sh
. tests/host/userspace.sh

need groff:groff-base systemd-analyze:systemd c++:g++
build=(O="$top/build/host/shared" CFLAGS=-O0)
prefix=$scratch/opt
make_userspace "${build[@]}" PREFIX="$prefix" LIBDIR="$prefix/lib64" LDCONFIG=true install
export PKG_CONFIG_PATH=$prefix/lib64/pkgconfig LD_LIBRARY_PATH=$prefix/lib64
library=$prefix/lib64/libtextlcd.so.1
unit=$prefix/lib/systemd/system/textlcd-status.service

the_exported_symbols_are_the_pinned_ones() {
	nm -D --defined-only "$library" | awk '$2 != "A" { print $3 }' | LC_ALL=C sort |
		diff tests/host/libtextlcd.symbols -
}

the_header_and_the_manual_name_every_symbol() {
	local symbols

	symbols=$(cut -d @ -f 1 tests/host/libtextlcd.symbols)
	expect_equal "$(grep -ohP '^ \* \Ktextlcd_\w+(?=\(\) -)' "$prefix"/include/textlcd*.h |
		LC_ALL=C sort)" "$(LC_ALL=C sort <<<"$symbols")"
	expect_equal "$(grep -oP '^\.BR \Ktextlcd_\w+' "$prefix"/share/man/man3/* | LC_ALL=C sort)" \
		"$(LC_ALL=C sort <<<"$symbols")"
}

the_programs_need_the_library_by_its_soname() {
	expect_contains "$(readelf -d "$prefix/bin/lcdctl")" '[libtextlcd.so.1]'
	expect_equal "$("$prefix/bin/lcdctl" --version)" "lcdctl $(pkg-config --modversion textlcd)"
}

# a_program_builds_with_pkg_config COMPILER FLAG...
a_program_builds_with_pkg_config() {
	# shellcheck disable=SC2046
	printf '%s\n' '#include <textlcd.h>' '#include <stdio.h>' \
		'int main(void) { return puts(textlcd_version()) < 0; }' |
		"$@" -Wall -Wextra -Wpedantic -Werror - -o "$scratch/program" \
			$(pkg-config --cflags --libs textlcd)
	expect_equal "$("$scratch/program")" "$(pkg-config --modversion textlcd)"
}

the_manual_pages_format_without_warnings() {
	expect_equal "$(groff -man -ww -z -Tutf8 "$prefix"/share/man/man?/* 2>&1)" ''
}

the_units_are_valid() {
	expect_equal "$(systemd-analyze verify --man=no "${unit%/*}"/* 2>&1)" ''
}

# The threshold is in tenths; an unconfined service scores 9.6.
the_units_are_confined() {
	systemd-analyze security --offline=true --threshold=15 "$unit"
	systemd-analyze security --offline=true --threshold=10 "${unit/status/lcdproc}"
}

uninstall_removes_all_that_install_staged() {
	local stage=("${build[@]}" DESTDIR="$scratch/a stage" PREFIX=/usr LDCONFIG=false)

	make_userspace "${stage[@]}" install
	grep -qx libdir=/usr/lib "$scratch/a stage/usr/lib/pkgconfig/textlcd.pc"
	grep -qx ExecStart=/usr/bin/textlcd-status "$scratch/a stage"/usr/lib/systemd/system/*
	make_userspace "${stage[@]}" uninstall
	expect_equal "$(find "$scratch/a stage" ! -type d)" ''
}

check the_exported_symbols_are_the_pinned_ones
check the_header_and_the_manual_name_every_symbol
check the_programs_need_the_library_by_its_soname
check a_program_builds_with_pkg_config cc -x c -std=c99
check a_program_builds_with_pkg_config c++ -x c++
check the_manual_pages_format_without_warnings
check the_units_are_valid
check the_units_are_confined
check uninstall_removes_all_that_install_staged
finish

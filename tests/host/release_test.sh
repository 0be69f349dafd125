#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# What worked with a release still works. Each release's own programs, overlays
# and glyph files come out of git history, and run in the guest on today's
# driver and library. That release's own tests judge them.

# shellcheck source=tests/machine/common.sh
. tests/machine/common.sh
# shellcheck source=tests/tap.sh
. tests/tap.sh

releases=(fb43360)
machine=6.12-arm64-plain
triplet=aarch64-linux-gnu
debian=$top/build/machine/$machine/packages
libraries=$debian/usr/lib/$triplet
programs=(glass on-terminal abi_test ioctl_test library_test panels_test backpack_test)

cross_make() {
	PKG_CONFIG_LIBDIR=$libraries/pkgconfig env -u MAKEFLAGS make -s -j"$(nproc)" \
		CC="$triplet-gcc" KERNEL_SOURCE="$(tests/machine/kernel-source 6.12)" "$@"
}

# Everything is linked with the release's own shared library, which then stays behind.
build_release() {
	local source=$work/source
	local link="-s -L$work/userspace -L$work/gpiod"

	rm -rf "$work"
	mkdir -p "$source" "$work/gpiod" "$root"/{lib,release,tests,usr/bin}
	git archive "$release" | tar -x -C "$source"
	sed -i 's,/debug/rig,/debug/fixture,' "$source"/tests/{rig/util.h,guest/*.sh}
	cp -L "$debian/usr/include/gpiod.h" "$libraries"/{libgpiod.a,libfdt.a} "$work/gpiod"

	cross_make -C "$source/userspace" O="$work/userspace" CPPFLAGS="-I$work/gpiod" LDFLAGS="$link"
	cross_make -C "$source/dt-bindings" O="$root/overlays"
	cross_make -C "$source/tests/guest" O="$work/guest" TRIPLET="$triplet" PACKAGES="$debian" \
		SUPPORT="$(echo "$source"/{tests/rig,driver/model}/*.c)" LDFLAGS="$link" \
		LDLIBS='-ltextlcd -lfdt' "${programs[@]/#/$work/guest/bin/}"

	cp "$work"/userspace/{lcdctl,textlcd-status} "$root/usr/bin"
	cp "$work"/guest/bin/* "$source"/tests/{guest/*.sh,tap.sh} "$root/tests"
	cp -r "$source/tests/host/glyphs" "$root/release"
	cp -L "/usr/$triplet/lib"/{ld-linux-aarch64.so.1,libc.so.6} "$root/lib"
	touch "$work/built"
}

builds_and_gets_todays_library() {
	[ "$work/built" -nt "$0" ] || build_release
	cross_make -C userspace O="$work/today" library
	cp -L "$work/today/libtextlcd.so.1" "$root/lib"
	cp "build/machine/$machine/root/usr/bin/lcdctl" "$root/release/todays-lcdctl"
	expect_contains "$("$triplet-readelf" -d "$root/usr/bin/lcdctl")" libtextlcd.so.1
}

# in_guest COMMAND [BOOT_OPTION...]
in_guest() {
	output=$(tests/machine/boot --add "$root" "${@:2}" "$machine" "$1" 2>&1) ||
		fail "$(grep -v '^ok ' <<<"$output" | tail -n 40)"
}

# passes TEST [ARGUMENT...]: a shell test gets its own tree, or else the release's overlay.
passes() {
	local tree=$work/source/tests/guest/${1%.sh}.dtso options=()

	if [ -f "$tree" ]; then
		dtc -q -@ -o "$work/tree.dtbo" "$tree"
		options=(--overlay "$work/tree.dtbo")
	elif [[ $1 == *.sh ]]; then
		options=(--overlay "$root/overlays/textlcd.dtbo")
	fi
	in_guest "./$*" "${options[@]}"
	grep -q '^ok ' <<<"$output" || fail "no test ran: $output"
}

# In the tall font, which has room for every file. Slots 1 and 2 have the codes 2 and 4.
glyph_files_give_the_same_dots() {
	# shellcheck disable=SC2016 # the guest expands it
	in_guest 'set -e
		lcdctl geometry 16x1 --font-5x10
		for file in /release/glyphs/*; do
			lcdctl glyph 1 --file "$file"
			/release/todays-lcdctl glyph 2 --file "$file"
			[ "$(glass dots 2)" != 0000000000000000 ]
			[ "$(glass dots 2)" = "$(glass dots 4)" ]
			[ "$(lcdctl glyph 1)" = "$(lcdctl glyph 2)" ]
		done' --overlay "$root/overlays/textlcd.dtbo"
}

need git:git
for release in "${releases[@]}"; do
	work=$top/build/release/$release
	root=$work/root
	if ! git cat-file -e "$release^{commit}" 2>/dev/null; then
		check skip "release $release is not in this checkout's git history"
		continue
	fi
	check builds_and_gets_todays_library "$release"
	for test in lcdctl_{show,settings,doctor}_test.sh {status,echo,sysfs}_test.sh \
		{abi,ioctl,library,panels}_test; do
		check passes "$test"
	done
	check passes backpack_test -t the_shipped_overlay_shows_a_full_screen
	check glyph_files_give_the_same_dots
done
finish

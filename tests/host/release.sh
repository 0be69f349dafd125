# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What worked with a release still works. Its own programs, overlays and files come out of
# git history, and run in the guest on today's driver and library. Its own tests judge them.
#
# Whoever sources this sets "release" to the commit, "programs" to its guest programs, and
# "support" to the folders that those are linked with.

# shellcheck source=tests/machine/common.sh
. tests/machine/common.sh
# shellcheck source=tests/tap.sh
. tests/tap.sh

work=$top/build/release/${release:?}
root=$work/root
adds=(--add "$root")
machine=6.12-arm64-plain
triplet=aarch64-linux-gnu
debian=$top/build/machine/$machine/packages
libraries=$debian/usr/lib/$triplet

cross_make() {
	PKG_CONFIG_LIBDIR=$libraries/pkgconfig env -u MAKEFLAGS make -s -j"$(nproc)" \
		CC="$triplet-gcc" KERNEL_SOURCE="$(tests/machine/kernel-source 6.12)" "$@"
}

# Everything is linked with the release's own shared library, which then stays behind.
build_release() {
	local source=$work/source goals=("${programs[@]:?}")
	local link="-s -L$work/userspace -L$work/libraries"

	rm -rf "$work"
	mkdir -p "$source" "$work/libraries" "$root"/{lib,release,tests,usr/bin}
	git archive "$release" | tar -x -C "$source"
	grep -rlZ /debug/rig "$source/tests" | xargs -0r sed -i 's,/debug/rig,/debug/fixture,' || true
	cp -Lr "$debian"/usr/include/{gpiod.h,libevdev-1.0/libevdev} "$libraries"/lib{gpiod,evdev,fdt}.a \
		"$work/libraries"

	cross_make -C "$source/userspace" O="$work/userspace" CPPFLAGS="-I$work/libraries" LDFLAGS="$link"
	cross_make -C "$source/dt-bindings" O="$root/overlays"
	cross_make -C "$source/tests/guest" O="$work/guest" TRIPLET="$triplet" PACKAGES="$debian" \
		SUPPORT="$(cd "$source" && find "${support[@]:?}" -name '*.c' -printf "$source/%p ")" \
		LDFLAGS="$link" LDLIBS='-ltextlcd -lfdt' "${goals[@]/#/$work/guest/bin/}"

	cp "$work"/userspace/{lcdctl,textlcd-status} "$root/usr/bin"
	cp "$work"/guest/bin/* "$source"/tests/{guest/*.sh,*.sh} "$root/tests"
	cp -r "$source/tests/host/glyphs" "$root/release"
	cp -L "/usr/$triplet/lib"/{ld-linux-aarch64.so.1,libc.so.6} "$root/lib"
	touch "$work/built"
}

builds_and_gets_todays_library() {
	[[ $work/built -nt $0 && $work/built -nt ${BASH_SOURCE[0]} ]] || build_release
	cross_make -C userspace O="$work/today" library
	cp -L "$work/today/libtextlcd.so.1" "$root/lib"
	cp "build/machine/$machine/root/usr/bin/lcdctl" "$root/release/todays-lcdctl"
	expect_contains "$("$triplet-readelf" -d "$root/usr/bin/lcdctl")" libtextlcd.so.1
}

# in_guest COMMAND [BOOT_OPTION...]
in_guest() {
	output=$(tests/machine/boot "${adds[@]}" "${@:2}" "$machine" "$1" 2>&1) ||
		fail "$(grep -v '^ok ' <<<"$output" | tail -n 40)"
}

# passes TEST [ARGUMENT...]: a script gets its own tree, or else the release's overlay.
passes() {
	local tree=$work/source/tests/guest/${1%.*}.dtso options=()

	if [ -f "$tree" ]; then
		dtc -q -@ -o "$work/tree.dtbo" "$tree"
		options=(--overlay "$work/tree.dtbo")
	elif [[ $1 == *.* ]]; then
		options=(--overlay "$root/overlays/textlcd.dtbo")
	fi
	in_guest "./$*" "${options[@]}"
	grep -q '^ok ' <<<"$output" || fail "no test ran: $output"
}

# glyph_files_give_the_same_dots VIEWER
# In the tall font, which has room for every file. Slots 1 and 2 have the codes 2 and 4.
glyph_files_give_the_same_dots() {
	# shellcheck disable=SC2016 # the guest expands it
	in_guest "viewer=$1"'; set -e
		lcdctl geometry 16x1 --font-5x10
		for file in /release/glyphs/*; do
			lcdctl glyph 1 --file "$file"
			/release/todays-lcdctl glyph 2 --file "$file"
			[ "$($viewer dots 2)" != 0000000000000000 ]
			[ "$($viewer dots 2)" = "$($viewer dots 4)" ]
			[ "$(lcdctl glyph 1)" = "$(lcdctl glyph 2)" ]
		done' --overlay "$root/overlays/textlcd.dtbo"
}

need git:git
if ! git cat-file -e "$release^{commit}" 2>/dev/null; then
	check skip "release $release is not in this checkout's git history"
	finish
fi
check builds_and_gets_todays_library

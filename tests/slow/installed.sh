# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Sourced by tests that want the userspace as Debian 13 would have it: installed,
# linked dynamically, on libgpiod 2, and beside Python. Leaves that in $root, to
# be added to a guest, with pkg-config pointing at it.

# shellcheck source=tests/machine/common.sh
. tests/machine/common.sh

machine=6.12-arm64-plain
triplet=aarch64-linux-gnu
trixie=$cache/trixie-guest-arm64
scratch=$(mktemp -d)
root=$scratch/root
trap 'rm -rf "$scratch"' EXIT

need pkg-config:pkgconf
[ -e "build/machine/$machine/initramfs" ] || tests/machine/build "$machine"
(
	lock "${trixie##*/}"
	[ -d "$trixie" ] || debian_unpack trixie arm64 "$trixie" libc6 libgpiod3 libgpiod-dev \
		libevdev2 libevdev-dev \
		python3-minimal python3.13-minimal libpython3.13-{minimal,stdlib} libexpat1 zlib1g
)

mkdir -p "$root"/{lib,usr} "$scratch/libs"
cp -a "$trixie"/usr/{bin,lib} "$root/usr"
cp -L "$trixie/usr/lib/ld-linux-aarch64.so.1" "$root/lib"

mkdir -p "$root/usr/lib/python3/dist-packages"
cp -r userspace/python/textlcd "$root/usr/lib/python3/dist-packages"

# Only the two libraries are linked from there: the cross compiler has its own C library.
cp -L "$trixie/usr/include/gpiod.h" "$trixie/usr/lib/$triplet"/lib{gpiod,evdev}.so "$scratch/libs"
cp -r "$trixie/usr/include/libevdev-1.0/libevdev" "$scratch/libs"
PKG_CONFIG_LIBDIR=$trixie/usr/lib/$triplet/pkgconfig env -u MAKEFLAGS \
	make -s -j"$(nproc)" -C userspace O="$scratch/build" CC="$triplet-gcc" WERROR=1 \
	CPPFLAGS="-I$scratch/libs" LDFLAGS="-L$scratch/libs -Wl,--allow-shlib-undefined" \
	DESTDIR="$root" PREFIX=/usr LIBDIR="/usr/lib/$triplet" install

export PKG_CONFIG_LIBDIR=$root/usr/lib/$triplet/pkgconfig PKG_CONFIG_SYSROOT_DIR=$root

# run_in_guest TREE COMMAND
run_in_guest() {
	dtc -q -@ -o "$scratch/tree.dtbo" "$1"
	tests/machine/boot --add "$root" --overlay "$scratch/tree.dtbo" "$machine" "$2"
}

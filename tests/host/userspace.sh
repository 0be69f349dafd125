# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Sourced by the tests of the userspace programs. Builds them under the
# sanitizers, puts them on the path, and keeps them away from any real display.

# shellcheck source=tests/machine/common.sh
. tests/machine/common.sh
# shellcheck source=tests/tap.sh
. tests/tap.sh

need pkg-config:pkgconf /usr/include/gpiod.h:libgpiod-dev /usr/include/libevdev-1.0:libevdev-dev
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Tests that run side by side share what this builds.
make_userspace() {
	flock "$top/userspace" env -u MAKEFLAGS make -s -j"$(nproc)" -C "$top/userspace" WERROR=1 "$@"
}

make_userspace O="$top/build/host/programs" STATIC=1 \
	CFLAGS='-g -fsanitize=address,undefined -fno-sanitize-recover=all'
PATH=$top/build/host/programs:$PATH

# lcdctl leaves its memory to exit().
export ASAN_OPTIONS=detect_leaks=0:exitcode=99 UBSAN_OPTIONS=exitcode=99
export TEXTLCD_DEVICE=$scratch/no-display

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Sourced by install, uninstall and deb.

# A provisioning service has no HOME, in which the next file would look for a cache.
: "${HOME:=/nonexistent}"
# shellcheck source=tests/machine/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../tests/machine/common.sh"

umask 022
unset MAKEFLAGS
export PATH=$PATH:/usr/sbin:/sbin DESTDIR=${DESTDIR:-}

# What "make install" made, a path a line. A directory ends with a slash.
manifest=/var/lib/textlcd/installed

# For "need": unlike the test machine, an install is content with Debian's derivatives.
on_debian() {
	grep -qsE '^ID(_LIKE)?=.*debian' /etc/os-release
}

need_build_tools() {
	local gpiod=/usr/include/gpiod.h:libgpiod-dev evdev=/usr/include/libevdev-1.0:libevdev-dev

	! pkg-config --exists libgpiod 2>/dev/null || gpiod=
	! pkg-config --exists libevdev 2>/dev/null || evdev=
	need cc:gcc /usr/include/stdio.h:libc6-dev pkg-config:pkgconf ${gpiod:+"$gpiod"} \
		${evdev:+"$evdev"} dtc:device-tree-compiler tic:ncurses-bin "$@"
}

live_system() {
	[ -z "$DESTDIR" ]
}

systemd_is_running() {
	[ -d /run/systemd/system ]
}

check_may_change_system() {
	[ "$(id -u)" = 0 ] || die "this needs root; run: sudo make ${0##*/}"
	if dpkg-query -Wf '${db:Status-Status}\n' textlcd-dkms textlcd-tools 2>/dev/null |
		grep -x installed >/dev/null; then
		die "textlcd is installed from packages; first run: sudo apt purge '*textlcd*'"
	fi
}

installed_paths() {
	[ ! -f "$DESTDIR$manifest" ] || cat "$DESTDIR$manifest"
}

# Reads lines of a manifest. A directory stays if others have put something in it.
remove_paths() {
	local path

	LC_ALL=C sort -r | while IFS= read -r path; do
		case $path in
		*/) [ ! -d "$DESTDIR$path" ] || rmdir --ignore-fail-on-non-empty "$DESTDIR$path" ;;
		*.py) rm -rf "$DESTDIR$path" "$DESTDIR${path%/*}/__pycache__" ;;
		*) rm -f "$DESTDIR$path" ;;
		esac
	done
}

dkms_versions() {
	[ ! -d /var/lib/dkms/textlcd ] ||
		find /var/lib/dkms/textlcd -mindepth 1 -maxdepth 1 -type d -name '[0-9]*' -printf '%f\n'
}

# DKMS trips over a version whose source has gone, and cannot even remove it. So
# such a version borrows the dkms.conf of this checkout.
dkms_remove() {
	local state=/var/lib/dkms/textlcd/$1

	[ -d "$state" ] || return 0
	[ -e "$state/source/dkms.conf" ] || ln -sfn "$top/userspace/packaging" "$state/source"
	dkms remove "textlcd/$1" --all >/dev/null
}

reload_system() {
	ldconfig
	! systemd_is_running || systemctl daemon-reload
	[ -S /run/udev/control ] || return 0
	udevadm control --reload
	udevadm trigger --subsystem-match=textlcd --subsystem-match=misc --sysname-match='lcd*'
}

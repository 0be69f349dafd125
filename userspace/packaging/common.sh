# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Sourced by install, uninstall and deb.

set -euo pipefail

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck source=userspace/packaging/need.sh
. "$top/userspace/packaging/need.sh"

umask 022
unset MAKEFLAGS
export PATH=$PATH:/usr/sbin:/sbin DESTDIR=${DESTDIR:-}

# What "make install" made, a path a line. A directory ends with a slash.
manifest=/var/lib/textlcd/installed
dkms_state=/var/lib/dkms/textlcd

need_build_tools() {
	local gpiod=/usr/include/gpiod.h:libgpiod-dev evdev=/usr/include/libevdev-1.0:libevdev-dev

	! pkg-config --exists libgpiod 2>/dev/null || gpiod=
	! pkg-config --exists libevdev 2>/dev/null || evdev=
	install_missing cc:gcc /usr/include/stdio.h:libc6-dev pkg-config:pkgconf ${gpiod:+"$gpiod"} \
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
	[ ! -d $dkms_state ] ||
		find $dkms_state -mindepth 1 -maxdepth 1 -type d -name '[0-9]*' -printf '%f\n'
}

# dkms_kernels VERSION: those that it is built for
dkms_kernels() {
	[ ! -d "$dkms_state/$1" ] ||
		find "$dkms_state/$1" -mindepth 1 -maxdepth 1 -type d -name '[0-9]*' -printf '%f\n'
}

# dkms_remove VERSION --all|-k KERNEL
# DKMS trips over a version whose source has gone, and cannot even remove it. So
# such a version borrows the dkms.conf of this checkout.
dkms_remove() {
	local state=$dkms_state/$1

	[ -d "$state" ] || return 0
	[ -e "$state/source/dkms.conf" ] || ln -sfn "$top/userspace/packaging" "$state/source"
	dkms remove "textlcd/$1" "${@:2}" >/dev/null
}

# A daemon that went on with its old code would not know what its new unit asks of it.
reload_system() {
	ldconfig
	if systemd_is_running; then
		systemctl daemon-reload
		systemctl try-restart 'textlcd-status*' 'textlcd-lcdproc*.service'
	fi
	[ -S /run/udev/control ] || return 0
	udevadm control --reload
	udevadm trigger --subsystem-match=textlcd --subsystem-match=misc --sysname-match='lcd*'
}

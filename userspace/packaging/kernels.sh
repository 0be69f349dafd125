# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Which kernels an install builds for, and what stops it.

# shellcheck source=userspace/common/kernel-headers.sh
. "$(dirname "${BASH_SOURCE[0]}")/../common/kernel-headers.sh"

# flavour RELEASE: "rpi-v8" of 6.12.47+rpt-rpi-v8, or "amd64" of 6.1.0-40-amd64.
flavour() {
	sed -E 's/^[^-]*-((rpi)?[0-9]+-)?//' <<<"$1"
}

installed_kernels() {
	local kernel

	for kernel in /lib/modules/*/kernel; do
		[ ! -d "$kernel" ] || basename "${kernel%/*}"
	done | sort -V
}

# choose_kernels RUNNING <INSTALLED
# The running kernel, and the one that an upgrade has left for the next boot. In
# a chroot the running kernel says nothing, so there it is the newest of each flavour.
choose_kernels() {
	local -A newest=()
	local kernel own running=

	while read -r kernel; do
		newest[$(flavour "$kernel")]=$kernel
		[ "$kernel" != "$1" ] || running=$1
	done
	own=${newest[$(flavour "$1")]:-}
	if [ -n "$running" ]; then
		printf '%s\n' "$running" "$own"
	else
		printf '%s\n' "${newest[@]:-$1}"
	fi | sort -uV
}

check_is_new_enough() {
	printf '%s\n' 6.1 "${1%%[-+]*}" | sort -CV ||
		die "the kernel $1 is older than 6.1, which textlcd needs." \
			"Upgrade it, or pick another with KERNEL_RELEASE=."
}

check_headers_exist() {
	[ ! -e "/lib/modules/$1/build/Makefile" ] && [ -z "$(headers_package "$1")" ] || return 0
	die "the kernel $1 is from rpi-update, which has no headers." \
		"Go back to the packaged kernel, or get its source with rpi-source."
}

# A package that is not named after the version may hold the headers of a newer kernel.
check_headers_match() {
	[ -e "/lib/modules/$1/build/Makefile" ] ||
		die "$(headers_package "$1") is not for the kernel $1." \
			"Run 'sudo apt full-upgrade', reboot, and try again."
}

# check_word_size MACHINE ARCHITECTURE [ROOT], as from uname and dpkg
check_word_size() {
	local advice="Install the 64-bit OS" config

	[[ $1 == aarch64 && $2 == armhf ]] || return 0
	if config=$(config_for_32_bit_kernel "${3:-}"); then
		advice+=", or put arm_64bit=0 in $config and reboot"
	fi
	die "a 32-bit system cannot build modules for this 64-bit kernel. $advice."
}

# Without the package that follows the flavour, the next kernel comes without headers.
advise_on_headers() {
	local flavour

	flavour=$(flavour "$1")
	if [ -d "/usr/share/doc/linux-image-$flavour" ] &&
		[ ! -d "/usr/share/doc/linux-headers-$flavour" ]; then
		say "To have textlcd built for future kernels: sudo apt install linux-headers-$flavour"
	fi
}

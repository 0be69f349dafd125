# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Which kernels an install builds for, and where their headers come from.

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

is_pi_build() {
	[[ $1 =~ ^[0-9.]+(-v[78].*)?\+$ ]]
}

# The last of Raspberry Pi's own builds that came as a package was 6.1.21.
is_from_rpi_update() {
	is_pi_build "$1" && ! printf '%s\n' "${1%%[-+]*}" 6.1.21 | sort -CV
}

# Armbian has one package for each flavour, such as "current-sunxi64", whatever the version.
headers_package() {
	if is_pi_build "$1"; then
		echo raspberrypi-kernel-headers
	elif [[ $1 =~ ^[0-9.]+-(current|edge|legacy|vendor)- ]]; then
		echo "linux-headers-$(flavour "$1")"
	else
		echo "linux-headers-$1"
	fi
}

check_headers_exist() {
	[ ! -e "/lib/modules/$1/build/Makefile" ] && is_from_rpi_update "$1" || return 0
	die "the kernel $1 is from rpi-update, which has no headers." \
		"Go back to the packaged kernel, or get its source with rpi-source."
}

# A package that is not named after the version may hold the headers of a newer kernel.
check_headers_match() {
	[ -e "/lib/modules/$1/build/Makefile" ] ||
		die "$(headers_package "$1") is not for the kernel $1." \
			"Run 'sudo apt full-upgrade', reboot, and try again."
}

# config_for_32_bit_kernel ROOT
# Prints the path of config.txt if the Pi would still boot with arm_64bit=0. For that,
# the board's default image must be there, and no line may send the firmware elsewhere.
config_for_32_bit_kernel() {
	local boot=/boot/firmware board=$1/sys/firmware/devicetree/base/compatible image

	if grep -qszx 'brcm,bcm2711' "$board"; then
		image=kernel7l.img
	elif grep -qszxE 'brcm,bcm(2837|2710)' "$board"; then
		image=kernel7.img
	else
		return 1
	fi
	[ -e "$1$boot/config.txt" ] || boot=/boot
	[ -e "$1$boot/config.txt" ] && [ -e "$1$boot/$image" ] || return 1
	! grep -qE '^\s*(kernel\s*=|os_prefix\s*=|include\s)' "$1$boot/config.txt" || return 1
	echo "$boot/config.txt"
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

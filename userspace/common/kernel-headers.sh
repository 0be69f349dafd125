# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# How to get a kernel that has headers. The installer sources this file, and lcdctl doctor
# has it built in.

# headers_package RELEASE: prints nothing for a kernel from rpi-update, which has none.
headers_package() {
	local version="${1%%[-+]*}"

	case ${1#"$version"} in
	+ | -v[78]*+)
		# Raspberry Pi's own builds. The last that came as a package was 6.1.21.
		[ "$(printf '%s\n' "$version" 6.1.21 | sort -V | tail -n 1)" != 6.1.21 ] ||
			echo raspberrypi-kernel-headers
		;;
	-current-* | -edge-* | -legacy-* | -vendor-*)
		# Armbian has one package for each flavour, whatever the version.
		printf 'linux-headers%s\n' "${1#"$version"}"
		;;
	*) printf 'linux-headers-%s\n' "$1" ;;
	esac
}

# config_for_32_bit_kernel ROOT
# Prints the path of config.txt if the Pi would still boot with arm_64bit=0. For that,
# the board's default image must be there, and no line may send the firmware elsewhere.
config_for_32_bit_kernel() {
	local boot=/boot/firmware image

	case $(tr '\0' ' ' 2>/dev/null <"$1/sys/firmware/devicetree/base/compatible") in
	*'brcm,bcm2711 '*) image=kernel7l.img ;;
	*'brcm,bcm2837 '* | *'brcm,bcm2710 '*) image=kernel7.img ;;
	*) return 1 ;;
	esac
	[ -e "$1$boot/config.txt" ] || boot=/boot
	[ -e "$1$boot/config.txt" ] && [ -e "$1$boot/$image" ] || return 1
	! grep -qE '^\s*(kernel\s*=|os_prefix\s*=|include\s)' "$1$boot/config.txt" || return 1
	echo "$boot/config.txt"
}

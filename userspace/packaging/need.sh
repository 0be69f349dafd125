# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Messages, and getting the tools that a script lacks.

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	elif command -v sudo >/dev/null; then
		sudo "$@"
	else
		die "run this as root, then try again: $*"
	fi
}

# install_missing TOOL:PACKAGE...
# A TOOL is a command, or a file if it starts with a slash.
install_missing() {
	local entry tool tools=() packages=()

	for entry; do
		tool=${entry%%:*}
		case $tool in
		/*) compgen -G "$tool" >/dev/null && continue ;;
		*) PATH=$PATH:/usr/sbin:/sbin command -v "$tool" >/dev/null && continue ;;
		esac
		tools+=("$tool")
		packages+=("${entry#*:}")
	done
	[ ${#tools[@]} -gt 0 ] || return 0

	grep -qsE '^ID(_LIKE)?=.*debian' /etc/os-release ||
		die "please install ${tools[*]} (on Debian: ${packages[*]})"
	say "Installing with apt-get: ${packages[*]}"
	as_root apt-get -qq update >&2
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends \
		install "${packages[@]}" >/dev/null
}

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Sourced by the scripts that prepare and boot the test machine: where things
# live, and how missing tools and Debian packages are obtained.

set -euo pipefail

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
export top cache

# shellcheck source=userspace/packaging/need.sh
. "$top/userspace/packaging/need.sh"

# What is about to be installed reaches the user even from a test, whose output goes to a log.
announce() {
	printf '%s\n' "$*" >&"${ANNOUNCE_FD:-2}"
}

on_debian() {
	grep -qsx ID=debian /etc/os-release
}

# need TOOL:PACKAGE...: one at a time, since tests that run side by side may lack the same.
need() (
	lock apt
	install_missing "$@" 2>&"${ANNOUNCE_FD:-2}"
)

# lock NAME: keeps other runs out of one cache entry until this shell exits.
lock() {
	local fd

	mkdir -p "$cache/locks"
	exec {fd}>"$cache/locks/$1"
	flock "$fd"
}

# debian_mirror LABEL: the mirror that this system uses for that archive.
debian_mirror() {
	# shellcheck disable=SC2016 # apt expands the field, not the shell
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

# debian_sources SUITE: a sources.list for any suite, on this system's mirrors.
debian_sources() {
	local keys='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'
	local security

	[ -n "$(debian_mirror Debian)" ] || as_root apt-get -qq update >&2
	echo "deb $keys $(debian_mirror Debian) $1 main"
	security=$(debian_mirror Debian-Security)
	if [ -n "$security" ] && [[ $1 != *-backports ]]; then
		echo "deb $keys $security $1-security main"
	fi
}

# debian_apt SUITE ARCH COMMAND...
# Runs an apt command on private lists, which leaves the system's state alone.
debian_apt() (
	local suite=$1 arch=$2 command=$3 state=$cache/apt/$1-$2
	local options=(
		-o "Dir::Etc::SourceList=$state/sources.list"
		-o Dir::Etc::SourceParts=/dev/null
		-o "Dir::State::Lists=$state/lists"
		-o Dir::State::status=/dev/null
		-o "Dir::Cache=$state"
		-o "APT::Architecture=$arch"
		-o "APT::Architectures=$arch"
		-o "APT::Sandbox::User=$(id -un)"
	)
	shift 3

	lock "apt-$suite-$arch"
	if [ -z "$(find "$state/updated" -mmin -720 2>/dev/null)" ]; then
		mkdir -p "$state/lists/partial"
		debian_sources "$suite" >"$state/sources.list"
		apt-get "${options[@]}" -qq --error-on=any update >&2
		touch "$state/updated"
	fi
	"$command" "${options[@]}" "$@"
)

# debian_unpack SUITE ARCH DIR PACKAGE...
# DIR appears only when it is complete. Its VERSIONS file names what it holds.
debian_unpack() (
	local suite=$1 arch=$2 dir=$3 deb
	shift 3

	on_debian || die "$* come from Debian: see Documentation/testing.md"
	announce "Fetching from Debian $suite ($arch): $*"
	rm -rf "$dir.part"
	mkdir -p "$dir.part"
	cd "$dir.part"
	debian_apt "$suite" "$arch" apt-get -qq download "$@" >&2
	for deb in *.deb; do
		dpkg-deb -x "$deb" .
		dpkg-deb -W "$deb" >>VERSIONS
		rm "$deb"
	done
	mv "$dir.part" "$dir"
)

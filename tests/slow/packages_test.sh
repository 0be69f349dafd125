#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# packages_test.sh [SUITE]
#
# "make deb" in a clone, and the life of its packages on a Debian system.

# shellcheck source=tests/slow/system.sh
. tests/slow/system.sh
start_system "${1:-bookworm}"

# For commands that are run as the manual gives them. Recommended packages take minutes.
printf '%s\n' 'APT::Get::Assume-Yes "true";' 'APT::Install-Recommends "false";' \
	'APT::Keep-Downloaded-Packages "true";' 'Binary::apt::APT::Keep-Downloaded-Packages "true";' \
	>>"$root/etc/apt/apt.conf.d/01autoremove"

make_deb_fetches_what_it_lacks_and_builds_five_packages() {
	output=$(as_pi 'make deb' 2>&1) || fail "$output"
	expect_contains "$output" "debhelper dh-dkms"
	expect_equal "$(as_pi 'ls build/deb' | sed "s/_${old_version}_/:/" | xargs)" \
		"libtextlcd-dev:amd64.deb libtextlcd1:amd64.deb python3-textlcd:all.deb \
textlcd-dkms:all.deb textlcd-tools:amd64.deb"
}

packages_refuse_to_go_over_make_install() {
	install -D /dev/null "$root/var/lib/textlcd/installed"
	output=$(as_pi 'sudo dpkg -i build/deb/textlcd-dkms_*.deb' 2>&1) || true
	rm -r "$root/var/lib/textlcd"
	expect_contains "$output" "sudo make uninstall"
}

install_builds_the_modules() {
	as_pi "sudo apt install linux-headers-$kernel ./build/deb/*.deb"
	only_version_is "$old_version"
}

python_finds_the_package() {
	expect_error "there is no display" inside python3 -c 'import textlcd; textlcd.open()'
}

daemon_is_not_enabled_unasked() {
	expect_equal "$(inside systemctl is-enabled textlcd-status)" disabled
	expect_equal "$(inside systemctl is-enabled textlcd-lcdproc.socket)" disabled
}

make_install_refuses_to_go_over_the_packages() {
	expect_error "installed from packages" as_pi 'sudo make install'
}

upgrade_removes_the_old_version() {
	as_pi 'git pull -q; make deb; sudo apt install ./build/deb/*.deb'
	only_version_is "$version"
}

purge_leaves_nothing() {
	as_pi "sudo apt purge '*textlcd*'"
	expect_error "no packages found" inside dpkg-query -W '*textlcd*'
	nothing_is_left
}

install_after_purge_works() {
	as_pi 'sudo apt install ./build/deb/*.deb'
	only_version_is "$version"
}

lintian_finds_nothing() {
	inside apt-get -qq install lintian >/dev/null
	as_pi 'lintian --fail-on error,warning build/deb/*.deb'
}

check make_deb_fetches_what_it_lacks_and_builds_five_packages
check packages_refuse_to_go_over_make_install
check install_builds_the_modules
check python_finds_the_package
check daemon_is_not_enabled_unasked
check make_install_refuses_to_go_over_the_packages
check upgrade_removes_the_old_version
check_installed_system
check purge_leaves_nothing
check install_after_purge_works
check lintian_finds_nothing
finish

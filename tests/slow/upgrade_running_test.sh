#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# upgrade_running_test.sh [SUITE]
#
# Upgrades release 1.2 while it shows a saved display, by packages and by "make install".

# shellcheck source=tests/slow/system.sh
. tests/slow/system.sh
start_system_with 161e449 "${1:-bookworm}"

# The modules; and the other packages, or else all that "make install" has copied
list_built() {
	inside find "/usr/lib/modules/$kernel" -name 'textlcd*.ko*' -o -name 'modules.*'
	if [ "$1" = "$by_make" ]; then
		grep -v '/$' "$root/var/lib/textlcd/installed"
	else
		mkdir "$root/srv/debs"
		cp "$root"/home/pi/textlcd/build/deb/{libtextlcd,textlcd-tools}*.deb "$root/srv/debs"
		echo /srv/debs
	fi
}

upgrades_while_it_runs_and_reboots() {
	as_pi "cd ../release; $1"
	inside systemctl enable textlcd-status
	make_disk

	as_pi "$1"
	only_version_is "$version"
	list_built "$1" | inside tar -c -T - >"$work/built.tar"
	debugfs -w -R "write $work/built.tar /srv/built.tar" "$work/disk"
	boot booted-upgrade.sh
	boot rebooted.sh
}

for way in "$by_packages" "$by_make"; do
	check upgrades_while_it_runs_and_reboots "$way"
	check_what_was_booted booted-upgrade.sh rebooted.sh
	rm -rf "$work"/{disk,*.tap} "$root/srv/debs"
	[ "$way" = "$by_make" ] || inside apt-get -qq -y purge '*textlcd*' >/dev/null 2>&1
done
finish

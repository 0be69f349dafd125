# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Sourced by the tests that install textlcd. Gives them a throw-away Debian system,
# with a user "pi" who has cloned textlcd at an older version.

# shellcheck source=tests/machine/common.sh
. tests/machine/common.sh
# shellcheck source=tests/tap.sh
. tests/tap.sh

version=$(sed -n 's/^VERSION := //p' Makefile)
old_version=0.9.0

# shellcheck disable=SC2034 # the two ways to install, for the tests of upgrades
by_make='sudo make install' \
	by_packages='rm -rf build/deb; make deb; sudo apt-get -y install ./build/deb/*.deb'

skip_all() {
	echo "ok 1 ${0##*/} # SKIP $1"
	echo 1..1
	exit
}

# Mounts and processes end with the namespaces, and all changes are on a tmpfs.
enter_namespaces() {
	[ "$(id -u)" = 0 ] || skip_all "only root can make the chroot"
	on_debian || skip_all "the chroot comes from this system's Debian mirror"
	[ "$(uname -m)" = x86_64 ] || skip_all "the chroot is amd64, and this machine is not"
	unshare --mount --pid --fork true 2>/dev/null || skip_all "namespaces are not allowed here"

	need git:git qemu-system-x86_64:qemu-system-x86 mke2fs:e2fsprogs
	TEXTLCD_BASE=$(tests/slow/debian-root "$1")
	export TEXTLCD_BASE
	exec unshare --mount --pid --fork --kill-child --mount-proc "$0" "$1"
}

inside() {
	env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive \
		"$(PATH=$PATH:/usr/sbin command -v chroot)" "$root" "$@"
}

# as_pi COMMAND: a line as the user would type it in the checkout.
as_pi() {
	inside runuser -u pi -- sh -ec "cd ~/textlcd; $1"
}

# Each test keeps its own downloads, since only one apt at a time can use such a directory.
mount_system() {
	local debs=debs-$1-${0##*/}

	lock "$debs"
	work=$cache/scratch
	root=$work/root
	mkdir -p "$work" "$cache/$debs"
	mount -t tmpfs tmpfs "$work"
	mkdir "$work"/{root,upper,overlay}
	mount -t overlay overlay "$root" \
		-o "lowerdir=$TEXTLCD_BASE,upperdir=$work/upper,workdir=$work/overlay"
	mount -t proc proc "$root/proc"
	mount --bind "$cache/$debs" "$root/var/cache/apt/archives"
	cp /etc/resolv.conf "$root/etc/"
}

# The repository holds the working tree, so that changes are tested before they are committed.
clone_old_version() {
	local repository=$root/srv/textlcd
	local git=(git -C "$repository" -c user.name=test -c user.email=test@example.invalid)

	git init -q -b main "$repository"
	git ls-files -z --cached --others --exclude-standard |
		tar -c --null --ignore-failed-read -T - | tar -x --no-same-owner -C "$repository"
	sed -i "s/^VERSION := .*/VERSION := $old_version/" "$repository/Makefile"
	"${git[@]}" add -A
	"${git[@]}" commit -qm "Version $old_version"
	cp Makefile "$repository"
	"${git[@]}" commit -qam "Version $version"

	inside chown -R pi: /srv/textlcd
	inside runuser -u pi -- git clone -q file:///srv/textlcd /home/pi/textlcd
	as_pi 'git reset -q --hard HEAD^'
}

# start_system SUITE
start_system() {
	[ $$ = 1 ] || enter_namespaces "$1"
	mount_system "$1"
	kernel=$(ls "$root/usr/lib/modules")

	uname -n >"$root/etc/hostname"
	echo "127.0.0.1 localhost $(uname -n)" | cat - /etc/hosts >"$root/etc/hosts"
	inside useradd --create-home pi
	echo 'pi ALL=NOPASSWD: ALL' >"$root/etc/sudoers.d/pi"
	mkdir -p "$root"/boot/{firmware/,}overlays
	clone_old_version
	unowned_files >"$work/before"
}

# start_system_with RELEASE SUITE: the clone is up to date, and ../release has that commit.
start_system_with() {
	git cat-file -e "$1" 2>/dev/null || skip_all "the checkout lacks the commit $1"
	start_system "$2"
	mkdir "$root/home/pi/release"
	git archive "$1" | tar -x -C "$root/home/pi/release"
	inside chown -R pi: /home/pi/release
	as_pi "git pull -q; cd ../release; git init -q; git add -A
		git -c user.name=test -c user.email=test@example.invalid commit -qm $1
		sudo apt-get -qq update; sudo apt-get -qq -y install linux-headers-$kernel" >/dev/null 2>&1
}

# What no package owns, apart from logs, caches, and what DKMS and the compilers set up.
unowned_files() {
	local others='^/(dev|home|srv|var/(log|cache|lib/(apt|dpkg|ucf)))/|^/var/lib/dkms/mok\.'

	others+='|^/etc/(alternatives|apparmor.d|systemd/system/timers)|/man-db\.timer|^/var/lib/man-db'
	others+='|^/var/lib/python|^/usr/(lib/python3\.[0-9]+|share/(dh-python|python3))/.*__pycache__'
	others+='|^/usr/lib/python3/dist-packages/([^t][^/]*/)*__pycache__|^/etc/python3'
	others+='|^/etc/inputrc$|^/usr/local/lib/python3\.[0-9]+(/dist-packages)?$'
	comm -23 <(inside find / -xdev \( -lname '/etc/alternatives/*' -o -print \) | sort) \
		<(sed -E 'p; s,^/(s?bin|lib[^/]*)/,/usr&,' "$root"/var/lib/dpkg/info/*.list | sort) |
		grep -vE "$others"
}

nothing_is_left() {
	expect_equal "$(unowned_files | diff "$work/before" -)" ""
	expect_equal "$(inside grep -rl textlcd "/lib/modules/$kernel" /etc/ld.so.cache \
		--include='modules.*' --include=ld.so.cache)" ""
	expect_equal "$(inside dkms status 2>&1)" ""
}

# only_version_is VERSION
only_version_is() {
	expect_equal "$(inside dkms status 2>&1)" "textlcd/$1, $kernel, x86_64: installed"
	expect_equal "$(inside find /usr /var/lib/dkms -name 'textlcd-[0-9]*' -printf '%f\n')" "textlcd-$1"
	expect_equal "$(inside find /usr -name 'libtextlcd.so.*.*' -printf '%f\n')" "libtextlcd.so.$1"
	expect_contains "$(inside lcdctl --version)" "$1"
	inside modinfo -k "$kernel" textlcd textlcd-i2c textlcd-spi textlcd-configfs textlcd-sim
}

overlays_are_plain_files_on_the_firmware_partition() {
	expect_equal "$(inside find /boot -name '*.dtbo' -type f | sort | xargs)" \
		"$(echo /boot/firmware/overlays/textlcd{-i2c,-spi,}.dtbo)"
	expect_error "no path found" inside dpkg -S /boot/firmware/overlays
}

# A package's install fails on any status but this one, as over a kernel left from Debian 11.
dkms_passes_over_a_kernel_that_is_too_old() {
	local old=5.10.0-1-amd64 status=0

	mkdir "$root/usr/lib/modules/$old"
	ln -s "../$kernel/build" "$root/usr/lib/modules/$old/build"
	inside dkms build "textlcd/$version" -k $old || status=$?
	rm -r "$root/usr/lib/modules/$old"
	expect_equal "$status" 77
}

# Debian builds no hd44780 for amd64, so another module stands in under that name.
textlcd_loads_before_mainlines_driver() {
	local modules=$root/usr/lib/modules/$kernel stand_in order

	stand_in=$(find "$modules" -name 'dummy.ko*' -path '*/net/*')
	cp "$stand_in" "$modules/hd44780.ko${stand_in##*.ko}"
	inside depmod "$kernel"
	order=$(inside modprobe -S "$kernel" --show-depends hd44780 | grep -oE '\w+\.ko' | xargs)
	rm "$modules"/hd44780.ko*
	inside depmod "$kernel"
	expect_equal "$order" "textlcd.ko hd44780.ko"
}

pkg_config_builds_a_program() {
	cat >"$root/home/pi/hello.c" <<-'END'
		#include <textlcd.h>

		int main(void)
		{
			struct textlcd *lcd = textlcd_open("sim", 0);

			return !lcd || textlcd_write_at(lcd, 0, 0, 0, TEXTLCD_ALIGN_LEFT, "From C") ||
			       textlcd_sync(lcd);
		}
	END
	# shellcheck disable=SC2016 # the user's shell expands it
	as_pi 'cc -Wall -Werror -o ../hello ../hello.c $(pkg-config --cflags --libs textlcd)'
}

# The guest runs on a copy. Its test stops after the daemon, to see the last message.
make_disk() {
	local copy=$work/copy

	mkdir "$copy" "$work"/guest{,-overlay}
	mount -t overlay overlay "$copy" \
		-o "lowerdir=$root,upperdir=$work/guest,workdir=$work/guest-overlay"
	rm -rf "$copy"/usr/{src,include,lib/gcc,libexec/gcc,share/doc} "$copy/var/lib/apt"
	echo lcd-host >"$copy/etc/hostname"
	echo '127.0.0.1 localhost lcd-host' >"$copy/etc/hosts"
	cp tests/{tap,user}.sh tests/slow/*booted*.sh "$copy/srv/"
	sed -n '/^.Unit.$/,/^WantedBy/p' Documentation/sharing.md >"$copy/etc/systemd/system/lcd-disk.service"
	cat >"$copy/etc/systemd/system/booted.service" <<-END
		[Unit]
		Before=textlcd-status.service
		Wants=multi-user.target
		[Service]
		WorkingDirectory=/srv
		ExecStart=/bin/sh \${SCRIPT}
		KillMode=mixed
		StandardOutput=file:/dev/ttyS1
	END
	mke2fs -q -t ext4 -O ^has_journal -d "$copy" "$work/disk" 2G
	umount "$copy"
	rm -r "$copy" "$work"/guest{,-overlay}
}

# boot SCRIPT
boot() {
	local unit="systemd.unit=booted.service systemd.setenv=SCRIPT=$1"

	timeout 600 qemu-system-x86_64 -m 1G -nodefaults -display none -no-reboot \
		-serial "file:$work/console" -serial "file:$work/$1.tap" \
		-drive "file=$work/disk,format=raw,if=virtio,cache=unsafe" \
		-kernel "$root/boot/vmlinuz-$kernel" -initrd "$root/boot/initrd.img-$kernel" \
		-append "root=/dev/vda rw console=ttyS0 panic=-1 $unit" ||
		fail "the guest hung: $(tail -n 30 "$work/console")"
	! grep -aE '\] (BUG|WARNING|Kernel panic)' "$work/console" || fail "the kernel complained"
	grep -q '^1\.\.' "$work/$1.tap" || fail "no plan: $(tail -n 30 "$work/console" "$work/$1.tap")"
}

stock_kernel_boots_twice_and_logs_no_warning() {
	inside systemctl enable textlcd-status
	make_disk
	boot booted.sh
	boot rebooted.sh
	rm "$work/disk"
}

booted() {
	grep -qE "^ok [0-9]+ $1\b" "$work"/*.tap || fail "$(cat "$work"/*.tap)"
}

# check_what_was_booted SCRIPT...: gives each of their checks a result of its own.
check_what_was_booted() {
	local name

	while read -r name; do
		check booted "$name" </dev/null
	done < <(cd tests/slow && sed -n 's/^\s*check //p' "$@")
}

# What must hold after either way of installing.
check_installed_system() {
	check overlays_are_plain_files_on_the_firmware_partition
	check dkms_passes_over_a_kernel_that_is_too_old
	check textlcd_loads_before_mainlines_driver
	check pkg_config_builds_a_program
	check stock_kernel_boots_twice_and_logs_no_warning
	check_what_was_booted booted.sh rebooted.sh
}

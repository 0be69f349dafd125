# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Runs as a service under Debian's stock kernel, udev and systemd, with textlcd installed.

# shellcheck source=tests/slow/booted-common.sh
. ./booted-common.sh
# shellcheck source=tests/user.sh
. ./user.sh

modprobe_loads_the_simulator_and_the_driver() {
	modprobe textlcd-sim geometry=20x4
	udevadm settle
	expect_equal "$(cat /sys/class/textlcd/lcd0/geometry)" 20x4
}

daemon_started_at_boot_finds_the_display() {
	expect_panel '*lcd-host*'
	systemctl stop textlcd-status
}

echo_from_a_member_of_gpio_reaches_the_panel() {
	expect_equal "$(stat -c '%U:%G %a' /dev/lcd0)" "root:gpio 660"
	usermod -aG gpio pi
	as_member 'echo Hello > /dev/lcd0'
	expect_panel 'Hello|||'
}

anyone_else_is_refused() {
	expect_error "Permission denied" as_other 'echo Intruder > /dev/lcd0'
	expect_error "Permission denied" as_other 'cat /dev/lcd0'
	expect_panel 'Hello|||'
}

label_is_a_link_and_a_systemd_device() {
	expect_equal "$(readlink /dev/lcd-sim)" lcd0
	systemctl is-active dev-lcd0.device 'dev-lcd\x2dsim.device'
}

lcdctl_writes_by_label() {
	as_member 'lcdctl -d sim clear; lcdctl -d sim write Tools'
	expect_panel 'Tools|||'
}

doctor_finds_nothing_wrong() {
	as_member 'lcdctl doctor'
}

tput_clears_and_moves_the_cursor() {
	as_member '{ tput -T textlcd clear; tput -T textlcd cup 2 3; printf here; } > /dev/lcd0'
	expect_panel '||   here|'
}

program_finds_the_library() {
	as_member /home/pi/hello
	expect_panel 'From C|*'
}

mainline_device_belongs_to_gpio_too() {
	rmmod textlcd-sim
	modprobe textlcd-sim controller=hit,hd44780
	udevadm settle
	as_member "printf '\\fOld' > /dev/lcd"
	expect_panel 'Old|'
	expect_error "Permission denied" as_other 'echo Intruder > /dev/lcd'
}

setup_takes_an_unknown_backpack_to_hello() {
	rmmod textlcd-sim
	load_a_backpack_at_each_boot
	modprobe i2c-piix4
	udevadm settle
	[ ! -e /dev/lcd0 ]

	other_answers() {
		case $1 in *'from now on?'*) echo y ;; *) false ;; esac
	}
	converse runuser -u pi -- script -qec 'sudo lcdctl setup' /dev/null
	expect_contains "$dialogue" 'Leaving the internal I2C bus'
	expect_contains "$dialogue" 'saved in /etc/textlcd/i2c-3f.conf'
	expect_panel 'Memory*'
	systemctl stop textlcd-status
	rm /etc/textlcd/status.ini
	udevadm settle
	hello_reaches_the_backpack
}

empty_label_makes_no_link() {
	expect_equal "$(cat /sys/class/textlcd/lcd0/label)" ''
	expect_equal "$(echo /dev/lcd*)" /dev/lcd0
}

saved_display_returns_when_its_adapter_does() {
	rmmod textlcd-sim
	[ ! -e /dev/lcd0 ]
	modprobe textlcd-sim
	wait_for_display
	hello_reaches_the_backpack
}

daemon_starts_again() {
	systemctl enable --now textlcd-status
	expect_panel '*lcd-host*'
}

the_example_works_under_the_unit_and_so_does_loopback() {
	as_member 'textlcd-status --example | sudo tee /etc/textlcd/status.ini >/dev/null'
	systemctl reload textlcd-status
	expect_panel 'CPU *[0-9]% *'
	expect_panel 'Memory *[0-9]%|*'
	expect_panel 'Disk *[0-9]%|*'

	echo '[pgae]' >>/etc/textlcd/status.ini
	expect_status 1 systemctl reload textlcd-status
	systemd-socket-activate -l 127.0.0.1:4000 --inetd -a echo Loopback >/dev/null 2>&1 &
	printf '%s\n' '[value v]' 'command = bash -c "cat </dev/tcp/127.0.0.1/4000"' 'every = 1' \
		'[page]' 'row1 = {v} {net[lo].up}' >/etc/textlcd/status.ini
	systemctl reload textlcd-status
	expect_panel 'Loopback *[0-9][BK]|*'
	kill $!
	rm /etc/textlcd/status.ini
	systemctl restart textlcd-status
}

udev_brings_a_saved_level_back() {
	lcdctl backlight off --save
	rmmod textlcd-sim
	modprobe textlcd-sim
	wait_for_display
	expect_equal "$(lcdctl backlight) $(cat "$sim/backlight")" '0 0'
	lcdctl backlight on --save
}

lcdprocs_port_is_closed_until_it_is_enabled() {
	client='exec 3<>/dev/tcp/127.0.0.1/13666 || exit
		printf "%s\n" hello "screen_add s" "screen_set s -priority alert" "widget_add s w string" \
			"widget_set s w 1 1 Kodi" >&3
		exec sleep 999'
	expect_error 'Connection refused' bash -c "$client"
	systemctl enable --now textlcd-lcdproc.socket
	bash -c "$client" >/dev/null 2>&1 &
	expect_panel 'Kodi*'
	[ "$(stat -c %u "/proc/$(systemctl show -P MainPID textlcd-lcdproc)")" != 0 ]
	kill $!
	expect_panel '*lcd-host*'
}

the_manuals_unit_adds_a_page() {
	systemctl enable --now lcd-disk
	expect_panel 'Avail|*'
	expect_panel '*lcd-host*'
	systemctl disable --now lcd-disk
}

daemon_leaves_its_message_at_shutdown() {
	expect_panel 'Goodbye|||'
}

at_shutdown() {
	check daemon_leaves_its_message_at_shutdown
	finish
}

systemctl start multi-user.target
check modprobe_loads_the_simulator_and_the_driver
check daemon_started_at_boot_finds_the_display
check echo_from_a_member_of_gpio_reaches_the_panel
check anyone_else_is_refused
check label_is_a_link_and_a_systemd_device
check lcdctl_writes_by_label
check doctor_finds_nothing_wrong
check tput_clears_and_moves_the_cursor
check program_finds_the_library
check mainline_device_belongs_to_gpio_too
check setup_takes_an_unknown_backpack_to_hello
check empty_label_makes_no_link
check saved_display_returns_when_its_adapter_does
check daemon_starts_again
check the_example_works_under_the_unit_and_so_does_loopback
check udev_brings_a_saved_level_back
check lcdprocs_port_is_closed_until_it_is_enabled
check the_manuals_unit_adds_a_page

trap at_shutdown TERM
systemctl poweroff
sleep infinity &
wait

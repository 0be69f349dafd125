# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Sourced by the tests that attach displays. The simulator's I2C bus is number 1.

# shellcheck source=tests/guest/lcdctl.sh
. ./lcdctl.sh
# shellcheck source=tests/user.sh
. ./user.sh

attachments=/sys/kernel/config/textlcd

insmod /modules/textlcd-configfs.ko

# unplug: as a reboot or a USB bridge that is pulled out.
unplug() {
	[ ! -d $sim ] || rmmod textlcd_sim
}

# plug_in SIMULATOR_PARAMETER...: on a machine that has no display, saved or attached.
plug_in() {
	unplug
	rm -rf /etc/textlcd
	for directory in "$attachments"/*/*/ "$attachments"/*/; do
		[ ! -d "$directory" ] || rmdir "$directory"
	done
	[ $# = 0 ] || insmod /modules/textlcd-sim.ko "$@"
}

# works PANEL: text reaches the simulator's panel, with no minimum broken.
works() {
	echo forget >$sim/upset
	seq 4 | head -n "$(lcdctl geometry | cut -dx -f2)" >/dev/lcd0
	expect_equal "$(cat $sim/glass) $(cat $sim/faults)" "$1 0"
}

# level NAME: of a product, once all that is pending has been sent.
level() {
	sync /dev/lcd0
	sed -n "s/^$1 //p" $sim/levels
}

# The parameters in /etc/textlcd, but for the overlay and the bus
saved() {
	grep -hv '^#\|^overlay\|^bus' /etc/textlcd/*.conf | tr -d ' ' | xargs
}

# setup [ARGUMENT...]: a user answers its questions.
setup() {
	converse on-terminal --typing 80 lcdctl setup "$@"
}

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The guest's half of ./demo, which sets "style" and "columns".

# Without the kernel's last words, which would speak of a reboot.
power_off() {
	echo 0 >/proc/sys/kernel/printk
	reboot -f
}

demo_draw() {
	panel "${style:?}" "${columns:?}"
}

demo_show() {
	if ! cat /demo/geometry 2>/dev/null >/sys/class/textlcd/lcd0/geometry; then
		echo "GEOMETRY may be up to 80x1, 40x2 or 20x4, not $(cat /demo/geometry)"
		return 1
	fi
	echo "$(tr -d '\0' </sys/firmware/devicetree/base/model), emulated, with dtoverlay=textlcd"
	# shellcheck disable=SC2016 # this is the command as it reads
	echo '$ echo "$TEXT" > /dev/lcd0'
	cat /demo/text >/dev/lcd0 || return
	heart && demo_draw
}

demo_player() {
	echo 20x4 >/sys/class/textlcd/lcd0/geometry
	date -s 20:15:00 >/dev/null
	echo "Four programs share the display: see userspace/virtual/player.sh"
	# shellcheck source=userspace/virtual/player.sh
	. /demo/player.sh
	play
	sleep 0.3
}

# Draws the display in place, until a line is typed or the piece is over.
demo_live() {
	local up='' end=$(($(date +%s) + 100))

	stty onlcr -echo
	echo "Press Enter to leave."
	head -n 1 </dev/tty >/run/typed &
	while [ ! -s /run/typed ] && [ "$(date +%s)" -lt $end ]; do
		demo_draw >/run/now
		if ! cmp -s /run/now /run/before; then
			printf '%s' "$up"
			cat /run/now
			up=$(printf '\033[%dA' "$(wc -l </run/now)")
			mv /run/now /run/before
		fi
		sleep 0.05
	done
	kill -STOP -1
	power_off
}

# Draws the display again before each prompt at which it has changed.
demo_shell() {
	cat >/run/redraw <<-END
		panel $style $columns >/run/now
		cmp -s /run/now /run/before || cat /run/now
		mv /run/now /run/before
	END
	demo_draw >/run/before
	# shellcheck source=tests/guest/as-installed.sh
	. /tests/as-installed.sh
	stty onlcr
	echo "Try: echo Hello > /dev/lcd0, cat /dev/lcd0, python3, or lcdctl --help. Leave with: exit"
	cd /tmp || return
	# shellcheck disable=SC2016 # the new shell expands this
	PS1='$(sh /run/redraw >&2)pi# ' sh -i
	power_off
}

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The guest's half of ./demo, which sets "style" and "columns".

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
	echo '$ heart    # TEXTLCD_SET_GLYPH'
	heart && demo_draw
}

# Draws the display again before each prompt at which it has changed.
demo_shell() {
	cat >/run/redraw <<-END
		panel $style $columns >/run/now
		cmp -s /run/now /run/before || cat /run/now
		mv /run/now /run/before
	END
	demo_draw >/run/before
	stty onlcr
	echo "Try: echo Hello > /dev/lcd0, cat /dev/lcd0, or lcdctl --help. Leave with: exit"
	cd /tmp || return
	# shellcheck disable=SC2016 # the new shell expands this
	PS1='$(sh /run/redraw >&2)pi# ' sh -i
	reboot -f
}

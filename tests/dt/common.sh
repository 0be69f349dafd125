# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Sourced after tests/machine/common.sh and tests/tap.sh by the scripts that
# check device trees. They set "work" to a directory of their own.

: "${top:?}" "${work:?}"
binding=$work/bindings/auxdisplay/hit,hd44780u.yaml

need_dt_tools() {
	need make:make dtc:device-tree-compiler /usr/bin/dt-validate:dt-schema
}

# silently COMMAND...: for tools that print warnings and then exit with 0.
silently() {
	local output

	output=$("$@" 2>&1) || fail "${output:-$1 failed}"
	[ -z "$output" ] || fail "$output"
}

# Prints the path of mainline's tree for the Raspberry Pi 3.
pi_tree() {
	local kernel

	kernel=$("$top/tests/machine/kernel" 6.12 arm64 plain) || return
	echo "$kernel/arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dtb"
}

build_overlays() {
	silently env -u MAKEFLAGS make -s -B --no-print-directory -C "$top/dt-bindings" O="$work"
}

# dt-schema wants the binding at the path in its $id. The tools are called by
# their full names, because a copy from pip may come first in PATH.
build_schema() {
	install -D -m 644 "$top/dt-bindings/${binding##*/}" "$binding"
	silently /usr/bin/dt-mk-schema -j -o "$work/schema.json" "$work/bindings"
}

# findings TREE...: the first line of each of dt-validate's complaints.
findings() {
	/usr/bin/dt-validate -s "$work/schema.json" "$@" 2>&1 | sed '/^[[:space:]]/d'
}

# expect_valid BASE TREE...: each has a display, and no finding that BASE lacks.
# Excused is the unit address without "reg", by which the overlays load twice.
expect_valid() {
	local base=$1 tree matches new
	shift

	matches=$(findings --show-matched "$@" | grep -E ': /lcd[^:]*: matched on')
	for tree; do
		expect_contains "$matches" "$tree"
	done
	new=$(findings "$@" | grep -vF -f <(findings "$base" | sed 's/^[^ ]* //') |
		grep -vE ": lcd(-i2c)?@[0-9a-f]+: 'anyOf' conditional failed") || true
	[ -z "$new" ] || fail "$new"
}

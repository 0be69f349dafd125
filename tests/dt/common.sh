# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Sourced after tests/machine/common.sh and tests/tap.sh by the scripts that
# check device trees. They set "work" to a directory of their own.

: "${top:?}" "${cache:?}" "${work:?}"
bindings=$work/bindings/auxdisplay

# Debian 13 has dt-schema only among its backports, which the system may not list.
need_dt_tools() {
	local modules=/usr/lib/python3/dist-packages

	need make:make dtc:device-tree-compiler
	dt_schema_root=
	if [ -x /usr/bin/dt-validate ] || ! grep -qsx VERSION_CODENAME=trixie /etc/os-release; then
		need /usr/bin/dt-validate:dt-schema
		return
	fi
	need $modules/jsonschema:python3-jsonschema $modules/libfdt.py:python3-libfdt \
		"$modules/rfc3987*:python3-rfc3987" $modules/ruamel/yaml:python3-ruamel.yaml
	dt_schema_root=$cache/dt-schema
	(
		lock dt-schema
		[ -d "$dt_schema_root" ] ||
			debian_unpack trixie-backports arm64 "$dt_schema_root" dt-schema
	)
}

# dt_schema TOOL [ARGUMENT...]: Debian's, whichever Python comes first in PATH.
dt_schema() {
	PYTHONPATH=$dt_schema_root/usr/lib/python3/dist-packages \
		"$dt_schema_root/usr/bin/dt-$1" "${@:2}"
}

# silently COMMAND...: for tools that print warnings and then exit with 0.
silently() {
	local output

	output=$("$@" 2>&1) || fail "${output:-$1 failed}"
	[ -z "$output" ] || fail "$output"
}

# Prints the path of mainline's tree for the Raspberry Pi 3, with SPI as Raspberry Pi's trees have it.
pi_tree() {
	local kernel

	kernel=$("$top/tests/machine/kernel" 6.12 arm64 plain) || return
	mkdir -p "$work/base"
	{
		dtc -q -I dtb -O dts "$kernel/arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dtb"
		echo '/ { __symbols__ { spi0 = "/soc/spi@7e204000"; }; };'
		echo '&{/soc/spi@7e204000} {'
		printf 'spidev@%u { compatible = "rohm,dh2228fv"; reg = <%u>; };\n' 0 0 1 1
		echo '};'
	} | dtc -q -I dts -O dtb -o "$work/base/pi.dtb"
	echo "$work/base/pi.dtb"
}

build_overlays() {
	silently env -u MAKEFLAGS make -s -B --no-print-directory -C "$top/dt-bindings" O="$work"
}

# dt-schema wants each binding at the path in its $id.
build_schema() {
	install -D -m 644 -t "$bindings" "$top"/dt-bindings/*.yaml
	silently dt_schema mk-schema -j -o "$work/schema.json" "$work/bindings"
}

# findings TREE...: the first line of each of dt-validate's complaints. An
# unknown compatible is one, or else a misspelt node would escape the binding.
findings() {
	dt_schema validate -m -s "$work/schema.json" "$@" 2>&1 | sed '/^[[:space:]]/d'
}

# expect_valid BASE TREE...: none has a finding that BASE lacks.
# Excused is the unit address without "reg", by which the overlays load twice.
expect_valid() {
	local base=$1 new
	shift

	new=$(findings "$@" | grep -vF -f <(findings "$base" | sed 's/^[^ ]* //') |
		grep -vE ": lcd@[0-9a-f]+: 'anyOf' conditional failed") || true
	[ -z "$new" ] || fail "$new"
}

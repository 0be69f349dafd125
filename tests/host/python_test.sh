#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The Python package's numbers against the ioctl header, and its ways of being installed.

# shellcheck source=tests/machine/common.sh
. tests/machine/common.sh
# shellcheck source=tests/tap.sh
. tests/tap.sh

need git:git /usr/bin/python3:python3 '/usr/share/python-wheels/pip-*:python3-venv' \
	'/usr/share/python-wheels/setuptools-*:python3-setuptools-whl' \
	'/usr/share/python-wheels/wheel-*:python3-wheel-whl'
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
version=$(sed -n 's/^VERSION := //p' Makefile)
export PIP_NO_INDEX=1 PIP_FIND_LINKS=/usr/share/python-wheels PIP_NO_CACHE_DIR=1

# An ioctl's number holds the size of its argument.
every_number_is_the_headers() {
	PYTHONPATH=userspace/python /usr/bin/python3 -B - >"$scratch/abi.c" <<-'END'
		from textlcd import _abi
		print("#include <linux/textlcd.h>")
		for name, value in vars(_abi).items():
		    if name.isupper() and name[0] != "_":
		        print(f'_Static_assert(TEXTLCD_{name} == {getattr(value, "number", value)}, "");')
	END
	cc -Idriver/include -fsyntax-only "$scratch/abi.c"
	grep -oP '^#define \KTEXTLCD_\w+(?=\s+_IO)' driver/include/linux/textlcd.h | while read -r name; do
		grep -q "($name " "$scratch/abi.c" || fail "$name is missing"
	done
}

# is_installed_for PYTHON...
is_installed_for() {
	expect_equal "$(cd / && "$@" -B -c 'import importlib.resources, textlcd
import textlcd.adafruit, textlcd.i2c_lcd_driver, textlcd.rplcd.gpio, textlcd.run.__main__
print(textlcd.__version__, (importlib.resources.files(textlcd) / "py.typed").is_file())')" \
		"$version True"
}

pip_installs_it_from_a_wheel_and_from_git() {
	local pip=$scratch/venv/bin/pip

	mkdir -p "$scratch/clone/userspace"
	cp -r userspace/python "$scratch/clone/userspace"
	git -C "$scratch/clone" init -q
	git -C "$scratch/clone" add .
	git -C "$scratch/clone" -c user.name=test -c user.email=test@example.invalid commit -qm Test
	/usr/bin/python3 -m venv "$scratch/venv"

	"$pip" install -q "git+file://$scratch/clone#subdirectory=userspace/python"
	is_installed_for "$scratch/venv/bin/python"
	"$pip" uninstall -qy textlcd
	"$pip" wheel -q -w "$scratch" "$scratch/clone/userspace/python"
	"$pip" install -q "$scratch/textlcd-$version-py3-none-any.whl"
	is_installed_for "$scratch/venv/bin/python"
}

make_install_puts_it_where_python_looks_and_uninstall_takes_all_away() {
	local found

	make -s install DESTDIR="$scratch/root"
	found=$(find "$scratch/root" -name py.typed -printf '%h')
	found=${found%/textlcd}
	expect_contains "$(/usr/bin/python3 -c 'import site; print(site.getsitepackages())')" \
		"'${found#"$scratch/root"}'"
	is_installed_for env PYTHONPATH="$found" /usr/bin/python3
	/usr/bin/python3 -m compileall -q "$found"
	make -s uninstall DESTDIR="$scratch/root"
	expect_equal "$(find "$scratch/root" -type f)" ''
}

check every_number_is_the_headers
check pip_installs_it_from_a_wheel_and_from_git
check make_install_puts_it_where_python_looks_and_uninstall_takes_all_away
finish

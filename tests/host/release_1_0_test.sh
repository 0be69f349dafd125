#!/bin/bash
# SPDX-License-Identifier: GPL-2.0

release=fb43360
programs=(glass on-terminal abi_test ioctl_test library_test panels_test backpack_test)
support=(tests/rig driver/model)
# shellcheck source=tests/host/release.sh
. tests/host/release.sh

for test in lcdctl_{show,settings,doctor}_test.sh {status,echo,sysfs}_test.sh \
	{abi,ioctl,library,panels}_test; do
	check passes "$test"
done
check passes backpack_test -t the_shipped_overlay_shows_a_full_screen
check glyph_files_give_the_same_dots glass
finish

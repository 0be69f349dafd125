#!/bin/bash
# SPDX-License-Identifier: GPL-2.0

release=161e449
programs=(abi_test ioctl_test library_test window_test plate_test panels_test i2c_test)
support=(tests/fixture driver/sim/model)
# shellcheck source=tests/host/release.sh
. tests/host/release.sh

# That release took this module for an RGB one, which it is not.
the_products_pass() {
	sed -i 's/ dfrobot-rgb-6b / /' "$root/tests/product_test.sh"
	passes product_test.sh
}

# python_passes PACKAGE TEST: the release's scripts, with its own package or with today's.
python_passes() {
	local scripts=$work/python-$1 site=usr/lib/python3/dist-packages

	mkdir -p "$scripts"/{tests,"$site"}
	cp "$work"/source/tests/guest/*.py "$scripts/tests"
	cp -r "$work/source/userspace/python/examples" "$scripts"
	# That release showed a question mark for a character that takes two cells.
	[ "$1" != today ] || sed -i 's/x01?|/x01\\xdfC|/' "$scripts/tests/python_moving_test.py"
	[ "$1" = today ] || cp -r "$work/source/userspace/python/textlcd" "$scripts/$site"
	adds=(--add "build/machine/$machine/python" --add "$scripts")
	passes "$2"
}

# what_it_saved_comes_back PANEL SIMULATOR_PARAMETERS ATTACH_PARAMETERS
what_it_saved_comes_back() {
	in_guest ". ./attach.sh; set -e
		plug_in $2
		lcdctl attach --save $3
		lcdctl info --json | grep -v -e transfers -e repairs >/tmp/before
		lcdctl detach
		/release/todays-lcdctl attach --saved
		lcdctl info --json | grep -v -e transfers -e repairs | diff /tmp/before -
		echo 1 >/dev/lcd0
		${2:+export PANEL=sim}
		expect_equal \"\$(panel)\" '$1'"
}

for test in lcdctl_{show,settings,share,doctor,attach,setup}_test.sh \
	{status,echo,sysfs,sim,terminfo}_test.sh {abi,ioctl,library,window,plate,panels,i2c}_test; do
	check passes "$test"
done
check the_products_pass
for package in its-own today; do
	check python_passes $package python_test.py
	check python_passes $package python_moving_test.py
done
check what_it_saved_comes_back '1|' '' 'textlcd pin_bl=12 bl_active_low label=front rom=a02'
check what_it_saved_comes_back '1|||' 'backpack=wide-hk address=0x20 geometry=20x4' \
	'textlcd-i2c addr=0x20 backpack=wide-hk display_width=20 display_height=4 greeting=Hi'
check what_it_saved_comes_back '1||' 'product=dogm163 five_volts' 'textlcd-i2c product=dogm163 volts=5'
check glyph_files_give_the_same_dots panel
finish

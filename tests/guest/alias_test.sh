#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Numbers and compatibles, on the tree in alias_test.dtso.

# shellcheck source=tests/tap.sh
. ./tap.sh

labels() {
	(cd /sys/class/textlcd && grep . ./*/label | xargs)
}

an_alias_gives_the_number_in_any_order_of_probing() {
	wanted='./lcd0/label:zero ./lcd3/label:three ./lcd4/label:nameless'
	expect_equal "$(labels)" "$wanted"
	for action in unbind bind; do
		for node in nameless three zero; do
			echo "$node" >/sys/bus/platform/drivers/textlcd/"$action"
		done
	done
	expect_equal "$(labels)" "$wanted"
	echo Zero >/dev/lcd0
	expect_equal "$(panel)" 'Zero|'
}

the_most_specific_known_compatible_counts() {
	expect_equal "$(cat /sys/class/textlcd/lcd3/controller)" samsung,s6a0069
}

check an_alias_gives_the_number_in_any_order_of_probing
check the_most_specific_known_compatible_counts
finish

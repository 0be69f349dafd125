#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The farewell and the dark at a halt.

# shellcheck source=tests/guest/shutdown.sh
. ./shutdown.sh

check shuts_down halt product=grove-rgb-v4 textlcd-i2c,product=grove-rgb-v4
check gpio_panel_is 'Safe to unplug|' 0
check other_panel_is 'Safe to unplug|' levels 'light 0 0 0'
finish

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The farewell and the dark at a power-off.

# shellcheck source=tests/guest/shutdown.sh
. ./shutdown.sh

check shuts_down poweroff backpack=ywrobot textlcd-i2c,addr=0x27
check gpio_panel_is 'Safe to unplug|' 0
check other_panel_is 'Safe to unplug|' backlight 0
finish

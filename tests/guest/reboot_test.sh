#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The farewell and the dark at a reboot, which has neither.

# shellcheck source=tests/guest/shutdown.sh
. ./shutdown.sh

check shuts_down reboot backpack=ywrobot textlcd-i2c,addr=0x27
check gpio_panel_is ' base|' 1
check other_panel_is ' base|' backlight 1
finish

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The guest's test of lcdctl doctor, again on libgpiod 2.

# shellcheck source=tests/slow/installed.sh
. tests/slow/installed.sh

run_in_guest tests/guest/lcdctl_doctor_test.dtso \
	'grep -q libgpiod.so.3 /usr/bin/lcdctl && ./lcdctl_doctor_test.sh'

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Sourced where the manual's commands are typed. Gives the guest what those take for granted.

mkdir /lib/modules
ln -s /modules "/lib/modules/$(uname -r)"
depmod
mount -t configfs none /sys/kernel/config

printf '#!/bin/sh\nexec "$@"\n' >/usr/bin/sudo
chmod +x /usr/bin/sudo

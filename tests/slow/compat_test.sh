#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# A 32-bit program makes every ioctl on a 64-bit kernel: the arm guest's ioctl_test, on arm64.

set -eu
files=$(mktemp -d)
trap 'rm -rf "$files"' EXIT

install -D build/guest/arm/bin/ioctl_test "$files/tests/ioctl_test_32"
tests/machine/boot --add "$files" 6.12-arm64-plain ./ioctl_test_32

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Raspberry Pis that would, and would not, boot with arm_64bit=0. The installer
# and lcdctl doctor must give the same answers.

# for_each_boot_partition COMMAND...: runs it with ANSWER SOC IMAGE LINE.
for_each_boot_partition() {
	"$@" yes bcm2711 kernel7l.img '#kernel=old.img'
	"$@" yes bcm2837 kernel7.img arm_64bit=1
	"$@" no bcm2711 kernel7.img ''
	"$@" no bcm2837 kernel7l.img ''
	"$@" no bcm2712 kernel7l.img ''
	"$@" no bcm2711 ../kernel7l.img ''
	"$@" no bcm2711 kernel7l.img kernel=vmlinuz
	"$@" no bcm2711 kernel7l.img os_prefix=current/
	"$@" no bcm2711 kernel7l.img 'include more.txt'
}

# make_boot_partition ROOT SOC IMAGE LINE
make_boot_partition() {
	mkdir -p "$1"/{boot/firmware,sys/firmware/devicetree/base}
	printf 'raspberrypi,model-b\0brcm,%s\0' "$2" >"$1/sys/firmware/devicetree/base/compatible"
	printf '[all]\r\n%s\r\n' "$4" >"$1/boot/firmware/config.txt"
	touch "$1/boot/firmware/$3"
}

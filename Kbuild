# SPDX-License-Identifier: GPL-2.0

obj-m += textlcd.o textlcd-sim.o

textlcd-y := $(addprefix driver/, \
	main.o node.o panels.o class.o file.o ioctl.o sysfs.o display.o \
	worker.o lights.o glass.o controller.o pacer.o bus.o delay.o \
	core/parser.o core/cluster.o core/terminal.o core/edit.o core/escape.o \
	core/mainline.o core/field.o core/screen.o core/layout.o core/render.o \
	core/frame.o core/paint.o charset/charset.o)

textlcd-sim-y := $(addprefix driver/, \
	sim/main.o sim/parameters.o sim/chip.o sim/display.o sim/debugfs.o \
	sim/model/sheets.o sim/model/power.o sim/model/pins.o sim/model/transfer.o \
	sim/model/instructions.o sim/model/view.o sim/model/faults.o sim/model/upset.o)

include $(src)/driver/charset/charset.kbuild

ccflags-y += -I$(src)/driver/include

# $(call have,NAME,PATTERN,HEADER) defines HAVE_NAME for driver/compat.h.
have = $(shell grep -qsE '$(2)' $(srctree)/include/linux/$(3) && echo -DHAVE_$(1))

textlcd-compat := $(call have,PWM_APPLY_MIGHT_SLEEP,pwm_apply_might_sleep,pwm.h)
textlcd-compat += $(call have,HEX_H,hex_to_bin,hex.h)
textlcd-compat += $(call have,INT_GPIO_CHIP_SET,int\s+\(\*set\),gpio/driver.h)
textlcd-compat += $(call have,GPIOD_SET_RESULT,^int gpiod_set_value_cansleep,gpio/consumer.h)
ccflags-y += $(textlcd-compat)

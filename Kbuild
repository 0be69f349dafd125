# SPDX-License-Identifier: GPL-2.0

# Outside a kernel tree, nobody has answered Kconfig.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_TEXTLCD := m
CONFIG_TEXTLCD_SIM := m
endif

obj-$(CONFIG_TEXTLCD) += textlcd.o
obj-$(CONFIG_TEXTLCD_SIM) += textlcd-sim.o

chips := $(sort $(notdir $(wildcard $(src)/driver/chips/*.c)))

textlcd-y := $(addprefix driver/, \
	module.o core.o config.o display.o worker.o charset/charset.o \
	$(addprefix dev/,class.o file.o ioctl.o sysfs.o charlcd.o charlcd-dialect.o) \
	$(addprefix text/,parser.o cluster.o terminal.o edit.o escape.o lcd-escape.o field.o \
		surface.o deferral.o format.o picture.o compositor.o) \
	$(addprefix hw/,row-map.o render.o frame.o shadow.o panel.o transfer.o repair.o \
		lights.o supply.o) \
	$(addprefix chips/,$(chips:.c=.o)) \
	$(addprefix bus/,gpio.o gpio-ops.o gpio-pins.o delay.o))

textlcd-sim-y := $(addprefix driver/sim/, \
	main.o parameters.o chip.o display.o debugfs.o \
	$(addprefix model/,sheets.o power.o pins.o transfer.o instructions.o view.o faults.o \
		upset.o))

include $(src)/driver/charset/charset.kbuild

# No time in "make bench" depends on these, and its size goal does.
cold := config.o core.o worker.o bus/gpio.o $(addprefix hw/,frame.o lights.o panel.o repair.o) \
	$(addprefix dev/,class.o sysfs.o ioctl.o charlcd.o) $(addprefix chips/,$(chips:.c=.o)) \
	text/escape.o text/lcd-escape.o
$(foreach object,$(cold),$(eval CFLAGS_driver/$(object) += -Os))

ccflags-y += -I$(src)/driver/include

# $(call have,NAME,PATTERN,HEADER) defines HAVE_NAME for driver/compat.h.
have = $(shell grep -qsE '$(2)' $(srctree)/include/linux/$(3) && echo -DHAVE_$(1))

textlcd-compat := $(call have,PWM_APPLY_MIGHT_SLEEP,pwm_apply_might_sleep,pwm.h)
textlcd-compat += $(call have,INT_GPIO_CHIP_SET,int\s+\(\*set\),gpio/driver.h)
textlcd-compat += $(call have,GPIOD_SET_RESULT,^int gpiod_set_value_cansleep,gpio/consumer.h)
ccflags-y += $(textlcd-compat)

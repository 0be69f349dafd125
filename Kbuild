# SPDX-License-Identifier: GPL-2.0

# Outside a kernel tree, nobody has answered Kconfig.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_TEXTLCD := m
CONFIG_TEXTLCD_I2C := $(if $(CONFIG_I2C),m)
CONFIG_TEXTLCD_CONFIGFS := $(if $(CONFIG_CONFIGFS_FS),m)
CONFIG_TEXTLCD_SIM := m
endif

obj-$(CONFIG_TEXTLCD) += textlcd.o
obj-$(CONFIG_TEXTLCD_I2C) += textlcd-i2c.o
obj-$(CONFIG_TEXTLCD_CONFIGFS) += textlcd-configfs.o
obj-$(CONFIG_TEXTLCD_SIM) += textlcd-sim.o

chips := $(sort $(notdir $(wildcard $(src)/driver/chips/*.c)))

textlcd-y := $(addprefix driver/, \
	module.o core.o config.o display.o worker.o charset/charset.o \
	$(addprefix dev/,class.o file.o ioctl.o window.o sysfs.o charlcd.o charlcd-dialect.o) \
	$(addprefix text/,parser.o cluster.o terminal.o edit.o put.o escape.o lcd-escape.o \
		field.o surface.o deferral.o scroller.o layer.o format.o controls.o picture.o \
		compositor.o windows.o pages.o paint.o) \
	$(addprefix hw/,row-map.o codes.o render.o frame.o shadow.o panel.o transfer.o \
		repair.o lights.o supply.o) \
	$(addprefix chips/,$(chips:.c=.o)) \
	$(addprefix bus/,gpio.o gpio-ops.o gpio-pins.o delay.o))

textlcd-i2c-y := $(addprefix driver/bus/, \
	i2c.o i2c-link.o port-stream.o expander.o \
	$(addprefix backpack-,maps.o config.o ops.o keys.o) \
	direct-config.o direct-ops.o products.o light.o)

textlcd-configfs-y := $(addprefix driver/attach/,configfs.o attachment.o $(if $(CONFIG_I2C),i2c-client.o))

textlcd-sim-y := $(addprefix driver/sim/, \
	main.o parameters.o chip.o display.o debugfs.o \
	$(addprefix model/,sheets.o power.o pins.o transfer.o instructions.o view.o faults.o \
		extended.o upset.o boards.o backpack.o product.o light.o))
textlcd-sim-y += $(if $(CONFIG_I2C),driver/sim/i2c.o)

include $(src)/driver/charset/charset.kbuild

# "make bench" has a goal for size, and its goals for time depend on these alone.
hot := $(addprefix driver/,bus/gpio-pins.o bus/delay.o charset/charset.o) \
	$(addprefix driver/text/,parser.o cluster.o terminal.o edit.o put.o surface.o \
		paint.o layer.o compositor.o)
$(foreach object,$(filter-out $(hot),$(textlcd-y)),$(eval CFLAGS_$(object) += -Os))

ccflags-y += -I$(src)/driver/include

# $(call have,NAME,PATTERN,HEADER) defines HAVE_NAME for driver/compat.h.
have = $(shell grep -qsE '$(2)' $(srctree)/include/linux/$(3) && echo -DHAVE_$(1))

textlcd-compat := $(call have,PWM_APPLY_MIGHT_SLEEP,pwm_apply_might_sleep,pwm.h)
textlcd-compat += $(call have,INT_GPIO_CHIP_SET,int\s+\(\*set\),gpio/driver.h)
textlcd-compat += $(call have,GPIOD_SET_RESULT,^int gpiod_set_value_cansleep,gpio/consumer.h)
textlcd-compat += $(call have,I2C_PROBE_NEW,\(\*probe_new\),i2c.h)
ccflags-y += $(textlcd-compat)

# SPDX-License-Identifier: GPL-2.0

# Outside a kernel tree, nobody has answered Kconfig.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_TEXTLCD := m
CONFIG_TEXTLCD_I2C := $(if $(CONFIG_I2C),m)
CONFIG_TEXTLCD_SPI := $(if $(CONFIG_SPI_MASTER),m)
CONFIG_TEXTLCD_CONFIGFS := $(if $(CONFIG_CONFIGFS_FS),m)
CONFIG_TEXTLCD_SIM := m
endif

obj-$(CONFIG_TEXTLCD) += textlcd.o
obj-$(CONFIG_TEXTLCD_I2C) += textlcd-i2c.o
obj-$(CONFIG_TEXTLCD_SPI) += textlcd-spi.o
obj-$(CONFIG_TEXTLCD_CONFIGFS) += textlcd-configfs.o
obj-$(CONFIG_TEXTLCD_SIM) += textlcd-sim.o

# $(call all_of,DIRECTORY...): an object for each source file there
all_of = $(patsubst $(src)/%.c,%.o,$(sort $(wildcard $(1:%=$(src)/driver/%/*.c))))

textlcd-y := $(call all_of,dev calls text charset hw chips bus/gpio bus/backpack) \
	$(addprefix driver/bus/,link.o product.o products.o) \
	$(addprefix driver/,module.o core.o worker.o display.o config.o properties.o)
textlcd-y += $(if $(CONFIG_INPUT),$(call all_of,input))

textlcd-i2c-y := $(call all_of,bus/direct) $(addprefix driver/bus/,i2c.o i2c-link.o light.o)

textlcd-spi-y := $(addprefix driver/bus/,spi.o spi-link.o serial/probe.o serial/ops.o)
textlcd-spi-y += $(if $(CONFIG_I2C),driver/bus/serial/light-client.o)

textlcd-configfs-y := $(addprefix driver/attach/,configfs.o attachment.o)
textlcd-configfs-y += $(if $(CONFIG_I2C),driver/attach/i2c-client.o)

textlcd-sim-y := $(call all_of,sim/model) \
	$(addprefix driver/sim/,main.o parameters.o chip.o display.o debugfs.o)
textlcd-sim-y += $(if $(CONFIG_I2C),driver/sim/i2c.o)
textlcd-sim-y += $(if $(CONFIG_SPI_MASTER),driver/sim/spi.o)

include $(src)/driver/charset/charset.kbuild

ccflags-y += -I$(src)/driver/include

# $(call have,NAME,PATTERN,HEADER) defines HAVE_NAME for driver/compat.h.
have = $(shell grep -qsE '$(2)' $(srctree)/include/linux/$(3) && echo -DHAVE_$(1))

textlcd-compat := $(call have,PWM_APPLY_MIGHT_SLEEP,pwm_apply_might_sleep,pwm.h)
textlcd-compat += $(call have,INT_GPIO_CHIP_SET,int\s+\(\*set\),gpio/driver.h)
textlcd-compat += $(call have,GPIOD_SET_RESULT,^int gpiod_set_value_cansleep,gpio/consumer.h)
textlcd-compat += $(call have,GPIOD_HWGPIO,gpiod_hwgpio,gpio/consumer.h)
textlcd-compat += $(call have,GPIO_DEVICE_TO_DEVICE,gpio_device_to_device,gpio/driver.h)
textlcd-compat += $(call have,I2C_PROBE_NEW,\(\*probe_new\),i2c.h)
textlcd-compat += $(call have,SPI_ALLOC_HOST,devm_spi_alloc_host,spi/spi.h)

# No header tells this one, but a backport only makes the guard needless.
textlcd-before-6.12 := $(filter $(addprefix 6.,1 2 3 4 5 6 7 8 9 10 11),$(VERSION).$(PATCHLEVEL))
textlcd-compat += $(if $(textlcd-before-6.12),-DNEEDS_GPIO_UNPLUG_GUARD)
ccflags-y += $(textlcd-compat)

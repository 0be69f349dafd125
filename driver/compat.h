/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that differs between kernels, so that the rest reads as current code.
 * Kbuild finds each HAVE_* in the kernel's headers: backports defeat version tests.
 */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>

#ifndef HAVE_GPIOD_SET_RESULT
#define gpiod_set_value_cansleep(desc, value) ({ gpiod_set_value_cansleep(desc, value); 0; })
#endif

#ifndef HAVE_GPIOD_HWGPIO
static inline int gpiod_hwgpio(const struct gpio_desc *desc)
{
	return desc_to_gpio(desc) - gpiod_to_chip(desc)->base;
}
#endif

/* The gpiochipN that a line is on */
#ifdef HAVE_GPIO_DEVICE_TO_DEVICE
#define gpiod_to_device(desc) gpio_device_to_device(gpiod_to_gpio_device(desc))
#else
/* struct gpio_device is private, but begins with its device, or with a number and then that. */
static inline int is_in_gpio_device(struct device *child, void *gpio_device)
{
	return (unsigned long)child - (unsigned long)gpio_device < sizeof(*child);
}

/* NULL for a chip with no parent. The line holds a reference on it. */
static inline struct device *gpiod_to_device(struct gpio_desc *desc)
{
	struct gpio_chip *chip = gpiod_to_chip(desc);
	struct device *dev = device_find_child(chip->parent, chip->gpiodev, is_in_gpio_device);

	put_device(dev);
	return dev;
}
#endif

/* Older gpiolib oopses on a line whose chip has gone, so there @dev is unbound before the chip. */
static inline int gpiod_guard_unplug(struct device *dev, struct gpio_desc *desc)
{
#ifdef NEEDS_GPIO_UNPLUG_GUARD
	struct gpio_chip *chip = gpiod_to_chip(desc);
	struct device_link *link;

	if (!chip)
		return -ENODEV;
	if (!chip->parent || !chip->parent->driver)
		return 0;
	link = device_link_add(dev, chip->parent, DL_FLAG_AUTOREMOVE_CONSUMER);
	if (!link || READ_ONCE(link->status) == DL_STATE_SUPPLIER_UNBIND)
		return -ENODEV;
#endif
	return 0;
}

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep pwm_apply_state
#endif

#ifndef HAVE_SPI_ALLOC_HOST
#define devm_spi_alloc_host devm_spi_alloc_master
#endif

/* The member of a struct i2c_driver that takes a probe with one argument */
#ifdef HAVE_I2C_PROBE_NEW
#define I2C_DRIVER_PROBE probe_new
#else
#define I2C_DRIVER_PROBE probe
#endif

/* What the .set of a struct gpio_chip returns */
#ifdef HAVE_INT_GPIO_CHIP_SET
#define GPIO_CHIP_SET_RESULT int
#else
#define GPIO_CHIP_SET_RESULT void
#endif

#endif

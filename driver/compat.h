/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that differs between kernels, so that the rest reads as current code.
 * Kbuild finds each HAVE_* in the kernel's headers: backports defeat version tests.
 */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#ifndef HAVE_GPIOD_SET_RESULT
#include <linux/gpio/consumer.h>
#define gpiod_set_value_cansleep(desc, value) ({ gpiod_set_value_cansleep(desc, value); 0; })
#endif

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep pwm_apply_state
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

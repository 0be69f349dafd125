/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the serial bus share. It reaches a controller that has its own SPI port. */
#ifndef TEXTLCD_SERIAL_H
#define TEXTLCD_SERIAL_H

#include <linux/ktime.h>

#include "../product.h"

struct gpio_desc;

/**
 * struct textlcd_serial - a module whose controller is on the SPI bus itself
 * @bus: as the core sees it
 * @link: the way to it
 * @rs: the line for RS, or NULL for a controller that takes a start byte instead
 * @rs_level: what that line is known to be, or -1
 * @light: its backlight's chip, or NULL
 * @light_link: that chip's way of resting, since it is on another bus
 * @ready: when the controller is idle again
 * @tick_ns: the clock's resolution
 */
struct textlcd_serial {
	struct textlcd_bus bus;
	struct textlcd_link link;
	struct gpio_desc *rs;
	int rs_level;
	struct textlcd_light *light;
	struct textlcd_link light_link;
	ktime_t ready;
	u32 tick_ns;
};

/* probe.c */
int textlcd_serial_probe(const struct textlcd_link *link, const struct textlcd_chip *chip,
			 bool has_rs);

/* ops.c. The link and any line are in place. */
void textlcd_serial_init(struct textlcd_serial *serial);

/* light-client.c */
extern struct i2c_driver textlcd_light_driver;
int textlcd_serial_add_light(struct textlcd_serial *serial, const struct textlcd_light_chip *chip);

#endif

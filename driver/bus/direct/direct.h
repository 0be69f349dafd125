/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the direct bus share. It reaches a controller that has its own I2C port. */
#ifndef TEXTLCD_DIRECT_H
#define TEXTLCD_DIRECT_H

#include <linux/ktime.h>

#include "../product.h"

/**
 * struct textlcd_direct - a module whose controller is on the I2C bus itself
 * @bus: as the core sees it
 * @link: the way to it
 * @light: its backlight's chip, or NULL
 * @ready: when the controller is idle again
 * @tick_ns: the clock's resolution
 */
struct textlcd_direct {
	struct textlcd_bus bus;
	struct textlcd_link link;
	struct textlcd_light *light;
	ktime_t ready;
	u32 tick_ns;
};

/* probe.c */
int textlcd_direct_probe(const struct textlcd_link *link, const struct textlcd_chip *chip);

/* ops.c */
void textlcd_direct_init(struct textlcd_direct *direct);

#endif

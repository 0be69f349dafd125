/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the direct bus share. It reaches a controller that has its own I2C port. */
#ifndef TEXTLCD_DIRECT_H
#define TEXTLCD_DIRECT_H

#include <linux/ktime.h>

#include "../../chips/chip.h"
#include "../../hw/bus.h"
#include "../link.h"

#define LIGHT_COLORS		3
#define LIGHT_MOST_SETTINGS	4

struct textlcd_register {
	u8 address;
	u8 value;
};

/**
 * struct textlcd_light_chip - a second chip on a module, which drives its backlight
 * @led_prefix: its colours are in /sys/class/leds under this name, or NULL
 * @colors: the registers for red, green and blue; only the first for a single light
 * @apply: the register whose writing makes those count, or 0
 * @switches: 0, or for a chip whose lowest step is not off, the register with two bits for each
 * @steps: how many such a chip has
 * @takes_color: it is a single light, but a colour is no error, and its brightest part counts
 * @setting_count: how many @settings there are
 * @settings: what it needs after power-on
 */
struct textlcd_light_chip {
	const char *led_prefix;
	u8 colors[LIGHT_COLORS];
	u8 apply;
	u8 switches;
	u8 steps;
	bool takes_color;
	u8 setting_count;
	struct textlcd_register settings[LIGHT_MOST_SETTINGS];
};

struct textlcd_product {
	const char *name;
	const struct textlcd_chip *chip;
	struct textlcd_preset presets[2];	/* at 3.3 V, and at 5 V */
	const struct textlcd_light_chip *light;	/* or NULL */
	u8 light_address;
};

struct textlcd_light;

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

/* products.c. The list ends with one that has no name, and a chip's first is its default. */
extern const struct textlcd_product textlcd_products[];

/* probe.c */
int textlcd_direct_probe(const struct textlcd_link *link, const struct textlcd_chip *chip);

/* ops.c */
void textlcd_direct_init(struct textlcd_direct *direct);

/* light.c */
struct textlcd_light *devm_textlcd_light_add(struct textlcd_link *link,
					     const struct textlcd_product *product);
int textlcd_light_set(struct textlcd_light *light, unsigned int level,
		      const struct textlcd_color *color);
int textlcd_light_restore(struct textlcd_light *light);

#endif

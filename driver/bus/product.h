/* SPDX-License-Identifier: GPL-2.0 */
/* A product is a module whose controller has a port of its own, for I2C or for SPI. */
#ifndef TEXTLCD_PRODUCT_H
#define TEXTLCD_PRODUCT_H

#include "../chips/chip.h"
#include "../hw/bus.h"
#include "link.h"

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
 * @more_zones: how many more sets of those registers follow, for a light of several parts
 * @apply: the register whose writing makes those count, or 0
 * @switches: 0, or for a chip whose lowest step is not off, the register with two bits for each
 * @steps: how many such a chip has
 * @takes_color: it is a single light, but it accepts a colour, and its brightest part counts
 * @setting_count: how many @settings there are
 * @settings: what it needs after power-on
 */
struct textlcd_light_chip {
	const char *led_prefix;
	u8 colors[LIGHT_COLORS];
	u8 more_zones;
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

/* products.c. The list ends with one that has no name, and a chip's first is its default. */
extern const struct textlcd_product textlcd_products[];

/* product.c. @type has the chip, and gets the rest. */
const struct textlcd_product *textlcd_product_read(struct device *dev,
						   struct textlcd_panel_type *type,
						   struct textlcd_bus *bus);

/* light.c, in textlcd-i2c.ko. The memory is that of @link's device. */
struct textlcd_light *devm_textlcd_light_add(struct textlcd_link *link, struct i2c_client *client,
					     const struct textlcd_light_chip *chip);
int textlcd_light_set(struct textlcd_light *light, unsigned int level,
		      const struct textlcd_color *color);
int textlcd_light_restore(struct textlcd_light *light);

#endif

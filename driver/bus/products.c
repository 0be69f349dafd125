// SPDX-License-Identifier: GPL-2.0
/* The chips that drive the products' backlights, and what the catalogue's words stand for. */

#include "product.h"

static const struct textlcd_light_chip pca9633 = {
	.led_prefix = "pca963x",
	.colors = { 0x04, 0x03, 0x02 },
	.setting_count = 3,
	.settings = { { 0x00, 0x00 }, { 0x01, 0x00 }, { 0x08, 0xaa } },
};

static const struct textlcd_light_chip pca9633_white = {
	.colors = { 0x02 },
	.setting_count = 3,
	.settings = { { 0x00, 0x00 }, { 0x01, 0x00 }, { 0x08, 0x02 } },
};

static const struct textlcd_light_chip sgm31323 = {
	.colors = { 0x06, 0x07, 0x08 },
	.switches = 0x04,
	.steps = 192,
};

static const struct textlcd_light_chip sn3193_42ma = {
	.colors = { 0x04 },
	.apply = 0x07,
	.setting_count = 4,
	.settings = { { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x03, 0x00 }, { 0x1d, 0x01 } },
};

/* Programs set a colour on this one, which was once taken for an RGB module. */
static const struct textlcd_light_chip sn3193_10ma = {
	.colors = { 0x04 },
	.takes_color = true,
	.apply = 0x07,
	.setting_count = 4,
	.settings = { { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x03, 0x04 }, { 0x1d, 0x01 } },
};

static const struct textlcd_light_chip dfrobot_own = {
	.colors = { 0x01, 0x02, 0x03 },
};

/* Its other nine outputs, which light a bar graph, stay off. */
static const struct textlcd_light_chip sn3218_three_zones = {
	.colors = { 0x01, 0x02, 0x03 },
	.more_zones = 2,
	.apply = 0x16,
	.setting_count = 4,
	.settings = { { 0x00, 0x01 }, { 0x13, 0x3f }, { 0x14, 0x07 }, { 0x15, 0x00 } },
};

static const struct textlcd_light_chip sn3218_six_zones = {
	.colors = { 0x03, 0x02, 0x01 },
	.more_zones = 5,
	.apply = 0x16,
	.setting_count = 4,
	.settings = { { 0x00, 0x01 }, { 0x13, 0x3f }, { 0x14, 0x3f }, { 0x15, 0x3f } },
};

#define BOOSTER	0x04
#define ICONS	0x08

#define NONE
#define NEVER
#define LIGHT(chip, address)	.light = &(chip), .light_address = (address)
#define OLED(pins)		.segment_pins = (pins), .level = 0x7f
#define LCD(bias_bits, power_bits, follower_bits, contrast) \
	.bias = bias_bits, .power = power_bits, .follower = follower_bits, .level = contrast

const struct textlcd_product textlcd_products[] = {
#define PRODUCT(name, chip, address, cols, rows, title, light, at_3v3, at_5v) \
	{ name, &textlcd_##chip, { { at_3v3 }, { .five_volts = true, at_5v } }, light },
#include "../catalogue/products.h"
#include "../catalogue/spi-products.h"
	{ }
};

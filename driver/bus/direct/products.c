// SPDX-License-Identifier: GPL-2.0
/* The modules that have an I2C port of their own. The figures are their makers'. */

#include "direct.h"

static const struct textlcd_light_chip pca9633 = {
	.led_prefix = "pca963x",
	.colors = { 0x04, 0x03, 0x02 },
	.setting_count = 3,
	.settings = { { 0x00, 0x00 }, { 0x01, 0x00 }, { 0x08, 0xaa } },
};

static const struct textlcd_light_chip sgm31323 = {
	.colors = { 0x06, 0x07, 0x08 },
	.setting_count = 1,
	.settings = { { 0x04, 0x15 } },
};

/* Waveshare runs it at 42 mA, and DFRobot at 10. */
static const struct textlcd_light_chip sn3193_white = {
	.colors = { 0x04 },
	.apply = 0x07,
	.setting_count = 4,
	.settings = { { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x03, 0x00 }, { 0x1d, 0x01 } },
};

static const struct textlcd_light_chip sn3193_rgb = {
	.colors = { 0x06, 0x05, 0x04 },
	.apply = 0x07,
	.setting_count = 4,
	.settings = { { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x03, 0x04 }, { 0x1d, 0x07 } },
};

static const struct textlcd_light_chip dfrobot_own = {
	.colors = { 0x01, 0x02, 0x03 },
};

#define BOOSTER	0x04
#define ICONS	0x08

/* The low bits of the chip's instructions, and the whole contrast */
#define LCD(bias_bits, power_bits, follower_bits, contrast) \
	{ .bias = bias_bits, .power = power_bits, .follower = follower_bits, .level = contrast }
#define AQM	{ LCD(0x4, BOOSTER, 0xc, 32), LCD(0x4, 0, 0xa, 24) }

#define OLED_AT(five, pins)	{ .five_volts = five, .segment_pins = pins, .level = 0x7f }
#define ALTERNATE_PINS		{ OLED_AT(false, 0x10), OLED_AT(true, 0x10) }
#define SEQUENTIAL_PINS		{ OLED_AT(false, 0x00), OLED_AT(true, 0x00) }

const struct textlcd_product textlcd_products[] = {
	{ "grove", &textlcd_aip31068 },
	{ "grove-rgb-v4", &textlcd_aip31068, .light = &pca9633, 0x62 },
	{ "grove-rgb-v5", &textlcd_aip31068, .light = &sgm31323, 0x30 },
	{ "waveshare", &textlcd_aip31068, .light = &sn3193_white, 0x6b },
	{ "waveshare-rgb", &textlcd_aip31068, .light = &pca9633, 0x60 },
	{ "dfrobot-rgb-60", &textlcd_aip31068, .light = &pca9633, 0x60 },
	{ "dfrobot-rgb-6b", &textlcd_aip31068, .light = &sn3193_rgb, 0x6b },
	{ "dfrobot-rgb-2d", &textlcd_aip31068, .light = &dfrobot_own, 0x2d },

	{ "aqm1602", &textlcd_st7032, AQM },
	{ "aqm0802", &textlcd_st7032, AQM },

	{ "dogm162", &textlcd_st7036, { LCD(0x4, BOOSTER, 0xd, 24), LCD(0xc, 0, 0x9, 36) } },
	{ "dogm081", &textlcd_st7036, { LCD(0x4, BOOSTER, 0xd, 28), LCD(0xc, 0, 0xa, 20) } },
	{ "dogm163", &textlcd_st7036, { LCD(0x5, BOOSTER, 0xe, 18), LCD(0xd, 0, 0xc, 12) } },
	{ "nhd-c0220biz", &textlcd_st7036, { LCD(0x4, ICONS | BOOSTER, 0xd, 40) } },

	{ "nhd-0216cw", &textlcd_us2066, ALTERNATE_PINS },
	{ "nhd-0216aw", &textlcd_us2066, SEQUENTIAL_PINS },
	{ "nhd-0216mw", &textlcd_us2066, SEQUENTIAL_PINS },
	{ "nhd-0220cw", &textlcd_us2066, ALTERNATE_PINS },
	{ "nhd-0420cw", &textlcd_us2066, ALTERNATE_PINS },
	{ "so1602a", &textlcd_us2066, { OLED_AT(false, 0x10) } },
	{ }
};

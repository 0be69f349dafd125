// SPDX-License-Identifier: GPL-2.0
/*
 * Sitronix's ST7032 and ST7036, which make their own contrast voltage. Its
 * instructions are in a second table, in which CGRAM is out of reach.
 */

#include <linux/export.h>

#include "hd44780.h"

#define FUNCTION_TABLE_1	0x01
#define SET_BIAS		0x10
#define SET_POWER		0x50	/* and the two high bits of the contrast */
#define SET_FOLLOWER		0x60
#define SET_CONTRAST		0x70

static void send_contrast(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	textlcd_queue_instruction(queue, SET_CONTRAST | (setup->level & 0x0f));
	textlcd_queue_instruction(queue, SET_POWER | setup->preset.power | setup->level >> 4);
}

static void set_up(struct textlcd_queue *queue, const struct textlcd_setup *setup,
		   enum textlcd_wait for_follower)
{
	u8 function = textlcd_hd44780_function(setup);

	textlcd_queue_instruction(queue, function | FUNCTION_TABLE_1);
	textlcd_queue_instruction(queue, SET_BIAS | setup->preset.bias);
	send_contrast(queue, setup);
	textlcd_queue_add(queue, SET_FOLLOWER | setup->preset.follower, for_follower);
	textlcd_queue_instruction(queue, function);
}

static void st703x_start(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	set_up(queue, setup, TEXTLCD_WAIT_VOLTAGE);
	textlcd_hd44780_end_start(queue);
}

/* A healthy panel has its voltage already. One that lost power just fades in. */
static void st703x_resync(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	set_up(queue, setup, TEXTLCD_WAIT_INSTRUCTION);
	textlcd_hd44780_end_resync(queue);
}

static void st703x_set_level(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	u8 function = textlcd_hd44780_function(setup);

	textlcd_queue_instruction(queue, function | FUNCTION_TABLE_1);
	send_contrast(queue, setup);
	textlcd_queue_instruction(queue, function);
}

#define ST703X \
	.instruction_ns = 26300, .data_ns = 26300, .clear_ns = 1080000, .rated_hz = 380000, \
	.slowest_hz = 350000, .power_on_ms = 40, .voltage_ms = 200, \
	.roms = BIT(TEXTLCD_ROM_ST7032), .level = TEXTLCD_LEVEL_CONTRAST, .highest_level = 63, \
	.start = st703x_start, .resync = st703x_resync, .set_level = st703x_set_level

const struct textlcd_chip textlcd_st7032 = {
	ST703X,
	.line_modes = textlcd_hd44780_line_modes,
};
EXPORT_SYMBOL_GPL(textlcd_st7032);

/* A pin chooses between two lines and three. */
static const struct textlcd_line_mode st7036_line_modes[TEXTLCD_MAX_LINES] = {
	{ .lines = 1, .cells = 80, .start = { 0x00 } },
	{ .lines = 2, .cells = 40, .start = { 0x00, 0x40 } },
	{ .lines = 3, .cells = 16, .start = { 0x00, 0x10, 0x20 } },
};

const struct textlcd_chip textlcd_st7036 = {
	ST703X,
	.line_modes = st7036_line_modes,
};
EXPORT_SYMBOL_GPL(textlcd_st7036);

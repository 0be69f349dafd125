// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung's KS0073, which can give each of four rows a line of its own. Where
 * others have the font bit, its function set opens extended instructions.
 */

#include "hd44780.h"

#define FUNCTION_EXTENDED	0x04
#define EXTENDED_FUNCTION	0x08
#define FOUR_LINES		0x01

static void set_lines(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	u8 function = textlcd_hd44780_function(setup);

	textlcd_queue_instruction(queue, function | FUNCTION_EXTENDED);
	textlcd_queue_instruction(queue, EXTENDED_FUNCTION | (setup->lines > 2 ? FOUR_LINES : 0));
	textlcd_queue_instruction(queue, function);
}

static void ks0073_start(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	textlcd_hd44780_begin_start(queue, setup);
	set_lines(queue, setup);
	textlcd_hd44780_end_start(queue);
}

static void ks0073_resync(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	textlcd_hd44780_synchronise(queue, textlcd_hd44780_function(setup));
	set_lines(queue, setup);
	textlcd_hd44780_end_resync(queue);
}

static const struct textlcd_line_mode ks0073_line_modes[TEXTLCD_MAX_LINES] = {
	{ .lines = 1, .cells = 80, .start = { 0x00 } },
	{ .lines = 2, .cells = 40, .start = { 0x00, 0x40 } },
	{ .lines = 4, .cells = 20, .start = { 0x00, 0x20, 0x40, 0x60 } },
	{ .lines = 4, .cells = 20, .start = { 0x00, 0x20, 0x40, 0x60 } },
};

/* No sheet was at hand, so the family's times stand in, and the ROM that is most like its own. */
const struct textlcd_chip textlcd_ks0073 = {
	S6A0069_EXECUTION,
	.timing = HD44780_FAMILY_TIMING,
	.slowest_hz = HD44780_SLOWEST_HZ,
	.power_on_ms = 40,
	.roms = BIT(TEXTLCD_ROM_US2066_A),
	.line_modes = ks0073_line_modes,
	.start = ks0073_start,
	.resync = ks0073_resync,
};

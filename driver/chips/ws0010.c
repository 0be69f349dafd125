// SPDX-License-Identifier: GPL-2.0
/*
 * Winstar's WS0010, for OLEDs. In mid-byte, Hitachi's start-up could cut its
 * power or enter a test mode, so it always begins with its own resync.
 */

#include "hd44780.h"

#define RESYNC_ZEROS		5
#define FUNCTION_CYRILLIC	0x02
#define TEXT_MODE_AND_POWER	0x17

static void synchronise(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	u8 function = textlcd_hd44780_function(setup);
	unsigned int i;

	if (setup->rom == TEXTLCD_ROM_CYRILLIC)
		function |= FUNCTION_CYRILLIC;

	if (setup->eight_bit) {
		textlcd_hd44780_synchronise(queue, function);
	} else {
		for (i = 0; i < RESYNC_ZEROS; i++)
			textlcd_queue_pulse(queue, 0);

		/* With the last zero, this is a Home to a panel that was in step. */
		textlcd_queue_add(queue, TEXTLCD_CMD_PULSE | HD44780_FUNCTION, TEXTLCD_WAIT_CLEAR);
		textlcd_queue_instruction(queue, function);
	}

	/* LCDproc, which real panels have proved, waits 500 us after this. */
	textlcd_queue_add(queue, TEXT_MODE_AND_POWER, TEXTLCD_WAIT_CLEAR);
}

static void ws0010_start(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	synchronise(queue, setup);
	textlcd_hd44780_end_start(queue);
}

static void ws0010_resync(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	synchronise(queue, setup);
	textlcd_hd44780_end_resync(queue);
}

static const struct textlcd_line_mode ws0010_line_modes[TEXTLCD_MAX_LINES] = {
	{ .lines = 1, .cells = 128, .start = { 0x00 } },
	{ .lines = 2, .cells = 64, .start = { 0x00, 0x40 } },
};

/* Its sheet gives no time for anything but Clear, so the family's stand in. */
const struct textlcd_chip textlcd_ws0010 = {
	.timing = {
		.enable_cycle = 500, .enable_high = 250, .enable_low = 250,
		.address_setup = 20, .data_setup = 40, .hold = 20, .read_delay = 180,
	},
	.instruction_ns = 42200,
	.data_ns = 46500,
	.clear_ns = 6200000,
	.rated_hz = 250000,
	.slowest_hz = HD44780_SLOWEST_HZ,
	.power_on_ms = 500,
	.roms = BIT(TEXTLCD_ROM_A00) | BIT(TEXTLCD_ROM_CYRILLIC),
	.selects_rom = true,
	.has_tall_font = true,
	.line_modes = ws0010_line_modes,
	.start = ws0010_start,
	.resync = ws0010_resync,
};

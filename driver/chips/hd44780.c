// SPDX-License-Identifier: GPL-2.0
/*
 * The HD44780 and its plain clones. Until a sequence has put a controller in
 * step, it may be in 8-bit mode or at either nibble of a byte.
 */

#include "hd44780.h"

#define START_8_BIT (HD44780_FUNCTION | HD44780_8_BIT)

const struct textlcd_line_mode textlcd_hd44780_line_modes[TEXTLCD_MAX_LINES] = {
	{ .lines = 1, .cells = 80, .start = { 0x00 } },
	{ .lines = 2, .cells = 40, .start = { 0x00, 0x40 } },
};

/* A chip's options are the lowest bits of its function set. */
u8 textlcd_hd44780_function(const struct textlcd_setup *setup)
{
	u8 function = HD44780_FUNCTION | setup->options;

	if (setup->eight_bit)
		function |= HD44780_8_BIT;
	if (setup->lines > 1)
		function |= HD44780_TWO_LINES;
	if (setup->tall_font)
		function |= HD44780_FONT_5X10;
	return function;
}

void textlcd_hd44780_end_start(struct textlcd_queue *queue)
{
	textlcd_queue_instruction(queue, HD44780_CONTROL);
	textlcd_queue_instruction(queue, HD44780_CLEAR);
	textlcd_queue_instruction(queue, HD44780_ENTRY_MODE | HD44780_INCREMENT);
}

/* Figures 23 and 24 of Hitachi's sheet. The first pulse may complete a Home. */
void textlcd_hd44780_begin_start(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	textlcd_queue_add(queue, TEXTLCD_CMD_PULSE | START_8_BIT, TEXTLCD_WAIT_CLEAR);
	textlcd_queue_add(queue, TEXTLCD_CMD_PULSE | START_8_BIT, TEXTLCD_WAIT_START);
	textlcd_queue_pulse(queue, START_8_BIT);
	if (!setup->eight_bit)
		textlcd_queue_pulse(queue, HD44780_FUNCTION);
	textlcd_queue_instruction(queue, textlcd_hd44780_function(setup));
}

void textlcd_hd44780_start(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	textlcd_hd44780_begin_start(queue, setup);
	textlcd_hd44780_end_start(queue);
}

/*
 * A healthy 4-bit panel would take the sheet's 3, 3, 3, 2 for one-line mode.
 * It takes 8, 3, 8, 2 for two addresses. One in mid-byte completes 0xN8, which
 * is never slow, and then 0x38 and 0x2N put it back in step. On eight lines, a
 * panel that has fallen into 4-bit mode gets 8, 3, 3, 3.
 */
void textlcd_hd44780_synchronise(struct textlcd_queue *queue, u8 function)
{
	textlcd_queue_pulse(queue, HD44780_DDRAM);
	if (function & HD44780_8_BIT) {
		textlcd_queue_pulse(queue, function);
		textlcd_queue_pulse(queue, function);
		textlcd_queue_pulse(queue, function);
	} else {
		textlcd_queue_pulse(queue, START_8_BIT);
		textlcd_queue_pulse(queue, HD44780_DDRAM);
		textlcd_queue_pulse(queue, HD44780_FUNCTION);
	}
	textlcd_queue_instruction(queue, function);
}

void textlcd_hd44780_end_resync(struct textlcd_queue *queue)
{
	textlcd_queue_instruction(queue, HD44780_ENTRY_MODE | HD44780_INCREMENT);
	textlcd_queue_instruction(queue, HD44780_HOME);
}

void textlcd_hd44780_resync(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	textlcd_hd44780_synchronise(queue, textlcd_hd44780_function(setup));
	textlcd_hd44780_end_resync(queue);
}

const struct textlcd_chip textlcd_hd44780u = {
	HD44780_DEFAULTS,
	S6A0069_EXECUTION,
	.timing = HD44780_FAMILY_TIMING,
	.slowest_hz = HD44780_SLOWEST_HZ,
	.has_tall_font = true,
};

/* A panel that needs mainline's slow pace must keep working. */
const struct textlcd_chip textlcd_hd44780 = {
	HD44780_DEFAULTS,
	S6A0069_EXECUTION,
	.timing = HD44780_FAMILY_TIMING,
	.slowest_hz = 110000,
	.has_tall_font = true,
	.wants_charlcd = true,
};

/* At 3 V, which also covers the LC2041 and RXK1604A at 5 V. */
const struct textlcd_chip textlcd_s6a0069 = {
	HD44780_DEFAULTS,
	S6A0069_EXECUTION,
	.timing = {
		.enable_cycle = 1000, .enable_high = 450, .enable_low = 450,
		.address_setup = 60, .data_setup = 195, .hold = 20, .read_delay = 360,
	},
	.slowest_hz = HD44780_SLOWEST_HZ,
	.has_tall_font = true,
};

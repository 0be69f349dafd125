/* SPDX-License-Identifier: GPL-2.0 */
/* What the clones take over from the HD44780. */
#ifndef TEXTLCD_HD44780_H
#define TEXTLCD_HD44780_H

#include "chip.h"

/* The minimum in Hitachi's and Samsung's sheets, against a typical 270 kHz. */
#define HD44780_SLOWEST_HZ 190000

/*
 * The slowest of the family: the WH1602B's cycle, the Optrex DMC's set-up, and
 * the rest from the HD44780U, S6A0069 and ST7066U at 3 V.
 */
#define HD44780_FAMILY_TIMING { \
	.enable_cycle = 1200, .enable_high = 480, .enable_low = 450, \
	.address_setup = 140, .data_setup = 195, .hold = 20, .read_delay = 360, \
}

/* Samsung's, which no other controller of the family exceeds. */
#define S6A0069_EXECUTION \
	.instruction_ns = 39000, .data_ns = 43000, .clear_ns = 1530000, .rated_hz = 270000

#define HD44780_ROMS \
	(BIT(TEXTLCD_ROM_A00) | BIT(TEXTLCD_ROM_A02) | BIT(TEXTLCD_ROM_CYRILLIC) | \
	 BIT(TEXTLCD_ROM_ST7066_0B))

#define HD44780_DEFAULTS \
	.power_on_ms = 40, \
	.roms = HD44780_ROMS, \
	.line_modes = textlcd_hd44780_line_modes, \
	.start = textlcd_hd44780_start, \
	.resync = textlcd_hd44780_resync

extern const struct textlcd_line_mode textlcd_hd44780_line_modes[TEXTLCD_MAX_LINES];

void textlcd_hd44780_start(struct textlcd_queue *queue, const struct textlcd_setup *setup);
void textlcd_hd44780_resync(struct textlcd_queue *queue, const struct textlcd_setup *setup);

/* The parts of those two, for a chip that has sequences of its own. */
u8 textlcd_hd44780_function(const struct textlcd_setup *setup);
void textlcd_hd44780_begin_start(struct textlcd_queue *queue, const struct textlcd_setup *setup);
void textlcd_hd44780_synchronise(struct textlcd_queue *queue, u8 function);
void textlcd_hd44780_end_start(struct textlcd_queue *queue);
void textlcd_hd44780_end_resync(struct textlcd_queue *queue);

#endif

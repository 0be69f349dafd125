/* SPDX-License-Identifier: GPL-2.0 */
/* A kind of controller: its data sheet and its sequences. None of the figures was measured. */
#ifndef TEXTLCD_CHIP_H
#define TEXTLCD_CHIP_H

#include <linux/mod_devicetable.h>

#include "../charset/charset.h"
#include "queue.h"

#define TEXTLCD_MAX_LINES	4
#define TEXTLCD_CHIP_OPTIONS	3

/* One way in which a chip divides its DDRAM. */
struct textlcd_line_mode {
	u8 lines;			/* 0 if the chip lacks this mode */
	u8 cells;			/* in each line */
	u8 start[TEXTLCD_MAX_LINES];	/* the address of each */
};

/* What a chip can only be told at start-up. It is compared with memcmp(). */
struct textlcd_setup {
	u8 lines;
	u8 rom;		/* 0 unless the chip selects its ROM */
	u8 options;	/* a bit for each of the chip's that is on */
	bool tall_font;
	bool eight_bit;
};

/**
 * struct textlcd_chip - one data sheet
 * @timing: the bus minima
 * @instruction_ns: execution time of most instructions, at @rated_hz
 * @data_ns: that of a read or write of RAM, with the step of the address
 * @clear_ns: that of Clear and Home
 * @rated_hz: the oscillator frequency that those are quoted at
 * @slowest_hz: the default for the slowest that the oscillator may run
 * @power_on_ms: from power to the first instruction
 * @roms: a bit for each &enum textlcd_rom that it may have; the lowest is the default
 * @selects_rom: it has them all, and start-up chooses one
 * @has_tall_font: it has the 5x10 font
 * @wants_charlcd: its nodes were written for mainline's driver, and get /dev/lcd
 * @line_modes: for one to TEXTLCD_MAX_LINES lines
 * @options: the boolean properties that only this chip takes
 * @start: Queues what takes it from any state to off, blank and incrementing.
 * @resync: Queues what takes it from any state to in step, unshifted and
 *	incrementing. On a healthy panel nothing else may show.
 */
struct textlcd_chip {
	struct textlcd_bus_timing timing;
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
	u32 rated_hz;
	u32 slowest_hz;
	u16 power_on_ms;
	u16 roms;
	bool selects_rom;
	bool has_tall_font;
	bool wants_charlcd;
	const struct textlcd_line_mode *line_modes;
	const char *options[TEXTLCD_CHIP_OPTIONS];
	void (*start)(struct textlcd_queue *queue, const struct textlcd_setup *setup);
	void (*resync)(struct textlcd_queue *queue, const struct textlcd_setup *setup);
};

#define CHIP(chip, ...) extern const struct textlcd_chip chip;
#include "list.h"
#undef CHIP

/* The rows of list.h. Their data is a &struct textlcd_chip. */
extern const struct of_device_id textlcd_chips[];

const char *textlcd_chip_name(const struct textlcd_chip *chip);
void textlcd_chip_scale(const struct textlcd_chip *chip, u32 hz, u32 wait_ns[TEXTLCD_WAITS]);

#endif

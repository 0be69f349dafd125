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

/* What a chip that drives its own glass or OLED needs to know of the module and its supply */
struct textlcd_preset {
	u8 level;	/* the first */
	u8 bias;
	u8 power;
	u8 follower;
	u8 segment_pins;
	bool five_volts;
};

enum textlcd_chip_level {
	TEXTLCD_LEVEL_NONE,
	TEXTLCD_LEVEL_CONTRAST,
	TEXTLCD_LEVEL_BRIGHTNESS,	/* of an OLED, which is dark only while it is off */
};

/* What a chip is told at start-up. It is compared with memcmp(). */
struct textlcd_setup {
	struct textlcd_preset preset;
	u8 level;	/* only this can change without another */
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
 * @voltage_ms: how long its voltage for the glass takes to settle
 * @roms: a bit for each &enum textlcd_rom that it may have; the lowest is the default
 * @selects_rom: it has them all, and start-up chooses one
 * @rom_needs_start: a resync may not choose it again, so a loss of power has to be noticed
 * @has_tall_font: it has the 5x10 font
 * @wants_charlcd: its nodes were written for mainline's driver, and get /dev/lcd
 * @level: what it can set by itself
 * @highest_level: on its own scale
 * @line_modes: for one to TEXTLCD_MAX_LINES lines
 * @options: the boolean properties that only this chip takes
 * @start: Queues what takes it from any state to off, blank and incrementing.
 * @resync: Queues what takes it from any state to in step, unshifted and
 *	incrementing. On a healthy panel nothing else may show.
 * @set_level: Queues a change of its @level. The other two set that too.
 */
struct textlcd_chip {
	struct textlcd_bus_timing timing;
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
	u32 rated_hz;
	u32 slowest_hz;
	u16 power_on_ms;
	u16 voltage_ms;
	u16 roms;
	bool selects_rom;
	bool rom_needs_start;
	bool has_tall_font;
	bool wants_charlcd;
	enum textlcd_chip_level level;
	u8 highest_level;
	const struct textlcd_line_mode *line_modes;
	const char *options[TEXTLCD_CHIP_OPTIONS];
	void (*start)(struct textlcd_queue *queue, const struct textlcd_setup *setup);
	void (*resync)(struct textlcd_queue *queue, const struct textlcd_setup *setup);
	void (*set_level)(struct textlcd_queue *queue, const struct textlcd_setup *setup);
};

/* A chip as it is built into one panel */
struct textlcd_panel_type {
	const struct textlcd_chip *chip;
	struct textlcd_preset preset;
	u8 missing_slots;	/* how many the straps give to the ROM */
};

#define CONTROLLER(name, ...) extern const struct textlcd_chip textlcd_##name;
#define I2C_CONTROLLER CONTROLLER
#include "../catalogue/controllers.h"
#include "../catalogue/i2c-controllers.h"
#undef I2C_CONTROLLER
#undef CONTROLLER

/* Those with parallel pins. Their data is a &struct textlcd_chip. */
extern const struct of_device_id textlcd_chips[];

const char *textlcd_chip_name(const struct textlcd_chip *chip);
u16 textlcd_first_level(const struct textlcd_panel_type *type);
void textlcd_chip_scale(const struct textlcd_chip *chip, u32 hz, u32 wait_ns[TEXTLCD_WAITS]);

#endif

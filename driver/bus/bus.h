/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What every bus offers. The order of the commands and their execution times
 * come from above. How to wait is the bus's own business. Any of it may sleep.
 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/textlcd.h>
#include <linux/types.h>

#define TEXTLCD_MAX_CONTROLLERS	2

/* A command is a u16. */
#define TEXTLCD_CMD_BYTE	GENMASK(7, 0)
#define TEXTLCD_CMD_DATA	BIT(8)		/* RS is high */
#define TEXTLCD_CMD_PULSE	BIT(9)		/* one pulse of E, even on four lines */
#define TEXTLCD_CMD_CONTROLLERS	GENMASK(11, 10)	/* a bit for each that takes it */
#define TEXTLCD_CMD_WAIT	GENMASK(14, 12)	/* how long they are busy afterwards */

enum textlcd_wait {
	TEXTLCD_WAIT_INSTRUCTION,
	TEXTLCD_WAIT_DATA,
	TEXTLCD_WAIT_CLEAR,
	TEXTLCD_WAIT_START,	/* after the second pulse of a start-up */
	TEXTLCD_WAIT_SETTLE,	/* from the end of the busy flag until the address has moved */
	TEXTLCD_WAIT_VOLTAGE,	/* for a chip's own supply of the glass */
	TEXTLCD_WAITS
};

/**
 * struct textlcd_batch - commands to carry out in order
 * @commands: the commands
 * @count: how many there are
 * @wait_ns: by &enum textlcd_wait, already scaled to the oscillator
 * @may_poll: the busy flag can be read. The bus clears this if it stops making sense.
 * @done: 0 at first; the bus counts the commands that it knows have arrived
 */
struct textlcd_batch {
	const u16 *commands;
	unsigned int count;
	const u32 *wait_ns;
	bool may_poll;
	unsigned int done;
};

struct textlcd_bus;

/**
 * struct textlcd_bus_ops - each returns 0, or the error at which it stopped
 * @write: Sends the commands. The last one may still be executing at return.
 * @read: Optional. Each command reads one byte, of RAM or else the status.
 * @reset: Optional. Drives every line low, wherever a failure has left it.
 *	It is called before anything else after a failure, and before power-off.
 * @set_backlight: For a bus that has @light_caps. The level is 0 to TEXTLCD_LEVEL_MAX.
 */
struct textlcd_bus_ops {
	int (*write)(struct textlcd_bus *bus, struct textlcd_batch *batch);
	int (*read)(struct textlcd_bus *bus, struct textlcd_batch *batch, u8 *bytes);
	int (*reset)(struct textlcd_bus *bus);
	int (*set_backlight)(struct textlcd_bus *bus, unsigned int level,
			     const struct textlcd_color *color);
};

/**
 * struct textlcd_bus - the way to one panel, embedded in its driver's own state
 * @ops: its operations
 * @light_caps: the TEXTLCD_CAP_* bits of a backlight that is on the bus
 * @width: data lines, 4 or 8
 * @controllers: E lines, 1 or 2
 * @can_read: the wiring makes it safe to call the read operation
 * @costly_rs: a change between instructions and data takes time of its own
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	u32 light_caps;
	u8 width;
	u8 controllers;
	bool can_read;
	bool costly_rs;
};

/**
 * struct textlcd_bus_timing - a data sheet's minima for parallel lines, in nanoseconds
 * @enable_cycle: from one rise of E to the next
 * @enable_high: the E pulse
 * @enable_low: between two pulses
 * @address_setup: from RS or R/W to the rise of E
 * @data_setup: from data to the fall of E
 * @hold: from the fall of E to the next change of any line
 * @read_delay: from the rise of E until the panel's data is valid
 */
struct textlcd_bus_timing {
	u32 enable_cycle;
	u32 enable_high;
	u32 enable_low;
	u32 address_setup;
	u32 data_setup;
	u32 hold;
	u32 read_delay;
};

/* For a bus whose data is out by the time E is high: two waits then keep four minima. */
static inline void textlcd_bus_timing_fold(struct textlcd_bus_timing *timing)
{
	if (timing->enable_high < timing->data_setup)
		timing->enable_high = timing->data_setup;
	if (timing->enable_high + timing->enable_low < timing->enable_cycle)
		timing->enable_low = timing->enable_cycle - timing->enable_high;
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What every bus offers. The order of the commands and their execution times
 * come from above. How to wait is the bus's own business. Any of it may sleep.
 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/textlcd.h>

#include "../chips/command.h"
#include "wiring.h"

/**
 * struct textlcd_batch - commands to carry out in order
 * @commands: the commands
 * @count: how many there are
 * @wait_ns: by &enum textlcd_wait, already scaled to the oscillator
 * @may_poll: the busy flag can be read. The bus clears this if it stops making sense.
 * @resync: it starts or resynchronises the panel, so the bus restores its own chips first
 * @done: 0 at first; the bus counts the commands that it knows have arrived
 */
struct textlcd_batch {
	const u16 *commands;
	unsigned int count;
	const u32 *wait_ns;
	bool may_poll;
	bool resync;
	unsigned int done;
};

static inline u32 textlcd_wait_after(const struct textlcd_batch *batch, u16 command)
{
	return batch->wait_ns[FIELD_GET(TEXTLCD_CMD_WAIT, command)];
}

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
 * @wiring: filled in by its probe
 * @light_caps: the TEXTLCD_CAP_* bits of a backlight that is on the bus
 * @separate_light: that is a chip of its own, whose failures say nothing of the panel
 * @light_lost: set by the bus when a resync could not restore that chip
 * @width: data lines, 4 or 8
 * @controllers: E lines, 1 or 2
 * @can_read: the wiring makes it safe to call the read operation
 * @costly_rs: a change between instructions and data takes time of its own
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	struct textlcd_wiring wiring;
	u32 light_caps;
	bool separate_light;
	bool light_lost;
	u8 width;
	u8 controllers;
	bool can_read;
	bool costly_rs;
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

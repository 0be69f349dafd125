/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parallel bus: turns transfers into edges on GPIO lines. Any of it may
 * sleep. After a failure it does nothing until textlcd_bus_finish() reports it.
 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/ktime.h>

struct gpio_desc;

/* A transfer's bits are those of its lines. A 4-bit bus has D4 to D7. */
enum textlcd_line {
	TEXTLCD_D0,
	TEXTLCD_D4 = 4,
	TEXTLCD_RS = 8,
	TEXTLCD_RW,
	TEXTLCD_E1,
	TEXTLCD_E2,
	TEXTLCD_LINES
};

/**
 * struct textlcd_bus_timing - a data sheet's minima, in nanoseconds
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

/**
 * struct textlcd_bus - the lines and their state
 * @lines: by &enum textlcd_line; NULL if not wired
 * @timing: the minima to keep
 * @fell: when E last fell
 * @tick_ns: the clock's step
 * @error: the first failure since textlcd_bus_finish()
 * @wired: a bit for each of @lines
 * @levels: a bit for each line that is driven high
 * @on_expander: each GPIO call is a transfer on a slow bus
 * @reading: the data lines are inputs
 */
struct textlcd_bus {
	struct gpio_desc *lines[TEXTLCD_LINES];
	struct textlcd_bus_timing timing;
	ktime_t fell;
	u32 tick_ns;
	int error;
	u16 wired;
	u16 levels;
	bool on_expander;
	bool reading;
};

static inline bool textlcd_bus_is_8_bit(const struct textlcd_bus *bus)
{
	return bus->lines[TEXTLCD_D0];
}

void textlcd_bus_init(struct textlcd_bus *bus, const struct textlcd_bus_timing *timing);

/* @controllers has a bit for each E line to pulse. None latches anything before @ready. */
void textlcd_bus_pulse(struct textlcd_bus *bus, u8 controllers, u16 transfer, ktime_t ready);
void textlcd_bus_write(struct textlcd_bus *bus, u8 controllers, u16 transfer, ktime_t ready);
u8 textlcd_bus_read(struct textlcd_bus *bus, unsigned int controller, bool data, ktime_t ready);

void textlcd_bus_lower(struct textlcd_bus *bus);
int textlcd_bus_finish(struct textlcd_bus *bus);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* What a chip asks of any bus: commands, the waits after them, and the timing of its pins. */
#ifndef TEXTLCD_COMMAND_H
#define TEXTLCD_COMMAND_H

#include <linux/bitfield.h>
#include <linux/bits.h>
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

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Brings the controllers of a panel to a known state, from any state at all. */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include "pacer.h"

/* The RCM2072R's bits of the function set. */
#define TEXTLCD_ROHM_SD1	0x04
#define TEXTLCD_ROHM_SD2	0x02
#define TEXTLCD_ROHM_CD		0x01

enum textlcd_reads {
	TEXTLCD_READS_OFF,		/* R/W never rises */
	TEXTLCD_READS_UNTRIED,
	TEXTLCD_READS_ANSWERED,
	TEXTLCD_READS_LOST,		/* for now; each resync asks again */
	TEXTLCD_READS_UNANSWERED,	/* ever; R/W rises no more */
};

/**
 * struct textlcd_controller - the one or two controllers on a bus
 * @pacer: the way to them
 * @panel: their data sheet
 * @powered: when they were given power
 * @reads: whether they can be read
 * @all: a bit for each
 * @scan_bits: TEXTLCD_ROHM_* bits
 * @function: the function set that they were started with
 * @failed: the last run of transfers did, so nothing is known of lines or RAM
 */
struct textlcd_controller {
	struct textlcd_pacer pacer;
	const struct textlcd_panel *panel;
	ktime_t powered;
	enum textlcd_reads reads;
	u8 all;
	u8 scan_bits;
	u8 function;
	bool failed;
};

u8 textlcd_controller_function(const struct textlcd_controller *controller,
			       const struct textlcd_layout *layout, enum textlcd_rom rom);
void textlcd_controller_start(struct textlcd_controller *controller, u8 function);
void textlcd_controller_resync(struct textlcd_controller *controller);
int textlcd_controller_finish(struct textlcd_controller *controller);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Transfers that wait until their controller is idle, by the clock or by its busy flag. */
#ifndef TEXTLCD_PACER_H
#define TEXTLCD_PACER_H

#include "core/paint.h"
#include "panels.h"

/**
 * struct textlcd_pacer - a bus, and how long its controllers stay busy
 * @bus: the bus
 * @instruction_ns: the longest that most instructions may take
 * @data_ns: likewise a read or write of RAM
 * @clear_ns: likewise Clear and Home
 * @settle_ns: from the end of the busy flag until the address counter has moved
 * @last: for each controller, when its last transfer ended and how long it may take
 * @transfers: all so far, less the polls
 * @first_poll: when to poll first, in 256ths of the longest time; it adapts
 * @polling: pace by the busy flag; cleared if a controller stays busy
 */
struct textlcd_pacer {
	struct textlcd_bus bus;
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
	u32 settle_ns;
	struct {
		ktime_t sent;
		u32 busy_ns;
	} last[TEXTLCD_MAX_CONTROLLERS];
	u64 transfers;
	u8 first_poll;
	bool polling;
};

void textlcd_pacer_scale(struct textlcd_pacer *pacer, const struct textlcd_panel *panel, u32 hz);
void textlcd_pacer_pulse(struct textlcd_pacer *pacer, u8 controllers, u8 lines, u32 busy_ns);
void textlcd_pacer_recover(struct textlcd_pacer *pacer, u8 controllers);
void textlcd_pacer_send(struct textlcd_pacer *pacer, u8 controllers, u16 transfer);
u8 textlcd_pacer_read(struct textlcd_pacer *pacer, unsigned int controller, bool data);
void textlcd_pacer_send_plans(struct textlcd_pacer *pacer, const struct textlcd_painter *painters,
			      unsigned int count);

#endif

// SPDX-License-Identifier: GPL-2.0
/*
 * A transfer leaves a deadline behind, counted from its last falling edge.
 * Nobody waits for it until the same controller is needed again.
 */

#include <linux/math.h>
#include <linux/minmax.h>

#include "pacer.h"

/* Clear and Home are rare, so they get the time of the slowest in the family. */
#define SLOWEST_CLEAR_NS	6200000

/* A controller that is busy this long after its deadline is upset or absent. */
#define PATIENCE_NS		(10 * NSEC_PER_MSEC)

#define EARLIEST_FIRST_POLL	64

static u32 scale(u32 ns, const struct textlcd_panel *panel, u32 hz)
{
	return DIV_ROUND_UP_ULL((u64)ns * panel->rated_hz, hz);
}

/* Sets the execution times for an oscillator that runs at @hz or faster. */
void textlcd_pacer_scale(struct textlcd_pacer *pacer, const struct textlcd_panel *panel, u32 hz)
{
	pacer->instruction_ns = scale(panel->instruction_ns, panel, hz);
	pacer->data_ns = scale(panel->data_ns, panel, hz);
	pacer->clear_ns = max_t(u32, scale(panel->clear_ns, panel, hz), SLOWEST_CLEAR_NS);
	pacer->settle_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC / 2 * 3, hz);
}

/* A poll costs as much CPU time as a write, so aim for the first one to succeed. */
static void adapt_first_poll(struct textlcd_pacer *pacer, bool was_busy)
{
	pacer->first_poll = clamp(pacer->first_poll + (was_busy ? 16 : -1),
				  EARLIEST_FIRST_POLL, U8_MAX);
}

static ktime_t poll_until_idle(struct textlcd_pacer *pacer, unsigned int controller)
{
	ktime_t sent = pacer->last[controller].sent;
	u32 busy_ns = pacer->last[controller].busy_ns;
	u32 poll_ns = busy_ns / 256 * pacer->first_poll;
	bool was_busy = false;

	while (textlcd_bus_read(&pacer->bus, controller, false, sent + poll_ns) &
	       HD44780_STATUS_BUSY) {
		if (poll_ns > busy_ns + PATIENCE_NS) {
			pacer->polling = false;
			return 0;
		}
		poll_ns += max(poll_ns, busy_ns) / 4;
		was_busy = true;
	}
	adapt_first_poll(pacer, was_busy);

	/* The address moves 1.5 clocks after the 10 of the busy flag, however slow they are. */
	return pacer->bus.fell + max(pacer->settle_ns, poll_ns / 6);
}

static ktime_t ready_time(struct textlcd_pacer *pacer, u8 controllers)
{
	ktime_t ready = 0, deadline;
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++) {
		if (!(controllers & BIT(i)))
			continue;
		deadline = pacer->polling ? poll_until_idle(pacer, i) :
					    pacer->last[i].sent + pacer->last[i].busy_ns;
		ready = max(ready, deadline);
	}
	return ready;
}

static void note_sent(struct textlcd_pacer *pacer, u8 controllers, u32 busy_ns)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++) {
		if (!(controllers & BIT(i)))
			continue;
		pacer->last[i].sent = pacer->bus.fell;
		pacer->last[i].busy_ns = busy_ns;
	}
	pacer->transfers += !pacer->bus.error;
}

/* One pulse of E, for when nobody knows which nibble the controllers expect. */
void textlcd_pacer_pulse(struct textlcd_pacer *pacer, u8 controllers, u8 lines, u32 busy_ns)
{
	textlcd_bus_pulse(&pacer->bus, controllers, lines, ready_time(pacer, controllers));
	note_sent(pacer, controllers, busy_ns);
}

/* A failure may have left E high, and its fall then latches who knows what. */
void textlcd_pacer_recover(struct textlcd_pacer *pacer, u8 controllers)
{
	textlcd_bus_lower(&pacer->bus);
	note_sent(pacer, controllers, pacer->clear_ns);
}

static u32 execution_time(const struct textlcd_pacer *pacer, u16 transfer)
{
	if (transfer & HD44780_DATA)
		return pacer->data_ns;
	return transfer < HD44780_ENTRY_MODE ? pacer->clear_ns : pacer->instruction_ns;
}

void textlcd_pacer_send(struct textlcd_pacer *pacer, u8 controllers, u16 transfer)
{
	textlcd_bus_write(&pacer->bus, controllers, transfer, ready_time(pacer, controllers));
	note_sent(pacer, controllers, execution_time(pacer, transfer));
}

/* Reads the next byte of RAM, or else the status, once the controller is idle. */
u8 textlcd_pacer_read(struct textlcd_pacer *pacer, unsigned int controller, bool data)
{
	ktime_t ready = ready_time(pacer, BIT(controller));
	u8 value = textlcd_bus_read(&pacer->bus, controller, data, ready);

	note_sent(pacer, BIT(controller), pacer->data_ns);
	return value;
}

/* Turn about, so that each controller works while the other is written to. */
void textlcd_pacer_send_plans(struct textlcd_pacer *pacer, const struct textlcd_painter *painters,
			      unsigned int count)
{
	unsigned int step, i;
	bool sent = true;

	for (step = 0; sent; step++) {
		sent = false;
		for (i = 0; i < count; i++) {
			if (step >= painters[i].plan.count)
				continue;
			textlcd_pacer_send(pacer, BIT(i), painters[i].plan.transfers[step]);
			sent = true;
		}
	}
}

/* SPDX-License-Identifier: GPL-2.0 */
/* The attached hardware, and what it is believed to hold. It has no thread and no lock. */
#ifndef TEXTLCD_PANEL_H
#define TEXTLCD_PANEL_H

#include <linux/ktime.h>

#include "bus.h"
#include "counters.h"
#include "shadow.h"

enum textlcd_reads {
	TEXTLCD_READS_OFF,		/* R/W never rises */
	TEXTLCD_READS_UNTRIED,
	TEXTLCD_READS_ANSWERED,
	TEXTLCD_READS_LOST,		/* for now; each resync asks again */
	TEXTLCD_READS_UNANSWERED,	/* ever; fewer and fewer resyncs ask again */
};

/* One or two controllers on a bus. */
struct textlcd_panel {
	struct textlcd_bus *bus;
	const struct textlcd_chip *chip;
	struct textlcd_setup setup;
	struct textlcd_counters *counters;
	ktime_t awake;			/* when they take their first command */
	u32 oscillator_hz;		/* what the waits are for */
	u32 wait_ns[TEXTLCD_WAITS];
	enum textlcd_reads reads;
	unsigned int unanswered;	/* sequences since the first read went unanswered */
	u32 unchecked;			/* the steps that a repair has yet to take */
	bool started;			/* since they got power */
	bool failed;			/* so nothing is known of the lines or the RAM */
	struct textlcd_shadow shadows[];
};

/* panel.c. The memory is zero at first, and has room for the shadows. */
void textlcd_panel_init(struct textlcd_panel *panel, const struct textlcd_panel_type *type,
			struct textlcd_bus *bus, u8 options, struct textlcd_counters *counters);
void textlcd_panel_powered(struct textlcd_panel *panel);
int textlcd_panel_update(struct textlcd_panel *panel, struct textlcd_update *update,
			 bool begin_repair);
void textlcd_panel_lower_lines(struct textlcd_panel *panel);

static inline bool textlcd_panel_is_repairing(const struct textlcd_panel *panel)
{
	return panel->unchecked;
}

static inline bool textlcd_panel_ignores_reads(const struct textlcd_panel *panel)
{
	return panel->bus->can_read &&
	       (panel->reads == TEXTLCD_READS_LOST || panel->reads == TEXTLCD_READS_UNANSWERED);
}

/* transfer.c, for the panel's own files */
int textlcd_put_in_step(struct textlcd_panel *panel, const struct textlcd_update *update);
int textlcd_send_diffs(struct textlcd_panel *panel, const struct textlcd_update *update);
int textlcd_send_level(struct textlcd_panel *panel);
int textlcd_read_ram(struct textlcd_panel *panel, unsigned int controller,
		     struct textlcd_span span, u8 *bytes);

/* repair.c, likewise */
int textlcd_repair_begin(struct textlcd_panel *panel, const struct textlcd_update *update);
void textlcd_repair_doubt_changes(struct textlcd_panel *panel, const struct textlcd_update *update);
int textlcd_repair_step(struct textlcd_panel *panel, const struct textlcd_update *update);

#endif

// SPDX-License-Identifier: GPL-2.0
/*
 * A repair is a resync, and then a walk through both RAMs that corrects the
 * shadows. Each update takes one step of it after its own changes, so that new
 * text and the repair never keep each other waiting for long.
 */

#include <linux/minmax.h>

#include "panel.h"

#define STEP_BYTES 8

static void enter_span(struct textlcd_panel *panel, const struct textlcd_line_mode *mode,
		       unsigned int span)
{
	panel->repair_span = span;
	panel->repair_location = span <= mode->lines ? textlcd_span(mode, span).first : 0;
}

/* After a failure the whole repair is one step: no update succeeds with the panel in doubt. */
int textlcd_repair_begin(struct textlcd_panel *panel, const struct textlcd_update *update)
{
	const struct textlcd_span everything = { HD44780_CGRAM, TEXTLCD_LOCATIONS };
	unsigned int i;
	int error;

	panel->counters->repairs++;
	panel->repair_location = 0;
	error = textlcd_put_in_step(panel, update);
	if (error)
		return error;

	for (i = 0; i < panel->bus->controllers; i++) {
		textlcd_shadow_resynced(&panel->shadows[i]);
		if (panel->failed)
			textlcd_shadow_doubt(&panel->shadows[i], update, everything);
	}
	if (!panel->failed)
		enter_span(panel, update->mode, 0);
	return 0;
}

static int check_step(struct textlcd_panel *panel, const struct textlcd_update *update,
		      unsigned int controller, struct textlcd_span step)
{
	struct textlcd_shadow *shadow = &panel->shadows[controller];
	u8 bytes[STEP_BYTES];
	int error;

	if (panel->reads == TEXTLCD_READS_ANSWERED) {
		error = textlcd_read_ram(panel, controller, step, bytes);
		if (error)
			return error;
	}

	/* The bus may have found out only now that reads do not work. */
	if (panel->reads == TEXTLCD_READS_ANSWERED)
		panel->counters->repaired_bytes += textlcd_shadow_learn(shadow, step, bytes);
	else
		textlcd_shadow_doubt(shadow, update, step);
	return 0;
}

int textlcd_repair_step(struct textlcd_panel *panel, const struct textlcd_update *update)
{
	struct textlcd_span span = textlcd_span(update->mode, panel->repair_span);
	struct textlcd_span step = { .first = panel->repair_location };
	unsigned int i;
	int error;

	step.end = min(step.first + STEP_BYTES, span.end);
	for (i = 0; i < panel->bus->controllers; i++) {
		error = check_step(panel, update, i, step);
		if (error)
			return error;
	}

	panel->repair_location = step.end;
	if (step.end == span.end)
		enter_span(panel, update->mode, panel->repair_span + 1);
	return textlcd_send_diffs(panel, update);
}

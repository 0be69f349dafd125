// SPDX-License-Identifier: GPL-2.0
/* An edit asks for a deferral, and the commit that follows gives it a time. */

#include <linux/minmax.h>

#include "deferral.h"

#define QUIET_MS 20

void textlcd_deferral_request(struct textlcd_deferral *deferral, enum textlcd_defer kind)
{
	deferral->requested = max(deferral->requested, kind);
}

static void extend(struct textlcd_deferral *deferral, const void *editor, ktime_t now)
{
	if (!deferral->kind)
		deferral->limit = ktime_add_ms(now, TEXTLCD_LONGEST_DEFERRAL_MS);
	deferral->editor = editor;
	deferral->kind = max(deferral->kind, deferral->requested);
	deferral->until = deferral->limit;
	if (deferral->kind == TEXTLCD_DEFER_UNTIL_QUIET)
		deferral->until = min(ktime_add_ms(now, QUIET_MS), deferral->limit);
}

/*
 * Each edit by whoever cleared the surface extends the wait. With no @editor,
 * nothing new waits. Returns whether a wait began or ended.
 */
bool textlcd_deferral_commit(struct textlcd_deferral *deferral, const void *editor, ktime_t now)
{
	bool began = !deferral->kind;

	if (editor && (deferral->requested || editor == deferral->editor))
		extend(deferral, editor, now);
	deferral->requested = TEXTLCD_DEFER_NOT;
	if (now < deferral->until)
		return began;

	*deferral = (struct textlcd_deferral){};
	return true;
}

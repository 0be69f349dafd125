// SPDX-License-Identifier: GPL-2.0
/* An edit asks for a deferral, and the commit that follows gives it a time. */

#include <linux/minmax.h>

#include "deferral.h"

/* Shells write a line at a time, and may run a command between two. */
#define LONGEST_MS	150
#define QUIET_MS	20

void textlcd_deferral_request(struct textlcd_deferral *deferral, enum textlcd_defer kind)
{
	deferral->requested = max(deferral->requested, kind);
}

/* Each edit by whoever cleared the surface extends the wait. With no @editor, nothing waits. */
void textlcd_deferral_commit(struct textlcd_deferral *deferral, const void *editor, ktime_t now)
{
	enum textlcd_defer requested = deferral->requested;

	deferral->requested = TEXTLCD_DEFER_NOT;
	if (!editor || (!requested && editor != deferral->editor))
		return;

	if (!deferral->kind)
		deferral->limit = ktime_add_ms(now, LONGEST_MS);
	deferral->editor = editor;
	deferral->kind = max(deferral->kind, requested);
	deferral->until = deferral->limit;
	if (deferral->kind == TEXTLCD_DEFER_UNTIL_QUIET)
		deferral->until = min(ktime_add_ms(now, QUIET_MS), deferral->limit);
}

/* The new limit stands until it is forgotten, so that no new clear can keep the surface back. */
void textlcd_deferral_cut_short(struct textlcd_deferral *deferral, ktime_t now)
{
	if (!deferral->kind)
		return;
	deferral->limit = now;
	deferral->until = now;
}

void textlcd_deferral_forget(struct textlcd_deferral *deferral)
{
	*deferral = (struct textlcd_deferral){ .requested = deferral->requested };
}

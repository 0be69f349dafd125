/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps a surface that was just cleared off the panel, until its new text is there. */
#ifndef TEXTLCD_DEFERRAL_H
#define TEXTLCD_DEFERRAL_H

#include <linux/ktime.h>

/* Shells write a line at a time, and may run a command between two. */
#define TEXTLCD_LONGEST_DEFERRAL_MS 150

/* In order of length */
enum textlcd_defer {
	TEXTLCD_DEFER_NOT,
	TEXTLCD_DEFER_UNTIL_QUIET,
	TEXTLCD_DEFER_UNTIL_LIMIT,
};

/* All zero while nothing is deferred. */
struct textlcd_deferral {
	const void *editor;		/* who cleared the surface last; only ever compared */
	ktime_t until;			/* when the surface may show */
	ktime_t limit;			/* the latest that this may become */
	enum textlcd_defer kind;	/* the longest that any clear has asked for */
	enum textlcd_defer requested;	/* by edits that are not yet committed */
};

void textlcd_deferral_request(struct textlcd_deferral *deferral, enum textlcd_defer kind);
bool textlcd_deferral_commit(struct textlcd_deferral *deferral, const void *editor, ktime_t now);

#endif

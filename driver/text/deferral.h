/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps a surface that was just cleared off the panel, until its new text is there. */
#ifndef TEXTLCD_DEFERRAL_H
#define TEXTLCD_DEFERRAL_H

#include <linux/ktime.h>

/* In order of length */
enum textlcd_defer {
	TEXTLCD_DEFER_NOT,
	TEXTLCD_DEFER_UNTIL_QUIET,
	TEXTLCD_DEFER_UNTIL_LIMIT,
};

/**
 * struct textlcd_deferral - all zero while nothing is deferred
 * @editor: who cleared the surface last; only ever compared
 * @until: when the surface may show
 * @limit: the latest that @until may become
 * @kind: the longest that any of its clears has asked for
 * @requested: what the edits that are not yet committed ask for
 */
struct textlcd_deferral {
	const void *editor;
	ktime_t until;
	ktime_t limit;
	enum textlcd_defer kind;
	enum textlcd_defer requested;
};

void textlcd_deferral_request(struct textlcd_deferral *deferral, enum textlcd_defer kind);
void textlcd_deferral_commit(struct textlcd_deferral *deferral, const void *editor, ktime_t now);
void textlcd_deferral_cut_short(struct textlcd_deferral *deferral, ktime_t now);
void textlcd_deferral_forget(struct textlcd_deferral *deferral);

#endif

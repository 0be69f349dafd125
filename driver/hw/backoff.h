/* SPDX-License-Identifier: GPL-2.0 */
/* Pauses that double for as long as something fails. Time comes in as an argument. */
#ifndef TEXTLCD_BACKOFF_H
#define TEXTLCD_BACKOFF_H

#include <linux/ktime.h>
#include <linux/minmax.h>

#define TEXTLCD_FIRST_BACKOFF_MS	10U
#define TEXTLCD_LONGEST_BACKOFF_MS	800U

/* *@ms is the last pause, or 0. Returns when to try again, or KTIME_MAX if there is no need. */
static inline ktime_t textlcd_backoff_next(unsigned int *ms, int error, ktime_t now)
{
	if (!error) {
		*ms = 0;
		return KTIME_MAX;
	}
	*ms = clamp(*ms * 2, TEXTLCD_FIRST_BACKOFF_MS, TEXTLCD_LONGEST_BACKOFF_MS);
	return ktime_add_ms(now, *ms);
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Pauses that double for as long as something fails. Time comes in as an argument. */
#ifndef TEXTLCD_BACKOFF_H
#define TEXTLCD_BACKOFF_H

#include <linux/ktime.h>
#include <linux/minmax.h>

#define TEXTLCD_FIRST_BACKOFF_MS	10U
#define TEXTLCD_LONGEST_BACKOFF_MS	800U

/**
 * struct textlcd_backoff - all zero at first
 * @ms: the pause after the last try; 0 while all is well
 */
struct textlcd_backoff {
	unsigned int ms;
};

/* Notes how a try went. Returns when to try again, or KTIME_MAX if there is no need. */
static inline ktime_t textlcd_backoff_next(struct textlcd_backoff *backoff, int error, ktime_t now)
{
	if (!error) {
		backoff->ms = 0;
		return KTIME_MAX;
	}
	backoff->ms = clamp(2 * backoff->ms, TEXTLCD_FIRST_BACKOFF_MS, TEXTLCD_LONGEST_BACKOFF_MS);
	return ktime_add_ms(now, backoff->ms);
}

#endif

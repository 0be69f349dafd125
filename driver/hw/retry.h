/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Whether a transfer is worth another try. A refused byte is. A bus that times out is
 * not, and is left alone for most of the time, so that others can use it and power-off
 * need not wait for it. Time comes in as an argument.
 */
#ifndef TEXTLCD_RETRY_H
#define TEXTLCD_RETRY_H

#include <linux/ktime.h>
#include <linux/minmax.h>

#define TEXTLCD_TRIES			4
#define TEXTLCD_SLOW_FAILURE_NS		(90 * NSEC_PER_MSEC)
#define TEXTLCD_RESTS_PER_TIMEOUT	9
#define TEXTLCD_LONGEST_BUS_REST_NS	(30LL * NSEC_PER_SEC)

struct textlcd_retry {
	ktime_t began;
	ktime_t rests_until;
	unsigned int failures;	/* in a row, up to TEXTLCD_TRIES */
};

/* Returns false if the bus is to be left alone. */
static inline bool textlcd_retry_begin(struct textlcd_retry *retry, ktime_t now)
{
	retry->began = now;
	return now >= retry->rests_until;
}

/* Returns whether to try again. One timeout alone causes no rest. */
static inline bool textlcd_retry_end(struct textlcd_retry *retry, bool failed, ktime_t now)
{
	s64 took = now - retry->began;

	if (!failed) {
		retry->failures = 0;
		return false;
	}
	if (took < TEXTLCD_SLOW_FAILURE_NS)
		return retry->failures < TEXTLCD_TRIES && ++retry->failures < TEXTLCD_TRIES;

	if (retry->failures == TEXTLCD_TRIES)
		retry->rests_until = now + min_t(s64, took * TEXTLCD_RESTS_PER_TIMEOUT,
						 TEXTLCD_LONGEST_BUS_REST_NS);
	retry->failures = TEXTLCD_TRIES;
	return false;
}

#endif

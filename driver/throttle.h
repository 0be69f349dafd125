/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The worker has a high priority, and anyone who may write can give it work.
 * So beyond a burst, it rests until it has had only its share of the time.
 */
#ifndef TEXTLCD_THROTTLE_H
#define TEXTLCD_THROTTLE_H

#include <linux/ktime.h>
#include <linux/minmax.h>

#define TEXTLCD_SHARE_OF_CPU	16	/* one part in this many */
#define TEXTLCD_BURST_NS	(50 * NSEC_PER_MSEC)

/* A slow CPU still shows some 30 frames a second. */
#define TEXTLCD_LONGEST_REST_NS	(30 * NSEC_PER_MSEC)

struct textlcd_throttle {
	ktime_t rested;
	u32 runtime_ns;
};

/* Takes the thread's CPU time, which wraps. Returns when it may work again, mostly a past time. */
static inline ktime_t textlcd_throttle_next(struct textlcd_throttle *throttle, u32 runtime_ns,
					    ktime_t now)
{
	ktime_t rested = max(throttle->rested, now - TEXTLCD_BURST_NS * TEXTLCD_SHARE_OF_CPU);
	u32 worked_ns = runtime_ns - throttle->runtime_ns;

	rested += (ktime_t)worked_ns * TEXTLCD_SHARE_OF_CPU;
	throttle->rested = min(rested, now + TEXTLCD_LONGEST_REST_NS);
	throttle->runtime_ns = runtime_ns;
	return throttle->rested;
}

#endif

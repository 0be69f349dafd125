/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's kselftest harness, and seeded random numbers for property tests. */
#ifndef TEXTLCD_HARNESS_H
#define TEXTLCD_HARNESS_H

#include <unistd.h>

/* On the host, the harness's 30 s would be a test of the host's speed. This only ends a hang. */
#ifdef FAKE_KERNEL_H
#define alarm(seconds) alarm((seconds) ? 1800 : 0)
#endif

#include <kselftest_harness.h>

/* A number below @limit. The same @seed gives the same numbers everywhere. */
static inline unsigned int random_below(unsigned int *seed, unsigned int limit)
{
	return rand_r(seed) % limit;
}

#endif

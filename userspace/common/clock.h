/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* Times in milliseconds, on a clock that goes on while the machine sleeps. */
#ifndef TEXTLCD_CLOCK_H
#define TEXTLCD_CLOCK_H

#include <limits.h>
#include <time.h>

#define NEVER LLONG_MAX

static inline long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

#endif

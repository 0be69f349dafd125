// SPDX-License-Identifier: GPL-2.0
/* The clock of the driver's core. */
#include <time.h>

ktime_t ktime_get(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (ktime_t)now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}

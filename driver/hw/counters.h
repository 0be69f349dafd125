/* SPDX-License-Identifier: GPL-2.0 */
/* What the worker counts, and sysfs shows under the same names. */
#ifndef TEXTLCD_COUNTERS_H
#define TEXTLCD_COUNTERS_H

#include <linux/types.h>

struct textlcd_counters {
	u64 transfers;
	u64 repairs;
	u64 repaired_bytes;
	u64 bus_errors;
	u64 light_errors;
};

#endif

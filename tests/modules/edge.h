/* SPDX-License-Identifier: GPL-2.0 */
/* The records in the debugfs file fixture/edges. */
#ifndef FIXTURE_EDGE_H
#define FIXTURE_EDGE_H

#include <linux/types.h>

/* The GPIO chip's lines count from 0. The eight of the I2C backpack follow. */
#define FIXTURE_SUPPLY_LINE	128
#define FIXTURE_CHIP_LINES	136
#define FIXTURE_ALL_LINES	(FIXTURE_CHIP_LINES + 8)

/* At @time, @count lines from @line on took the bits of @levels. */
struct fixture_edge {
	__u64 time;
	__u32 line;
	__u16 count;
	__u16 levels;
};

#endif

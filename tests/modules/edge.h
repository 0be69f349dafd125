/* SPDX-License-Identifier: GPL-2.0 */
/* The records in the debugfs file rig/edges. */
#ifndef RIG_EDGE_H
#define RIG_EDGE_H

#include <linux/types.h>

/* The GPIO chip's lines count from 0. The eight of the I2C backpack follow. */
#define RIG_CHIP_LINES	136
#define RIG_ALL_LINES	(RIG_CHIP_LINES + 8)

/* At @time, @count lines from @line on took the bits of @levels. */
struct rig_edge {
	__u64 time;
	__u32 line;
	__u16 count;
	__u16 levels;
};

#endif

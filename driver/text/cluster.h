/* SPDX-License-Identifier: GPL-2.0 */
/* Groups code points into what a reader takes for one character, and so one cell. */
#ifndef TEXTLCD_CLUSTER_H
#define TEXTLCD_CLUSTER_H

#include <linux/types.h>

/**
 * struct textlcd_cluster - the latest cell's character; all zero at first
 * @ch: the code point that stands for it
 * @joining: a joiner has followed an emoji
 * @half_flag: it is the first of a flag's two letters
 */
struct textlcd_cluster {
	u32 ch;
	bool joining;
	bool half_flag;
};

bool textlcd_cluster_add(struct textlcd_cluster *cluster, u32 ch);

#endif

// SPDX-License-Identifier: GPL-2.0
/* As much of Unicode's grapheme rules as accents and emoji need. */

#include "../charset/charset.h"
#include "cluster.h"

#define ZERO_WIDTH_JOINER	0x200d
#define FIRST_FLAG_LETTER	0x1f1e6
#define LAST_FLAG_LETTER	0x1f1ff
#define WHITE_FLAG		0x1f3f3

static bool is_flag_letter(u32 ch)
{
	return ch >= FIRST_FLAG_LETTER && ch <= LAST_FLAG_LETTER;
}

static bool absorb(struct textlcd_cluster *cluster, u32 ch)
{
	if (ch == ZERO_WIDTH_JOINER)
		cluster->joining = textlcd_is_pictograph(cluster->ch);
	else if (textlcd_is_zero_width(ch))
		cluster->ch = textlcd_combine(cluster->ch, ch) ?: cluster->ch;
	else if (cluster->joining && textlcd_is_pictograph(ch))
		cluster->joining = false;
	else if (cluster->half_flag && is_flag_letter(ch))
		cluster->half_flag = false;
	else
		return false;
	return true;
}

/* Returns true if @ch starts a new cell. Either way, cluster->ch is then what the cell holds. */
bool textlcd_cluster_add(struct textlcd_cluster *cluster, u32 ch)
{
	if (ch >= 0x80 && absorb(cluster, ch))
		return false;

	/* Two flags' first letters, read back side by side, would make one flag. */
	cluster->half_flag = is_flag_letter(ch);
	cluster->ch = cluster->half_flag ? WHITE_FLAG : ch;
	cluster->joining = false;
	return true;
}

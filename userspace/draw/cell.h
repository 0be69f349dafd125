/* SPDX-License-Identifier: GPL-2.0 */
/* The size of a cell, in dots. */
#ifndef TEXTLCD_DRAW_CELL_H
#define TEXTLCD_DRAW_CELL_H

#include "draw.h"

#define CELL_WIDTH	5
#define CELL_PITCH	(CELL_WIDTH + 1)
#define CELL_FULL_ROW	0x1f
#define SHORT_CELL	8
#define TALL_CELL	11

static inline unsigned int cell_height(const struct textlcd_frame *frame)
{
	return frame->geometry.flags & TEXTLCD_GEOMETRY_FONT_5X10 ? TALL_CELL : SHORT_CELL;
}

static inline bool dot_is_lit(__u8 dots, unsigned int x)
{
	return dots >> (CELL_WIDTH - 1 - x) & 1;
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* All that can be seen on a display at one time, in Unicode. */
#ifndef TEXTLCD_PICTURE_H
#define TEXTLCD_PICTURE_H

#include "format.h"

/* Four bytes of UTF-8 for each cell, and a newline for each row. */
#define TEXTLCD_SNAPSHOT_SIZE	(4 * TEXTLCD_MAX_CELLS + TEXTLCD_MAX_ROWS)

/* It is compared with memcmp(), so its padding is zero. */
struct textlcd_picture {
	struct textlcd_format format;
	u8 rom;
	u8 modes;			/* TEXTLCD_MODE_DISPLAY, and those of the cursor */
	struct textlcd_cursor cursor;
	u16 brightness;
	u16 contrast;
	struct textlcd_color color;
	s16 shift;			/* to the right */
	u8 glyphs[TEXTLCD_CGRAM_SIZE];	/* the user's, laid out as in CGRAM */
	u32 cells[TEXTLCD_MAX_CELLS];	/* row after row, and then nothing */
};

/* The bytes of it that mean something. */
static inline size_t textlcd_picture_size(const struct textlcd_picture *picture)
{
	return offsetof(struct textlcd_picture, cells) +
	       textlcd_format_cells(&picture->format) * sizeof(*picture->cells);
}

size_t textlcd_picture_snapshot(const struct textlcd_picture *picture,
				u8 text[TEXTLCD_SNAPSHOT_SIZE]);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* All that can be seen on a display at one time, in Unicode. */
#ifndef TEXTLCD_PICTURE_H
#define TEXTLCD_PICTURE_H

#include "format.h"

/* Four bytes of UTF-8 for each cell, and a newline for each row. */
#define TEXTLCD_SNAPSHOT_SIZE	(4 * TEXTLCD_MAX_CELLS + TEXTLCD_MAX_ROWS)

/**
 * struct textlcd_picture - compared with memcmp(), so its padding is zero
 * @format: the geometry, font and line mode
 * @rom: an &enum textlcd_rom
 * @modes: TEXTLCD_MODE_DISPLAY, TEXTLCD_MODE_CURSOR and TEXTLCD_MODE_BLINK
 * @cursor: its cell
 * @brightness: the backlight's level
 * @contrast: the contrast's level
 * @shift: the display shift, to the right
 * @glyphs: the user's glyphs, laid out as in CGRAM
 * @cells: row after row; those past the last row mean nothing
 */
struct textlcd_picture {
	struct textlcd_format format;
	u8 rom;
	u8 modes;
	struct textlcd_cursor cursor;
	u16 brightness;
	u16 contrast;
	s16 shift;
	u8 glyphs[TEXTLCD_CGRAM_SIZE];
	u32 cells[TEXTLCD_MAX_CELLS];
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

/* SPDX-License-Identifier: GPL-2.0 */
/* All that can be seen on a display at one time, in Unicode. */
#ifndef TEXTLCD_PICTURE_H
#define TEXTLCD_PICTURE_H

#include <linux/bits.h>

#include "format.h"

/* Four bytes of UTF-8 for each cell, and a newline for each row. */
#define TEXTLCD_SNAPSHOT_SIZE	(4 * TEXTLCD_MAX_CELLS + TEXTLCD_MAX_ROWS)

/* In a picture, a window's glyph is a character of its own, beyond Unicode. */
#define TEXTLCD_WINDOW_GLYPH	BIT(29)

struct textlcd_window_glyph {
	u32 ch;
	u8 dots[12];
};

static inline u32 textlcd_window_glyph_char(u16 serial, u8 code)
{
	return TEXTLCD_WINDOW_GLYPH | serial << 8 | code;
}

/* It is compared with memcmp(), so its padding is zero. */
struct textlcd_picture {
	struct textlcd_format format;
	u8 rom;
	u8 modes;			/* TEXTLCD_MODE_DISPLAY, and those of the cursor */
	bool scrolls;			/* a field in it moves by itself */
	struct textlcd_cursor cursor;	/* zero unless it shows */
	u16 brightness;
	u16 contrast;
	struct textlcd_color color;
	s16 shift;			/* to the right */
	u8 glyphs[TEXTLCD_CGRAM_SIZE];	/* the base screen's, laid out as in CGRAM */
	struct textlcd_window_glyph window_glyphs[TEXTLCD_MAX_GLYPHS];
	u32 cells[TEXTLCD_MAX_CELLS];	/* row after row, and then nothing */
};

/* The bytes of it that mean something. */
static inline size_t textlcd_picture_size(const struct textlcd_picture *picture)
{
	return offsetof(struct textlcd_picture, cells) +
	       textlcd_format_cells(&picture->format) * sizeof(*picture->cells);
}

const u8 *textlcd_picture_glyph(const struct textlcd_picture *picture, u32 ch);
size_t textlcd_picture_snapshot(const struct textlcd_picture *picture,
				u8 text[TEXTLCD_SNAPSHOT_SIZE]);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Where a glyph stands in its cell. The driver and mktables share this. */
#ifndef TEXTLCD_BASELINE_H
#define TEXTLCD_BASELINE_H

/* The row, from 0, on which data/font.txt stands its letters. One more lies below. */
#define FONT_BASELINE	6

/* How many rows to lower the glyph @rows of @ch beside text that stands on @baseline. */
static inline unsigned int baseline_drop(unsigned int ch, const unsigned char *rows,
					 unsigned int baseline)
{
	/* Block elements must line up with the edges of the cell instead. */
	if (ch >= 0x2580 && ch <= 0x259f)
		return 0;
	return rows[FONT_BASELINE + 1] ? 0 : baseline - FONT_BASELINE;
}

#endif

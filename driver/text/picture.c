// SPDX-License-Identifier: GPL-2.0
/* What is read from a picture: its text, and the dots of its windows' glyphs. */

#include <linux/bitops.h>

#include "picture.h"

/* Returns NULL for one that did not fit in the list. */
const u8 *textlcd_picture_glyph(const struct textlcd_picture *picture, u32 ch)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_GLYPHS; i++)
		if (picture->window_glyphs[i].ch == ch)
			return picture->window_glyphs[i].dots;
	return NULL;
}

/* The reverse of textlcd_format_cell() */
static u32 text_of(const struct textlcd_format *format, u32 cell)
{
	if (cell & TEXTLCD_WINDOW_GLYPH)
		cell = TEXTLCD_RAW_BASE + (u8)cell;
	if (cell < TEXTLCD_RAW_BASE || cell >= TEXTLCD_RAW_BASE + TEXTLCD_MAX_GLYPHS)
		return cell;
	return TEXTLCD_RAW_BASE + __ffs(textlcd_format_slot_bit(format, cell - TEXTLCD_RAW_BASE));
}

/* The kernel's utf32_to_utf8() would make the module depend on CONFIG_NLS. */
static u8 *put_utf8(u8 *out, u32 ch)
{
	unsigned int shift;

	if (ch < 0x80) {
		shift = 0;
		*out++ = ch;
	} else if (ch < 0x800) {
		shift = 6;
		*out++ = 0xc0 | ch >> shift;
	} else if (ch < 0x10000) {
		shift = 12;
		*out++ = 0xe0 | ch >> shift;
	} else {
		shift = 18;
		*out++ = 0xf0 | ch >> shift;
	}
	while (shift) {
		shift -= 6;
		*out++ = 0x80 | (ch >> shift & 0x3f);
	}
	return out;
}

/* Returns the length. */
size_t textlcd_picture_snapshot(const struct textlcd_picture *picture,
				u8 text[TEXTLCD_SNAPSHOT_SIZE])
{
	const struct textlcd_format *format = &picture->format;
	unsigned int row;
	u8 *out = text;

	for (row = 0; row < format->rows; row++) {
		const u32 *cell = &picture->cells[row * format->cols];
		const u32 *end = cell + format->cols;

		while (end > cell && end[-1] == ' ')
			end--;
		while (cell < end)
			out = put_utf8(out, text_of(format, *cell++));
		*out++ = '\n';
	}
	return out - text;
}

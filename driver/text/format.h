/* SPDX-License-Identifier: GPL-2.0 */
/* The size, font and line mode of a display, and which of them its hardware allows. */
#ifndef TEXTLCD_FORMAT_H
#define TEXTLCD_FORMAT_H

#include <linux/textlcd.h>
#include <linux/types.h>

/* A fifth of 3.3 V is close to where a 5 V panel's contrast screw ends up. */
#define TEXTLCD_USUAL_CONTRAST	(TEXTLCD_LEVEL_MAX / 5)

#define TEXTLCD_CGRAM_SIZE	64
#define TEXTLCD_GLYPH_DOTS	0x1f

/* The codes below this show a slot. */
#define TEXTLCD_SLOT_CODES	16

/* What no user can change. The arrays are by rows, less one. */
struct textlcd_limits {
	u8 max_cols[TEXTLCD_MAX_ROWS];
	u8 line_cells[TEXTLCD_MAX_ROWS];	/* a shift turns each line like a ring */
	u8 missing_slots;			/* the last ones, which are part of the ROM */
	bool has_tall_font;
};

/* An escape may set the line mode and the font against the geometry's. */
struct textlcd_format {
	struct textlcd_limits limits;
	u8 cols;
	u8 rows;
	u8 flags;
	bool one_line;
	bool wants_tall_font;
};

bool textlcd_geometry_fits(const struct textlcd_limits *limits,
			   const struct textlcd_geometry *geometry);
void textlcd_format_set(struct textlcd_format *format, const struct textlcd_geometry *geometry);
void textlcd_format_reset(struct textlcd_format *format);
int textlcd_format_shortest_shift(const struct textlcd_format *format, int cells);

static inline struct textlcd_geometry textlcd_format_geometry(const struct textlcd_format *format)
{
	return (struct textlcd_geometry){ format->cols, format->rows, format->flags };
}

static inline unsigned int textlcd_format_cells(const struct textlcd_format *format)
{
	return format->cols * format->rows;
}

/* How many lines the chip is asked for. It may have to make do with two. */
static inline unsigned int textlcd_format_lines(const struct textlcd_format *format)
{
	if (format->one_line)
		return 1;
	return format->rows > 1 ? format->rows : 2;
}

static inline unsigned int textlcd_format_ring(const struct textlcd_format *format)
{
	return format->limits.line_cells[textlcd_format_lines(format) - 1];
}

/* What chips do with the short lines of their three- and four-line modes is not known. */
static inline bool textlcd_format_chip_shifts(const struct textlcd_format *format)
{
	return textlcd_format_ring(format) >= TEXTLCD_MAX_COLS / 2;
}

/* The chip ignores the font bit if it has more than one line. */
static inline bool textlcd_format_is_tall(const struct textlcd_format *format)
{
	return format->wants_tall_font && format->limits.has_tall_font && format->one_line;
}

static inline unsigned int textlcd_format_slots(const struct textlcd_format *format)
{
	return textlcd_format_is_tall(format) ? 4 : 8 - format->limits.missing_slots;
}

static inline unsigned int textlcd_format_glyph_rows(const struct textlcd_format *format)
{
	return textlcd_format_is_tall(format) ? 11 : 8;
}

/* The bytes of CGRAM from one slot to the next. */
static inline unsigned int textlcd_format_slot_size(const struct textlcd_format *format)
{
	return textlcd_format_is_tall(format) ? 16 : 8;
}

static inline u8 textlcd_format_slot_code(const struct textlcd_format *format, unsigned int slot)
{
	return textlcd_format_is_tall(format) ? slot % 4 * 2 : slot;
}

/* Text names a glyph by its number, and a cell by its code. They differ in the tall font. */
static inline u32 textlcd_format_cell(const struct textlcd_format *format, u32 ch)
{
	if (ch < TEXTLCD_RAW_BASE || ch >= TEXTLCD_RAW_BASE + TEXTLCD_MAX_GLYPHS)
		return ch;
	return TEXTLCD_RAW_BASE + textlcd_format_slot_code(format, ch - TEXTLCD_RAW_BASE);
}

/* The bit of the slot that @code shows, or 0 if it comes from the ROM. */
static inline unsigned int textlcd_format_slot_bit(const struct textlcd_format *format, u8 code)
{
	if (code >= TEXTLCD_SLOT_CODES)
		return 0;
	return 1U << (textlcd_format_is_tall(format) ? code % 8 / 2 : code % 8);
}

#endif

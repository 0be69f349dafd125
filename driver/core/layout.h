/* SPDX-License-Identifier: GPL-2.0 */
/* Where each cell of the glass lives in the controllers' display memory. */
#ifndef TEXTLCD_LAYOUT_H
#define TEXTLCD_LAYOUT_H

#include <linux/textlcd.h>
#include <linux/types.h>

#define TEXTLCD_MAX_CONTROLLERS	2
#define TEXTLCD_CGRAM_SIZE	64
#define TEXTLCD_DDRAM_SIZE	128
#define TEXTLCD_LINE_CELLS	40
#define TEXTLCD_SECOND_LINE	0x40

/**
 * struct textlcd_module - what no user can change about a display
 * @controllers: one for each E line
 * @line_cells: the length of a DDRAM line in two-line mode
 * @third_row: the DDRAM address of the third row, or 0 to follow the first
 * @has_tall_font: the function set has an F bit
 */
struct textlcd_module {
	u8 controllers;
	u8 line_cells;
	u8 third_row;
	bool has_tall_font;
};

/**
 * struct textlcd_layout - a geometry on a module
 * @module: the module
 * @cols: the geometry's columns
 * @rows: the geometry's rows
 * @flags: the geometry's flags
 * @two_lines: the line mode, which an escape may set against the geometry's
 * @wants_tall_font: likewise the font
 */
struct textlcd_layout {
	struct textlcd_module module;
	u8 cols;
	u8 rows;
	u8 flags;
	bool two_lines;
	bool wants_tall_font;
};

struct textlcd_place {
	u8 controller;
	u8 address;
	bool second_line;
};

unsigned int textlcd_max_cols(const struct textlcd_module *module, unsigned int rows);
bool textlcd_geometry_fits(const struct textlcd_module *module,
			   const struct textlcd_geometry *geometry);
void textlcd_layout_set(struct textlcd_layout *layout, const struct textlcd_geometry *geometry);
void textlcd_layout_reset(struct textlcd_layout *layout);
struct textlcd_place textlcd_layout_place(const struct textlcd_layout *layout,
					  unsigned int col, unsigned int row);

static inline struct textlcd_geometry textlcd_layout_geometry(const struct textlcd_layout *layout)
{
	return (struct textlcd_geometry){ layout->cols, layout->rows, layout->flags };
}

static inline unsigned int textlcd_layout_cells(const struct textlcd_layout *layout)
{
	return layout->cols * layout->rows;
}

/* A display shift turns each line like a ring of this many cells. */
static inline int textlcd_layout_line_cells(const struct textlcd_layout *layout)
{
	return layout->module.line_cells * (layout->two_lines ? 1 : 2);
}

static inline bool textlcd_layout_has_address(const struct textlcd_layout *layout,
					      unsigned int address)
{
	if (layout->two_lines)
		address %= TEXTLCD_SECOND_LINE;
	return address < textlcd_layout_line_cells(layout);
}

/* The controller ignores the font bit in two-line mode. */
static inline bool textlcd_layout_is_tall(const struct textlcd_layout *layout)
{
	return layout->wants_tall_font && layout->module.has_tall_font && !layout->two_lines;
}

static inline unsigned int textlcd_layout_slots(const struct textlcd_layout *layout)
{
	return textlcd_layout_is_tall(layout) ? 4 : 8;
}

static inline unsigned int textlcd_layout_glyph_rows(const struct textlcd_layout *layout)
{
	return textlcd_layout_is_tall(layout) ? 11 : 8;
}

/* The bytes of CGRAM from one slot to the next. */
static inline unsigned int textlcd_layout_slot_size(const struct textlcd_layout *layout)
{
	return TEXTLCD_CGRAM_SIZE / textlcd_layout_slots(layout);
}

static inline u8 textlcd_layout_slot_code(const struct textlcd_layout *layout, unsigned int slot)
{
	return textlcd_layout_is_tall(layout) ? slot % 4 * 2 : slot;
}

/* The bit of the slot that @code shows, or 0 if it comes from the ROM. */
static inline unsigned int textlcd_layout_slot_bit(const struct textlcd_layout *layout, u8 code)
{
	if (code >= 16)
		return 0;
	return 1U << (textlcd_layout_is_tall(layout) ? code % 8 / 2 : code % 8);
}

int textlcd_layout_shortest_shift(const struct textlcd_layout *layout, int cells);

#endif

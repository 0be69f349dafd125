/* SPDX-License-Identifier: GPL-2.0 */
/* Cells that terminals edit, with all that those terminals share. */
#ifndef TEXTLCD_SURFACE_H
#define TEXTLCD_SURFACE_H

#include "format.h"

#define TEXTLCD_CURSOR_MODES (TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK)

/**
 * struct textlcd_position - where the next character goes
 * @col: one past the end of a full row while a wrap is pending
 * @row: on the surface, unless the dialect lets the cursor leave it
 * @scrolls_pending: newlines on the last row that no character has followed yet
 */
struct textlcd_position {
	s16 col;
	s16 row;
	s16 scrolls_pending;
};

struct textlcd_surface {
	u32 cells[TEXTLCD_MAX_CELLS];		/* Unicode, row after row */
	u8 glyphs[TEXTLCD_CGRAM_SIZE];		/* the user's, laid out as in CGRAM */
	struct textlcd_position cursor;		/* that of the terminal that moved last */
	struct textlcd_position saved;		/* by an escape */
	s16 shift;				/* to the right */
	u8 cols;
	u8 rows;
	u8 modes;				/* the TEXTLCD_CURSOR_MODES that are on */
	bool borrowed[TEXTLCD_MAX_ROWS];	/* by the line in the row above */
	bool placed;				/* the cursor was, for text yet to come */
	bool written;				/* it has had text */
	bool off;
};

void textlcd_surface_resize(struct textlcd_surface *surface, unsigned int cols, unsigned int rows);
void textlcd_surface_erase(struct textlcd_surface *surface, unsigned int first, unsigned int end);
void textlcd_surface_clear(struct textlcd_surface *surface);
bool textlcd_surface_is_blank(const struct textlcd_surface *surface);
void textlcd_surface_shift(struct textlcd_surface *surface, const struct textlcd_format *format,
			   int cells);
void textlcd_surface_make_room(struct textlcd_surface *surface);
struct textlcd_cursor textlcd_surface_cell(const struct textlcd_surface *surface,
					   struct textlcd_position position);

static inline u32 *textlcd_surface_row(struct textlcd_surface *surface, unsigned int row)
{
	return &surface->cells[row * surface->cols];
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Cells that terminals edit, with all that those terminals share. */
#ifndef TEXTLCD_SURFACE_H
#define TEXTLCD_SURFACE_H

#include "deferral.h"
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

/**
 * struct textlcd_surface - the base screen
 * @cells: Unicode, row after row
 * @glyphs: the user's glyphs, laid out as in CGRAM
 * @deferral: the wait after a clear
 * @cursor: the position of the terminal that moved last
 * @saved: the position that an escape saved
 * @cols: its width
 * @rows: its height
 * @modes: the TEXTLCD_CURSOR_MODES that are on
 * @borrowed: the rows that hold the end of a line from the row above
 * @placed: the cursor was placed for text that has yet to come
 */
struct textlcd_surface {
	u32 cells[TEXTLCD_MAX_CELLS];
	u8 glyphs[TEXTLCD_CGRAM_SIZE];
	struct textlcd_deferral deferral;
	struct textlcd_position cursor;
	struct textlcd_position saved;
	u8 cols;
	u8 rows;
	u8 modes;
	bool borrowed[TEXTLCD_MAX_ROWS];
	bool placed;
};

void textlcd_surface_resize(struct textlcd_surface *surface, unsigned int cols, unsigned int rows);
void textlcd_surface_erase(struct textlcd_surface *surface, unsigned int first, unsigned int end);
void textlcd_surface_clear(struct textlcd_surface *surface);
void textlcd_surface_make_room(struct textlcd_surface *surface);
struct textlcd_cursor textlcd_surface_cell(const struct textlcd_surface *surface,
					   struct textlcd_position position);

static inline u32 *textlcd_surface_row(struct textlcd_surface *surface, unsigned int row)
{
	return &surface->cells[row * surface->cols];
}

#endif

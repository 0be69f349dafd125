// SPDX-License-Identifier: GPL-2.0
/* Edits of a surface that do not depend on who makes them. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "surface.h"

void textlcd_surface_resize(struct textlcd_surface *surface, unsigned int cols, unsigned int rows)
{
	surface->cols = cols;
	surface->rows = rows;
	memset32(surface->cells, ' ', TEXTLCD_MAX_CELLS);
	textlcd_surface_clear(surface);
}

/* Blanks the cells from @first up to @end, counted row after row. */
void textlcd_surface_erase(struct textlcd_surface *surface, unsigned int first, unsigned int end)
{
	unsigned int row;

	memset32(&surface->cells[first], ' ', end - first);
	for (row = 0; row < surface->rows; row++)
		if (first <= row * surface->cols && (row + 1) * surface->cols <= end)
			surface->borrowed[row] = false;
}

void textlcd_surface_clear(struct textlcd_surface *surface)
{
	textlcd_surface_erase(surface, 0, surface->cols * surface->rows);
	surface->cursor = (struct textlcd_position){};
	surface->shift = 0;
}

bool textlcd_surface_is_blank(const struct textlcd_surface *surface)
{
	unsigned int cell;

	for (cell = 0; cell < surface->cols * surface->rows; cell++)
		if (surface->cells[cell] != ' ')
			return false;
	return true;
}

void textlcd_surface_shift(struct textlcd_surface *surface, const struct textlcd_format *format,
			   int cells)
{
	cells = textlcd_format_shortest_shift(format, cells);
	surface->shift = textlcd_format_shortest_shift(format, surface->shift + cells);
}

/* Frees the last row, at the cost of the lowest borrowed row or else the top one. */
void textlcd_surface_make_room(struct textlcd_surface *surface)
{
	unsigned int last = surface->rows - 1;
	unsigned int row = last;

	while (row && !surface->borrowed[row])
		row--;
	surface->borrowed[row] = false;
	memmove(textlcd_surface_row(surface, row), textlcd_surface_row(surface, row + 1),
		(last - row) * surface->cols * sizeof(u32));
	memset32(textlcd_surface_row(surface, last), ' ', surface->cols);

	/* Or a line that is redrawn from a saved position would scroll each time. */
	if (surface->saved.scrolls_pending)
		surface->saved.scrolls_pending--;
}

/* The cell in which a cursor at @position shows. */
struct textlcd_cursor textlcd_surface_cell(const struct textlcd_surface *surface,
					   struct textlcd_position position)
{
	return (struct textlcd_cursor){
		.col = clamp_t(int, position.col, 0, surface->cols - 1),
		.row = min_t(int, position.row, surface->rows - 1),
	};
}

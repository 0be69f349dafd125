// SPDX-License-Identifier: GPL-2.0
/* Which geometries the controllers can address, and where their rows are. */

#include "layout.h"

static bool flags_fit(const struct textlcd_module *module, const struct textlcd_geometry *geometry)
{
	switch (geometry->flags) {
	case 0:
		return true;
	case TEXTLCD_GEOMETRY_SPLIT_ROW:
		return geometry->rows == 1 && geometry->cols % 2 == 0;
	case TEXTLCD_GEOMETRY_FONT_5X10:
		return geometry->rows == 1 && module->has_tall_font;
	default:
		return false;
	}
}

unsigned int textlcd_max_cols(const struct textlcd_module *module, unsigned int rows)
{
	if (rows == 1)
		return TEXTLCD_MAX_COLS;
	if (rows <= 2 * module->controllers)
		return TEXTLCD_LINE_CELLS;
	return TEXTLCD_LINE_CELLS / 2;
}

bool textlcd_geometry_fits(const struct textlcd_module *module,
			   const struct textlcd_geometry *geometry)
{
	return geometry->rows && geometry->rows <= TEXTLCD_MAX_ROWS &&
	       geometry->cols && geometry->cols <= textlcd_max_cols(module, geometry->rows) &&
	       flags_fit(module, geometry);
}

/* Returns to the geometry's own font and line mode. */
void textlcd_layout_reset(struct textlcd_layout *layout)
{
	layout->two_lines = layout->rows > 1 || (layout->flags & TEXTLCD_GEOMETRY_SPLIT_ROW);
	layout->wants_tall_font = layout->flags & TEXTLCD_GEOMETRY_FONT_5X10;
}

void textlcd_layout_set(struct textlcd_layout *layout, const struct textlcd_geometry *geometry)
{
	layout->cols = geometry->cols;
	layout->rows = geometry->rows;
	layout->flags = geometry->flags;
	textlcd_layout_reset(layout);
}

/* The module's own offset holds for as long as the geometry leaves room for it. */
static unsigned int third_row(const struct textlcd_layout *layout)
{
	unsigned int address = layout->module.third_row;

	if (address < layout->cols || address + layout->cols > TEXTLCD_LINE_CELLS)
		return layout->cols;
	return address;
}

/* In the wrong line mode, the place may be at an address that the controller lacks. */
struct textlcd_place textlcd_layout_place(const struct textlcd_layout *layout,
					  unsigned int col, unsigned int row)
{
	struct textlcd_place place = { .address = col, .second_line = row % 2 };

	if (layout->flags & TEXTLCD_GEOMETRY_SPLIT_ROW) {
		place.second_line = col / (layout->cols / 2);
		place.address %= layout->cols / 2;
	} else if (row >= 2 && layout->module.controllers > 1) {
		place.controller = 1;
	} else if (row >= 2) {
		place.address += third_row(layout);
	}
	if (place.second_line)
		place.address += TEXTLCD_SECOND_LINE;
	return place;
}

/* The fewest steps, left being negative, that look like a shift by @cells. */
int textlcd_layout_shortest_shift(const struct textlcd_layout *layout, int cells)
{
	int ring = textlcd_layout_line_cells(layout);

	cells = (cells % ring + ring) % ring;
	return cells > ring / 2 ? cells - ring : cells;
}

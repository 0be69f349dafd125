// SPDX-License-Identifier: GPL-2.0
/* Which geometries fit, and how far a shift goes. */

#include "format.h"

static bool flags_fit(const struct textlcd_limits *limits, const struct textlcd_geometry *geometry)
{
	switch (geometry->flags) {
	case 0:
		return true;
	case TEXTLCD_GEOMETRY_SPLIT_ROW:
		return geometry->rows == 1 && geometry->cols % 2 == 0;
	case TEXTLCD_GEOMETRY_FONT_5X10:
		return geometry->rows == 1 && limits->has_tall_font;
	default:
		return false;
	}
}

bool textlcd_geometry_fits(const struct textlcd_limits *limits,
			   const struct textlcd_geometry *geometry)
{
	return geometry->rows && geometry->rows <= TEXTLCD_MAX_ROWS &&
	       geometry->cols && geometry->cols <= limits->max_cols[geometry->rows - 1] &&
	       flags_fit(limits, geometry);
}

/* Returns to the geometry's own font and line mode. */
void textlcd_format_reset(struct textlcd_format *format)
{
	format->one_line = format->rows == 1 && !(format->flags & TEXTLCD_GEOMETRY_SPLIT_ROW);
	format->wants_tall_font = format->flags & TEXTLCD_GEOMETRY_FONT_5X10;
}

void textlcd_format_set(struct textlcd_format *format, const struct textlcd_geometry *geometry)
{
	format->cols = geometry->cols;
	format->rows = geometry->rows;
	format->flags = geometry->flags;
	textlcd_format_reset(format);
}

/* The fewest steps, left being negative, that look like a shift by @cells. */
int textlcd_format_shortest_shift(const struct textlcd_format *format, int cells)
{
	int ring = textlcd_format_ring(format);

	cells %= ring;
	if (cells < 0)
		cells += ring;
	return cells > ring / 2 ? cells - ring : cells;
}

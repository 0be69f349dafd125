// SPDX-License-Identifier: GPL-2.0
/*
 * Each row has a line of DDRAM to itself, if the chip has that many. If not,
 * rows 3 and 4 are on a second controller, or go on where rows 1 and 2 end.
 */

#include <linux/minmax.h>

#include "row-map.h"

static const struct textlcd_line_mode *mode_for(const struct textlcd_row_map *map,
						unsigned int rows)
{
	if (rows > 2 && (map->controllers > 1 || !map->modes[rows - 1].lines))
		rows = 2;
	return &map->modes[rows - 1];
}

bool textlcd_rows_share_lines(const struct textlcd_row_map *map, unsigned int rows)
{
	return rows > mode_for(map, rows)->lines * map->controllers;
}

/* Also works out the @limits that follow from it. */
void textlcd_row_map_init(struct textlcd_row_map *map, struct textlcd_limits *limits,
			  const struct textlcd_panel_type *type, unsigned int controllers)
{
	const struct textlcd_chip *chip = type->chip;
	unsigned int rows, cols;

	*map = (struct textlcd_row_map){ .modes = chip->line_modes, .controllers = controllers };
	limits->has_tall_font = chip->has_tall_font;
	limits->missing_slots = type->missing_slots;

	for (rows = 1; rows <= TEXTLCD_MAX_ROWS; rows++) {
		const struct textlcd_line_mode *mode = mode_for(map, rows);

		/* However long its lines are, a controller drives no more than 80 cells. */
		cols = min_t(unsigned int, mode->cells, TEXTLCD_MAX_COLS / mode->lines);
		if (textlcd_rows_share_lines(map, rows))
			cols /= 2;
		limits->max_cols[rows - 1] = cols;
		limits->line_cells[rows - 1] = mode->cells;
	}
}

/* The line mode that is in force. */
const struct textlcd_line_mode *textlcd_row_map_mode(const struct textlcd_row_map *map,
						     const struct textlcd_format *format)
{
	return mode_for(map, textlcd_format_lines(format));
}

/* The panel's own offset holds for as long as the geometry leaves room for it. */
static unsigned int third_row(const struct textlcd_row_map *map,
			      const struct textlcd_format *format)
{
	unsigned int line_cells = 2 * format->limits.max_cols[format->rows - 1];

	if (map->third_row < format->cols || map->third_row + format->cols > line_cells)
		return format->cols;
	return map->third_row;
}

struct textlcd_place textlcd_row_map_place(const struct textlcd_row_map *map,
					   const struct textlcd_format *format,
					   struct textlcd_cursor cell)
{
	const struct textlcd_line_mode *mode = mode_for(map, format->rows);
	struct textlcd_place place = { .line = cell.row % mode->lines, .offset = cell.col };

	if (format->flags & TEXTLCD_GEOMETRY_SPLIT_ROW) {
		mode = mode_for(map, 2);
		place.line = cell.col / (format->cols / 2);
		place.offset = cell.col % (format->cols / 2);
	} else if (cell.row >= mode->lines && map->controllers > 1) {
		place.controller = 1;
	} else if (cell.row >= mode->lines) {
		place.offset += third_row(map, format);
	}
	place.address = mode->start[place.line] + place.offset;
	return place;
}

bool textlcd_line_mode_has(const struct textlcd_line_mode *mode, unsigned int address)
{
	unsigned int line;

	for (line = 0; line < mode->lines; line++)
		if (address >= mode->start[line] && address < mode->start[line] + mode->cells)
			return true;
	return false;
}

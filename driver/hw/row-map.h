/* SPDX-License-Identifier: GPL-2.0 */
/* Where each cell of the panel lives in the controllers' DDRAM. */
#ifndef TEXTLCD_ROW_MAP_H
#define TEXTLCD_ROW_MAP_H

#include "../chips/chip.h"
#include "../text/format.h"

/* How a panel is built, whatever its geometry. */
struct textlcd_row_map {
	const struct textlcd_line_mode *modes;
	u8 controllers;
	u8 third_row;	/* its offset in the first line; 0 to follow the first row */
};

struct textlcd_place {
	u8 controller;
	u8 line;	/* in the geometry's own line mode */
	u8 offset;	/* from the start of that line */
	u8 address;	/* which the controller may lack in another line mode */
};

void textlcd_row_map_init(struct textlcd_row_map *map, struct textlcd_limits *limits,
			  const struct textlcd_panel_type *type, unsigned int controllers);
bool textlcd_rows_share_lines(const struct textlcd_row_map *map, unsigned int rows);
const struct textlcd_line_mode *textlcd_row_map_mode(const struct textlcd_row_map *map,
						     const struct textlcd_format *format);
struct textlcd_place textlcd_row_map_place(const struct textlcd_row_map *map,
					   const struct textlcd_format *format,
					   struct textlcd_cursor cell);
bool textlcd_line_mode_has(const struct textlcd_line_mode *mode, unsigned int address);

#endif

// SPDX-License-Identifier: GPL-2.0
/* TEXTLCD_GET_FRAME: the controllers' images, as someone in front of the panel sees them. */

#include <linux/string.h>

#include "update.h"

/* The location that shows in a cell after the shift, or 0 if that part of the panel is dark. */
static unsigned int location_seen(const struct textlcd_line_mode *mode, struct textlcd_place place,
				  int shift)
{
	if (place.line >= mode->lines)
		return 0;
	return HD44780_DDRAM + mode->start[place.line] +
	       (place.offset + mode->cells - shift) % mode->cells;
}

static void look_at_cell(const struct textlcd_picture *picture, const struct textlcd_row_map *map,
			 const struct textlcd_update *update, struct textlcd_cursor cell,
			 struct textlcd_frame *frame)
{
	struct textlcd_place place = textlcd_row_map_place(map, &picture->format, cell);
	const struct textlcd_image *image = &update->images[place.controller];
	unsigned int location = location_seen(update->mode, place, picture->shift);
	u8 *code = &frame->codes[cell.row * picture->format.cols + cell.col];

	*code = location ? image->ram[location] : ' ';
	if (location && location == image->address) {
		frame->cursor = cell;
		frame->mode = picture->modes;
	}
}

/* The next update will make the same choices, from the same @slots. */
void textlcd_render_frame(const struct textlcd_picture *picture, const struct textlcd_row_map *map,
			  struct textlcd_slots slots, struct textlcd_frame *frame)
{
	const struct textlcd_format *format = &picture->format;
	struct textlcd_update update;
	struct textlcd_cursor cell;
	unsigned int slot;

	textlcd_render(picture, map, &slots, &update);

	memset(frame, 0, sizeof(*frame));
	frame->geometry = textlcd_format_geometry(format);
	frame->geometry.flags &= ~TEXTLCD_GEOMETRY_FONT_5X10;
	if (textlcd_format_is_tall(format))
		frame->geometry.flags |= TEXTLCD_GEOMETRY_FONT_5X10;
	frame->cursor = picture->cursor;
	frame->mode = picture->modes & TEXTLCD_MODE_DISPLAY;
	frame->brightness = picture->brightness;

	for (cell.row = 0; cell.row < format->rows; cell.row++)
		for (cell.col = 0; cell.col < format->cols; cell.col++)
			look_at_cell(picture, map, &update, cell, frame);
	for (slot = 0; slot < textlcd_format_slots(format); slot++)
		memcpy(frame->glyphs[slot],
		       &update.images[0]
				.ram[HD44780_CGRAM + slot * textlcd_format_slot_size(format)],
		       textlcd_format_glyph_rows(format));
}

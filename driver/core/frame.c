// SPDX-License-Identifier: GPL-2.0
/* TEXTLCD_GET_FRAME: the controllers' images, as someone in front of the glass sees them. */

#include <linux/string.h>

#include "render.h"

/* The location that shows in a cell after the shift, or 0 if that part of the glass is dark. */
static unsigned int location_seen(const struct textlcd_picture *picture, struct textlcd_place place)
{
	unsigned int start = place.second_line ? TEXTLCD_SECOND_LINE : 0;
	int ring = textlcd_layout_line_cells(&picture->layout);

	if (place.second_line && !picture->layout.two_lines)
		return 0;
	return HD44780_DDRAM + start + (place.address - start + ring - picture->shift) % ring;
}

static void look_at_cell(const struct textlcd_picture *picture, const struct textlcd_image *images,
			 struct textlcd_cursor cell, struct textlcd_frame *frame)
{
	const struct textlcd_layout *layout = &picture->layout;
	struct textlcd_place place = textlcd_layout_place(layout, cell.col, cell.row);
	const struct textlcd_image *image = &images[place.controller];
	unsigned int location = location_seen(picture, place);

	frame->codes[cell.row * layout->cols + cell.col] = location ? image->ram[location] : ' ';
	if (location && location == image->address) {
		frame->cursor = cell;
		frame->mode = picture->modes;
	}
}

/* The worker's next frame will make the same choices, from the same slots. */
void textlcd_render_frame(const struct textlcd_screen *screen, struct textlcd_frame *frame)
{
	const struct textlcd_picture *picture = &screen->picture;
	const struct textlcd_layout *layout = &picture->layout;
	struct textlcd_image images[TEXTLCD_MAX_CONTROLLERS];
	struct textlcd_slots slots = screen->slots;
	struct textlcd_cursor cell;
	unsigned int slot;

	textlcd_render(picture, &slots, images);

	memset(frame, 0, sizeof(*frame));
	frame->geometry = textlcd_layout_geometry(layout);
	frame->geometry.flags &= ~TEXTLCD_GEOMETRY_FONT_5X10;
	if (textlcd_layout_is_tall(layout))
		frame->geometry.flags |= TEXTLCD_GEOMETRY_FONT_5X10;
	frame->cursor = textlcd_position_cell(&picture->cursor, layout);
	frame->mode = picture->modes & TEXTLCD_MODE_DISPLAY;
	frame->brightness = textlcd_picture_brightness(picture);

	for (cell.row = 0; cell.row < layout->rows; cell.row++)
		for (cell.col = 0; cell.col < layout->cols; cell.col++)
			look_at_cell(picture, images, cell, frame);
	for (slot = 0; slot < textlcd_layout_slots(layout); slot++)
		memcpy(frame->glyphs[slot],
		       &images[0].ram[HD44780_CGRAM + slot * textlcd_layout_slot_size(layout)],
		       textlcd_layout_glyph_rows(layout));
}

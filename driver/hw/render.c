// SPDX-License-Identifier: GPL-2.0
/* From a picture to what each controller is to hold. */

#include <linux/string.h>

#include "update.h"

static void render_cgram(const struct textlcd_picture *picture, const struct textlcd_slots *slots,
			 u8 *cgram)
{
	unsigned int slot, size = textlcd_format_slot_size(&picture->format);

	memcpy(cgram, picture->glyphs, TEXTLCD_CGRAM_SIZE);
	for (slot = 0; slot < TEXTLCD_MAX_GLYPHS; slot++) {
		u32 ch = slots->letters[slot];

		if (!ch)
			continue;
		memset(cgram + slot * size, 0, size);
		if (ch & TEXTLCD_WINDOW_GLYPH)
			memcpy(cgram + slot * size, textlcd_picture_glyph(picture, ch),
			       textlcd_format_glyph_rows(&picture->format));
		else
			textlcd_font_draw(picture->rom, ch, cgram + slot * size);
	}
}

/* A row is one run of addresses, or two if it is split. */
static void render_ddram(const struct textlcd_format *format, const struct textlcd_row_map *map,
			 const u8 *codes, struct textlcd_update *update)
{
	unsigned int run = format->cols;
	struct textlcd_cursor cell;

	if (format->flags & TEXTLCD_GEOMETRY_SPLIT_ROW)
		run /= 2;
	update->visible = 0;
	for (cell.row = 0; cell.row < format->rows; cell.row++) {
		for (cell.col = 0; cell.col < format->cols; cell.col += run) {
			struct textlcd_place place = textlcd_row_map_place(map, format, cell);
			unsigned int location = HD44780_DDRAM + place.address;

			memcpy(&update->images[place.controller].ram[location], codes, run);
			update->visible |= textlcd_steps(location, run);
			codes += run;
		}
	}
}

static void render_cursor(const struct textlcd_picture *picture, const struct textlcd_row_map *map,
			  struct textlcd_update *update)
{
	struct textlcd_place place = textlcd_row_map_place(map, &picture->format, picture->cursor);
	struct textlcd_image *image = &update->images[place.controller];

	if (!textlcd_line_mode_has(update->mode, place.address))
		return;

	image->address = HD44780_DDRAM + place.address;
	if (picture->modes & TEXTLCD_MODE_CURSOR)
		image->control |= HD44780_CURSOR_ON;
	if (picture->modes & TEXTLCD_MODE_BLINK)
		image->control |= HD44780_BLINK_ON;
}

/* Fills in all of @update that comes from the picture, and brings @slots up to it. */
void textlcd_render(const struct textlcd_picture *picture, const struct textlcd_row_map *map,
		    struct textlcd_slots *slots, struct textlcd_update *update)
{
	u8 codes[TEXTLCD_MAX_CELLS];
	unsigned int i;

	update->mode = textlcd_row_map_mode(map, &picture->format);
	update->format = picture->format;
	update->rom = picture->rom;
	update->brightness = picture->brightness;
	update->contrast = picture->contrast;
	update->color = picture->color;

	textlcd_choose_codes(picture, slots, codes);
	for (i = 0; i < map->controllers; i++) {
		struct textlcd_image *image = &update->images[i];

		render_cgram(picture, slots, &image->ram[HD44780_CGRAM]);
		memset(&image->ram[HD44780_DDRAM], ' ', TEXTLCD_DDRAM_SIZE);
		image->control = HD44780_CONTROL;
		if (picture->modes & TEXTLCD_MODE_DISPLAY)
			image->control |= HD44780_DISPLAY_ON;
		image->address = 0;
		image->shift = picture->shift;
	}
	render_ddram(&picture->format, map, codes, update);
	if (picture->modes & (TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK))
		render_cursor(picture, map, update);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Chooses a code for each cell: from the ROM, else a letter of the font in a
 * CGRAM slot that no cell shows, else the nearest thing in the ROM. A window's
 * glyph gets a slot as a letter does, but ahead of them, since it has no stand-in.
 */

#include <linux/bitops.h>
#include <linux/string.h>

#include "update.h"

#define NO_SLOT TEXTLCD_MAX_GLYPHS

static bool is_raw(u32 ch)
{
	return ch >= TEXTLCD_RAW_BASE && ch <= TEXTLCD_RAW_BASE + 0xff;
}

static bool is_window_glyph(u32 ch)
{
	return ch & TEXTLCD_WINDOW_GLYPH;
}

static unsigned int slot_holding(const struct textlcd_slots *slots, unsigned int among, u32 letter)
{
	unsigned int slot;

	/* From the top, since users number their glyphs from the bottom. */
	for (slot = TEXTLCD_MAX_GLYPHS; slot--;)
		if ((among & BIT(slot)) && slots->letters[slot] == letter)
			return slot;
	return NO_SLOT;
}

/* Best is a slot that still holds @letter, and then one that holds no other. */
static unsigned int choose_slot(const struct textlcd_slots *slots, unsigned int spare, u32 letter)
{
	unsigned int slot = slot_holding(slots, spare, letter);

	if (slot == NO_SLOT)
		slot = slot_holding(slots, spare, 0);
	return slot == NO_SLOT ? __fls(spare) : slot;
}

/*
 * Gives the user back each slot that a cell shows, and lets each letter that
 * stays on the screen keep its own. Returns the slots that are left.
 */
static unsigned int keep_slots(const struct textlcd_picture *picture, struct textlcd_slots *slots,
			       unsigned int first_cell)
{
	const struct textlcd_format *format = &picture->format;
	unsigned int usable = BIT(textlcd_format_slots(format)) - 1;
	unsigned int cell, slot, kept = 0;

	for (slot = 0; slot < TEXTLCD_MAX_GLYPHS; slot++)
		if (is_window_glyph(slots->letters[slot]) &&
		    !textlcd_picture_glyph(picture, slots->letters[slot]))
			slots->letters[slot] = 0;

	for (cell = first_cell; cell < textlcd_format_cells(format); cell++) {
		u32 ch = picture->cells[cell];

		if (textlcd_is_plain(ch))
			continue;
		if (is_raw(ch))
			usable &= ~textlcd_format_slot_bit(format, ch);
		else if (slots->shown &&
			 (is_window_glyph(ch) || !textlcd_rom_code(picture->rom, ch)))
			kept |= BIT(slot_holding(slots, slots->shown, ch));
	}
	for (slot = 0; slot < TEXTLCD_MAX_GLYPHS; slot++)
		if (!(usable & BIT(slot)))
			slots->letters[slot] = 0;

	slots->shown = kept & usable;
	return usable & ~kept;
}

static unsigned int take_slot(struct textlcd_slots *slots, unsigned int *spare, u32 ch)
{
	unsigned int slot = choose_slot(slots, *spare, ch);

	slots->letters[slot] = ch;
	slots->shown |= BIT(slot);
	*spare &= ~BIT(slot);
	return slot;
}

static void place_window_glyphs(const struct textlcd_picture *picture, struct textlcd_slots *slots,
				unsigned int *spare)
{
	unsigned int i, slot;

	for (i = 0; i < TEXTLCD_MAX_GLYPHS && picture->window_glyphs[i].ch; i++) {
		u32 ch = picture->window_glyphs[i].ch;

		if (slot_holding(slots, slots->shown, ch) != NO_SLOT)
			continue;
		for (slot = 0; slot < TEXTLCD_MAX_GLYPHS && !*spare; slot++)
			if ((slots->shown & BIT(slot)) && !is_window_glyph(slots->letters[slot]))
				*spare = BIT(slot);
		if (*spare)
			take_slot(slots, spare, ch);
	}
}

static u8 code_for_window_glyph(const struct textlcd_picture *picture,
				const struct textlcd_slots *slots, u32 ch)
{
	unsigned int slot = slot_holding(slots, slots->shown, ch);

	return slot == NO_SLOT ? '?' : textlcd_format_slot_code(&picture->format, slot);
}

static u8 code_for_letter(const struct textlcd_picture *picture, struct textlcd_slots *slots,
			  unsigned int *spare, u32 ch)
{
	u8 code = textlcd_rom_code(picture->rom, ch);
	unsigned int slot;

	if (code)
		return code;

	slot = slot_holding(slots, slots->shown, ch);
	if (slot == NO_SLOT) {
		if (!*spare || !textlcd_font_has(ch))
			return textlcd_rom_nearest(picture->rom, ch);
		slot = take_slot(slots, spare, ch);
	}
	return textlcd_format_slot_code(&picture->format, slot);
}

static void render_codes(const struct textlcd_picture *picture, struct textlcd_slots *slots,
			 u8 *codes)
{
	unsigned int cell, cells = textlcd_format_cells(&picture->format);
	unsigned int spare;

	/* Plain text has nothing to do with the slots, and is often all that there is. */
	for (cell = 0; cell < cells && textlcd_is_plain(picture->cells[cell]); cell++)
		codes[cell] = picture->cells[cell];

	spare = keep_slots(picture, slots, cell);
	place_window_glyphs(picture, slots, &spare);
	for (; cell < cells; cell++) {
		u32 ch = picture->cells[cell];

		if (textlcd_is_plain(ch) || is_raw(ch))
			codes[cell] = ch;
		else if (is_window_glyph(ch))
			codes[cell] = code_for_window_glyph(picture, slots, ch);
		else
			codes[cell] = code_for_letter(picture, slots, &spare, ch);
	}
}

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
		if (is_window_glyph(ch))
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

	render_codes(picture, slots, codes);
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

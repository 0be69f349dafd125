// SPDX-License-Identifier: GPL-2.0
/* From a character code to dots, as the controller does it. */
#include <string.h>

#include "cell.h"

#define CGRAM_CODES	16

struct rom_shapes {
	const char *name;
	__u8 dots[256][SHORT_CELL];
};

#include <rom-shapes.h>

static const struct rom_shapes *find_rom(const char *name)
{
	for (size_t i = 0; i < sizeof(rom_shapes) / sizeof(*rom_shapes); i++)
		if (!strcmp(rom_shapes[i].name, name))
			return &rom_shapes[i];
	return rom_shapes;
}

static void draw_code(const struct textlcd_frame *frame, const char *rom, __u8 code, __u8 *dots)
{
	unsigned int height = cell_height(frame);
	unsigned int slot = code % TEXTLCD_MAX_GLYPHS / (height == TALL_CELL ? 2 : 1);

	if (code < CGRAM_CODES)
		memcpy(dots, frame->glyphs[slot], height);
	else
		memcpy(dots, find_rom(rom)->dots[code], SHORT_CELL);
}

void draw_cell_dots(const struct textlcd_frame *frame, const char *rom, unsigned int col,
		    unsigned int row, __u8 dots[TEXTLCD_MAX_GLYPH_ROWS])
{
	unsigned int cell = row * frame->geometry.cols + col;

	memset(dots, 0, TEXTLCD_MAX_GLYPH_ROWS);
	if (col >= frame->geometry.cols || row >= frame->geometry.rows ||
	    cell >= TEXTLCD_MAX_CELLS || !(frame->mode & TEXTLCD_MODE_DISPLAY))
		return;

	draw_code(frame, rom, frame->codes[cell], dots);
	if (col != frame->cursor.col || row != frame->cursor.row)
		return;
	if (frame->mode & TEXTLCD_MODE_CURSOR)
		dots[cell_height(frame) - 1] = CELL_FULL_ROW;
	if (frame->mode & TEXTLCD_MODE_BLINK)
		memset(dots, CELL_FULL_ROW, cell_height(frame));
}

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Pictures of what a display shows. @rom is a name such as "a00"; any
 * other is drawn as "a00". A failed write is left for ferror(@out) to report.
 */
#ifndef TEXTLCD_DRAW_H
#define TEXTLCD_DRAW_H

#include <stdbool.h>
#include <stdio.h>
#include <linux/textlcd.h>

/*
 * The dots of one cell, top row first, bit 4 leftmost, with the cursor and
 * display-off applied. A blinking cursor is caught as a full block. A cell
 * outside the frame is blank.
 */
void draw_cell_dots(const struct textlcd_frame *frame, const char *rom, unsigned int col,
		    unsigned int row, __u8 dots[TEXTLCD_MAX_GLYPH_ROWS]);

/*
 * Draws dot by dot with Unicode half blocks, or with braille when that would be
 * wider than @columns (0 for no limit). If braille is too wide as well, the right
 * part of the display goes below the left. Returns the lines printed.
 */
int draw_terminal(FILE *out, const struct textlcd_frame *frame, const char *rom,
		  unsigned int columns, bool colour);

/* The same picture as an SVG of a panel. */
void draw_svg(FILE *out, const struct textlcd_frame *frame, const char *rom);

struct draw_scene {
	struct textlcd_frame frame;
	unsigned int start_ms;
};

/* An SVG that plays the scenes, all of one geometry, again and again. */
void draw_svg_film(FILE *out, const struct draw_scene *scenes, unsigned int count,
		   unsigned int length_ms, const char *rom);

#endif

// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl big: digits of two to four rows. Taller ones are half blocks from the
 * driver's font. In two rows, some cells need two strokes, which no character has.
 */
#include <string.h>

#include "../display.h"
#include "../input.h"

#define SHAPE_ROWS	5
#define TALL_WIDTH	3

enum stroke { STROKE_NONE, STROKE_TOP, STROKE_BOTTOM, STROKE_BOTH, STROKES };

static const char tall_characters[] = "0123456789-";
static const char shapes[SHAPE_ROWS][sizeof(tall_characters) * (TALL_WIDTH + 1)] = {
	"### ##  ### ### # # ### ### ### ### ###    ",
	"# #  #    #   # # # #   #     # # # # #    ",
	"# #  #  ### ### ### ### ###   # ### ### ###",
	"# #  #  #     #   #   # # #   # # #   #    ",
	"### ### ### ###   # ### ###   # ### ###    ",
};

/* The shape's row in each half of a cell, by height; SHAPE_ROWS stays dark. */
static const unsigned char half_rows[TEXTLCD_MAX_ROWS + 1][2 * TEXTLCD_MAX_ROWS] = {
	[3] = { 0, 1, 2, 3, 4, SHAPE_ROWS },
	[4] = { 0, 1, 1, 2, 3, 3, 4, SHAPE_ROWS },
};

struct banner {
	unsigned int height, width;
	const char *strokes[STROKES];
	char rows[TEXTLCD_MAX_ROWS][TEXTLCD_MAX_COLS * UTF8_MAX + 1];
};

static bool is_lit(unsigned int row, unsigned int col)
{
	return row < SHAPE_ROWS && shapes[row][col] == '#';
}

static const char *tall_cell(const struct banner *banner, unsigned int row, unsigned int col)
{
	static const char *const halves[STROKES] = { " ", "▀", "▄", "█" };
	const unsigned char *half = &half_rows[banner->height][2 * row];

	if (banner->height > 2)
		return halves[is_lit(half[0], col) | is_lit(half[1], col) << 1];
	if (is_lit(2 * row + 1, col))
		return "█";
	return banner->strokes[(!row && is_lit(0, col)) | is_lit(2 * row + 2, col) << 1];
}

static const char *small_cell(const struct banner *banner, unsigned int row, const char *text)
{
	unsigned int last = banner->height - 1;

	if (!strcmp(text, ":"))
		return (banner->height == 4 ? row == 1 || row == 2 : row < 2) ? "•" : " ";
	return row == (!strcmp(text, "°") ? 0 : last) ? text : " ";
}

/* Adds a column: that of the shapes at @col, or else @text at its usual size. */
static void add_column(struct banner *banner, const char *text, unsigned int col)
{
	if (banner->width++ >= TEXTLCD_MAX_COLS)
		return;
	for (unsigned int row = 0; row < banner->height; row++)
		strcat(banner->rows[row],
		       text ? small_cell(banner, row, text) : tall_cell(banner, row, col));
}

static void lay_out(struct banner *banner, const char *line)
{
	bool after_tall = false;

	banner->width = 0;
	memset(banner->rows, 0, sizeof(banner->rows));
	for (size_t length; *line; line += length) {
		const char *tall = strchr(tall_characters, *line);
		char text[UTF8_MAX + 1] = "";

		length = utf8_length(line);
		memcpy(text, *line == '\t' ? " " : line, length);
		if (!tall || after_tall)
			add_column(banner, tall ? " " : text, 0);
		for (unsigned int i = 0; tall && i < TALL_WIDTH; i++)
			add_column(banner, NULL, (tall - tall_characters) * (TALL_WIDTH + 1) + i);
		after_tall = tall;
	}
}

/* The highest slot that holds @rows, or -1. */
static int find_slot(const struct display *display, const unsigned char *rows)
{
	struct textlcd_glyph glyph;
	int slot = display->info.glyph_slots;

	while (--slot >= 0) {
		display_check(display, textlcd_get_glyph(display->lcd, slot, &glyph));
		if (!memcmp(glyph.rows, rows, sizeof(glyph.rows)))
			break;
	}
	return slot;
}

/* Text that shows @rows, without replacing a glyph of the user's; else @stand_in. */
static const char *borrow_glyph(const struct display *display, const unsigned char *rows,
				const char *stand_in)
{
	static const unsigned char blank[TEXTLCD_MAX_GLYPH_ROWS];
	static const char *const glyphs[TEXTLCD_MAX_GLYPHS] = {
		TEXTLCD_GLYPH_0, TEXTLCD_GLYPH_1, TEXTLCD_GLYPH_2, TEXTLCD_GLYPH_3,
		TEXTLCD_GLYPH_4, TEXTLCD_GLYPH_5, TEXTLCD_GLYPH_6, TEXTLCD_GLYPH_7,
	};
	int slot = find_slot(display, rows);

	if (slot >= 0)
		return glyphs[slot];
	slot = find_slot(display, blank);
	if (slot < 0)
		return stand_in;
	display_check(display, textlcd_set_glyph(display->lcd, slot, rows, sizeof(blank)));
	return glyphs[slot];
}

static void choose_strokes(struct banner *banner, const struct display *display)
{
	static const unsigned char top[TEXTLCD_MAX_GLYPH_ROWS] = { 0x1f, 0x1f };
	static const unsigned char both[TEXTLCD_MAX_GLYPH_ROWS] = { 0x1f, 0x1f, [6] = 0x1f, 0x1f };

	banner->strokes[STROKE_BOTH] = borrow_glyph(display, both, "=");
	banner->strokes[STROKE_TOP] = borrow_glyph(display, top, "▔");
}

static void show_line(struct banner *banner, const struct area *area,
		      const struct display *display, const char *line)
{
	lay_out(banner, line);
	if (banner->width > area->width)
		die("'%.32s' needs %u columns and has %u; shorten it, or use 'lcdctl write'", line,
		    banner->width, area->width);
	if (banner->height == 2) {
		choose_strokes(banner, display);
		lay_out(banner, line);
	}
	for (unsigned int row = 0; row < banner->height; row++)
		area_show(area, display, row, banner->rows[row]);
}

static int run_big(const struct args *args)
{
	struct banner banner = { .strokes = { " ", "▔", "▂", "=" } };
	struct display display;
	struct input input;
	struct area area;

	area_parse(&area, args);
	if (area.height == 1)
		die_usage("--height cannot be 1; tall digits take 2, 3 or 4 rows");
	input_open(&input, args);
	display_open(&display, args, 0);
	area_fit(&area, &display);
	if (area.height == 1)
		die("tall digits need two rows, and %s has one from row %u; use 'lcdctl write'",
		    display.path, area.row);

	banner.height = area.height;
	for (const char *line; (line = plain_line(&input.text));)
		if (*line)
			show_line(&banner, &area, &display, line);
	input_close(&input);
	return display_close(&display);
}

const struct command big_command = {
	.name = "big",
	.operands = "[TEXT...]",
	.summary = "Show a number or a time in tall digits",
	.example = "lcdctl big 12:34",
	.options = AREA_OPTIONS | INPUT_OPTIONS,
	.max_operands = ANY_OPERANDS,
	.run = run_big,
};

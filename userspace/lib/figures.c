// SPDX-License-Identifier: LGPL-2.1-or-later
/* Bars, graphs and tall digits. They are only text, in characters that the driver's font draws. */
#include <math.h>
#include <string.h>

#include "internal.h"

#define CELL_COLS	5
#define CELL_ROWS	8
#define SHAPE_ROWS	5
#define TALL_WIDTH	3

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

static int begin(struct textlcd_figure *figure, unsigned int width, unsigned int height)
{
	if (width > TEXTLCD_MAX_COLS || !height || height > TEXTLCD_MAX_ROWS)
		return fail_with(EINVAL);
	*figure = (struct textlcd_figure){ .width = width, .height = height };
	return 0;
}

/* Not a number counts as nothing. */
static unsigned int share_of(unsigned int all, double share)
{
	return share >= 1 ? all : share > 0 ? share * all + 0.5 : 0;
}

/* Of @dots in a line of cells that take @size each, those that fall in one @cell. */
static unsigned int dots_in(unsigned int dots, unsigned int size, unsigned int cell)
{
	if (dots <= cell * size)
		return 0;
	return dots >= (cell + 1) * size ? size : dots - cell * size;
}

int textlcd_bar(struct textlcd_figure *figure, unsigned int width, double share)
{
	static const char *const blocks[CELL_COLS + 1] = { " ", "▎", "▍", "▋", "▊", "█" };
	unsigned int dots = share_of(width * CELL_COLS, share);

	if (begin(figure, width, 1))
		return -1;
	for (unsigned int col = 0; col < width; col++)
		strcat(figure->rows[0], blocks[dots_in(dots, CELL_COLS, col)]);
	return 0;
}

int textlcd_graph(struct textlcd_figure *figure, unsigned int width, unsigned int height,
		  const double *shares, size_t count)
{
	static const char *const blocks[CELL_ROWS + 1] = {
		" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"
	};

	if (begin(figure, width, height))
		return -1;
	for (unsigned int left = width; left; left--) {
		double share = left <= count ? shares[count - left] : NAN;
		unsigned int dots = isnan(share) ? 0 : 1 + share_of(height * CELL_ROWS - 1, share);

		for (unsigned int row = 0; row < height; row++)
			strcat(figure->rows[row],
			       blocks[dots_in(dots, CELL_ROWS, height - 1 - row)]);
	}
	return 0;
}

static bool is_lit(unsigned int row, unsigned int col)
{
	return row < SHAPE_ROWS && shapes[row][col] == '#';
}

static const char *tall_cell(unsigned int height, unsigned int row, unsigned int col)
{
	static const char *const halves[] = { " ", "▀", "▄", "█" };
	static const char *const strokes[] = { " ", "⎺", "▂", "⚌" };
	const unsigned char *half = &half_rows[height][2 * row];

	if (height > 2)
		return halves[is_lit(half[0], col) | is_lit(half[1], col) << 1];
	if (is_lit(2 * row + 1, col))
		return "█";
	return strokes[(!row && is_lit(0, col)) | is_lit(2 * row + 2, col) << 1];
}

static const char *small_cell(unsigned int height, unsigned int row, const char *text)
{
	if (!strcmp(text, ":"))
		return (height == 4 ? row == 1 || row == 2 : row < 2) ? "•" : " ";
	return row == (!strcmp(text, "°") ? 0 : height - 1) ? text : " ";
}

/* Adds a column: that of the shapes at @col, or else @text at its usual size. */
static void add_column(struct textlcd_figure *figure, const char *text, unsigned int col)
{
	if (figure->width++ >= TEXTLCD_MAX_COLS)
		return;
	for (unsigned int row = 0; row < figure->height; row++)
		strcat(figure->rows[row], text ? small_cell(figure->height, row, text) :
						 tall_cell(figure->height, row, col));
}

int textlcd_big(struct textlcd_figure *figure, unsigned int height, const char *text)
{
	bool after_tall = false;

	if (height < 2 || begin(figure, 0, height))
		return fail_with(EINVAL);
	for (size_t length; *text; text += length) {
		const char *tall = strchr(tall_characters, *text);
		char small[5] = " ";

		length = character_length(text);
		if (!tall && (unsigned char)*text > ' ')
			memcpy(small, text, length);
		if (!tall || after_tall)
			add_column(figure, small, 0);
		for (unsigned int i = 0; tall && i < TALL_WIDTH; i++)
			add_column(figure, NULL, (tall - tall_characters) * (TALL_WIDTH + 1) + i);
		after_tall = tall;
	}
	return 0;
}

int textlcd_figure_at(struct textlcd *lcd, unsigned int col, unsigned int row, unsigned int width,
		      unsigned int align, const struct textlcd_figure *figure)
{
	if (row >= TEXTLCD_MAX_ROWS || figure->height > TEXTLCD_MAX_ROWS)
		return fail_with(EINVAL);

	/* From the bottom up, so that one which is too tall changes nothing. */
	for (unsigned int i = figure->height; i--;)
		if (textlcd_write_at(lcd, col, row + i, width, align, figure->rows[i]))
			return -1;
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
/* A display as terminal text, in which each character holds a small tile of dots. */
#include "cell.h"

/* Dots to the left of the first cell. Even, so that cells start on a braille tile. */
#define MARGIN	2

enum shade { BACKGROUND, UNLIT, LIT, SHADES };

/* White on blue, in the xterm palette of 256 colours. */
static const int backlight_on[SHADES] = { 27, 26, 231 };
static const int backlight_off[SHADES] = { 17, 18, 110 };

struct picture;

struct tiling {
	unsigned int width, height;
	void (*put)(struct picture *picture, unsigned int x, unsigned int y);
};

struct picture {
	FILE *out;
	const struct textlcd_frame *frame;
	const char *rom;
	const struct tiling *tiling;
	const int *palette;		/* NULL for no colour */
	unsigned int first_col, cols;	/* the part of the display being drawn */
	int ink, paper;			/* the colours in force; 0 for the terminal's own */
};

static unsigned int tiles(unsigned int dots, unsigned int tile)
{
	return (dots + tile - 1) / tile;
}

/* Each row of cells starts on a line of its own, or the terminal's line gaps would cut it. */
static unsigned int row_pitch(const struct picture *picture)
{
	unsigned int tile = picture->tiling->height;

	return tiles(cell_height(picture->frame) + 1, tile) * tile;
}

static unsigned int panel_width(const struct picture *picture)
{
	return tiles(2 * MARGIN + picture->cols * CELL_PITCH - 1, picture->tiling->width);
}

static unsigned int panel_lines(const struct picture *picture)
{
	return 1 + picture->frame->geometry.rows * row_pitch(picture) / picture->tiling->height;
}

static enum shade shade_at(const struct picture *picture, unsigned int x, unsigned int y)
{
	unsigned int pitch = row_pitch(picture);
	__u8 dots[TEXTLCD_MAX_GLYPH_ROWS];

	if (x < MARGIN || y < picture->tiling->height)
		return BACKGROUND;
	x -= MARGIN;
	y -= picture->tiling->height;
	if (x / CELL_PITCH >= picture->cols || x % CELL_PITCH >= CELL_WIDTH ||
	    y % pitch >= cell_height(picture->frame))
		return BACKGROUND;

	draw_cell_dots(picture->frame, picture->rom, picture->first_col + x / CELL_PITCH,
		       y / pitch, dots);
	return dot_is_lit(dots[y % pitch], x % CELL_PITCH) ? LIT : UNLIT;
}

static void set_colours(struct picture *picture, enum shade ink, enum shade paper)
{
	if (picture->ink != picture->palette[ink])
		fprintf(picture->out, "\033[38;5;%dm", picture->palette[ink]);
	if (picture->paper != picture->palette[paper])
		fprintf(picture->out, "\033[48;5;%dm", picture->palette[paper]);
	picture->ink = picture->palette[ink];
	picture->paper = picture->palette[paper];
}

/* Lit dots are always ink, so that the picture survives the loss of its colours. */
static void put_half_blocks(struct picture *picture, unsigned int x, unsigned int y)
{
	static const char *const blocks[2][2] = { { " ", "▄" }, { "▀", "█" } };
	enum shade top = shade_at(picture, x, y), bottom = shade_at(picture, x, y + 1);

	if (picture->palette)
		set_colours(picture, LIT, top == LIT ? bottom : top);
	fputs(blocks[top == LIT][bottom == LIT], picture->out);
}

static void put_braille(struct picture *picture, unsigned int x, unsigned int y)
{
	static const __u8 bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	unsigned int pattern = 0;

	for (unsigned int down = 0; down < 4; down++)
		for (unsigned int across = 0; across < 2; across++)
			if (shade_at(picture, x + across, y + down) == LIT)
				pattern |= bits[down][across];

	if (picture->palette)
		set_colours(picture, LIT, BACKGROUND);
	/* U+2800 + pattern, in UTF-8 */
	fprintf(picture->out, "\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
}

static const struct tiling half_blocks = { 1, 2, put_half_blocks };
static const struct tiling braille = { 2, 4, put_braille };

static void put_border(const struct picture *picture, const char *left, const char *right)
{
	fputs(left, picture->out);
	for (unsigned int i = 0; i < panel_width(picture); i++)
		fputs("─", picture->out);
	fprintf(picture->out, "%s\n", right);
}

static void put_line(struct picture *picture, unsigned int line)
{
	const struct tiling *tiling = picture->tiling;

	picture->ink = 0;
	picture->paper = 0;
	fputs(picture->palette ? "" : "│", picture->out);
	for (unsigned int i = 0; i < panel_width(picture); i++)
		tiling->put(picture, i * tiling->width, line * tiling->height);
	fputs(picture->palette ? "\033[0m\n" : "│\n", picture->out);
}

/* Without colour, a border shows where the panel ends. */
static unsigned int border_size(const struct picture *picture)
{
	return picture->palette ? 0 : 2;
}

static int put_part(struct picture *picture)
{
	if (border_size(picture))
		put_border(picture, "┌", "┐");
	for (unsigned int line = 0; line < panel_lines(picture); line++)
		put_line(picture, line);
	if (border_size(picture))
		put_border(picture, "└", "┘");
	return panel_lines(picture) + border_size(picture);
}

static bool fits(const struct picture *picture, unsigned int columns)
{
	return !columns || panel_width(picture) + border_size(picture) <= columns;
}

int draw_terminal(FILE *out, const struct textlcd_frame *frame, const char *rom,
		  unsigned int columns, bool colour)
{
	unsigned int cols = frame->geometry.cols;
	struct picture picture = {
		.out = out, .frame = frame, .rom = rom, .tiling = &half_blocks, .cols = cols,
	};
	int lines = 0;

	if (colour)
		picture.palette = frame->brightness ? backlight_on : backlight_off;
	if (!fits(&picture, columns))
		picture.tiling = &braille;
	for (unsigned int parts = 2; !fits(&picture, columns) && picture.cols > 1; parts++)
		picture.cols = tiles(cols, parts);

	for (; picture.first_col < cols; picture.first_col += picture.cols) {
		if (picture.cols > cols - picture.first_col)
			picture.cols = cols - picture.first_col;
		lines += put_part(&picture);
	}
	return lines;
}

// SPDX-License-Identifier: GPL-2.0
/* A display as an SVG. The unit is one dot, and the origin is the first cell's corner. */
#include <string.h>

#include "cell.h"

#define PIXELS_PER_DOT	5

/* How far each layer of the module reaches beyond the cells. */
#define BACKGROUND		3
#define BEZEL		6
#define BOARD		12

#define HOLE_INSET	3
#define HEADER_PINS	16
#define PIN_PITCH	4

struct panel {
	FILE *out;
	int width, height;	/* of the cells together */
	int row_pitch;
};

static void put_layer(const struct panel *panel, int reach, int radius, const char *fill)
{
	fprintf(panel->out,
		"<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\" fill=\"%s\"/>\n",
		-reach, -reach, panel->width + 2 * reach, panel->height + 2 * reach, radius, fill);
}

static void put_hole(const struct panel *panel, int x, int y, const char *radius)
{
	fprintf(panel->out, "<circle cx=\"%d\" cy=\"%d\" r=\"%s\"/>", x, y, radius);
}

static void put_board(const struct panel *panel)
{
	const int reach = BOARD - HOLE_INSET;

	put_layer(panel, BOARD, 2, "#17693f");
	fputs("<g fill=\"#0b2a1a\" stroke=\"#d9b65c\" stroke-width=\".7\">", panel->out);
	for (int corner = 0; corner < 4; corner++)
		put_hole(panel, corner % 2 ? panel->width + reach : -reach,
			 corner / 2 ? panel->height + reach : -reach, "1.6");
	for (int pin = 0; pin < HEADER_PINS && pin * PIN_PITCH < panel->width; pin++)
		put_hole(panel, pin * PIN_PITCH, -reach, ".9");
	fputs("</g>\n", panel->out);
}

/* A run of dots is one stroke, which the dashes of its group cut into squares. */
static void put_dots(FILE *out, int left, int y, __u8 dots)
{
	for (int x = 0; x < CELL_WIDTH; x++) {
		int start = x;

		while (x < CELL_WIDTH && dot_is_lit(dots, x))
			x++;
		if (x > start)
			fprintf(out, "M%d %dh%d", left + start, y, x - start);
	}
}

static void put_unlit_dots(const struct panel *panel, const struct textlcd_frame *frame)
{
	fputs("<defs><path id=\"cell\" d=\"", panel->out);
	for (unsigned int y = 0; y < cell_height(frame); y++)
		put_dots(panel->out, 0, y, CELL_FULL_ROW);
	fputs("\"/><g id=\"row\">", panel->out);
	for (int x = 0; x < panel->width; x += CELL_PITCH)
		fprintf(panel->out, "<use href=\"#cell\" x=\"%d\"/>", x);
	fputs("</g></defs>\n<g stroke=\"#001060\" opacity=\".22\">", panel->out);
	for (int y = 0; y < panel->height; y += panel->row_pitch)
		fprintf(panel->out, "<use href=\"#row\" y=\"%d\"/>", y);
	fputs("</g>\n", panel->out);
}

static const char *lit_colour(const struct textlcd_frame *frame)
{
	return frame->brightness ? "#f2f8ff" : "#7f9cd0";
}

static void put_row(const struct panel *panel, const struct textlcd_frame *frame, const char *rom,
		    int row)
{
	__u8 dots[TEXTLCD_MAX_GLYPH_ROWS];

	for (int col = 0; col < frame->geometry.cols; col++) {
		draw_cell_dots(frame, rom, col, row, dots);
		for (unsigned int y = 0; y < cell_height(frame); y++)
			put_dots(panel->out, col * CELL_PITCH, row * panel->row_pitch + y, dots[y]);
	}
}

/* All but the lit dots, whose group it leaves open. */
static struct panel put_module(FILE *out, const struct textlcd_frame *frame)
{
	const int row_pitch = cell_height(frame) + 1;
	const struct panel panel = {
		.out = out,
		.width = frame->geometry.cols * CELL_PITCH - 1,
		.height = frame->geometry.rows * row_pitch - 1,
		.row_pitch = row_pitch,
	};
	const int width = panel.width + 2 * BOARD, height = panel.height + 2 * BOARD;

	fprintf(out, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\"",
		width * PIXELS_PER_DOT, height * PIXELS_PER_DOT);
	fprintf(out, " viewBox=\"%d %d %d %d\">\n", -BOARD, -BOARD, width, height);
	fprintf(out, "<title>A %ux%u character display</title>\n", frame->geometry.cols,
		frame->geometry.rows);
	put_board(&panel);
	put_layer(&panel, BEZEL, 1, "#16181c");
	put_layer(&panel, BACKGROUND, 1, frame->brightness ? "#2559f0" : "#14245c");

	fputs("<g transform=\"translate(.1 .5)\" fill=\"none\"", out);
	fputs(" stroke-width=\".86\" stroke-dasharray=\".86 .14\">\n", out);
	put_unlit_dots(&panel, frame);
	return panel;
}

void draw_svg(FILE *out, const struct textlcd_frame *frame, const char *rom)
{
	const struct panel panel = put_module(out, frame);

	fprintf(out, "<path id=\"lit\" stroke=\"%s\" d=\"", lit_colour(frame));
	for (int row = 0; row < frame->geometry.rows; row++)
		put_row(&panel, frame, rom, row);
	fputs("\"/>\n</g>\n</svg>\n", out);
}

static bool rows_match(const struct textlcd_frame *one, const struct textlcd_frame *other,
		       const char *rom, int row)
{
	__u8 dots[2][TEXTLCD_MAX_GLYPH_ROWS];

	for (int col = 0; col < one->geometry.cols; col++) {
		draw_cell_dots(one, rom, col, row, dots[0]);
		draw_cell_dots(other, rom, col, row, dots[1]);
		if (memcmp(dots[0], dots[1], cell_height(one)))
			return false;
	}
	return true;
}

/* A row is drawn once for as long as it stands. A viewer that cannot play shows the first scene. */
void draw_svg_film(FILE *out, const struct draw_scene *scenes, unsigned int count,
		   unsigned int length_ms, const char *rom)
{
	const struct panel panel = put_module(out, &scenes->frame);

	for (int row = 0; row < scenes->frame.geometry.rows; row++) {
		for (unsigned int first = 0, end = 0; first < count; first = end) {
			const struct textlcd_frame *frame = &scenes[first].frame;

			while (end < count && rows_match(frame, &scenes[end].frame, rom, row))
				end++;
			fprintf(out, "<path stroke=\"%s\" opacity=\"%d\" d=\"", lit_colour(frame),
				!first);
			put_row(&panel, frame, rom, row);
			fputs("\"><animate attributeName=\"opacity\" calcMode=\"discrete\"", out);
			fprintf(out, " values=\"0;1;0\" keyTimes=\"0;%.4f;%.4f\" dur=\"%ums\"",
				first ? (double)scenes[first].start_ms / length_ms : 0,
				end < count ? (double)scenes[end].start_ms / length_ms : 1,
				length_ms);
			fputs(" repeatCount=\"indefinite\"/></path>\n", out);
		}
	}
	fputs("</g>\n</svg>\n", out);
}

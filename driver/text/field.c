// SPDX-License-Identifier: GPL-2.0
/* TEXTLCD_WRITE_AT: text that nobody has vetted, in a fixed part of a row. */

#include <linux/errno.h>
#include <linux/string.h>

#include "terminal.h"

/* Fills @cells from the left, and returns how many it took, at most @width. */
static unsigned int take_cells(u32 *cells, unsigned int width, struct textlcd_input *input)
{
	struct textlcd_cluster cluster = {};
	struct textlcd_parser parser = {};
	enum textlcd_token token;
	unsigned int count = 0;
	bool gap = false;

	for (;;) {
		token = textlcd_parse(&parser, input);
		if (token == TEXTLCD_TOKEN_NONE && !textlcd_parser_flush(&parser))
			return count;

		if (token == TEXTLCD_TOKEN_CONTROL && parser.value >= '\t' && parser.value <= '\r')
			gap = count > 0;
		if (token != TEXTLCD_TOKEN_CHAR)
			continue;

		if (textlcd_cluster_add(&cluster, parser.value)) {
			if (gap && count < width)
				cells[count++] = ' ';
			gap = false;
			if (count == width)
				return count;
			count++;
		}
		if (count)
			cells[count - 1] = cluster.ch;
	}
}

int textlcd_terminal_write_field(struct textlcd_terminal *term, const struct textlcd_field *field,
				 const u8 *text)
{
	const struct textlcd_surface *surface = term->surface;
	struct textlcd_input input = { text, text + field->length, .utf8 = true };
	unsigned int width, count, left = 0;
	u32 *cells;

	if (field->reserved || field->align > TEXTLCD_ALIGN_CENTER || field->row >= surface->rows ||
	    field->col >= surface->cols || field->width > surface->cols - field->col)
		return -EINVAL;

	width = field->width ?: surface->cols - field->col;
	cells = textlcd_surface_row(term->surface, field->row) + field->col;
	count = take_cells(cells, width, &input);

	if (field->align == TEXTLCD_ALIGN_RIGHT)
		left = width - count;
	else if (field->align == TEXTLCD_ALIGN_CENTER)
		left = (width - count) / 2;
	memmove(cells + left, cells, count * sizeof(*cells));
	memset32(cells, ' ', left);
	memset32(cells + left + count, ' ', width - left - count);

	term->surface->borrowed[field->row] = false;
	term->surface->placed = false;
	term->wrote_text = true;
	return 0;
}

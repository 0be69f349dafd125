// SPDX-License-Identifier: GPL-2.0
/* TEXTLCD_WRITE_AT and TEXTLCD_SCROLL_AT: text that nobody has vetted, in a fixed part of a row. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "terminal.h"

static void set_cell(u32 *cells, unsigned int index, u32 ch)
{
	if (cells)
		cells[index] = ch;
}

/* Returns how many cells the text takes, at most @room, and fills them unless @cells is NULL. */
unsigned int textlcd_field_cells(u32 *cells, unsigned int room, const u8 *text, size_t length)
{
	struct textlcd_input input = { text, text + length, .utf8 = true };
	struct textlcd_cluster cluster = {};
	struct textlcd_parser parser = {};
	enum textlcd_token token;
	unsigned int count = 0;
	bool gap = false;

	for (;;) {
		token = textlcd_parse(&parser, &input);
		if (token == TEXTLCD_TOKEN_NONE && !textlcd_parser_flush(&parser))
			return count;

		if (token == TEXTLCD_TOKEN_CONTROL && parser.value >= '\t' && parser.value <= '\r')
			gap = count > 0;
		if (token != TEXTLCD_TOKEN_CHAR)
			continue;

		if (textlcd_cluster_add(&cluster, parser.value)) {
			if (gap && count < room)
				set_cell(cells, count++, ' ');
			gap = false;
			if (count == room)
				return count;
			count++;
		}
		if (count)
			set_cell(cells, count - 1, cluster.ch);
	}
}

/* Returns 0 for a field that is not valid. */
static unsigned int field_width(const struct textlcd_surface *surface,
				const struct textlcd_field *field)
{
	if (field->reserved || field->align > TEXTLCD_ALIGN_CENTER || field->row >= surface->rows ||
	    field->col >= surface->cols || field->width > surface->cols - field->col)
		return 0;
	return field->width ?: surface->cols - field->col;
}

static void note_field(struct textlcd_terminal *term, const struct textlcd_field *field)
{
	term->surface->borrowed[field->row] = false;
	term->surface->placed = false;
	term->wrote_text = true;
}

static void fill_field(struct textlcd_terminal *term, const struct textlcd_field *field,
		       const u32 *text, unsigned int count)
{
	u32 *cells = textlcd_surface_row(term->surface, field->row) + field->col;
	unsigned int left = 0, width = field_width(term->surface, field);

	if (field->align == TEXTLCD_ALIGN_RIGHT)
		left = width - count;
	else if (field->align == TEXTLCD_ALIGN_CENTER)
		left = (width - count) / 2;

	textlcd_layer_begin_text(term->layer);
	memset32(cells, ' ', width);
	memcpy(cells + left, text, count * sizeof(*cells));
	note_field(term, field);
}

int textlcd_terminal_write_field(struct textlcd_terminal *term, const struct textlcd_field *field,
				 const u8 *text)
{
	unsigned int width = field_width(term->surface, field);
	u32 cells[TEXTLCD_MAX_COLS];

	if (!width)
		return -EINVAL;
	fill_field(term, field, cells, textlcd_field_cells(cells, width, text, field->length));
	return 0;
}

/* @scroller has the text and is otherwise zero. The compositor takes it over in any case. */
int textlcd_terminal_scroll_field(struct textlcd_terminal *term,
				  struct textlcd_compositor *compositor,
				  struct textlcd_scroll *scroll, struct textlcd_scroller *scroller)
{
	const struct textlcd_field *field = &scroll->field;
	unsigned int width = field_width(term->surface, field);
	int error;

	list_add(&scroller->link, &compositor->ended);
	if (!width || scroll->pause_ms > TEXTLCD_MAX_PAUSE_MS ||
	    scroll->step_ms < TEXTLCD_MIN_STEP_MS || scroll->step_ms > TEXTLCD_MAX_STEP_MS)
		return -EINVAL;

	scroll->cells = scroller->count;
	if (scroller->count <= width) {
		fill_field(term, field, scroller->text, scroller->count);
		scroll->round_ms = 0;
		return 0;
	}

	scroller->first_cell = field->row * term->surface->cols + field->col;
	scroller->width = width;
	scroller->step_ms = scroll->step_ms;
	scroller->rest_ms = max(scroll->step_ms, scroll->pause_ms);
	error = textlcd_compositor_add_scroller(compositor, term->layer, scroller);
	if (error)
		return error;
	note_field(term, field);
	scroll->round_ms = textlcd_scroller_round_ms(scroller);
	return 0;
}

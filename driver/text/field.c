// SPDX-License-Identifier: GPL-2.0
/* TEXTLCD_WRITE_AT and TEXTLCD_SCROLL_AT: text that nobody has vetted, in a fixed part of a row. */

#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "terminal.h"

/* Lays text out in cells, one character at a time. */
struct layout {
	u32 *cells;		/* NULL to count only */
	unsigned int room;
	unsigned int count;
	unsigned int start;	/* the first cell of the last character */
};

/* A part of a spelling would read as something else, so it fits as a whole or not at all. */
static bool put_last(struct layout *layout, u32 ch)
{
	u32 spelling[TEXTLCD_MAX_SPELLING];
	unsigned int count = textlcd_spell(ch, spelling);

	layout->count = layout->start;
	if (count > layout->room - layout->start)
		return false;
	if (layout->cells)
		memcpy(layout->cells + layout->start, spelling, count * sizeof(*spelling));
	layout->count += count;
	return true;
}

static bool put_next(struct layout *layout, u32 ch)
{
	layout->start = layout->count;
	return put_last(layout, ch);
}

/* Returns the bytes before the first character that does not fit. */
static size_t lay_out(struct layout *layout, const u8 *text, size_t length)
{
	struct textlcd_input input = { text, text + length, .utf8 = true };
	struct textlcd_cluster cluster = {};
	struct textlcd_parser parser = {};
	size_t fitted = 0;
	bool gap = false;

	for (;;) {
		size_t offset = input.next - text - textlcd_parser_held_bytes(&parser);
		enum textlcd_token token = textlcd_parse(&parser, &input);

		if (token == TEXTLCD_TOKEN_NONE && !textlcd_parser_flush(&parser))
			return length;
		if (token == TEXTLCD_TOKEN_CONTROL && parser.value >= '\t' && parser.value <= '\r')
			gap = layout->count > 0;
		if (token != TEXTLCD_TOKEN_CHAR)
			continue;

		if (textlcd_cluster_add(&cluster, parser.value)) {
			fitted = offset;
			if ((gap && !put_next(layout, ' ')) || !put_next(layout, cluster.ch))
				return fitted;
			gap = false;
		} else if (layout->count && !put_last(layout, cluster.ch)) {
			return fitted;
		}
	}
}

/* Returns how many cells the text takes, at most @room, and fills them unless @cells is NULL. */
unsigned int textlcd_field_cells(u32 *cells, unsigned int room, const u8 *text, size_t length)
{
	struct layout layout = { .cells = cells, .room = room };

	lay_out(&layout, text, length);
	return layout.count;
}

void textlcd_measure_text(struct textlcd_measure *measure, const u8 *text)
{
	struct layout layout = { .room = measure->width ?: UINT_MAX };

	measure->fitted = lay_out(&layout, text, measure->length);
	measure->cells = layout.count;
}

static void name_glyphs_by_code(const struct textlcd_terminal *term, u32 *cells, unsigned int count)
{
	const struct textlcd_format *format = &term->controls->format;

	for (; textlcd_format_is_tall(format) && count; count--, cells++)
		*cells = textlcd_format_cell(format, *cells);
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
	unsigned int count, width = field_width(term->surface, field);
	u32 cells[TEXTLCD_MAX_COLS];

	if (!width)
		return -EINVAL;
	count = textlcd_field_cells(cells, width, text, field->length);
	name_glyphs_by_code(term, cells, count);
	fill_field(term, field, cells, count);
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

	name_glyphs_by_code(term, scroller->text, scroller->count);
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

// SPDX-License-Identifier: GPL-2.0
/* Puts characters into cells at a terminal's position, and obeys the controls among them. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "edit.h"

#define TAB_WIDTH		4
#define ASCII_END		0x80
#define FIRST_AFTER_CONTROLS	0xa0

/* Returns the cursor's cell, having done what was pending, or NULL if the line is cut. */
static u32 *claim_cell(struct textlcd_terminal *term)
{
	const struct textlcd_surface *surface = term->surface;
	struct textlcd_position *at = &term->at;

	for (; at->scrolls_pending; at->scrolls_pending--)
		textlcd_surface_make_room(term->surface);

	if (at->col == surface->cols && at->row < surface->rows - 1 &&
	    (term->modes & TEXTLCD_MODE_WRAP) && !term->dialect->free_cursor) {
		at->col = 0;
		term->surface->borrowed[++at->row] = true;
	}
	if (at->col < 0 || at->col >= surface->cols || at->row >= surface->rows)
		return NULL;
	return textlcd_surface_row(term->surface, at->row) + at->col;
}

static void push_row_away_from(struct textlcd_terminal *term, u32 *cell)
{
	int before = term->at.col, after = term->surface->cols - before - 1;

	if (textlcd_edit_leftwards(term))
		memmove(cell + 1, cell, after * sizeof(*cell));
	else
		memmove(cell - before, cell - before + 1, before * sizeof(*cell));
}

static u32 *put_cell(struct textlcd_terminal *term, u32 ch)
{
	u32 *cell = claim_cell(term);

	if (!cell)
		return NULL;
	if (textlcd_edit_shifts(term))
		push_row_away_from(term, cell);
	else
		term->at.col += textlcd_edit_leftwards(term) ? -1 : 1;
	*cell = ch;
	return cell;
}

/* A part of a spelling would read as something else, so it wraps, or is cut, as a whole. */
static void put_spelling(struct textlcd_terminal *term, const u32 *cells, int count)
{
	int i, room = term->surface->cols - term->at.col;

	if (textlcd_edit_is_usual(term) && term->at.col && room < count)
		for (i = 0; i < room; i++)
			put_cell(term, ' ');
	for (i = 0; i < count; i++)
		term->cluster_cell = put_cell(term, cells[i]);
}

/* A mark has changed the last character. If that now takes two cells, the first is as it was. */
static void put_changed(struct textlcd_terminal *term, const u32 *cells, int count)
{
	if (count == 1) {
		*term->cluster_cell = cells[0];
	} else if (term->at.col < term->surface->cols) {
		put_spelling(term, cells + 1, count - 1);
	} else {
		*term->cluster_cell = ' ';
		put_spelling(term, cells, count);
	}
	term->moved = true;
}

/* Out of line, so that ASCII does not pay for its stack. */
static noinline void put_beyond_ascii(struct textlcd_terminal *term, u32 ch)
{
	u32 cells[TEXTLCD_MAX_SPELLING], before = term->cluster.ch;

	/* A mark must not bring back a character that has been erased or replaced. */
	if (term->cluster_cell && *term->cluster_cell != before)
		term->cluster_cell = NULL;

	if (textlcd_cluster_add(&term->cluster, ch)) {
		textlcd_edit_begin_text(term);
		put_spelling(term, cells, textlcd_spell(term->cluster.ch, cells));
	} else if (term->cluster_cell && term->cluster.ch != before) {
		put_changed(term, cells, textlcd_spell(term->cluster.ch, cells));
	}
}

void textlcd_edit_char(struct textlcd_terminal *term, u32 ch)
{
	if (ch >= ASCII_END) {
		put_beyond_ascii(term, ch);
		return;
	}
	term->cluster = (struct textlcd_cluster){ .ch = ch };
	textlcd_edit_begin_text(term);
	term->cluster_cell = put_cell(term, ch);
}

static void tab(struct textlcd_terminal *term)
{
	int cols = term->surface->cols;
	int done, spaces;

	textlcd_edit_begin_text(term);
	done = textlcd_edit_leftwards(term) ? cols - 1 - term->at.col : term->at.col;
	for (spaces = min(TAB_WIDTH - done % TAB_WIDTH, cols - done); spaces > 0; spaces--)
		textlcd_edit_char(term, ' ');
}

void textlcd_edit_control(struct textlcd_terminal *term, u32 control)
{
	switch (control) {
	case 0 ... TEXTLCD_MAX_GLYPHS - 1:
		textlcd_edit_char(term, textlcd_format_cell(&term->controls->format,
							    TEXTLCD_RAW_BASE + control));
		break;
	case '\b':
		textlcd_edit_backspace(term);
		break;
	case '\t':
		tab(term);
		break;
	case '\n':
		textlcd_edit_newline(term);
		break;
	case '\f':
		textlcd_edit_clear(term);
		break;
	case '\r':
		textlcd_edit_carriage_return(term);
		break;
	default:
		if (term->modes & TEXTLCD_MODE_UTF8)
			return;
		textlcd_edit_char(term, textlcd_raw_char(control));
	}
	textlcd_edit_end_cluster(term);
}

/*
 * Straight after a plain character, more of them in the same row have nothing
 * pending and join nothing. Taking them in one go makes a write four times as fast.
 */
void textlcd_edit_plain_run(struct textlcd_terminal *term, struct textlcd_input *input)
{
	u32 *cell = term->cluster_cell;
	size_t count, room;

	/* The line has been cut. */
	while (!cell && input->next < input->end && textlcd_is_plain(*input->next))
		input->next++;
	if (!cell || !textlcd_edit_is_usual(term))
		return;

	room = min_t(size_t, term->surface->cols - term->at.col,
		     input->end - input->next);
	for (count = 0; count < room && textlcd_is_plain(input->next[count]); count++)
		*++cell = input->next[count];

	input->next += count;
	term->at.col += count;
	term->cluster_cell = cell;
	term->cluster.ch = *cell;
}

/* Whether text at the cursor would change nothing but its own cells. */
static bool is_in_mid_text(const struct textlcd_terminal *term)
{
	return term->wrote_text && !term->fresh_pending && !term->returning &&
	       !term->surface->placed && !term->at.scrolls_pending &&
	       term->at.col < term->surface->cols;
}

/*
 * The bytes of an unfinished UTF-8 sequence may be ROM codes, like the degree
 * sign of "21\xdf". They show at the cursor, which stays, until more bytes tell.
 */
void textlcd_edit_preview(struct textlcd_terminal *term)
{
	struct textlcd_preview *preview = &term->preview;
	u32 first, last;
	int i, count;

	if (!textlcd_parser_unfinished(&term->parser, &first, &last) ||
	    !textlcd_edit_is_usual(term))
		return;
	/* A wrap, a scroll or a fresh screen cannot be taken back if no cell comes of it. */
	if (!is_in_mid_text(term) &&
	    (first < FIRST_AFTER_CONTROLS || textlcd_any_zero_width(first, last)))
		return;

	textlcd_edit_begin_text(term);
	preview->cells = claim_cell(term);
	if (!preview->cells)
		return;
	count = min_t(int, term->parser.stored, term->surface->cols - term->at.col);
	for (i = 0; i < count && !(preview->cells[i] & TEXTLCD_SCROLL_MARK); i++) {
		preview->covered[i] = preview->cells[i];
		preview->cells[i] = textlcd_raw_char(term->parser.bytes[i]);
	}
	preview->count = i;
}

/* Others may have written to those cells since. */
void textlcd_edit_end_preview(struct textlcd_terminal *term)
{
	struct textlcd_preview *preview = &term->preview;
	unsigned int i;

	for (i = 0; i < preview->count; i++)
		if (preview->cells[i] == textlcd_raw_char(term->parser.bytes[i]))
			preview->cells[i] = preview->covered[i];
	preview->count = 0;
}

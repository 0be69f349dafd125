// SPDX-License-Identifier: GPL-2.0
/*
 * Lines, erasing and the cursor. Wraps and scrolls are pending until a
 * character needs them, so a full row or a last newline costs no row.
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>

#include "edit.h"

static bool on_a_row(const struct textlcd_terminal *term)
{
	return !term->at.scrolls_pending && term->at.row < term->surface->rows;
}

static int row_start(const struct textlcd_terminal *term)
{
	if (textlcd_edit_shifts(term))
		return term->at.col;
	return textlcd_edit_leftwards(term) ? term->surface->cols - 1 : 0;
}

static void note_placing(struct textlcd_terminal *term)
{
	term->fresh_pending = false;
	term->surface->placed = !term->wrote_text;
	if (on_a_row(term))
		term->surface->borrowed[term->at.row] = false;
}

/* No '\n' can now join the last '\r', which thus placed the cursor. */
static void end_return(struct textlcd_terminal *term)
{
	if (term->returning)
		note_placing(term);
	term->returning = false;
}

/* What comes next has nothing to do with the bytes before it. */
void textlcd_edit_end_run(struct textlcd_terminal *term)
{
	end_return(term);
	textlcd_edit_end_cluster(term);
}

/* The surface's cursor follows at the end of a call, and of a frame. */
void textlcd_edit_show_cursor(struct textlcd_terminal *term)
{
	if (term->moved)
		term->surface->cursor = term->at;
	term->moved = false;
}

static void begin_frame(struct textlcd_terminal *term)
{
	textlcd_edit_show_cursor(term);
	textlcd_layer_begin_frame(term->layer);
}

static void go_home_on_blank_screen(struct textlcd_terminal *term)
{
	begin_frame(term);
	textlcd_surface_clear(term->surface);
	term->at = (struct textlcd_position){ .col = row_start(term) };
	term->moved = true;
}

void textlcd_edit_begin_text(struct textlcd_terminal *term)
{
	end_return(term);
	if (term->fresh_pending && !term->surface->placed) {
		go_home_on_blank_screen(term);
		textlcd_deferral_request(&term->layer->deferral, TEXTLCD_DEFER_UNTIL_LIMIT);
	}
	textlcd_layer_begin_text(term->layer);
	term->fresh_pending = false;
	term->surface->placed = false;
	term->wrote_text = true;
	term->moved = true;
}

static void erase_cols(struct textlcd_terminal *term, int first, int end)
{
	int cols = term->surface->cols;
	int row_offset = term->at.row * cols;

	first = max(first, 0);
	end = min(end, cols);
	if (on_a_row(term) && first < end)
		textlcd_surface_erase(term->surface, row_offset + first, row_offset + end);
}

/* A line that is written anew after '\r' may be shorter, and leaves nothing in the rows below. */
static void erase_wrapped_rest(struct textlcd_terminal *term)
{
	struct textlcd_surface *surface = term->surface;
	int row = term->at.row + 1;

	for (; term->rewrites_line && row < surface->rows && surface->borrowed[row]; row++)
		textlcd_surface_erase(surface, row * surface->cols, (row + 1) * surface->cols);
	term->rewrites_line = false;
}

void textlcd_edit_newline(struct textlcd_terminal *term)
{
	const struct textlcd_surface *surface = term->surface;
	struct textlcd_position *at = &term->at;
	/* With auto-shift, the cell under the cursor holds the last character. */
	int kept = textlcd_edit_shifts(term) ? 1 : 0;

	if (term->returning) {
		*at = term->before_return;
		term->moved = true;
	}
	term->returning = false;
	textlcd_edit_begin_text(term);
	erase_wrapped_rest(term);

	if (textlcd_edit_leftwards(term))
		erase_cols(term, 0, at->col + 1 - kept);
	else
		erase_cols(term, at->col + kept, surface->cols);

	at->col = row_start(term);
	if (at->row < surface->rows - 1)
		term->surface->borrowed[++at->row] = false;
	else if (at->scrolls_pending < surface->rows)
		at->scrolls_pending++;
}

void textlcd_edit_carriage_return(struct textlcd_terminal *term)
{
	if (!term->returning)
		term->before_return = term->at;
	term->returning = true;
	while (on_a_row(term) && term->at.row && term->surface->borrowed[term->at.row]) {
		term->at.row--;
		term->rewrites_line = true;
	}
	term->at.col = row_start(term);
	term->moved = true;
}

void textlcd_edit_backspace(struct textlcd_terminal *term)
{
	end_return(term);
	term->at.col = clamp(term->at.col + (textlcd_edit_leftwards(term) ? 1 : -1), 0,
			     term->surface->cols - 1);
	term->moved = true;
}

/* Makes a position from another time or file fit this geometry, and the file's direction. */
struct textlcd_position textlcd_edit_confine(const struct textlcd_terminal *term,
					     struct textlcd_position at)
{
	const struct textlcd_surface *surface = term->surface;
	int first = textlcd_edit_leftwards(term) && !textlcd_edit_shifts(term) ? -1 : 0;
	int last = textlcd_edit_is_usual(term) ? surface->cols : surface->cols - 1;

	at.col = clamp_t(int, at.col, first, last);
	at.row = min_t(int, at.row, surface->rows - 1);
	if (at.row < surface->rows - 1 || term->dialect->free_cursor)
		at.scrolls_pending = 0;
	return at;
}

void textlcd_edit_place(struct textlcd_terminal *term, struct textlcd_position to)
{
	textlcd_edit_end_run(term);
	term->at = to;
	term->own_position = true;
	term->rewrites_line = false;
	term->moved = true;
	note_placing(term);
}

/* A @line past the last row is good for as long as scrolls are pending for it. */
void textlcd_edit_move(struct textlcd_terminal *term, int col, int line)
{
	const struct textlcd_surface *surface = term->surface;
	int last = surface->rows - 1;

	textlcd_edit_place(term, (struct textlcd_position){
		.col = clamp(col, 0, surface->cols - 1),
		.row = clamp(line, 0, last),
		.scrolls_pending = clamp_t(int, line - last, 0, term->at.scrolls_pending),
	});
}

void textlcd_edit_move_to(struct textlcd_terminal *term, int col, int row)
{
	textlcd_edit_move(term, col, min(row, term->surface->rows - 1));
}

/* As textlcd_edit_move(), but a free cursor may leave the surface. Text is then dropped. */
void textlcd_edit_go(struct textlcd_terminal *term, int col, int line)
{
	if (term->dialect->free_cursor)
		textlcd_edit_place(term, (struct textlcd_position){ max(col, 0), line });
	else
		textlcd_edit_move(term, col, line);
}

void textlcd_edit_step(struct textlcd_terminal *term, int cols)
{
	if (cols < 0 || term->at.col < term->surface->cols)
		textlcd_edit_go(term, term->at.col + cols, textlcd_edit_line(term));
}

void textlcd_edit_erase_cells(struct textlcd_terminal *term, int count)
{
	end_return(term);
	erase_cols(term, term->at.col, term->at.col + count);
}

void textlcd_edit_erase_row(struct textlcd_terminal *term, enum textlcd_extent extent)
{
	end_return(term);
	erase_cols(term, extent == TEXTLCD_TO_END ? term->at.col : 0,
		   extent == TEXTLCD_TO_START ? term->at.col + 1 : TEXTLCD_MAX_COLS);
	if (extent != TEXTLCD_TO_START)
		erase_wrapped_rest(term);
}

void textlcd_edit_erase_screen(struct textlcd_terminal *term, enum textlcd_extent extent)
{
	const struct textlcd_surface *surface = term->surface;
	int cells = surface->cols * surface->rows;
	int line_start = textlcd_edit_line(term) * surface->cols;

	if (extent == TEXTLCD_WHOLE) {
		textlcd_edit_clear(term);
		textlcd_edit_move_to(term, term->at.col, 0);
		return;
	}

	if (extent == TEXTLCD_TO_END && !line_start && term->at.col <= 0)
		begin_frame(term);
	textlcd_edit_erase_row(term, extent);
	if (extent == TEXTLCD_TO_START) {
		textlcd_surface_erase(term->surface, 0, min(line_start, cells));
		return;
	}

	textlcd_surface_erase(term->surface, min(line_start + surface->cols, cells), cells);
}

void textlcd_edit_clear(struct textlcd_terminal *term)
{
	textlcd_edit_end_run(term);
	go_home_on_blank_screen(term);
}

/* Leaves nothing behind that could change how the next text shows. */
void textlcd_edit_reset(struct textlcd_terminal *term)
{
	term->modes = term->dialect->modes;
	textlcd_edit_clear(term);
	term->surface->modes = 0;
	term->surface->saved = (struct textlcd_position){};
	term->surface->off = false;
	if (textlcd_layer_is_window(term->layer))
		return;
	term->controls->slots.shown = 0;
	bitmap_zero(term->controls->slots.had_stand_in, TEXTLCD_MAX_FONT_GLYPHS);
	textlcd_format_reset(&term->controls->format);
}

void textlcd_edit_restart(struct textlcd_terminal *term)
{
	textlcd_edit_reset(term);
	if (!textlcd_layer_is_window(term->layer))
		term->controls->restart = true;
}

void textlcd_edit_switch(struct textlcd_terminal *term, u32 modes, bool on)
{
	if (modes & TEXTLCD_MODE_HOLD) {
		textlcd_edit_show_cursor(term);
		textlcd_layer_hold(term->layer, on);
	}
	if (modes & TEXTLCD_MODE_DISPLAY)
		term->surface->off = !on;
	if (on) {
		term->modes |= modes & TEXTLCD_TERMINAL_MODES;
		term->surface->modes |= modes & TEXTLCD_CURSOR_MODES;
	} else {
		term->modes &= ~modes;
		term->surface->modes &= ~modes;
	}
}

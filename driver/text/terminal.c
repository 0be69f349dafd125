// SPDX-License-Identifier: GPL-2.0
/*
 * The ways into a terminal. Each takes up the writer's position, hands the
 * work to edit.h, and lets the display's cursor follow.
 */

#include <linux/errno.h>
#include <linux/minmax.h>

#include "edit.h"

const struct textlcd_dialect textlcd_own_dialect = {
	.control = textlcd_edit_control,
	.modes = TEXTLCD_MODE_WRAP | TEXTLCD_MODE_UTF8,
};

/* Since the last call, others may have moved the cursor or changed the geometry. */
static void enter(struct textlcd_terminal *term)
{
	if (term->dialect->free_cursor)
		return;
	if (!term->own_position)
		term->at = term->surface->cursor;
	term->at = textlcd_edit_confine(term, term->at);
	term->col_before_return = min_t(int, term->col_before_return, term->surface->cols);
}

static void leave(struct textlcd_terminal *term)
{
	if (term->moved)
		term->surface->cursor = term->at;
	term->moved = false;
}

static void obey(struct textlcd_terminal *term, enum textlcd_token token)
{
	const struct textlcd_parser *parser = &term->parser;

	switch (token) {
	case TEXTLCD_TOKEN_CHAR:
		textlcd_edit_char(term, parser->value);
		break;
	case TEXTLCD_TOKEN_CONTROL:
		term->dialect->control(term, parser->value);
		break;
	case TEXTLCD_TOKEN_ESCAPE:
		textlcd_obey_escape(term, parser->bytes);
		break;
	case TEXTLCD_TOKEN_CSI:
		textlcd_obey_csi(term, parser->bytes);
		break;
	case TEXTLCD_TOKEN_LCD:
		textlcd_obey_lcd(term, parser->bytes);
		break;
	case TEXTLCD_TOKEN_NONE:
		break;
	}
}

/* @term is all zero, or was closed and keeps its position and any half-read escape. */
void textlcd_terminal_open(struct textlcd_terminal *term, struct textlcd_compositor *compositor,
			   const struct textlcd_dialect *dialect, bool replaces)
{
	term->surface = &compositor->base;
	term->controls = &compositor->controls;
	term->dialect = dialect;
	term->modes = dialect->modes;
	term->replaces = replaces;
	term->fresh_pending = replaces;
	term->wrote_text = false;
}

void textlcd_terminal_write(struct textlcd_terminal *term, const u8 *bytes, size_t length)
{
	struct textlcd_input input = { .next = bytes, .end = bytes + length };
	enum textlcd_token token;

	enter(term);
	do {
		input.utf8 = term->modes & TEXTLCD_MODE_UTF8;
		token = textlcd_parse(&term->parser, &input);
		obey(term, token);
		if (token == TEXTLCD_TOKEN_CHAR && textlcd_is_plain(term->parser.value))
			textlcd_edit_plain_run(term, &input);
	} while (token != TEXTLCD_TOKEN_NONE);
	leave(term);
}

/* Shows the bytes of an unfinished UTF-8 sequence as ROM codes, where they were written. */
void textlcd_terminal_flush(struct textlcd_terminal *term)
{
	textlcd_parser_flush(&term->parser);
	textlcd_terminal_write(term, (const u8 *)"", 0);
}

static void flush_and_run(struct textlcd_terminal *term, void (*edit)(struct textlcd_terminal *))
{
	textlcd_terminal_flush(term);
	edit(term);
	leave(term);
}

void textlcd_terminal_close(struct textlcd_terminal *term)
{
	flush_and_run(term, textlcd_edit_end_run);
}

/* A seek to the start ends what was being written, and the next text replaces it. */
void textlcd_terminal_rewind(struct textlcd_terminal *term)
{
	if (!term->replaces)
		return;
	textlcd_terminal_close(term);
	term->parser = (struct textlcd_parser){};
	term->fresh_pending = true;
}

void textlcd_terminal_clear(struct textlcd_terminal *term)
{
	flush_and_run(term, textlcd_edit_clear);
}

void textlcd_terminal_restart(struct textlcd_terminal *term)
{
	flush_and_run(term, textlcd_edit_reset);
	term->parser = (struct textlcd_parser){};
	term->controls->restart = true;
}

struct textlcd_cursor textlcd_terminal_cursor(const struct textlcd_terminal *term)
{
	if (term->own_position)
		return textlcd_surface_cell(term->surface, term->at);
	return textlcd_surface_cell(term->surface, term->surface->cursor);
}

int textlcd_terminal_set_cursor(struct textlcd_terminal *term, const struct textlcd_cursor *cursor)
{
	const struct textlcd_surface *surface = term->surface;

	if (cursor->col >= surface->cols || cursor->row >= surface->rows)
		return -EINVAL;

	textlcd_terminal_flush(term);
	textlcd_edit_move_to(term, cursor->col, cursor->row);
	leave(term);
	return 0;
}

u32 textlcd_terminal_modes(const struct textlcd_terminal *term)
{
	u32 modes = term->modes | term->surface->modes;

	return term->controls->display_on ? modes | TEXTLCD_MODE_DISPLAY : modes;
}

int textlcd_terminal_set_modes(struct textlcd_terminal *term, const struct textlcd_mode *mode)
{
	if ((mode->mask & ~TEXTLCD_ALL_MODES) || (mode->values & ~mode->mask))
		return -EINVAL;

	if (mode->mask & TEXTLCD_TERMINAL_MODES)
		textlcd_terminal_flush(term);
	textlcd_edit_switch(term, mode->mask, false);
	textlcd_edit_switch(term, mode->values, true);
	return 0;
}

u8 *textlcd_terminal_glyph(const struct textlcd_terminal *term, unsigned int slot)
{
	return &term->surface->glyphs[slot * textlcd_format_slot_size(&term->controls->format)];
}

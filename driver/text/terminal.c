// SPDX-License-Identifier: GPL-2.0
/*
 * The ways into a terminal. Each takes up the writer's position, hands the
 * work to edit.h, and lets the display's cursor follow.
 */

#include <linux/errno.h>
#include <linux/string.h>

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
	if (term->returning)
		term->before_return = textlcd_edit_confine(term, term->before_return);
}

/* The parser takes the codes of ASCII for its characters, which on one ROM they are not. */
static void keep_as_code(struct textlcd_terminal *term)
{
	if (textlcd_rom_moves_ascii(term->controls->rom) && textlcd_is_plain(term->parser.value))
		term->parser.value += TEXTLCD_RAW_BASE;
}

static void obey(struct textlcd_terminal *term, enum textlcd_token token)
{
	const struct textlcd_format *format = &term->controls->format;
	const struct textlcd_parser *parser = &term->parser;

	switch (token) {
	case TEXTLCD_TOKEN_CHAR:
		textlcd_edit_char(term, textlcd_format_cell(format, parser->value));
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
	term->layer = &compositor->base;
	term->surface = &compositor->base.surface;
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

	if (term->preview.count)
		textlcd_edit_end_preview(term);
	enter(term);
	do {
		input.utf8 = term->modes & TEXTLCD_MODE_UTF8;
		token = textlcd_parse(&term->parser, &input);
		if (token == TEXTLCD_TOKEN_CHAR && !input.utf8)
			keep_as_code(term);
		obey(term, token);
		if (token == TEXTLCD_TOKEN_CHAR && textlcd_is_plain(term->parser.value))
			textlcd_edit_plain_run(term, &input);
	} while (token != TEXTLCD_TOKEN_NONE);
	textlcd_edit_preview(term);
	textlcd_edit_show_cursor(term);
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
	textlcd_edit_show_cursor(term);
}

void textlcd_terminal_close(struct textlcd_terminal *term)
{
	flush_and_run(term, textlcd_edit_end_run);
}

/* Moves the terminal into @layer, or changes the window that it is in. */
int textlcd_terminal_set_window(struct textlcd_terminal *term,
				struct textlcd_compositor *compositor, struct textlcd_layer *layer,
				const struct textlcd_window *window)
{
	struct textlcd_window old = layer->window;
	int error = textlcd_compositor_set_window(compositor, layer, *window);

	if (error || (layer->window.width == old.width && layer->window.height == old.height))
		return error;

	textlcd_edit_end_preview(term);
	term->parser = (struct textlcd_parser){};
	textlcd_edit_end_run(term);
	term->layer = layer;
	term->surface = &layer->surface;
	term->surface->placed = false;
	term->own_position = false;
	term->fresh_pending = false;
	return 0;
}

void textlcd_terminal_greet(struct textlcd_compositor *compositor, const char *greeting)
{
	struct textlcd_terminal term = {};

	textlcd_terminal_open(&term, compositor, &textlcd_own_dialect, false);
	textlcd_terminal_write(&term, (const u8 *)greeting, strlen(greeting));
	textlcd_terminal_close(&term);
	term.surface->cursor = (struct textlcd_position){};
	term.layer->greets = true;
}

/* Shows @text alone, whatever the files have left on the display. */
void textlcd_terminal_take_over(struct textlcd_compositor *compositor, const char *text)
{
	struct textlcd_terminal term = {};
	struct textlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link)
		if (textlcd_layer_is_window(layer))
			textlcd_layer_hide(layer);
	textlcd_layer_hold(&compositor->base, false);
	textlcd_terminal_open(&term, compositor, &textlcd_own_dialect, false);
	textlcd_terminal_restart(&term);
	textlcd_terminal_write(&term, (const u8 *)text, strlen(text));
	textlcd_terminal_close(&term);
	textlcd_layer_hold(&compositor->base, false);
	compositor->controls.wake = true;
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
	flush_and_run(term, textlcd_edit_restart);
	term->parser = (struct textlcd_parser){};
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
	textlcd_edit_show_cursor(term);
	return 0;
}

u32 textlcd_terminal_modes(const struct textlcd_terminal *term)
{
	u32 modes = term->modes | term->surface->modes;

	if (term->layer->hold_end)
		modes |= TEXTLCD_MODE_HOLD;
	return term->surface->off ? modes : modes | TEXTLCD_MODE_DISPLAY;
}

int textlcd_terminal_set_modes(struct textlcd_terminal *term, const struct textlcd_mode *mode)
{
	if ((mode->mask & ~TEXTLCD_ALL_MODES) || (mode->values & ~mode->mask))
		return -EINVAL;

	if (mode->mask & TEXTLCD_TERMINAL_MODES)
		textlcd_terminal_flush(term);
	textlcd_edit_switch(term, mode->mask & ~mode->values, false);
	textlcd_edit_switch(term, mode->values, true);
	return 0;
}

u8 *textlcd_terminal_glyph(const struct textlcd_terminal *term, unsigned int slot)
{
	return &term->surface->glyphs[slot * textlcd_format_slot_size(&term->controls->format)];
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The language of mainline's hd44780 driver: its ESC [ L escapes, which every
 * file understands, and its control characters, which only /dev/lcd does.
 */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "../compat.h"
#include "edit.h"

/* Mainline lets the cursor leave the screen. Text is then dropped. */
static void move(struct textlcd_terminal *term, int col, int line)
{
	if (textlcd_edit_is_mainline(term))
		textlcd_edit_place(term, (struct textlcd_position){ max(col, 0), line });
	else
		textlcd_edit_move(term, col, line);
}

static void step(struct textlcd_terminal *term, int cols)
{
	if (cols < 0 || term->at.col < textlcd_edit_format(term)->cols)
		move(term, term->at.col + cols, textlcd_edit_line(term));
}

/* Any run of "xN" and "yN", then ';'. */
static void obey_goto(struct textlcd_terminal *term, const char *text)
{
	int col = term->at.col, line = textlcd_edit_line(term);
	bool row_given = false;

	while (*text != ';') {
		char axis = *text++;

		if ((axis != 'x' && axis != 'y') || !isdigit(*text))
			return;
		*(axis == 'x' ? &col : &line) = textlcd_take_number(&text);
		row_given |= axis == 'y';
	}
	if (row_given)
		term->at.scrolls_owed = 0;
	move(term, col, line);
}

/* A slot's digit, then two hex digits for each row to change, then ';'. */
static void define_glyph(struct textlcd_terminal *term, const char *text)
{
	const struct textlcd_format *format = textlcd_edit_format(term);
	unsigned int slot = *text++ - '0', slots = textlcd_format_slots(format);
	unsigned int size = textlcd_format_slot_size(format);
	unsigned int row, rows = textlcd_format_glyph_rows(format);

	/* Mainline knows only eight rows a slot, so there a tall glyph takes two. */
	if (textlcd_edit_is_mainline(term)) {
		slots = TEXTLCD_MAX_GLYPHS;
		size = TEXTLCD_CGRAM_SIZE / slots;
		rows = size;
	}
	if (slot >= slots)
		return;

	for (row = 0; row < rows && isxdigit(text[0]) && isxdigit(text[1]); row++, text += 2)
		term->screen->picture.glyphs[slot * size + row] =
			(hex_to_bin(text[0]) << 4 | hex_to_bin(text[1])) & TEXTLCD_GLYPH_DOTS;
}

static void reinitialise(struct textlcd_terminal *term)
{
	textlcd_edit_reset(term);
	term->screen->events |= TEXTLCD_EVENT_RESTART;
	textlcd_edit_switch(term, TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK,
			    textlcd_edit_is_mainline(term));
}

void textlcd_obey_lcd(struct textlcd_terminal *term, const char *sequence)
{
	struct textlcd_picture *picture = &term->screen->picture;
	bool on = isupper(*sequence);

	switch (*sequence) {
	case 'D':
	case 'd':
		textlcd_edit_switch(term, TEXTLCD_MODE_DISPLAY, on);
		break;
	case 'C':
	case 'c':
		textlcd_edit_switch(term, TEXTLCD_MODE_CURSOR, on);
		break;
	case 'B':
	case 'b':
		textlcd_edit_switch(term, TEXTLCD_MODE_BLINK, on);
		break;
	case 'F':
	case 'f':
		picture->format.wants_tall_font = on;
		break;
	case 'N':
	case 'n':
		picture->format.one_line = !on;
		textlcd_screen_shift(term->screen, 0);
		break;
	case '+':
	case '-':
		picture->backlight = *sequence == '+';
		break;
	case '*':
		picture->flash = true;
		term->screen->events |= TEXTLCD_EVENT_FLASH;
		break;
	case 'l':
	case 'r':
		step(term, *sequence == 'r' ? 1 : -1);
		break;
	case 'L':
	case 'R':
		textlcd_screen_shift(term->screen, *sequence == 'R' ? 1 : -1);
		break;
	case 'k':
		textlcd_edit_erase_row(term, TEXTLCD_TO_END);
		break;
	case 'I':
		reinitialise(term);
		break;
	case 'G':
		define_glyph(term, sequence + 1);
		break;
	case 'x':
	case 'y':
		obey_goto(term, sequence);
		break;
	}
}

void textlcd_mainline_control(struct textlcd_terminal *term, u32 control)
{
	switch (control) {
	case '\b':
		step(term, -1);
		textlcd_edit_erase_cells(term, 1);
		break;
	case '\t':
		textlcd_edit_char(term, ' ');
		break;
	case '\n':
		textlcd_edit_erase_row(term, TEXTLCD_TO_END);
		term->wrote_text = true;
		move(term, 0, (term->at.row + 1) % textlcd_edit_format(term)->rows);
		break;
	case '\f':
		textlcd_edit_clear(term);
		break;
	case '\r':
		move(term, 0, term->at.row);
		break;
	default:
		textlcd_edit_char(term, textlcd_raw_char(control));
	}
}

// SPDX-License-Identifier: GPL-2.0
/* The ESC [ L escapes, which come from mainline's charlcd and work on every file. */

#include <linux/ctype.h>

#include "edit.h"

/* Any run of "xN" and "yN", then ';'. */
static void obey_goto(struct textlcd_terminal *term, const char *text)
{
	int col = term->at.col, line = textlcd_edit_line(term);
	bool row_given = false;

	while (*text != ';') {
		char axis = *text++;

		if ((axis != 'x' && axis != 'y') || !isdigit(*text))
			return;
		if (axis == 'x') {
			col = textlcd_take_number(&text);
		} else {
			line = textlcd_take_number(&text);
			row_given = true;
		}
	}
	if (row_given)
		term->at.scrolls_pending = 0;
	textlcd_edit_go(term, col, line);
}

/* The kernel's hex_to_bin() has changed headers, and text/ knows no kernel versions. */
static u8 hex_value(char digit)
{
	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

/* A slot's digit, then two hex digits for each row to change, then ';'. */
static void define_glyph(struct textlcd_terminal *term, const char *text)
{
	const struct textlcd_format *format = &term->controls->format;
	unsigned int slot = *text++ - '0', slots = textlcd_format_slots(format);
	unsigned int size = textlcd_format_slot_size(format);
	unsigned int row, rows = textlcd_format_glyph_rows(format);

	if (term->dialect->short_glyphs) {
		slots = TEXTLCD_MAX_GLYPHS;
		size = TEXTLCD_CGRAM_SIZE / slots;
		rows = size;
	}
	if (slot >= slots)
		return;

	for (row = 0; row < rows && isxdigit(text[0]) && isxdigit(text[1]); row++, text += 2)
		term->surface->glyphs[slot * size + row] =
			(hex_value(text[0]) << 4 | hex_value(text[1])) & TEXTLCD_GLYPH_DOTS;
}

/* A panel has one font and one line mode, which no window may change for the others. */
static void change_format(struct textlcd_terminal *term, char letter)
{
	struct textlcd_format *format = &term->controls->format;

	if (textlcd_layer_is_window(term->layer))
		return;
	if (tolower(letter) == 'f')
		format->wants_tall_font = isupper(letter);
	else
		format->one_line = !isupper(letter);
	textlcd_surface_shift(term->surface, format, 0);
}

void textlcd_obey_lcd(struct textlcd_terminal *term, const char *sequence)
{
	struct textlcd_controls *controls = term->controls;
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
	case 'N':
	case 'n':
		change_format(term, *sequence);
		break;
	case '+':
	case '-':
		controls->backlight = *sequence == '+';
		controls->wake = true;
		break;
	case '*':
		controls->flash = true;
		break;
	case 'l':
	case 'r':
		textlcd_edit_step(term, *sequence == 'r' ? 1 : -1);
		break;
	case 'L':
	case 'R':
		textlcd_surface_shift(term->surface, &controls->format, *sequence == 'R' ? 1 : -1);
		break;
	case 'k':
		textlcd_edit_erase_row(term, TEXTLCD_TO_END);
		break;
	case 'I':
		textlcd_edit_restart(term);
		textlcd_edit_switch(term, term->dialect->restart_modes, true);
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

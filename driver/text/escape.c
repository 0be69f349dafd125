// SPDX-License-Identifier: GPL-2.0
/* The ECMA-48 and DEC escapes that mean something here. All others do nothing. */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "edit.h"

#define MAX_NUMBER 9999

/* Reads digits, if there are any. A huge number stays huge, where strtoul() would wrap. */
int textlcd_take_number(const char **text)
{
	int number = 0;

	for (; isdigit(**text); ++*text)
		number = min(number * 10 + **text - '0', MAX_NUMBER);
	return number;
}

static int take_parameter(const char **text)
{
	int number = textlcd_take_number(text);

	if (**text == ';')
		++*text;
	return number;
}

static void save_cursor(struct textlcd_terminal *term)
{
	term->surface->saved = term->at;
}

static void restore_cursor(struct textlcd_terminal *term)
{
	textlcd_edit_place(term, textlcd_edit_confine(term, term->surface->saved));
}

void textlcd_obey_escape(struct textlcd_terminal *term, const char *sequence)
{
	if (!strcmp(sequence, "7"))
		save_cursor(term);
	else if (!strcmp(sequence, "8"))
		restore_cursor(term);
	else if (!strcmp(sequence, "c"))
		textlcd_edit_reset(term);
	else if (!strcmp(sequence, "%G"))
		textlcd_edit_switch(term, TEXTLCD_MODE_UTF8, true);
	else if (!strcmp(sequence, "%@"))
		textlcd_edit_switch(term, TEXTLCD_MODE_UTF8, false);
}

static u32 private_mode(int number)
{
	switch (number) {
	case 7:
		return TEXTLCD_MODE_WRAP;
	case 12:
		return TEXTLCD_MODE_BLINK;
	case 25:
		return TEXTLCD_MODE_CURSOR;
	case 2026:
		return TEXTLCD_MODE_HOLD;
	default:
		return 0;
	}
}

static void obey_private(struct textlcd_terminal *term, const char *parameters, char final)
{
	if (final != 'h' && final != 'l')
		return;
	while (*parameters != final)
		textlcd_edit_switch(term, private_mode(take_parameter(&parameters)), final == 'h');
}

static void obey_standard(struct textlcd_terminal *term, const char *parameters, char final)
{
	int first = take_parameter(&parameters), count = max(first, 1);
	int col = term->at.col, line = textlcd_edit_line(term);

	switch (final) {
	case 'A':
		textlcd_edit_move(term, col, line - count);
		break;
	case 'B':
		textlcd_edit_move(term, col, line + count);
		break;
	case 'C':
		textlcd_edit_move(term, col + count, line);
		break;
	case 'D':
		textlcd_edit_move(term, col - count, line);
		break;
	case 'E':
		textlcd_edit_move(term, 0, line + count);
		break;
	case 'F':
		textlcd_edit_move(term, 0, line - count);
		break;
	case 'G':
		textlcd_edit_move(term, count - 1, line);
		break;
	case 'H':
	case 'f':
		textlcd_edit_move_to(term, take_parameter(&parameters) - 1, count - 1);
		break;
	case 'd':
		textlcd_edit_move_to(term, col, count - 1);
		break;
	case 'J':
		if (first <= TEXTLCD_WHOLE)
			textlcd_edit_erase_screen(term, first);
		break;
	case 'K':
		if (first <= TEXTLCD_WHOLE)
			textlcd_edit_erase_row(term, first);
		break;
	case 'X':
		textlcd_edit_erase_cells(term, count);
		break;
	case 's':
		save_cursor(term);
		break;
	case 'u':
		restore_cursor(term);
		break;
	}
}

void textlcd_obey_csi(struct textlcd_terminal *term, const char *sequence)
{
	bool is_private = *sequence == '?';
	const char *parameters = sequence + is_private;
	const char *final = parameters + strspn(parameters, "0123456789;");

	/* Any other byte before the final one makes it another function. */
	if (final[1])
		return;
	if (is_private)
		obey_private(term, parameters, *final);
	else
		obey_standard(term, parameters, *final);
}

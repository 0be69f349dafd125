// SPDX-License-Identifier: GPL-2.0
/* Drops controls and whole escape sequences, and evens out the line ends. */
#include <string.h>

#include "plain.h"

#define ESCAPE			0x1b
#define NEXT_LINE		0x85
#define NO_BREAK_SPACE		0xa0
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029
#define BYTE_ORDER_MARK		0xfeff

static int take(struct plain *plain)
{
	if (!plain->holding)
		return decode_next(&plain->decoder);
	plain->holding = false;
	return plain->held;
}

static void put_back(struct plain *plain, int ch)
{
	plain->holding = true;
	plain->held = ch;
}

/* Skips what is below @first_final, and the final character after it. */
static void skip_to_final(struct plain *plain, int ch, int first_final)
{
	while (ch >= ' ' && ch < first_final)
		ch = take(plain);
	if (ch < first_final || ch > '~')
		put_back(plain, ch);
}

/* The forms of ECMA-48. Any control ends one, so a broken one costs a line at most. */
static void skip_escape(struct plain *plain)
{
	int ch = take(plain);

	if (ch == '[') {
		skip_to_final(plain, take(plain), '@');
	} else if (ch == ']' || ch == 'P' || ch == 'X' || ch == '^' || ch == '_') {
		while (ch >= ' ')
			ch = take(plain);
		put_back(plain, ch);
	} else {
		skip_to_final(plain, ch, '0');
	}
}

/* Web pages and word processors put these in place of what was typed. */
static int as_typed(int ch)
{
	switch (ch) {
	case NO_BREAK_SPACE:
		return ' ';
	case L'‘':
	case L'’':
		return '\'';
	case L'“':
	case L'”':
		return '"';
	default:
		return ch;
	}
}

/* The next character that shows, or '\t', '\n' or '\r'. */
static int take_text(struct plain *plain)
{
	for (;;) {
		int ch = take(plain);

		if (ch == SOURCE_END || ch == '\t' || ch == '\n' || ch == '\r')
			return ch;
		if (ch == NEXT_LINE || ch == LINE_SEPARATOR || ch == PARAGRAPH_SEPARATOR)
			return '\n';
		if (ch == ESCAPE)
			skip_escape(plain);
		else if ((ch >= ' ' && ch <= '~') || (ch >= 0xa0 && ch != BYTE_ORDER_MARK))
			return plain->as_typed ? as_typed(ch) : ch;
	}
}

/* More returns are blank lines, unless a '\n' shows that they were all one line end. */
static void finish_return(struct plain *plain)
{
	unsigned long returns = 0;
	int ch;

	while ((ch = take_text(plain)) == '\r')
		returns++;
	if (ch != '\n') {
		put_back(plain, ch);
		plain->pending_newlines = returns;
	}
	plain->saw_newline |= ch == '\n';
}

/* Progress meters end some lines with '\n', or are a pipe that starts with '\r'. */
static bool return_redraws(struct plain *plain)
{
	struct source *source = &plain->decoder.source;

	if (plain->may_redraw && !plain->redraws)
		plain->redraws = plain->saw_newline || source_holds(source, '\n') ||
				 (!plain->started && source_is_pipe(source));
	return plain->redraws;
}

int plain_next(struct plain *plain)
{
	int ch;

	if (plain->after_return)
		finish_return(plain);
	plain->after_return = false;
	if (plain->pending_newlines) {
		plain->pending_newlines--;
		return '\n';
	}

	ch = take_text(plain);
	plain->saw_newline |= ch == '\n';
	plain->after_return = ch == '\r' && !return_redraws(plain);
	plain->started = true;
	return plain->after_return ? '\n' : ch;
}

char *plain_line(struct plain *plain)
{
	int ch = plain_next(plain);
	size_t length = 0;

	if (ch == SOURCE_END)
		return NULL;
	plain->line_number++;
	plain->line_was_cut = false;
	plain->line[0] = '\0';
	for (; ch != '\n' && ch != '\r' && ch != SOURCE_END; ch = plain_next(plain)) {
		if (length + UTF8_MAX < sizeof(plain->line))
			length += utf8_encode(ch, plain->line + length);
		else
			plain->line_was_cut = true;
	}
	plain->line_returned = ch == '\r';
	return plain->line;
}

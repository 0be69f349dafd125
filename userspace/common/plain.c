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

/* The final letters of control sequences */
#define MOVES	"ABCDEFGHfdsu"
#define ERASES	"JKX"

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

/* Returns whether it moves the cursor or erases. */
static bool read_control_sequence(struct plain *plain)
{
	size_t length = 0;
	int ch = '[';

	do {
		plain->sequence[length++] = ch;
		ch = take(plain);
	} while (((ch >= '0' && ch <= '9') || ch == ';') && length + 2 < sizeof(plain->sequence));
	plain->sequence[length] = ch;
	plain->sequence[length + 1] = '\0';
	skip_to_final(plain, ch, '@');
	return ch >= 'A' && ch <= 'z' && strchr(MOVES ERASES, ch);
}

/*
 * The forms of ECMA-48. Any control ends one, so a broken one costs a line at most.
 * Returns whether it is one for PLAIN_SEQUENCE.
 */
static bool read_escape(struct plain *plain)
{
	int ch = take(plain);

	if (ch == '[')
		return read_control_sequence(plain);

	if (ch == '7' || ch == '8') {
		plain->sequence[0] = ch;
		plain->sequence[1] = '\0';
		return true;
	}
	if (ch == ']' || ch == 'P' || ch == 'X' || ch == '^' || ch == '_') {
		while (ch >= ' ')
			ch = take(plain);
		put_back(plain, ch);
	} else {
		skip_to_final(plain, ch, '0');
	}
	return false;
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

/* The next character that shows, '\t', '\n', '\r', or a control that is obeyed. */
static int take_text(struct plain *plain)
{
	for (;;) {
		int ch = take(plain);

		if (ch == SOURCE_END || ch == '\t' || ch == '\n' || ch == '\r')
			return ch;
		if (ch == NEXT_LINE || ch == LINE_SEPARATOR || ch == PARAGRAPH_SEPARATOR)
			return '\n';
		if (ch == PLAIN_SEQUENCE || (ch == '\b' && plain->obeys) ||
		    (ch == '\f' && plain->obeys == OBEYS_TERMINAL))
			return ch;
		if (ch == ESCAPE && read_escape(plain) && plain->obeys == OBEYS_TERMINAL)
			return PLAIN_SEQUENCE;
		if ((ch >= ' ' && ch <= '~') || (ch >= 0xa0 && ch != BYTE_ORDER_MARK))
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
	struct byte_source *source = &plain->decoder.source;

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
	plain->moves_cursor |= ch == PLAIN_SEQUENCE && strpbrk(plain->sequence, MOVES);
	plain->after_return = ch == '\r' && !plain->moves_cursor && !return_redraws(plain);
	plain->started = true;
	return plain->after_return ? '\n' : ch;
}

static bool clears(const struct plain *plain, int ch)
{
	const char *sequence = plain->sequence;

	return ch == '\f' || (ch == PLAIN_SEQUENCE &&
			      (!strcmp(sequence, "[2J") || !strcmp(sequence, "[H")));
}

/* Returns the line's new length. */
static size_t drop_last_character(char *line, size_t length)
{
	while (length && (line[--length] & 0xc0) == 0x80)
		;
	line[length] = '\0';
	return length;
}

char *plain_line(struct plain *plain)
{
	int ch = plain_next(plain);
	size_t length = 0;

	if (ch == SOURCE_END)
		return NULL;
	plain->line_number++;
	plain->line_was_cut = false;
	plain->line_clears = false;
	plain->line[0] = '\0';
	for (; ch != '\n' && ch != '\r' && ch != SOURCE_END; ch = plain_next(plain)) {
		if (clears(plain, ch)) {
			plain->line_clears = true;
			plain->line[0] = '\0';
			length = 0;
		} else if (ch == '\b') {
			length = drop_last_character(plain->line, length);
		} else if (length + UTF8_MAX >= sizeof(plain->line)) {
			plain->line_was_cut = true;
		} else if (ch != PLAIN_SEQUENCE) {
			length += utf8_encode(ch, plain->line + length);
		}
	}
	plain->line_returned = ch == '\r';
	return plain->line;
}

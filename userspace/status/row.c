// SPDX-License-Identifier: GPL-2.0
/* Takes a row apart, into text and what stands in braces. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"

#define BLANKS		" \t"
#define MOST_DECIMALS	9

static struct piece *add_piece(struct parser *parser, struct row *row, enum style style)
{
	if (row->count == MOST_PIECES) {
		parser_fail(parser, "a row may have %u parts", MOST_PIECES);
		return NULL;
	}
	row->pieces[row->count] = (struct piece){ style, .decimals = -1 };
	return &row->pieces[row->count++];
}

static bool parse_range(struct parser *parser, struct piece *piece)
{
	parser->next += strspn(parser->next, BLANKS);
	if (!*parser->next)
		return true;
	if (parse_amount(parser, &piece->min)) {
		parser->next += strspn(parser->next, BLANKS);
		if (parse_amount(parser, &piece->max) && piece->min != piece->max &&
		    !parser->next[strspn(parser->next, BLANKS)])
			return true;
	}
	return parser_fail(parser, "a range is two numbers that differ, as in {name:bar -10 40}");
}

static bool add_history(struct parser *parser, struct piece *piece)
{
	struct config *config = parser->config;

	if (config->graph_count == MOST_GRAPHS)
		return parser_fail(parser, "a file may have %u graphs", MOST_GRAPHS);
	piece->history = config->histories[config->graph_count++];
	for (unsigned int i = 0; i < TEXTLCD_MAX_COLS; i++)
		piece->history[i] = NAN;
	return true;
}

/* WIDTH, WIDTH.DECIMALS or .DECIMALS */
static bool parse_digits(struct parser *parser, struct piece *piece)
{
	char *end;
	unsigned long width = strtoul(parser->next, &end, 10), decimals = 0;

	if (*end == '.') {
		decimals = strtoul(end + 1, &end, 10);
		piece->decimals = decimals;
	}
	piece->width = width;
	if (width > TEXTLCD_MAX_COLS || decimals > MOST_DECIMALS || end[strspn(end, BLANKS)])
		return parser_fail(parser, "'%.20s' is not a width with decimals, as in {name:5.1}",
				   parser->next);
	return true;
}

static bool parse_style(struct parser *parser, struct piece *piece)
{
	static const char *const styles[] = { "size", "bar", "graph", "big", NULL };
	char *word = parser->next += strspn(parser->next, BLANKS);
	size_t length = strcspn(word, BLANKS);

	if (*word && strchr("0123456789.", *word))
		return parse_digits(parser, piece);
	parser->next += length + !!word[length];
	word[length] = '\0';
	for (unsigned int i = 0; styles[i]; i++)
		if (!strcasecmp(word, styles[i]))
			piece->style = STYLE_SIZE + i;

	if (piece->style == STYLE_VALUE)
		return refuse_word(parser, "style", word, styles);
	parser->next += strspn(parser->next, BLANKS);
	if (piece->style == STYLE_BIG)
		return parse_digits(parser, piece);
	if (piece->value.field->unit == UNIT_TEXT)
		return parser_fail(parser, "a %s needs a number, and this value is text", word);
	if (piece->style == STYLE_SIZE)
		return !*parser->next || parser_fail(parser, "nothing may follow 'size'");
	return parse_range(parser, piece) &&
	       (piece->style != STYLE_GRAPH || add_history(parser, piece));
}

static bool parse_placeholder(struct parser *parser, struct row *row, char *inside)
{
	struct piece *piece = add_piece(parser, row, STYLE_VALUE);

	if (!piece)
		return false;
	parser->next = inside + strspn(inside, BLANKS);
	if (*parser->next == '>' && !parser->next[1 + strspn(parser->next + 1, BLANKS)]) {
		piece->style = STYLE_GAP;
		return true;
	}
	if (!parse_value(parser, &piece->value))
		return false;
	if (!*parser->next)
		return true;
	if (*parser->next != ':')
		return parser_fail(parser, "'%.20s' cannot follow a name; a style needs a : first",
				   parser->next);
	parser->next++;
	return parse_style(parser, piece);
}

/* Makes a piece of the text at *@next, up to a single {. Returns whether there is such a brace. */
static bool take_text(struct parser *parser, struct row *row, char **next)
{
	char *start = *next, *from = start, *to = start;
	struct piece *piece;
	bool has_brace;

	while (*from && (*from != '{' || from[1] == '{')) {
		from += (*from == '{' || *from == '}') && from[1] == *from;
		*to++ = *from == '\t' ? ' ' : *from;
		from++;
	}
	has_brace = *from;
	*to = '\0';
	*next = from + has_brace;
	piece = *start ? add_piece(parser, row, STYLE_TEXT) : NULL;
	if (piece)
		piece->text = start;
	return has_brace;
}

bool parse_row(struct parser *parser, struct row *row)
{
	char *next = row->text;

	parser->line = row->line;
	while (take_text(parser, row, &next)) {
		char *inside = strsep(&next, "}");

		if (!next)
			return parser_fail(parser, "a { is not closed; write {{ to show one");
		if (!parse_placeholder(parser, row, inside))
			return false;
	}
	return !*parser->file.error;
}

// SPDX-License-Identifier: GPL-2.0
/* "when": comparisons with "and" and "or" between them. */
#include <ctype.h>
#include <math.h>
#include <string.h>

#include "config.h"

#define BLANKS " \t"

static const struct {
	const char *sign;
	enum relation relation;
} signs[] = {
	{ "<=", AT_MOST }, { "≤", AT_MOST }, { ">=", AT_LEAST }, { "≥", AT_LEAST },
	{ "!=", DIFFERS }, { "≠", DIFFERS }, { "==", EQUALS }, { "=", EQUALS },
	{ "<", BELOW }, { ">", ABOVE },
};

static bool take_word(struct parser *parser, const char *word)
{
	size_t length = strlen(word);

	if (strncasecmp(parser->next, word, length) ||
	    !isblank((unsigned char)parser->next[length]))
		return false;
	parser->next += length;
	return true;
}

/* A word, or anything in quotes. It is moved over the sign before it, to make room for its end. */
static bool take_text(struct parser *parser, struct term *term)
{
	char quote[2] = { *parser->next == '"' || *parser->next == '\'' ? *parser->next : '\0' };
	char *start = parser->next + strlen(quote), *text = parser->next - 1;
	size_t length = strcspn(start, *quote ? quote : BLANKS "#;");

	if (*quote ? !start[length] : !length)
		return parser_fail(parser,
				   "a number or a text is missing, or a quote is not closed");
	parser->next = start + length + strlen(quote);
	memmove(text, start, length);
	text[length] = '\0';
	term->text = text;
	return true;
}

static bool parse_operand(struct parser *parser, struct term *term)
{
	bool orders = term->relation != EQUALS && term->relation != DIFFERS;
	enum unit unit = term->value.field->unit;
	char *start = parser->next;

	if (unit != UNIT_TEXT && parse_amount(parser, &term->number) &&
	    strchr(BLANKS "#;", *parser->next))
		return true;
	if (unit == UNIT_TEXT && orders)
		return parser_fail(parser, "this value is text, so use = or !=");
	if (orders || (unit != UNIT_TEXT && unit != UNIT_USERS))
		return parser_fail(parser, "'%.20s' is not a number to compare with", start);
	parser->next = start;
	return take_text(parser, term);
}

static bool parse_term(struct parser *parser, struct term *term)
{
	parser->next += strspn(parser->next, BLANKS);
	term->relation = take_word(parser, "not") ? IS_NOT_SET : IS_SET;
	parser->next += strspn(parser->next, BLANKS "{");
	if (!parse_value(parser, &term->value))
		return false;
	parser->next += strspn(parser->next, BLANKS "}");

	for (size_t i = 0; i < ARRAY_SIZE(signs) && term->relation == IS_SET; i++) {
		if (strncmp(parser->next, signs[i].sign, strlen(signs[i].sign)))
			continue;
		term->relation = signs[i].relation;
		parser->next += strlen(signs[i].sign);
		parser->next += strspn(parser->next, BLANKS);
		return parse_operand(parser, term);
	}
	return true;
}

bool parse_condition(struct parser *parser, struct condition *condition)
{
	parser->line = condition->line;
	parser->next = condition->text;
	for (bool after_or = true; condition->count < MOST_TERMS;) {
		struct term *term = &condition->terms[condition->count++];

		term->after_or = after_or;
		if (!parse_term(parser, term))
			return false;
		parser->next += strspn(parser->next, BLANKS);
		if (strchr("#;", *parser->next))
			return true;
		after_or = take_word(parser, "or");
		if (!after_or && !take_word(parser, "and"))
			return parser_fail(parser, "'%.20s' cannot stand here; write as in %s",
					   parser->next, "'cpu > 90 and not battery'");
	}
	return parser_fail(parser, "a condition may have %u comparisons", MOST_TERMS);
}

/* A count cannot fall below 0, a switch rise above 1, nor a percentage above 100. */
static double usual_margin(const struct term *term, bool below)
{
	double size = fabs(term->number), margin = size * 0.03 > 0.5 ? size * 0.03 : 0.5;

	if (below ? term->number == 1 || term->number == 100 : !term->number)
		return 0;
	if (below && term->number < 100 && term->number + margin > 100)
		return 100 - term->number;
	return size && margin > size / 4 ? size / 4 : margin;
}

/* Once it holds, the threshold moves away by the margin. */
static bool is_past(const struct term *term, double number, double margin)
{
	bool below = term->relation == BELOW || term->relation == AT_MOST;
	double excess = below ? term->number - number : number - term->number;

	if (term->holds)
		excess += isnan(margin) ? usual_margin(term, below) : margin;
	return excess > 0 || (!excess && (term->relation == AT_MOST || term->relation == AT_LEAST));
}

/* A title such as "0 to 60" is not. */
static bool is_zero(struct value value)
{
	const char *text = value.source->reading.text;

	if (value.field->unit == UNIT_USERS)
		return !text[strspn(text, "0.,")];
	return value.field->unit != UNIT_TEXT && !number_of(value);
}

/* While a value has failed or is stale, a comparison stays as it was. */
static bool holds(const struct term *term, double margin)
{
	const struct reading *reading = &term->value.source->reading;
	double number = number_of(term->value);
	bool is_set = reading->state == STATE_GOOD && !is_zero(term->value);

	if (term->relation == IS_SET)
		return is_set;
	if (term->relation == IS_NOT_SET)
		return !is_set && reading->state != STATE_PENDING;
	if (reading->state != STATE_GOOD)
		return reading->state != STATE_MISSING && term->holds;
	if (term->text)
		return strcasecmp(reading->text, term->text) ? term->relation == DIFFERS :
							       term->relation == EQUALS;
	if (isnan(number))
		return term->holds;
	if (term->relation == EQUALS)
		return number == term->number;
	return term->relation == DIFFERS ? number != term->number : is_past(term, number, margin);
}

/* Returns whether it holds now. */
bool condition_update(struct condition *condition)
{
	bool any = false, all = !condition->count;

	for (struct term *term = condition->terms; term < condition->terms + condition->count;
	     term++) {
		term->holds = holds(term, condition->margin);
		if (term->after_or) {
			any |= all;
			all = true;
		}
		all &= term->holds;
	}
	return any || all;
}

// SPDX-License-Identifier: GPL-2.0
/* The words that rows and conditions share: the names of values, and amounts. */
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "../common/suggest.h"
#include "config.h"

#define USUAL_TIMEOUT_MS 10000

bool parser_fail(struct parser *parser, const char *format, ...)
{
	char cause[LINE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(cause, sizeof(cause), format, args);
	va_end(args);
	return settings_fail(&parser->file, parser->line, "%s", cause);
}

struct source *add_source(struct parser *parser, const struct kind *kind)
{
	struct config *config = parser->config;
	struct source *source = &config->sources[config->source_count];

	if (config->source_count == MOST_SOURCES) {
		parser_fail(parser, "a file may have %u values", MOST_SOURCES);
		return NULL;
	}
	config->source_count++;
	source->kind = kind;
	source->every_ms = kind ? kind->every_ms : 0;
	source->timeout_ms = USUAL_TIMEOUT_MS;
	source->stale_ms = -1;
	return source;
}

/* @known ends with NULL. */
bool refuse_word(struct parser *parser, const char *what, const char *word,
		 const char *const *known)
{
	char list[256] = "", *end = list;
	const char *best = NULL;

	for (; *known; known++) {
		consider_name(word, *known, &best);
		end = stpcpy(stpcpy(end, end == list ? "" : known[1] ? ", " : " or "), *known);
	}
	if (best)
		return parser_fail(parser, "there is no %s '%.40s'; did you mean '%s'?", what, word,
				   best);
	return parser_fail(parser, "there is no %s '%.40s'; use %s", what, word, list);
}

static void take_name(struct parser *parser, char *name, size_t size)
{
	size_t length = 0;

	while (isalnum((unsigned char)parser->next[length]) || (parser->next[length] & 0x80) ||
	       parser->next[length] == '_' || parser->next[length] == '-')
		length++;
	snprintf(name, size, "%.*s", (int)length, parser->next);
	parser->next += length;
}

static struct source *refuse_value(struct parser *parser, const char *name)
{
	const struct config *config = parser->config;
	const char *best = NULL;

	for (unsigned int i = 0; i < config->source_count; i++)
		consider_name(name, config->sources[i].name, &best);
	for (const struct kind *kind = builtins; kind->name; kind++)
		consider_name(name, kind->name, &best);
	if (best && *best)
		parser_fail(parser, "there is no value '%s'; did you mean '%s'?", name, best);
	else
		parser_fail(parser, "there is no value '%s'; add a section [value %s]", name, name);
	return NULL;
}

static struct source *find_builtin(struct parser *parser, const struct kind *kind,
				   const char *argument)
{
	struct config *config = parser->config;
	struct source *source;

	for (source = config->sources; source < config->sources + config->source_count; source++)
		if (source->kind == kind && !strcmp(source->argument, argument))
			return source;
	source = add_source(parser, kind);
	if (source)
		snprintf(source->argument, sizeof(source->argument), "%s", argument);
	return source;
}

/* The user's own names come first, so that a new built-in value can break no file. */
static struct source *find_source(struct parser *parser, const char *name, const char *argument)
{
	struct config *config = parser->config;

	for (unsigned int i = 0; i < config->source_count && !*argument; i++)
		if (!strcasecmp(config->sources[i].name, name))
			return &config->sources[i];
	for (const struct kind *kind = builtins; kind->name; kind++) {
		if (strcasecmp(kind->name, name))
			continue;
		if (!*argument || kind->takes_argument)
			return find_builtin(parser, kind, argument);
		parser_fail(parser, "%s takes nothing in brackets", kind->name);
		return NULL;
	}
	return refuse_value(parser, name);
}

static bool parse_field(struct parser *parser, struct value *value)
{
	const struct field *fields = value->source->kind->fields;
	const char *known[MOST_NUMBERS + 1] = { };
	char name[64];

	value->field = fields;
	if (*parser->next != '.')
		return true;
	parser->next++;
	take_name(parser, name, sizeof(name));
	if (!*fields->name)
		return parser_fail(parser, "this value has no parts; leave '.%s' out", name);
	for (; value->field->name; value->field++) {
		if (!strcasecmp(value->field->name, name))
			return true;
		known[value->field - fields] = value->field->name;
	}
	return refuse_word(parser, "part", name, known);
}

/* NAME, NAME[WHICH], NAME.PART or NAME[WHICH].PART */
bool parse_value(struct parser *parser, struct value *value)
{
	char name[sizeof(value->source->name) + 1], argument[LINE_SIZE] = "";

	parser->next += strspn(parser->next, " \t");
	take_name(parser, name, sizeof(name));
	if (!*name)
		return parser_fail(parser, "the name of a value is missing before '%.20s'",
				   parser->next);
	if (*parser->next == '[') {
		const char *end = strchr(parser->next++, ']');

		if (!end)
			return parser_fail(parser, "the [ after %s is not closed", name);
		snprintf(argument, sizeof(argument), "%.*s", (int)(end - parser->next),
			 parser->next);
		parser->next += strlen(argument) + 1;
	}

	value->source = find_source(parser, name, setting_as_text(argument));
	if (!value->source || !parse_field(parser, value))
		return false;
	value->source->is_used = true;
	parser->next += strspn(parser->next, " \t");
	return true;
}

/* A number, which may end in K, M, G or T, or in a sign that is only for the reader. */
bool parse_amount(struct parser *parser, double *amount)
{
	static const char *const signs[] = { "%", "°C", "°F", "°", "iB", "B" };
	static const char multiples[] = "KMGT";
	const char *end = scan_number(parser->next, amount), *multiple;

	if (!end)
		return false;
	multiple = *end ? strchr(multiples, toupper((unsigned char)*end)) : NULL;
	if (multiple) {
		*amount *= 1LL << 10 * (multiple - multiples + 1);
		end++;
	}
	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		if (!strncmp(end, signs[i], strlen(signs[i])))
			end += strlen(signs[i]);
	parser->next += end - parser->next;
	return true;
}

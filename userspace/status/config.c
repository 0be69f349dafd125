// SPDX-License-Identifier: GPL-2.0
/* Reads the sections of status.ini. Rows and conditions come last, when all names are known. */
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"

#define LONGEST_SECONDS	(20 * 86400)
#define USUAL_WAKE_MS	15000
#define MINUTES_A_DAY	(24 * 60)

enum section { IN_PAGE, IN_ALERT, IN_VALUE, IN_NIGHT, IN_NONE };

static const char *const section_names[] = { "page", "alert", "value", "night", NULL };

enum screen_key { ROW1, ROW2, ROW3, ROW4, TURN, WHEN, MARGIN };
enum value_key { COMMAND, STREAM, FILE_PATH, TIME, EVERY, TIMEOUT, STALE, SCALE };
enum night_key { FROM, UNTIL, BACKLIGHT, WAKE };

static const char *const keys[][9] = {
	[IN_PAGE] = { "row1", "row2", "row3", "row4", "turn", "when", "margin" },
	[IN_ALERT] = { "row1", "row2", "row3", "row4", "turn", "when", "margin" },
	[IN_VALUE] = { "command", "stream", "file", "time", "every", "timeout", "stale", "scale" },
	[IN_NIGHT] = { "from", "until", "backlight", "wake" },
};

struct reader {
	struct parser parser;
	enum section section;
	unsigned long section_line;
	unsigned int given;		/* a bit for each of its keys */
	struct screen *screen;
	struct source *source;
};

static int index_of(const char *word, const char *const *words)
{
	for (int i = 0; words[i]; i++)
		if (!strcasecmp(word, words[i]))
			return i;
	return -1;
}

static int seconds_in(char unit)
{
	return unit == 'd' ? 86400 : unit == 'h' ? 3600 : unit == 'm' ? 60 : 1;
}

/* Seconds, unless a unit follows. */
static bool read_ms(struct parser *parser, const struct setting *setting, unsigned int *ms)
{
	static const char *const units[] = {
		"", "s", "sec", "second", "seconds", "m", "min", "minute", "minutes",
		"h", "hour", "hours", "d", "day", "days", NULL
	};
	const char *word = setting_as_word(setting->value), *end;
	double seconds;
	int unit;

	end = scan_number(word, &seconds);
	unit = end ? index_of(end + strspn(end, " \t"), units) : -1;
	if (unit >= 0)
		seconds *= seconds_in(*units[unit]);
	if (unit < 0 || seconds < 0.1 || seconds > LONGEST_SECONDS)
		return parser_fail(parser, "%s cannot be '%.40s'; use %s", setting->name, word,
				   "a time from 0.1 seconds to 20 days, such as 5, 2m or 1h");
	*ms = seconds * 1000 + 0.5;
	return true;
}

static bool read_amount(struct parser *parser, const struct setting *setting, double *amount)
{
	const char *word = setting_as_word(setting->value);

	parser->next = (char *)word;
	if (!parse_amount(parser, amount) || *parser->next)
		return parser_fail(parser, "%s cannot be '%.40s'; use a number", setting->name,
				   word);
	return true;
}

static bool keep_line(struct parser *parser, const char *value, char *text, unsigned long *line)
{
	*line = parser->line;
	if (snprintf(text, LINE_SIZE, "%s", value) >= LINE_SIZE)
		return parser_fail(parser, "this may have %u bytes", LINE_SIZE - 1);
	return true;
}

static bool read_screen_key(struct parser *parser, struct screen *screen, enum screen_key key,
			    const struct setting *setting)
{
	struct condition *when = &screen->when;

	if (key == TURN)
		return read_ms(parser, setting, &screen->turn_ms);
	if (key == MARGIN)
		return read_amount(parser, setting, &when->margin) &&
		       (when->margin >= 0 || parser_fail(parser, "margin cannot be negative"));
	if (key == WHEN)
		return keep_line(parser, setting_as_text(setting->value), when->text, &when->line);
	return keep_line(parser, setting_as_text(setting->value), screen->rows[key].text,
			 &screen->rows[key].line);
}

static bool read_origin(struct parser *parser, struct source *source, enum value_key key,
			const char *text)
{
	static const struct kind *const kinds[] = {
		&command_kind, &stream_kind, &file_kind, &time_kind
	};

	if (source->kind)
		return parser_fail(parser, "this value has a %s already", source->kind->name);
	if (!*text)
		return parser_fail(parser, "the %s is empty", kinds[key]->name);
	source->kind = kinds[key];
	snprintf(source->argument, sizeof(source->argument), "%s", text);
	return true;
}

static bool read_value_key(struct parser *parser, struct source *source, enum value_key key,
			   struct setting *setting)
{
	unsigned int ms = 0;

	switch (key) {
	case EVERY:
		return read_ms(parser, setting, &source->every_ms);
	case TIMEOUT:
		return read_ms(parser, setting, &source->timeout_ms);
	case STALE:
		setting->value = setting_as_word(setting->value);
		if (strcasecmp(setting->value, "never") && !read_ms(parser, setting, &ms))
			return false;
		source->stale_ms = ms;
		return true;
	case SCALE:
		return read_amount(parser, setting, &source->scale) &&
		       (source->scale || parser_fail(parser, "scale cannot be 0"));
	default:
		return read_origin(parser, source, key, setting_as_text(setting->value));
	}
}

/* 22:00, 22.00, 7 or 10pm */
static bool read_clock(struct parser *parser, const struct setting *setting, int *minutes)
{
	static const char *const halves[] = { "", "am", "pm", NULL };
	char *word = setting_as_word(setting->value), *end, *start;
	unsigned long hour = strtoul(word, &end, 10), minute = 0;
	bool valid = isdigit((unsigned char)*word);
	int half;

	if (*end == ':' || *end == '.') {
		start = end + 1;
		minute = strtoul(start, &end, 10);
		valid &= end == start + 2 && minute < 60;
	}
	half = index_of(end + strspn(end, " "), halves);
	if (!valid || half < 0 || hour > (half ? 12 : minute ? 23 : 24))
		return parser_fail(parser, "%s cannot be '%.40s'; use a time such as 22:30",
				   setting->name, word);
	if (half)
		hour = hour % 12 + 12 * (half - 1);
	*minutes = (hour * 60 + minute) % MINUTES_A_DAY;
	return true;
}

static bool read_night_key(struct parser *parser, struct night *night, enum night_key key,
			   struct setting *setting)
{
	double percent = 0;

	if (key == WAKE)
		return read_ms(parser, setting, &night->idle.timeout_ms);
	if (key != BACKLIGHT)
		return read_clock(parser, setting, key == FROM ? &night->from : &night->until);

	setting->value = setting_as_word(setting->value);
	if (strcasecmp(setting->value, "off") && !read_amount(parser, setting, &percent))
		return false;
	if (percent < 0 || percent > 100)
		return parser_fail(parser, "backlight cannot be %g; use 0 to 100", percent);
	night->idle.brightness = (int)(percent * TEXTLCD_LEVEL_MAX / 100 + 0.5) ?: percent > 0;
	return true;
}

static bool read_key(struct reader *reader, struct setting *setting)
{
	struct parser *parser = &reader->parser;
	int key;

	if (reader->section == IN_NONE)
		return parser_fail(parser, "%.40s needs a heading above it, such as [page]",
				   setting->name);
	key = index_of(setting->name, keys[reader->section]);
	if (key < 0)
		return refuse_word(parser, "setting", setting->name, keys[reader->section]);
	if (reader->given & 1 << key)
		return parser_fail(parser, "%s is given twice", setting->name);
	reader->given |= 1 << key;

	if (reader->section == IN_VALUE)
		return read_value_key(parser, reader->source, key, setting);
	if (reader->section == IN_NIGHT)
		return read_night_key(parser, &parser->config->night, key, setting);
	return read_screen_key(parser, reader->screen, key, setting);
}

static bool end_value(struct parser *parser, struct source *source, unsigned int given)
{
	const struct kind *kind = source->kind;
	unsigned int useless;

	if (!kind)
		return parser_fail(parser,
				   "this value needs a command, a stream, a file or a time");
	useless = kind == &command_kind ? 1 << STALE :
		  kind == &stream_kind ? 1 << EVERY | 1 << TIMEOUT :
		  kind == &time_kind ? 1 << EVERY | 1 << TIMEOUT | 1 << STALE : 0;
	if (given & useless)
		return parser_fail(parser, "%s does not go with a %s",
				   keys[IN_VALUE][ffs(given & useless) - 1], kind->name);
	source->every_ms = source->every_ms ?: kind->every_ms;
	return true;
}

/* What it lacks is reported at its heading. */
static bool end_section(struct reader *reader)
{
	struct parser *parser = &reader->parser;
	const struct night *night = &parser->config->night;
	unsigned int given = reader->given;

	parser->line = reader->section_line;
	if (reader->section == IN_NONE)
		return true;
	if (reader->section == IN_VALUE)
		return end_value(parser, reader->source, given);
	if (reader->section == IN_NIGHT)
		return (given & 1 << FROM && given & 1 << UNTIL && night->from != night->until) ||
		       parser_fail(parser, "the night needs a from and an until, which differ");
	if (reader->section == IN_ALERT && !(given & 1 << WHEN))
		return parser_fail(parser, "an alert needs a when, such as 'when = cpu > 90'");
	return given & ((1 << TURN) - 1) || parser_fail(parser, "this has no row, such as row1");
}

static bool begin_value(struct reader *reader, const char *name)
{
	struct parser *parser = &reader->parser;
	const struct config *config = parser->config;

	for (const char *ch = name; *ch; ch++)
		if (!isalnum((unsigned char)*ch) && !(*ch & 0x80) && *ch != '_' && *ch != '-')
			return parser_fail(parser, "a name has only letters, digits, _ and -");
	if (!*name || strlen(name) >= sizeof(reader->source->name))
		return parser_fail(parser, "a value needs a short name, as in [value outside]");
	for (unsigned int i = 0; i < config->source_count; i++)
		if (!strcasecmp(config->sources[i].name, name))
			return parser_fail(parser, "there is a value '%s' already", name);

	reader->source = add_source(parser, NULL);
	if (reader->source)
		snprintf(reader->source->name, sizeof(reader->source->name), "%s", name);
	return reader->source;
}

static bool begin_section(struct reader *reader, char *heading)
{
	struct parser *parser = &reader->parser;
	struct config *config = parser->config;
	const char *word = strsep(&heading, " \t:");
	int section = index_of(word, section_names);

	parser->line = parser->file.text.line_number;
	if (section < 0)
		return refuse_word(parser, "kind of section", word, section_names);
	reader->section = section;
	reader->section_line = parser->line;
	reader->given = 0;

	if (section == IN_VALUE)
		return begin_value(reader,
				   heading ? setting_as_text(heading + strspn(heading, " \t")) :
					     "");
	if (section == IN_NIGHT && config->night.line)
		return parser_fail(parser, "there is a [night] already");
	if (section == IN_NIGHT) {
		config->night = (struct night){ parser->line, .idle.timeout_ms = USUAL_WAKE_MS };
		return true;
	}
	if (config->screen_count == MOST_SCREENS)
		return parser_fail(parser, "a file may have %u pages and alerts", MOST_SCREENS);
	reader->screen = &config->screens[config->screen_count++];
	reader->screen->is_alert = section == IN_ALERT;
	reader->screen->when.margin = NAN;
	return true;
}

static bool parse_screens(struct parser *parser)
{
	struct config *config = parser->config;

	for (struct screen *screen = config->screens;
	     screen < config->screens + config->screen_count; screen++) {
		if (screen->when.line && !parse_condition(parser, &screen->when))
			return false;
		for (struct row *row = screen->rows; row < screen->rows + TEXTLCD_MAX_ROWS; row++)
			if (row->line && !parse_row(parser, row))
				return false;
	}
	return config->screen_count || config->night.line ||
	       settings_fail(&parser->file, 1, "there is no [page], [alert] or [night]");
}

static bool read_all(struct reader *reader)
{
	struct parser *parser = &reader->parser;
	struct setting setting;

	while (settings_next(&parser->file, &setting)) {
		parser->line = parser->file.text.line_number;
		if (setting.section ?
			    !end_section(reader) || !begin_section(reader, setting.section) :
			    !read_key(reader, &setting))
			return false;
	}
	return !*parser->file.error && end_section(reader) && parse_screens(parser);
}

struct config *config_read(const char *path, char error[LINE_SIZE])
{
	struct reader reader = { .section = IN_NONE };
	struct config *config = calloc(1, sizeof(*config));

	if (!config) {
		snprintf(error, LINE_SIZE, "out of memory");
		return NULL;
	}
	reader.parser.config = config;
	settings_open(&reader.parser.file, path, path, false);
	read_all(&reader);
	if (!settings_close(&reader.parser.file))
		return config;
	snprintf(error, LINE_SIZE, "%s", reader.parser.file.error);
	free(config);
	return NULL;
}

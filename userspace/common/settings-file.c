// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "settings-file.h"

#define LONGEST_FILE	(1 << 20)
#define BLANKS		" \t"
#define COMMENTS	"#;"

void settings_open(struct settings_file *file, const char *path, const char *name, bool may_wait)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY | (may_wait ? 0 : O_NONBLOCK));
	struct stat status;

	*file = (struct settings_file){
		.text = { .decoder.source = { .fd = fd, .limit = LONGEST_FILE }, .as_typed = true },
		.name = name,
	};
	if (fd < 0)
		snprintf(file->error, sizeof(file->error), "cannot read %s: %s", name,
			 strerror(errno));
	else if (!may_wait && !fstat(fd, &status) && !S_ISREG(status.st_mode))
		snprintf(file->error, sizeof(file->error), "%s is not a regular file", name);
}

char *settings_line(struct settings_file *file)
{
	return *file->error ? NULL : plain_line(&file->text);
}

bool settings_fail(struct settings_file *file, unsigned long line, const char *format, ...)
{
	char cause[sizeof(file->error) / 2];
	va_list args;

	va_start(args, format);
	vsnprintf(cause, sizeof(cause), format, args);
	va_end(args);
	if (!*file->error)
		snprintf(file->error, sizeof(file->error), "%.400s:%lu: %s", file->name,
			 line ?: file->text.line_number, cause);
	return false;
}

/* A file that was cut off has a last line that is wrong, so the first cause counts. */
const char *settings_close(struct settings_file *file)
{
	const struct byte_source *source = &file->text.decoder.source;

	if (source->fd >= 0)
		close(source->fd);
	if (source->error == EFBIG)
		snprintf(file->error, sizeof(file->error),
			 "%s is over 1 MiB, which is too long for a file of settings", file->name);
	else if (source->error)
		snprintf(file->error, sizeof(file->error), "cannot read %s: %s", file->name,
			 strerror(source->error));
	return *file->error ? file->error : NULL;
}

static char *trim(char *text)
{
	size_t length = strlen(text += strspn(text, BLANKS));

	while (length && strchr(BLANKS, text[length - 1]))
		length--;
	text[length] = '\0';
	return text;
}

static bool is_comment(const char *text)
{
	return strchr(COMMENTS, text[strspn(text, BLANKS)]);
}

static bool parse_section(struct settings_file *file, char *line, struct setting *setting)
{
	char *end = strchr(line, ']');

	if (!end || !is_comment(end + 1))
		return settings_fail(file, 0, "a heading ends with ], and has a line to itself");
	*end = '\0';
	*setting = (struct setting){ .section = trim(line + 1) };
	return true;
}

bool settings_parse(struct settings_file *file, char *line, struct setting *setting)
{
	char *equals = strchr(line, '=');

	if (is_comment(line))
		return false;
	if (file->text.line_was_cut)
		return settings_fail(file, 0, "the line is too long; it may have 4000 bytes");
	line = trim(line);
	if (*line == '[')
		return parse_section(file, line, setting);
	if (!equals || equals == line)
		return settings_fail(file, 0, "'%.40s' is not of the form NAME = VALUE", line);

	*equals = '\0';
	*setting = (struct setting){ .name = trim(line), .value = trim(equals + 1) };
	for (char *letter = setting->name; *letter; letter++)
		*letter = tolower((unsigned char)*letter);
	return true;
}

bool settings_next(struct settings_file *file, struct setting *setting)
{
	for (char *line; (line = settings_line(file));)
		if (settings_parse(file, line, setting))
			return true;
	return false;
}

/* Quotes go only if they enclose all of it, which those of '"a" | grep "b"' do not. */
char *setting_as_text(char *value)
{
	char *end = *value == '"' || *value == '\'' ? strchr(value + 1, *value) : NULL;

	if (!end || end[1])
		return value;
	*end = '\0';
	return value + 1;
}

/* The # of a colour is not a comment. */
char *setting_as_word(char *value)
{
	size_t start = strspn(value, "\"'#");

	value[start + strcspn(value + start, COMMENTS)] = '\0';
	return trim(setting_as_text(trim(value)));
}

const char *scan_number(const char *text, double *number)
{
	char digits[64], *end, *comma;

	snprintf(digits, sizeof(digits), "%.*s", (int)strspn(text, "0123456789+-.,eE"), text);
	comma = strchr(digits, ',');
	if (comma && isdigit((unsigned char)comma[1]))
		*comma = '.';
	*number = strtod(digits, &end);
	return end > digits && isfinite(*number) ? text + (end - digits) : NULL;
}

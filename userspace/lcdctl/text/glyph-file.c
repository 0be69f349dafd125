// SPDX-License-Identifier: GPL-2.0
/* Reads a glyph from a picture, or from the numbers that data sheets and sketches use. */
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glyph-file.h"

#define LIT		"#Xx*@1"
#define DARK		"._-0"
#define SEPARATORS	" \t,{}[]()"
#define BINARY_DIGITS	"01"
#define HEX_DIGITS	"0123456789abcdefABCDEF"
#define NO_BREAK_SPACE	"\xc2\xa0"

__attribute__((__format__(__printf__, 2, 3)))
static bool refuse(struct glyph_file *file, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(file->error, sizeof(file->error), format, args);
	va_end(args);
	return false;
}

static bool add_row(struct glyph_file *file, unsigned long dots)
{
	if (dots >> GLYPH_WIDTH)
		return refuse(file, "0x%02lx has more than %d dots; a row is 00 to 1f, in hex",
			      dots, GLYPH_WIDTH);
	if (file->count == GLYPH_MAX_ROWS)
		return refuse(file, "this is row %d; a glyph has 8 rows, or %d in the tall font",
			      GLYPH_MAX_ROWS + 1, GLYPH_MAX_ROWS);
	file->lines[file->count] = file->line;
	file->rows[file->count++] = dots;
	return true;
}

static bool has_digits(const char *text, const char *digits, size_t min, size_t max)
{
	size_t length = strspn(text, digits);

	return !text[length] && length >= min && length <= max;
}

static bool parse_number(struct glyph_file *file, const char *word)
{
	if (!strncasecmp(word, "0x", 2) && has_digits(word + 2, HEX_DIGITS, 1, 2))
		return add_row(file, strtoul(word + 2, NULL, 16));
	if (!strncasecmp(word, "0b", 2) && has_digits(word + 2, BINARY_DIGITS, GLYPH_WIDTH, 8))
		return add_row(file, strtoul(word + 2, NULL, 2));
	if (word[0] == 'B' && has_digits(word + 1, BINARY_DIGITS, GLYPH_WIDTH, 8))
		return add_row(file, strtoul(word + 1, NULL, 2));
	if (has_digits(word, BINARY_DIGITS, GLYPH_WIDTH, GLYPH_WIDTH))
		return add_row(file, strtoul(word, NULL, 2));

	/* Shorter runs of digits are more likely a row of 0 and 1 that has gone wrong. */
	if (!has_digits(word, HEX_DIGITS, 2, 2) &&
	    (!has_digits(word, HEX_DIGITS, 2 * GLYPH_MIN_ROWS, -1) || strlen(word) % 2))
		return refuse(file, "'%.32s' is not a row; write it as .###., 0e, 0x0e or 0b01110",
			      word);
	for (unsigned int dots; sscanf(word, "%2x", &dots) == 1; word += 2)
		if (!add_row(file, dots))
			return false;
	return true;
}

static bool parse_numbers(struct glyph_file *file, char *line)
{
	for (char *word; (word = strsep(&line, SEPARATORS));)
		if (*word && !parse_number(file, word))
			return false;
	return true;
}

static bool parse_picture(struct glyph_file *file, const char *line)
{
	unsigned int count = 0, dots = 0;

	for (; *line; line++) {
		if (strchr(SEPARATORS, *line))
			continue;
		if (!strchr(LIT DARK, *line))
			return refuse(file, "'%.*s' is not a dot; use # for lit and . for dark, %s",
				      (int)utf8_length(line), line, "and start a comment with ;");
		dots = dots << 1 | !!strchr(LIT, *line);
		count++;
	}
	if (count != GLYPH_WIDTH)
		return refuse(file, "a row has %d dots, not %u; use # for lit and . for dark",
			      GLYPH_WIDTH, count);
	return add_row(file, dots);
}

/* Spaced-out 0 and 1 are a picture; whatever else starts like a number is numbers. */
static bool is_picture(const char *line)
{
	if (isdigit((unsigned char)*line))
		return !line[strspn(line, BINARY_DIGITS SEPARATORS)] &&
		       strspn(line, BINARY_DIGITS) == 1;
	return !isxdigit((unsigned char)*line);
}

static bool parse_line(struct glyph_file *file, char *line)
{
	char *found;

	line[strcspn(line, ";")] = '\0';
	found = strstr(line, "//");
	if (found)
		*found = '\0';
	/* Text that is copied from a web page is indented with these. */
	while ((found = strstr(line, NO_BREAK_SPACE)))
		memset(found, ' ', strlen(NO_BREAK_SPACE));

	line += strspn(line, SEPARATORS);
	if (!*line)
		return true;
	return is_picture(line) ? parse_picture(file, line) : parse_numbers(file, line);
}

bool glyph_file_parse(struct glyph_file *file, struct plain *text)
{
	*file = (struct glyph_file){ .line = 1 };
	for (char *line; (line = plain_line(text));) {
		file->line = text->line_number;
		if (text->line_was_cut)
			return refuse(file, "the line is too long for a glyph file");
		if (!parse_line(file, line))
			return false;
	}
	if (file->count < GLYPH_MIN_ROWS)
		return refuse(file, "the glyph needs at least %d rows and has %u", GLYPH_MIN_ROWS,
			      file->count);
	return true;
}

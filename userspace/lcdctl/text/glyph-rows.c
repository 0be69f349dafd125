// SPDX-License-Identifier: GPL-2.0
/* Reads a glyph from a picture, or from the numbers that data sheets use. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glyph-file.h"

#define SEPARATORS " \t,{}[]()"

struct row_reader {
	struct glyph *glyph;
	unsigned long line;
	bool has_pairs;
	bool surely_hex;
};

static bool add_number(struct row_reader *reader, unsigned long dots)
{
	if (dots >> GLYPH_WIDTH)
		return glyph_refuse(reader->glyph, reader->line,
				    "0x%02lx has more than %d dots; a row is 00 to 1f in hex, %s",
				    dots, GLYPH_WIDTH, "or 0 to 31 in a list in [ ]");
	return glyph_add_row(reader->glyph, reader->line, dots);
}

static bool parse_number(struct row_reader *reader, const char *word)
{
	if (!strncasecmp(word, "0x", 2) && has_digits(word + 2, HEX_DIGITS, 1, 2))
		return add_number(reader, strtoul(word + 2, NULL, 16));
	if (!strncasecmp(word, "0b", 2) && has_digits(word + 2, BINARY_DIGITS, GLYPH_WIDTH, 8))
		return add_number(reader, strtoul(word + 2, NULL, 2));
	if (word[0] == 'B' && has_digits(word + 1, BINARY_DIGITS, GLYPH_WIDTH, 8))
		return add_number(reader, strtoul(word + 1, NULL, 2));
	if (has_digits(word, BINARY_DIGITS, GLYPH_WIDTH, GLYPH_WIDTH))
		return add_number(reader, strtoul(word, NULL, 2));

	/* Shorter runs of digits are more likely a row of 0 and 1 that has gone wrong. */
	if (!has_digits(word, HEX_DIGITS, 2, 2) &&
	    (!has_digits(word, HEX_DIGITS, 2 * GLYPH_MIN_ROWS, -1) || strlen(word) % 2))
		return glyph_refuse(reader->glyph, reader->line,
				    "'%.32s' is not a row; write it as .###., 0e, 0x0e or 0b01110",
				    word);
	reader->has_pairs = true;
	reader->surely_hex |= *word == '0' || !has_digits(word, DECIMAL_DIGITS, 2, 2);
	for (unsigned int dots; sscanf(word, "%2x", &dots) == 1; word += 2)
		if (!add_number(reader, dots))
			return false;
	return true;
}

static bool parse_numbers(struct row_reader *reader, char *line)
{
	for (char *word; (word = strsep(&line, SEPARATORS));)
		if (*word && !parse_number(reader, word))
			return false;
	return true;
}

static bool parse_picture(struct row_reader *reader, const char *line)
{
	unsigned int count = 0, dots = 0;

	for (; *line; line++) {
		if (strchr(SEPARATORS, *line))
			continue;
		if (!strchr(GLYPH_LIT GLYPH_DARK, *line))
			return glyph_refuse(reader->glyph, reader->line,
					    "'%.*s' is not a dot; use # for lit and . for dark, %s",
					    (int)utf8_length(line), line,
					    "and start a comment with ;");
		dots = dots << 1 | !!strchr(GLYPH_LIT, *line);
		count++;
	}
	if (count != GLYPH_WIDTH)
		return glyph_refuse(reader->glyph, reader->line,
				    "a row has %d dots, not %u; use # for lit and . for dark",
				    GLYPH_WIDTH, count);
	return glyph_add_row(reader->glyph, reader->line, dots);
}

/* Spaced-out 0 and 1 are a picture; whatever else starts like a number is numbers. */
static bool is_picture(const char *line)
{
	if (isdigit((unsigned char)*line))
		return !line[strspn(line, BINARY_DIGITS SEPARATORS)] &&
		       strspn(line, BINARY_DIGITS) == 1;
	return !isxdigit((unsigned char)*line);
}

static bool parse_line(struct row_reader *reader, char *line)
{
	char *comment;

	line[strcspn(line, ";")] = '\0';
	comment = strstr(line, "//");
	if (comment)
		*comment = '\0';

	line += strspn(line, SEPARATORS);
	if (!*line)
		return true;
	return is_picture(line) ? parse_picture(reader, line) : parse_numbers(reader, line);
}

bool glyph_read_rows(struct glyph *glyph, char *text)
{
	struct row_reader reader = { .glyph = glyph };

	do {
		reader.line++;
		if (!parse_line(&reader, strsep(&text, "\n")))
			return false;
	} while (text && *text);

	glyph->doubtful = reader.has_pairs && !reader.surely_hex;
	return glyph_finish(glyph, reader.line);
}

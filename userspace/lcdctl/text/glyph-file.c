// SPDX-License-Identifier: GPL-2.0
/* Reads a file both as plain rows and as a program, and takes the reading that fits. */
#include <stdlib.h>
#include <string.h>

#include "glyph-file.h"

#define LONGEST_FILE (1 << 20)

static bool read_whole(struct plain *plain, char *text, struct glyph *glyph)
{
	unsigned long line = 1;
	size_t length = 0;

	*text = '\0';
	plain->as_typed = true;
	for (int ch; (ch = plain_next(plain)) != SOURCE_END; line += ch == '\n') {
		if (length + UTF8_MAX >= LONGEST_FILE)
			return glyph_refuse(glyph, line, "the file is too long for a glyph file");
		length += utf8_encode(ch, text + length);
	}
	return true;
}

/* A list of 10 to 19 also passes for plain rows in hex. Any other list is in a comment. */
static bool is_decimal_list(const struct glyph_file *file, const struct glyph *rows)
{
	const struct glyph *list = file->glyphs;

	if (file->count != 1 || !list->doubtful || *list->error || list->count != rows->count)
		return false;
	for (unsigned int i = 0; i < list->count; i++)
		if (list->lines[i] != rows->lines[i] ||
		    (list->rows[i] != rows->rows[i] && list->rows[i] - 10 != rows->rows[i] - 0x10))
			return false;
	return true;
}

/* It changes @text. */
static void read_rows_or_code(struct glyph_file *file, char *text)
{
	struct glyph rows = { }, near_miss = { };

	file->count = 0;
	glyph_read_code(file, text, &near_miss);
	if (glyph_read_rows(&rows, text) ? is_decimal_list(file, &rows) : file->count)
		return;
	file->glyphs[0] = *rows.error && *near_miss.error ? near_miss : rows;
	file->count = 1;
}

static unsigned int count_good(const struct glyph_file *file)
{
	unsigned int good = 0;

	for (unsigned int i = 0; i < file->count; i++)
		good += !*file->glyphs[i].error;
	return good;
}

/* This may not change the meaning of a file, or of a glyph's number, that was good without it. */
static void read_leniently(struct glyph_file *file, char *respelt)
{
	static struct glyph_file other;
	char *copy = strdup(respelt);
	unsigned int good = count_good(file);

	other.count = 0;
	if (copy && !good)
		glyph_read_tools(&other, copy);
	free(copy);
	if (other.count) {
		*file = other;
		return;
	}

	read_rows_or_code(&other, respelt);
	if (count_good(&other) == other.count && (!good || other.count == file->count))
		*file = other;
}

void glyph_file_parse(struct glyph_file *file, struct plain *plain)
{
	static char text[LONGEST_FILE];
	char *respelt;

	file->glyphs[0] = (struct glyph){ };
	file->count = 1;
	if (!read_whole(plain, text, file->glyphs))
		return;

	respelt = glyph_respell(text);
	read_rows_or_code(file, text);
	if (respelt && count_good(file) < file->count)
		read_leniently(file, respelt);
	free(respelt);
}

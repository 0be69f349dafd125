// SPDX-License-Identifier: GPL-2.0
/* Builds a glyph row by row, for the readers of glyph files. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "glyph-file.h"

bool glyph_refuse(struct glyph *glyph, unsigned long line, const char *format, ...)
{
	va_list args;

	if (*glyph->error)
		return false;
	glyph->line = line;
	va_start(args, format);
	vsnprintf(glyph->error, sizeof(glyph->error), format, args);
	va_end(args);
	return false;
}

bool glyph_add_row(struct glyph *glyph, unsigned long line, unsigned int dots)
{
	if (glyph->count == GLYPH_MAX_ROWS)
		return glyph_refuse(glyph, line,
				    "this is row %d; a glyph has 8 rows, or %d in the tall font",
				    GLYPH_MAX_ROWS + 1, GLYPH_MAX_ROWS);
	glyph->lines[glyph->count] = line;
	glyph->rows[glyph->count++] = dots;
	return true;
}

bool glyph_finish(struct glyph *glyph, unsigned long line)
{
	if (glyph->count < GLYPH_MIN_ROWS)
		glyph_refuse(glyph, line, "the glyph needs at least %d rows and has %u",
			     GLYPH_MIN_ROWS, glyph->count);
	return !*glyph->error;
}

bool has_digits(const char *text, const char *digits, size_t min, size_t max)
{
	size_t length = strspn(text, digits);

	return !text[length] && length >= min && length <= max;
}

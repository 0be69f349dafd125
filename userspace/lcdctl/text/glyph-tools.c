// SPDX-License-Identifier: GPL-2.0
/* The glyphs of LCD4Linux, LCD Smartie, BASIC dialects and assemblers. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glyph-file.h"

#define ROW_DOTS	0x1f
#define UNUSED_BITS	0xe0
#define BASCOM_BLANK	32

static struct glyph *add_glyph(struct glyph_file *file)
{
	struct glyph *glyph = &file->glyphs[file->count];

	if (file->count == GLYPH_FILE_MAX)
		return NULL;
	*glyph = (struct glyph){ .position = file->count++ };
	return glyph;
}

/* One row of an icon of LCD4Linux, for each of its frames, as in Row1 '.*.*.|..*..' */
static void read_icon_row(struct glyph_file *file, unsigned int first, const char *name,
			  const char *frames, unsigned long line)
{
	for (unsigned int index = first; *frames && !strchr("'\"\n", *frames); index++) {
		size_t length = strcspn(frames, "|'\"\n");
		struct glyph *glyph = index < file->count ? &file->glyphs[index] : add_glyph(file);
		unsigned int dots = 0;

		if (!glyph)
			return;
		snprintf(glyph->name, sizeof(glyph->name), "%s", name);
		if (length != GLYPH_WIDTH)
			glyph_refuse(glyph, line, "a row has %d dots, not %zu", GLYPH_WIDTH,
				     length);
		for (; length; length--)
			dots = dots << 1 | (*frames++ == '*');
		glyph_add_row(glyph, line, dots);
		frames += *frames == '|';
	}
}

/* A slot, counted from @first_slot, and then eight rows in decimal */
static void read_slot_and_rows(struct glyph_file *file, const char *text, unsigned int first_slot,
			       unsigned long line)
{
	struct glyph *glyph = add_glyph(file);
	char *end;

	if (!glyph)
		return;
	glyph->position = strtoul(text, &end, 0) - first_slot;
	if (glyph->position >= GLYPH_ROWS)
		glyph->position = file->count - 1;
	while (end[strspn(end, " \t")] == ',') {
		unsigned long dots = strtoul(strchr(end, ',') + 1, &end, 0);

		if (dots > BASCOM_BLANK)
			glyph_refuse(glyph, line, "%lu has more than %d dots", dots, GLYPH_WIDTH);
		glyph_add_row(glyph, line, dots & ROW_DOTS);
	}
	glyph_finish(glyph, line);
}

/* It changes @text. */
void glyph_read_tools(struct glyph_file *file, char *text)
{
	char name[sizeof(file->glyphs->name)] = "", widget[sizeof(name)];
	unsigned int first = 0, row;
	unsigned long number = 0;

	for (char *line; (line = strsep(&text, "\n"));) {
		int start = 0;

		number++;
		line += strspn(line, " \t");
		if (sscanf(line, "%*1[Ww]idget %31[^ \t{]", widget) == 1)
			snprintf(name, sizeof(name), "%s", widget);
		if (sscanf(line, "%*1[Rr]ow%1u %*1['\"]%n", &row, &start) == 1 && start) {
			first = row == 1 ? file->count : first;
			read_icon_row(file, first, name, line + start, number);
		}
		if (!strncasecmp(line, "Deflcdchar", strlen("Deflcdchar")))
			read_slot_and_rows(file, line + strlen("Deflcdchar"), 0, number);
		while ((line = strcasestr(line, "$CustomChar("))) {
			line += strlen("$CustomChar(");
			read_slot_and_rows(file, line, 1, number);
		}
	}
	for (unsigned int i = 0; i < file->count; i++)
		glyph_finish(&file->glyphs[i], file->glyphs[i].lines[0]);
}

/* Returns the value of $0E, &H0E, 0Eh, %01110 or &B01110; or -1. */
static long foreign_number(char *word)
{
	size_t length = strlen(word), prefix = *word == '&' ? 2 : 1;

	if ((*word == '$' || !strncasecmp(word, "&H", 2)) &&
	    has_digits(word + prefix, HEX_DIGITS, 1, 2))
		return strtol(word + prefix, NULL, 16);
	if ((*word == '%' || !strncasecmp(word, "&B", 2)) &&
	    has_digits(word + prefix, BINARY_DIGITS, 1, 8))
		return strtol(word + prefix, NULL, 2);
	if (isdigit((unsigned char)*word) && length <= 4 &&
	    !strcasecmp(word + strspn(word, HEX_DIGITS), "h"))
		return strtol(word, NULL, 16);
	return -1;
}

/* Returns the value of a number of eight bits in one of the usual notations, or -1. */
static long usual_number(const char *word)
{
	if (!strncasecmp(word, "0b", 2) || *word == 'B')
		return has_digits(word + 1 + (*word == '0'), BINARY_DIGITS, 8, 8) ?
		       strtol(word + 1 + (*word == '0'), NULL, 2) : -1;
	if (has_digits(word, DECIMAL_DIGITS, 3, 3))
		return atoi(word);
	word += strncasecmp(word, "0x", 2) ? 0 : 2;
	return has_digits(word, HEX_DIGITS, 2, 2) ? strtol(word, NULL, 16) : -1;
}

static bool is_directive(const char *word)
{
	static const char *const directives[] = { "db", ".db", ".byte", "dt", "retlw", "data" };

	for (size_t i = 0; i < sizeof(directives) / sizeof(*directives); i++)
		if (!strcasecmp(word, directives[i]))
			return true;
	return false;
}

static void respell_word(const char *text, size_t length, FILE *out)
{
	char word[16];
	long foreign, value;

	snprintf(word, sizeof(word), "%.*s", (int)length, text);
	foreign = foreign_number(word);
	value = foreign >= 0 ? foreign : usual_number(word);
	if (value >= UNUSED_BITS && value <= (UNUSED_BITS | ROW_DOTS))
		fprintf(out, "0x%02lx", value & ROW_DOTS);
	else if (foreign >= 0)
		fprintf(out, "0x%02lx", foreign);
	else if (!is_directive(word))
		fwrite(text, 1, length, out);
}

/* Returns @text with its rows as C has them, and no unused bits set; or NULL. Free it. */
char *glyph_respell(const char *text)
{
	static const char separators[] = " \t\n,;=(){}[]";
	char *respelt;
	size_t size;
	FILE *out = open_memstream(&respelt, &size);

	if (!out)
		return NULL;
	while (*text) {
		size_t length = strcspn(text, separators) ?: 1;

		respell_word(text, length, out);
		text += length;
	}
	return fclose(out) ? NULL : respelt;
}

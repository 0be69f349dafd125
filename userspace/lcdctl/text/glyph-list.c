// SPDX-License-Identifier: GPL-2.0
/* What the numbers in a list mean, and whether they make a glyph. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glyph-list.h"

#define NOT_A_NUMBER	(-1)
#define MOST_MISTAKES	2

void glyph_list_add(struct glyph_list *list, const char *word, size_t length, unsigned long line)
{
	struct list_item *item = &list->items[list->count];

	if (list->count == LIST_MAX_ITEMS) {
		list->spoilt = true;
		return;
	}
	if (length >= sizeof(item->word))
		length = sizeof(item->word) - 1;
	/* Not in the middle of a character, as a message may quote it. */
	while (length && (word[length] & 0xc0) == 0x80)
		length--;
	snprintf(item->word, sizeof(item->word), "%.*s", (int)length, word);
	item->line = line;
	list->count++;
}

/* Programs may group digits with _, and C may end a number with U. */
static long digits_value(const char *word, const char *digits, int base)
{
	char plain[sizeof(((struct list_item *)0)->word)], *end = plain;

	for (; *word && strcasecmp(word, "u"); word++)
		if (*word != '_')
			*end++ = *word;
	*end = '\0';
	return has_digits(plain, digits, 1, base == 2 ? 8 : 4) ? strtol(plain, NULL, base) :
								 NOT_A_NUMBER;
}

static bool is_binary(const char *word)
{
	return strlen(word) > 2 && (!strncasecmp(word, "0b", 2) ||
				    (word[0] == 'B' && strspn(word + 1, BINARY_DIGITS) > 1));
}

/* It does not say itself whether it is hex or decimal. */
static bool is_bare(const char *word)
{
	return has_digits(word, HEX_DIGITS, 1, 2);
}

static long item_value(const char *word, bool hex)
{
	long dots = 0;

	if (is_bare(word))
		return hex ? digits_value(word, HEX_DIGITS, 16) : strtol(word, NULL, 10);
	if (is_binary(word))
		return digits_value(word + 1 + (word[0] == '0'), BINARY_DIGITS, 2);
	if (!strncasecmp(word, "0x", 2))
		return digits_value(word + 2, HEX_DIGITS, 16);
	if (!has_digits(word, GLYPH_LIT GLYPH_DARK " ", GLYPH_WIDTH, GLYPH_WIDTH))
		return *word == '0' ? NOT_A_NUMBER : digits_value(word, DECIMAL_DIGITS, 10);

	for (; *word; word++)
		dots = dots << 1 | !!strchr(GLYPH_LIT, *word);
	return dots;
}

static bool says_hex(const char *word)
{
	return is_bare(word) && (!has_digits(word, DECIMAL_DIGITS, 1, 2) ||
				 (word[0] == '0' && word[1]));
}

static unsigned int count_items(const struct glyph_list *list, bool (*is)(const char *word))
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < list->count; i++)
		count += is(list->items[i].word);
	return count;
}

/* Only 10 to 19 are a row both as a pair of hex digits and in decimal. */
static bool is_either(const char *word)
{
	return word[0] == '1' && has_digits(word, DECIMAL_DIGITS, 2, 2);
}

/* Returns how many of the items are no rows. */
static unsigned int read_glyph(struct glyph *glyph, const struct list_item *item,
			       unsigned int count, bool hex)
{
	unsigned int mistakes = 0;

	for (; count; count--, item++) {
		long dots = item_value(item->word, hex);

		if (dots == NOT_A_NUMBER)
			glyph_refuse(glyph, item->line,
				     "'%s' is not a row; write it as 0b01110, 0x0e or 14",
				     item->word);
		else if (dots >> GLYPH_WIDTH)
			glyph_refuse(glyph, item->line,
				     "%s%s has more than %d dots; a row is at most 31, or 0x1f",
				     hex && is_bare(item->word) ? "hex " : "", item->word,
				     GLYPH_WIDTH);
		mistakes += dots == NOT_A_NUMBER || dots >> GLYPH_WIDTH;
		glyph_add_row(glyph, item->line, dots);
	}
	glyph_finish(glyph, item[-1].line);
	return mistakes;
}

void glyph_list_read(const struct glyph_list *list, const char *name, struct glyph_file *file,
		     struct glyph *near_miss)
{
	unsigned int rows = list->count % GLYPH_ROWS ? list->count : GLYPH_ROWS;
	unsigned int bare = count_items(list, is_bare);
	bool hex = count_items(list, says_hex);

	if (list->spoilt || list->count < 2)
		return;
	for (unsigned int first = 0; first < list->count; first += rows) {
		struct glyph glyph = { .position = file->count, .decimal = bare && !hex };
		unsigned int mistakes = read_glyph(&glyph, list->items + first, rows, hex);

		snprintf(glyph.name, sizeof(glyph.name), "%s", name);
		glyph.doubtful = bare && count_items(list, is_either) == bare;

		/* Programs have other lists too: of pins, notes and addresses. */
		if (count_items(list, is_binary) * 2 <= list->count &&
		    (mistakes > MOST_MISTAKES || rows < GLYPH_MIN_ROWS || rows > GLYPH_MAX_ROWS)) {
			if (glyph.count > near_miss->count)
				*near_miss = glyph;
		} else if (file->count < GLYPH_FILE_MAX) {
			file->glyphs[file->count++] = glyph;
		}
	}
}

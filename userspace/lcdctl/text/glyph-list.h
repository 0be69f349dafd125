/* SPDX-License-Identifier: GPL-2.0 */
/* A list in a program, which may turn out to hold glyphs. */
#ifndef LCDCTL_GLYPH_LIST_H
#define LCDCTL_GLYPH_LIST_H

#include "glyph-file.h"

#define LIST_MAX_ITEMS (8 * GLYPH_ROWS)

struct list_item {
	char word[24];
	unsigned long line;
};

struct glyph_list {
	struct list_item items[LIST_MAX_ITEMS];
	unsigned int count;
	bool spoilt;			/* it has something that a glyph's list would not */
};

void glyph_list_add(struct glyph_list *list, const char *word, size_t length, unsigned long line);

/* Adds the list's glyphs to @file. One that may be no glyph at all goes to @near_miss instead. */
void glyph_list_read(const struct glyph_list *list, const char *name, struct glyph_file *file,
		     struct glyph *near_miss);

#endif

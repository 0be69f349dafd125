/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* What the files of the menus share. Python's menus behave in the same way. */
#ifndef LIBTEXTLCD_MENU_INTERNAL_H
#define LIBTEXTLCD_MENU_INTERNAL_H

#include "internal.h"
#include "textlcd-menu.h"

#define WORDS		(TEXTLCD_WORD_YES + 1)
#define ON_BACK		SIZE_MAX
#define MAX_LETTERS	1024

/* The text on a wheel, before and after its letters */
#define WHEEL_DONE	"✓"
#define WHEEL_ERASE	"←"

/* An item's editor while it is open */
struct editor {
	double before;		/* a number's value when it was opened */
	int position;		/* on a text's wheel; the digit of an address; 1 for yes */
	unsigned int repeats;	/* of the key that is held */
	unsigned char octets[4];
	char draft[TEXTLCD_MAX_TEXT + 4 * MAX_LETTERS + 1];
};

/* What only a root has */
struct menu_state {
	struct textlcd_item *current;
	unsigned int step_ms;
	char *words[WORDS];
	struct editor editor;
};

struct textlcd_item {
	enum textlcd_item_type type;
	unsigned int flags;
	struct textlcd_item *parent;
	struct menu_state *state;	/* its root's */
	char *label, *text, *letters;
	double value, min, max, step;	/* of a text, the lengths */
	void *data;

	struct textlcd_item **items;
	size_t count, room;
	size_t marked;			/* an index, or ON_BACK */
	size_t top;			/* the line in the first row */
};

static inline bool is_list(const struct textlcd_item *item)
{
	return item->type == TEXTLCD_ITEM_MENU || item->type == TEXTLCD_ITEM_CHOICE;
}

static inline bool is_listed(const struct textlcd_item *item)
{
	return !(item->flags & TEXTLCD_ITEM_HIDDEN);
}

static inline bool has_back(const struct textlcd_item *list)
{
	return list->type == TEXTLCD_ITEM_MENU && !(list->flags & TEXTLCD_ITEM_NO_BACK);
}

static inline size_t count_characters(const char *text)
{
	size_t count = 0;

	for (; *text; text += character_length(text))
		count++;
	return count;
}

/* menu-items.c. An entry is an item that is listed, or the way back. */
size_t item_index(const struct textlcd_item *item);
size_t list_entries(const struct textlcd_item *list);
size_t list_marked_entry(const struct textlcd_item *list);
size_t list_index_of_entry(const struct textlcd_item *list, size_t entry);

/* menu-editors.c */
enum editor_result { EDITOR_GOES_ON, EDITOR_CONFIRMED, EDITOR_CANCELLED };

void editor_open(struct textlcd_item *item);
enum editor_result editor_feed(struct textlcd_item *item, const struct textlcd_event *event);
int editor_close(struct textlcd_item *item, bool confirmed);
int number_decimals(const struct textlcd_item *number);
const char *wheel_letter(const struct textlcd_item *text, int *length);

#endif

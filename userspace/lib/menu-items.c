// SPDX-License-Identifier: LGPL-2.1-or-later
/* The tree of items, and their values. */
#include <arpa/inet.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "menu.h"

#define ALL_FLAGS	(2 * TEXTLCD_ITEM_SECRET - 1)
#define LARGEST_NUMBER	1e9
#define SMALLEST_STEP	0.000001
#define USUAL_LENGTH	64

static int set_string(char **string, const char *text)
{
	char *copy;

	if (strnlen(text, TEXTLCD_MAX_TEXT + 1) > TEXTLCD_MAX_TEXT)
		return fail_with(EINVAL);
	copy = strdup(text);
	if (!copy)
		return -1;
	free(*string);
	*string = copy;
	return 0;
}

static int make_root(struct textlcd_item *item)
{
	item->state = calloc(1, sizeof(*item->state));
	if (!item->state)
		return -1;
	item->state->step_ms = TEXTLCD_STEP_MS;
	return 0;
}

static int append(struct textlcd_item *list, struct textlcd_item *item)
{
	if (list->count == list->room) {
		size_t room = 2 * list->room + 4;
		struct textlcd_item **items = reallocarray(list->items, room, sizeof(*items));

		if (!items)
			return -1;
		list->items = items;
		list->room = room;
	}
	list->items[list->count++] = item;
	item->parent = list;
	item->state = list->state;
	return 0;
}

static void free_tree(struct textlcd_item *item)
{
	for (size_t i = 0; i < item->count; i++)
		free_tree(item->items[i]);
	if (!item->parent && item->state) {
		for (unsigned int i = 0; i < WORDS; i++)
			free(item->state->words[i]);
		free(item->state);
	}
	free(item->items);
	free(item->label);
	free(item->text);
	free(item->letters);
	free(item);
}

static bool can_hold(const struct textlcd_item *list, enum textlcd_item_type type)
{
	return list->type == TEXTLCD_ITEM_MENU ||
	       (list->type == TEXTLCD_ITEM_CHOICE && type == TEXTLCD_ITEM_ACTION);
}

struct textlcd_item *textlcd_item_add(struct textlcd_item *parent, enum textlcd_item_type type,
				      const char *label)
{
	struct textlcd_item *item;

	if ((unsigned int)type > TEXTLCD_ITEM_ADDRESS || (parent && !can_hold(parent, type))) {
		errno = EINVAL;
		return NULL;
	}
	item = calloc(1, sizeof(*item));
	if (!item)
		return NULL;
	item->type = type;
	item->max = type == TEXTLCD_ITEM_TEXT ? USUAL_LENGTH : 100;
	item->step = 1;

	if (set_string(&item->label, label) ||
	    (type == TEXTLCD_ITEM_ADDRESS && set_string(&item->text, "0.0.0.0")) ||
	    (parent ? append(parent, item) : make_root(item))) {
		free_tree(item);
		return NULL;
	}
	return item;
}

size_t item_index(const struct textlcd_item *item)
{
	size_t index = 0;

	while (item->parent->items[index] != item)
		index++;
	return index;
}

/* The user who is in @item, or below it, comes out into its list. */
static void evict(struct textlcd_item *item)
{
	for (const struct textlcd_item *in = item->state->current; in; in = in->parent)
		if (in == item && item->parent)
			item->state->current = item->parent;
}

void textlcd_item_remove(struct textlcd_item *item)
{
	struct textlcd_item *list = item ? item->parent : NULL;

	if (list) {
		size_t index = item_index(item);

		evict(item);
		list->count--;
		memmove(list->items + index, list->items + index + 1,
			(list->count - index) * sizeof(*list->items));
		if (list->marked > index && list->marked != ON_BACK)
			list->marked--;
		if (list->value > index || (list->value && list->value == list->count))
			list->value--;
	}
	if (item)
		free_tree(item);
}

static size_t listed_before(const struct textlcd_item *list, size_t index)
{
	size_t count = 0;

	for (size_t i = 0; i < list->count && i < index; i++)
		count += is_listed(list->items[i]);
	return count;
}

size_t list_entries(const struct textlcd_item *list)
{
	return listed_before(list, list->count) + has_back(list);
}

/* If the marked item has gone, the mark is on the next entry, or else on the last. */
size_t list_marked_entry(const struct textlcd_item *list)
{
	size_t entry = listed_before(list, list->marked);

	return entry && entry == list_entries(list) ? entry - 1 : entry;
}

size_t list_index_of_entry(const struct textlcd_item *list, size_t entry)
{
	for (size_t i = 0; i < list->count; i++)
		if (is_listed(list->items[i]) && !entry--)
			return i;
	return ON_BACK;
}

int textlcd_item_set_label(struct textlcd_item *item, const char *label)
{
	return set_string(&item->label, label);
}

const char *textlcd_item_label(const struct textlcd_item *item)
{
	return item->label;
}

int textlcd_item_set_flags(struct textlcd_item *item, unsigned int mask, unsigned int values)
{
	if ((mask & ~ALL_FLAGS) || (values & ~mask))
		return fail_with(EINVAL);
	item->flags = (item->flags & ~mask) | values;
	if (values & TEXTLCD_ITEM_HIDDEN)
		evict(item);
	return 0;
}

int textlcd_item_set_value(struct textlcd_item *item, double value)
{
	if (item->type == TEXTLCD_ITEM_NUMBER && !isnan(value))
		item->value = value < item->min ? item->min : value > item->max ? item->max : value;
	else if (item->type == TEXTLCD_ITEM_SWITCH)
		item->value = value != 0;
	else if (item->type == TEXTLCD_ITEM_CHOICE && value >= 0 && value < item->count)
		item->value = (size_t)value;
	else
		return fail_with(EINVAL);
	return 0;
}

double textlcd_item_value(const struct textlcd_item *item)
{
	return item->value;
}

int textlcd_item_set_range(struct textlcd_item *item, double min, double max, double step)
{
	if (item->type != TEXTLCD_ITEM_NUMBER ||
	    !(min >= -LARGEST_NUMBER && min <= max && max <= LARGEST_NUMBER) ||
	    !(step >= SMALLEST_STEP && step <= LARGEST_NUMBER))
		return fail_with(EINVAL);
	item->min = min;
	item->max = max;
	item->step = step;
	return textlcd_item_set_value(item, item->value);
}

int textlcd_item_set_text(struct textlcd_item *item, const char *text)
{
	struct in_addr address;

	if (item->type == TEXTLCD_ITEM_ADDRESS && inet_pton(AF_INET, text, &address) != 1)
		return fail_with(EINVAL);
	return set_string(&item->text, text);
}

const char *textlcd_item_text(const struct textlcd_item *item)
{
	return item->text ?: "";
}

int textlcd_item_set_letters(struct textlcd_item *item, const char *letters,
			     unsigned int min_length, unsigned int max_length)
{
	if (item->type != TEXTLCD_ITEM_TEXT || min_length > max_length || max_length > MAX_LETTERS)
		return fail_with(EINVAL);
	if (set_string(&item->letters, letters ?: ""))
		return -1;
	item->min = min_length;
	item->max = max_length;
	return 0;
}

void textlcd_item_set_data(struct textlcd_item *item, void *data)
{
	item->data = data;
}

void *textlcd_item_data(const struct textlcd_item *item)
{
	return item->data;
}

int textlcd_menu_set_word(struct textlcd_item *menu, enum textlcd_word word, const char *text)
{
	if ((unsigned int)word >= WORDS)
		return fail_with(EINVAL);
	return set_string(&menu->state->words[word], text);
}

int textlcd_menu_set_pace(struct textlcd_item *menu, unsigned int step_ms)
{
	if (step_ms < TEXTLCD_MIN_STEP_MS || step_ms > TEXTLCD_MAX_STEP_MS)
		return fail_with(EINVAL);
	menu->state->step_ms = step_ms;
	return 0;
}

struct textlcd_item *textlcd_menu_current(const struct textlcd_item *menu)
{
	return menu->state->current;
}

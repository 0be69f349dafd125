// SPDX-License-Identifier: LGPL-2.1-or-later
/* Where each key takes the user of a menu. */
#include "menu.h"

#define MOVES (TEXTLCD_KEY_UP | TEXTLCD_KEY_DOWN | TEXTLCD_KEY_KNOB)

static void enter(struct textlcd_item *item)
{
	item->state->current = item;
	item->marked = item->type == TEXTLCD_ITEM_CHOICE ? item->value : 0;
	item->top = 0;
	if (!is_list(item))
		editor_open(item);
}

/* So that the way back leads over it */
static void mark_path_to(struct textlcd_item *item)
{
	for (; item->parent; item = item->parent)
		item->parent->marked = item_index(item);
}

int textlcd_menu_point_at(struct textlcd_item *item)
{
	if (!item->parent)
		return fail_with(EINVAL);
	enter(item->parent);
	mark_path_to(item);
	return 0;
}

int textlcd_menu_open(struct textlcd_item *item)
{
	if (item->type == TEXTLCD_ITEM_SWITCH ||
	    (item->parent && item->parent->type == TEXTLCD_ITEM_CHOICE))
		return fail_with(EINVAL);
	enter(item);
	mark_path_to(item);
	return 0;
}

/* Goes to the list that has @item, or closes the menu. */
static int leave(struct textlcd_item *item, bool picked)
{
	item->state->current = picked && (item->flags & TEXTLCD_ITEM_CLOSES) ? NULL : item->parent;
	return (picked ? TEXTLCD_MENU_PICKED : 0) |
	       (item->state->current ? 0 : TEXTLCD_MENU_CLOSED);
}

/* The list goes round, so that two buttons are enough. */
static void move(struct textlcd_item *list, int steps)
{
	long long entries = list_entries(list), entry = list_marked_entry(list);

	if (entries)
		list->marked = list_index_of_entry(list,
						   (entry + steps % entries + entries) % entries);
}

static int pick(struct textlcd_item *item)
{
	if (item->type == TEXTLCD_ITEM_SWITCH) {
		item->value = !item->value;
		return leave(item, true);
	}
	if (item->type == TEXTLCD_ITEM_ACTION && !(item->flags & TEXTLCD_ITEM_CONFIRM))
		return leave(item, true);
	enter(item);
	return 0;
}

static int feed_list(struct textlcd_item *list, const struct textlcd_event *event,
		     struct textlcd_item **item)
{
	size_t index = list_index_of_entry(list, list_marked_entry(list));
	int result;

	if (event->key & MOVES) {
		move(list, event->key == TEXTLCD_KEY_KNOB ? event->steps :
			   event->key == TEXTLCD_KEY_DOWN ? 1 : -1);
		return 0;
	}
	if (index == ON_BACK || (event->key & (TEXTLCD_KEY_LEFT | TEXTLCD_KEY_BACK)))
		return leave(list, false);
	if (list->type == TEXTLCD_ITEM_CHOICE) {
		list->value = index;
		return leave(list, true);
	}

	list->marked = index;
	*item = list->items[index];
	result = pick(*item);
	return result | ((*item)->type == TEXTLCD_ITEM_SWITCH ? TEXTLCD_MENU_CHANGED : 0);
}

static int feed_editor(struct textlcd_item *item, const struct textlcd_event *event)
{
	enum editor_result result = editor_feed(item, event);
	int changed;

	if (result == EDITOR_GOES_ON)
		return 0;
	changed = editor_close(item, result == EDITOR_CONFIRMED);
	if (changed < 0)
		return -1;
	return leave(item, result == EDITOR_CONFIRMED) | (changed ? TEXTLCD_MENU_CHANGED : 0);
}

int textlcd_menu_feed(struct textlcd_item *menu, const struct textlcd_event *event,
		      struct textlcd_item **item)
{
	struct textlcd_item *current, *unwanted;
	double before;
	int result;

	if (!menu->state->current && textlcd_menu_open(menu))
		return -1;
	current = menu->state->current;
	before = current->value;
	item = item ?: &unwanted;
	*item = current;

	/* A key that is held must not go on picking in the next list. */
	if (event->type != TEXTLCD_EVENT_KEY || !textlcd_key_name(event->key) ||
	    ((event->flags & TEXTLCD_EVENT_REPEAT) && !(event->key & MOVES)))
		return 0;
	result = is_list(current) ? feed_list(current, event, item) : feed_editor(current, event);
	return result | (current->value != before ? TEXTLCD_MENU_CHANGED : 0);
}

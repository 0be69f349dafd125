// SPDX-License-Identifier: GPL-2.0
/* Windows of one priority that have a turn. The one that has waited longest shows next. */

#include "compositor.h"

struct group {
	struct textlcd_layer *first;
	struct textlcd_layer *showing;
	struct textlcd_layer *waiting;
	unsigned int pages;
};

static bool is_page(const struct textlcd_layer *layer)
{
	return layer->window.turn_ms && textlcd_layer_seen(layer)->written;
}

static bool turn_page(struct group *group, ktime_t now)
{
	struct textlcd_layer *old = group->showing, *new = group->waiting;
	struct textlcd_scroller *scroller;

	if (!new || (old && now < old->turn_end))
		return false;
	if (old)
		old->on_turn = false;
	new->on_turn = true;
	new->turn_end = ktime_add_ms(now, new->window.turn_ms);
	list_for_each_entry(scroller, &new->scrollers, link)
		textlcd_scroller_rewind(scroller);
	group->showing = new;
	return true;
}

static bool advance_group(struct list_head *layers, struct group *group, ktime_t now)
{
	bool changed = turn_page(group, now);
	struct textlcd_layer *layer = group->first;
	ktime_t next_turn;

	/* A page that is alone wakes nobody. */
	next_turn = group->pages > 1 ? group->showing->turn_end : KTIME_MAX;
	list_for_each_entry_from(layer, layers, link) {
		if (layer->window.priority != group->first->window.priority || !is_page(layer))
			continue;
		changed |= layer->next_turn != next_turn;
		layer->next_turn = next_turn;
	}
	return changed;
}

/* Returns whether anything changed. @layers is in order of priority, and then newest first. */
bool textlcd_pages_advance(struct list_head *layers, ktime_t now)
{
	struct textlcd_layer *layer;
	struct group group = {};
	bool changed = false;

	list_for_each_entry(layer, layers, link) {
		if (!is_page(layer))
			continue;
		if (group.first && layer->window.priority != group.first->window.priority) {
			changed |= advance_group(layers, &group, now);
			group = (struct group){};
		}
		if (!group.first)
			group.first = layer;
		group.pages++;

		/* A new page joins the end of the queue. */
		if (layer->turn_end == KTIME_MAX)
			layer->turn_end = now;
		if (layer->on_turn)
			group.showing = layer;
		else if (!group.waiting || layer->turn_end <= group.waiting->turn_end)
			group.waiting = layer;
	}
	if (group.first)
		changed |= advance_group(layers, &group, now);
	return changed;
}

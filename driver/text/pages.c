// SPDX-License-Identifier: GPL-2.0
/* Windows of one priority that have a turn. One shows, and the others wait in a queue. */

#include <linux/math.h>

#include "compositor.h"

struct group {
	struct textlcd_layer *showing;
	struct textlcd_layer *front;	/* of the queue */
	struct textlcd_layer *back;
};

static bool is_page(const struct textlcd_layer *layer)
{
	return layer->window.turn_ms && textlcd_layer_has_text(layer);
}

static bool is_page_of(const struct textlcd_layer *layer, s32 priority)
{
	return is_page(layer) && layer->window.priority == priority;
}

/* A new page joins the back of the queue. */
static struct group gather(struct textlcd_compositor *compositor, s32 priority)
{
	struct textlcd_layer *layer;
	struct group group = {};

	list_for_each_entry(layer, &compositor->layers, link) {
		if (!is_page_of(layer, priority))
			continue;
		if (layer->on_turn) {
			group.showing = layer;
			continue;
		}
		if (!layer->ticket)
			layer->ticket = ++compositor->tickets;
		if (!group.front || layer->ticket < group.front->ticket)
			group.front = layer;
		if (!group.back || layer->ticket > group.back->ticket)
			group.back = layer;
	}
	return group;
}

/* Going backwards, the page that showed comes next again. */
static void turn(struct textlcd_compositor *compositor, struct group *group, bool forwards,
		 ktime_t now)
{
	struct textlcd_layer *old = group->showing, *new = forwards ? group->front : group->back;
	struct textlcd_scroller *scroller;

	if (old) {
		new->held = old->held;
		textlcd_layer_end_turn(old);
		compositor->tickets++;
		old->ticket = forwards ? compositor->tickets : -compositor->tickets;
	}
	new->on_turn = true;
	new->turn_end = ktime_add_ms(now, new->window.turn_ms);
	list_for_each_entry(scroller, &new->scrollers, link)
		textlcd_scroller_rewind(scroller);
	group->showing = new;
}

static bool advance_group(struct textlcd_compositor *compositor, s32 priority, ktime_t now)
{
	struct group group = gather(compositor, priority);
	bool changed = !group.showing ||
		       (group.front && !group.showing->held && now >= group.showing->turn_end);
	bool alone = group.showing ? !group.front : group.front == group.back;
	struct textlcd_layer *layer;
	ktime_t next_turn;

	if (changed)
		turn(compositor, &group, true, now);

	/* A page that is alone or held wakes nobody. */
	next_turn = alone || group.showing->held ? KTIME_MAX : group.showing->turn_end;
	list_for_each_entry(layer, &compositor->layers, link) {
		if (!is_page_of(layer, priority))
			continue;
		changed |= layer->next_turn != next_turn;
		layer->next_turn = next_turn;
	}
	return changed;
}

/* Returns whether anything changed. */
bool textlcd_pages_advance(struct textlcd_compositor *compositor, ktime_t now)
{
	const struct textlcd_layer *layer, *last = NULL;
	bool changed = false;

	list_for_each_entry(layer, &compositor->layers, link) {
		if (!is_page(layer) || (last && last->window.priority == layer->window.priority))
			continue;
		changed |= advance_group(compositor, layer->window.priority, now);
		last = layer;
	}
	return changed;
}

/* The highest page that has the turn, as of the last commit; or NULL. */
struct textlcd_layer *textlcd_pages_top(struct textlcd_compositor *compositor, bool in_view)
{
	struct textlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link)
		if (layer->on_turn && (layer->events.in_view || !in_view))
			return layer;
	return NULL;
}

/* Backwards if @steps is negative. A commit follows. */
void textlcd_pages_turn(struct textlcd_compositor *compositor, const struct textlcd_layer *page,
			int steps, ktime_t now)
{
	int left;

	for (left = abs(steps); left; left--) {
		struct group group = gather(compositor, page->window.priority);

		if (group.front)
			turn(compositor, &group, steps > 0, now);
	}
}

/* A page that is let go gets a whole turn. A commit follows. */
void textlcd_pages_hold(struct textlcd_layer *page, bool held, ktime_t now)
{
	if (page->held && !held)
		page->turn_end = ktime_add_ms(now, page->window.turn_ms);
	page->held = held;
}

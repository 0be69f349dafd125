// SPDX-License-Identifier: GPL-2.0
/* Sends each press to one place: a window, the pages, or only the backlight. */

#include <linux/errno.h>
#include <linux/string.h>

#include "compositor.h"

int textlcd_keys_want(struct textlcd_compositor *compositor, struct textlcd_layer *window,
		      const struct textlcd_keys *keys)
{
	if (((keys->wanted | keys->wanted_unseen) & ~TEXTLCD_ALL_KEYS) ||
	    (keys->flags & ~TEXTLCD_KEYS_VIEW_EVENTS) ||
	    memchr_inv(keys->reserved, 0, sizeof(keys->reserved)))
		return -EINVAL;

	window->events.wanted = keys->wanted;
	window->events.wanted_unseen = keys->wanted_unseen;
	window->events.wants_view = keys->flags;
	window->events.listens = true;
	compositor->routing.stale = true;
	return 0;
}

static struct textlcd_layer *find_taker(struct textlcd_compositor *compositor, u8 key)
{
	struct textlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link)
		if (layer->events.in_view && (layer->events.wanted & key))
			return layer;
	list_for_each_entry(layer, &compositor->layers, link)
		if (layer->events.wanted_unseen & key)
			return layer;
	return NULL;
}

static void give(struct textlcd_compositor *compositor, struct textlcd_layer *taker,
		 struct textlcd_press press)
{
	textlcd_events_post(&taker->events, (struct textlcd_queued){
		.type = TEXTLCD_EVENT_KEY,
		.key = press.key,
		.flags = press.repeat ? TEXTLCD_EVENT_REPEAT : 0,
		.steps = press.steps,
	});
	compositor->routing.last_taker = taker->serial;
	compositor->routing.last_key = press.key;
	compositor->routing.posted = true;
}

/* A key that is held must not run on in another window, nor pile up behind a slow program. */
static void route_repeat(struct textlcd_compositor *compositor, struct textlcd_press press)
{
	struct textlcd_layer *taker = find_taker(compositor, press.key);
	const struct textlcd_routing *routing = &compositor->routing;

	if (taker && taker->serial == routing->last_taker && press.key == routing->last_key &&
	    (press.key & TEXTLCD_ARROWS) && !taker->events.count)
		give(compositor, taker, press);
}

static void give_to_pages(struct textlcd_compositor *compositor, struct textlcd_press press,
			  ktime_t now)
{
	struct textlcd_layer *page = textlcd_pages_top(compositor, true);

	if (!page)
		return;
	if (press.key == TEXTLCD_KEY_SELECT)
		textlcd_pages_hold(page, !page->held, now);
	else if (press.key == TEXTLCD_KEY_KNOB)
		textlcd_pages_turn(compositor, page, press.steps, now);
	else if (press.key == TEXTLCD_KEY_RIGHT)
		textlcd_pages_turn(compositor, page, 1, now);
	else if (press.key == TEXTLCD_KEY_LEFT)
		textlcd_pages_turn(compositor, page, -1, now);
}

static void route_press(struct textlcd_compositor *compositor, struct textlcd_press press,
			ktime_t now)
{
	struct textlcd_layer *taker = press.shared ? NULL : find_taker(compositor, press.key);

	compositor->routing.last_taker = 0;
	if (textlcd_controls_are_dark(&compositor->controls))
		return;
	if (taker)
		give(compositor, taker, press);
	else
		give_to_pages(compositor, press, now);
}

/* This commits. */
void textlcd_keys_press(struct textlcd_compositor *compositor, struct textlcd_press press,
			ktime_t now)
{
	if (now >= compositor->due)
		textlcd_compositor_commit(compositor, NULL, now);
	if (press.repeat)
		route_repeat(compositor, press);
	else
		route_press(compositor, press, now);
	compositor->controls.wake = true;
	textlcd_compositor_commit(compositor, NULL, now);
}

/* Presses were dropped before they were routed, so any window with keys may have missed one. */
void textlcd_keys_lose(struct textlcd_compositor *compositor)
{
	static const struct textlcd_queued lost = { TEXTLCD_EVENT_LOST };
	struct textlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link)
		if (layer->events.wanted || layer->events.wanted_unseen)
			textlcd_events_post(&layer->events, lost);
	compositor->routing.posted = true;
}

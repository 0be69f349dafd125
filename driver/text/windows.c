// SPDX-License-Identifier: GPL-2.0
/* Puts windows and scrollers into a compositor, within its limits. The caller has the memory. */

#include <linux/errno.h>
#include <linux/string.h>

#include "compositor.h"

/* Fills in a width or height of 0. */
static bool fit(struct textlcd_window *window, const struct textlcd_format *format)
{
	if (window->col >= format->cols || window->width > format->cols - window->col ||
	    window->row >= format->rows || window->height > format->rows - window->row)
		return false;
	if (!window->width)
		window->width = format->cols - window->col;
	if (!window->height)
		window->height = format->rows - window->row;
	return true;
}

static bool is_valid(const struct textlcd_window *window)
{
	return (!window->turn_ms || window->turn_ms >= TEXTLCD_MIN_TURN_MS) &&
	       !(window->flags & ~(TEXTLCD_WINDOW_QUIET | TEXTLCD_WINDOW_AWAKE)) &&
	       !memchr_inv(window->reserved, 0, sizeof(window->reserved));
}

static void note_new_order(struct textlcd_compositor *compositor)
{
	compositor->stack_generation++;
	compositor->routing.stale = true;
}

static void stack(struct textlcd_compositor *compositor, struct textlcd_layer *layer)
{
	struct textlcd_layer *below;

	list_for_each_entry(below, &compositor->layers, link)
		if (below == &compositor->base || below->window.priority <= layer->window.priority)
			break;
	list_add_tail(&layer->link, &below->link);
	note_new_order(compositor);
}

/* They go round, so that the panel has long forgotten the glyphs of one that comes again. */
static u16 free_serial(struct textlcd_compositor *compositor)
{
	const struct textlcd_layer *layer;
	bool taken;

	do {
		compositor->serial++;
		taken = false;
		list_for_each_entry(layer, &compositor->layers, link)
			taken |= layer->serial == compositor->serial;
	} while (taken);
	return compositor->serial;
}

static int open_window(struct textlcd_compositor *compositor, struct textlcd_layer *layer,
		       struct textlcd_window window)
{
	if (compositor->windows == TEXTLCD_MAX_WINDOWS)
		return -ENOSPC;
	compositor->windows++;

	INIT_LIST_HEAD(&layer->scrollers);
	layer->serial = free_serial(compositor);
	layer->window = window;
	layer->next_turn = KTIME_MAX;
	textlcd_surface_resize(&layer->surface, window.width, window.height);
	stack(compositor, layer);
	return 0;
}

/* Opens @layer, if it is all zero but for its owner, or else changes it. */
int textlcd_compositor_set_window(struct textlcd_compositor *compositor,
				  struct textlcd_layer *layer, struct textlcd_window window)
{
	struct textlcd_window old = layer->window;

	if (!is_valid(&window) || !fit(&window, &compositor->controls.format))
		return -EINVAL;
	if (!textlcd_layer_is_window(layer))
		return open_window(compositor, layer, window);

	layer->window = window;
	if (window.width != old.width || window.height != old.height)
		textlcd_layer_resize(layer, window.width, window.height);
	if (window.priority != old.priority || !window.turn_ms)
		textlcd_layer_end_turn(layer);
	if (window.priority != old.priority) {
		list_del(&layer->link);
		stack(compositor, layer);
	}
	return 0;
}

void textlcd_compositor_close_window(struct textlcd_compositor *compositor,
				     struct textlcd_layer *layer)
{
	list_splice(&layer->scrollers, &compositor->ended);
	list_del(&layer->link);
	note_new_order(compositor);
	compositor->windows--;
	compositor->closed_quiet = layer->window.flags & TEXTLCD_WINDOW_QUIET;
	if (layer->deferral.kind)
		compositor->dirty = true;
}

int textlcd_window_set_visibility(struct textlcd_layer *layer,
				  const struct textlcd_visibility *visibility, ktime_t now)
{
	if ((visibility->flags & ~TEXTLCD_VISIBILITY_HIDDEN) ||
	    (visibility->flags && visibility->for_ms) ||
	    memchr_inv(visibility->reserved, 0, sizeof(visibility->reserved)))
		return -EINVAL;

	if (visibility->flags) {
		textlcd_layer_hide(layer);
		return 0;
	}
	layer->hidden = false;
	layer->show_end = visibility->for_ms ? ktime_add_ms(now, visibility->for_ms) : 0;
	return 0;
}

static u32 state_of(const struct textlcd_layer *layer)
{
	bool waits = layer->window.turn_ms && textlcd_layer_has_text(layer) && !layer->on_turn;

	return (layer->events.in_view ? TEXTLCD_STATE_IN_VIEW : 0) |
	       (layer->hidden ? TEXTLCD_STATE_HIDDEN : 0) |
	       (textlcd_layer_seen(layer)->written ? 0 : TEXTLCD_STATE_EMPTY) |
	       (waits ? TEXTLCD_STATE_WAITING : 0) |
	       (layer->held ? TEXTLCD_STATE_HELD : 0);
}

/* Fills in all of @entry but its program. Returns its window, or NULL past the last. */
const struct textlcd_layer *textlcd_compositor_list(const struct textlcd_compositor *compositor,
						    struct textlcd_stack_entry *entry)
{
	const struct textlcd_layer *layer;
	u32 index = entry->index;

	*entry = (struct textlcd_stack_entry){
		.index = index,
		.count = compositor->windows,
		.generation = compositor->stack_generation,
	};
	if (index >= compositor->windows)
		return NULL;

	list_for_each_entry(layer, &compositor->layers, link)
		if (!index--)
			break;
	entry->state = state_of(layer);
	entry->keys = layer->events.wanted | layer->events.wanted_unseen;
	entry->window = layer->window;
	return layer;
}

static bool has_room(const struct textlcd_compositor *compositor,
		     const struct textlcd_scroller *new, const struct textlcd_scroller *replaced)
{
	unsigned int count = 1, cells = new->count;
	const struct textlcd_scroller *scroller;
	const struct textlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link) {
		list_for_each_entry(scroller, &layer->scrollers, link) {
			if (scroller == replaced)
				continue;
			count++;
			cells += scroller->count;
		}
	}
	return count <= TEXTLCD_MAX_SCROLLING && cells <= TEXTLCD_MAX_SCROLL_TEXT;
}

static struct textlcd_scroller *find_scroller(struct textlcd_layer *layer, unsigned int first_cell)
{
	struct textlcd_scroller *scroller;

	list_for_each_entry(scroller, &layer->scrollers, link)
		if (scroller->first_cell == first_cell)
			return scroller;
	return NULL;
}

/* @new is among those that have ended, and stays there if @layer has the same already. */
int textlcd_compositor_add_scroller(struct textlcd_compositor *compositor,
				    struct textlcd_layer *layer, struct textlcd_scroller *new)
{
	struct textlcd_scroller *old = find_scroller(layer, new->first_cell);

	if (!has_room(compositor, new, old))
		return -ENOSPC;

	textlcd_layer_begin_text(layer);
	if (old && textlcd_scroller_equals(old, new)) {
		textlcd_scroller_mark(old, &layer->surface);
		return 0;
	}
	if (old) {
		textlcd_scroller_stop(old, &layer->surface);
		list_move(&old->link, &compositor->ended);
	}
	list_move(&new->link, &layer->scrollers);
	textlcd_scroller_mark(new, &layer->surface);
	return 0;
}

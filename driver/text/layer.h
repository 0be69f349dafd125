/* SPDX-License-Identifier: GPL-2.0 */
/* The base screen or a window: a surface, its place, and what shows while it is redrawn. */
#ifndef TEXTLCD_LAYER_H
#define TEXTLCD_LAYER_H

#include <linux/minmax.h>

#include "deferral.h"
#include "events.h"
#include "scroller.h"

/**
 * struct textlcd_layer - one of those that make up the picture
 * @link: in the compositor's list
 * @scrollers: those that have marks on @surface, or had in this frame
 * @deferral: keeps @surface off the panel after a clear
 * @hold_end: until then readers too see @finished; 0 for no hold, and KTIME_MAX
 *	until a commit has timed it
 * @show_end: when the window hides itself, or 0
 * @turn_end: of a page's latest turn
 * @ticket: orders the pages that wait, lowest first; 0 until it has joined them
 * @next_turn: when the pages of its priority change over
 * @owner: a window's editor, which nothing here looks into
 * @window: its place; all zero for the base screen
 * @serial: tells its glyphs from those of other windows
 * @on_turn: it is the page that shows
 * @held: and time does not end its turn
 * @hidden: by its program
 * @greets: its text is the greeting, which any other replaces
 * @events: those that wait for a window
 * @surface: what terminals edit
 * @finished: @surface as it was when a clear or a hold began the next frame
 */
struct textlcd_layer {
	struct list_head link;
	struct list_head scrollers;
	struct textlcd_deferral deferral;
	ktime_t hold_end;
	ktime_t show_end;
	ktime_t turn_end;
	s64 ticket;
	ktime_t next_turn;
	const void *owner;
	struct textlcd_window window;
	u16 serial;
	bool on_turn;
	bool held;
	bool hidden;
	bool greets;
	struct textlcd_events events;
	struct textlcd_surface surface;
	struct textlcd_surface finished;
};

void textlcd_layer_finish_frame(struct textlcd_layer *layer);
void textlcd_layer_begin_frame(struct textlcd_layer *layer);
void textlcd_layer_resize(struct textlcd_layer *layer, unsigned int cols, unsigned int rows);
void textlcd_layer_end_greeting(struct textlcd_layer *layer);
void textlcd_layer_hold(struct textlcd_layer *layer, bool on);
void textlcd_layer_end_turn(struct textlcd_layer *layer);
void textlcd_layer_hide(struct textlcd_layer *layer);
bool textlcd_layer_commit(struct textlcd_layer *layer, const void *editor, ktime_t now,
			  struct list_head *ended);

static inline bool textlcd_layer_is_deferred(const struct textlcd_layer *layer)
{
	return layer->deferral.kind || layer->deferral.requested;
}

/* Whether a commit has anything to do for it */
static inline bool textlcd_layer_is_active(const struct textlcd_layer *layer)
{
	return layer->hold_end || layer->show_end || textlcd_layer_is_deferred(layer) ||
	       !list_empty(&layer->scrollers);
}

/* When its hold, its deferral or its time on show ends */
static inline ktime_t textlcd_layer_next(const struct textlcd_layer *layer)
{
	ktime_t next = layer->hold_end ? layer->hold_end : KTIME_MAX;

	if (layer->show_end)
		next = min(next, layer->show_end);
	return layer->deferral.kind ? min(next, layer->deferral.until) : next;
}

static inline bool textlcd_layer_is_window(const struct textlcd_layer *layer)
{
	return layer->window.width;
}

/* The surface as readers see it. */
static inline const struct textlcd_surface *textlcd_layer_seen(const struct textlcd_layer *layer)
{
	return layer->hold_end ? &layer->finished : &layer->surface;
}

/* Whether it has anything to show, as readers see it */
static inline bool textlcd_layer_has_text(const struct textlcd_layer *layer)
{
	return !layer->hidden && textlcd_layer_seen(layer)->written;
}

static inline void textlcd_layer_begin_text(struct textlcd_layer *layer)
{
	if (layer->greets)
		textlcd_layer_end_greeting(layer);
	layer->surface.written = true;
}

#endif

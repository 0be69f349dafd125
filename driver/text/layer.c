// SPDX-License-Identifier: GPL-2.0
/* A clear or a hold begins a frame, which means that the one before it is finished. */

#include "layer.h"

#define LONGEST_HOLD_MS 1000

void textlcd_layer_finish_frame(struct textlcd_layer *layer)
{
	u32 *cell, *cells = layer->finished.cells;
	ktime_t unused = 0;

	layer->finished = layer->surface;
	if (list_empty(&layer->scrollers))
		return;
	for (cell = cells; cell < cells + TEXTLCD_MAX_CELLS; cell++)
		if (*cell & TEXTLCD_SCROLL_MARK)
			*cell = textlcd_scrollers_char(&layer->scrollers, *cell, &unused);
}

/* A second clear before any text belongs to the same frame. */
static bool is_in_frame(const struct textlcd_layer *layer)
{
	return layer->hold_end ||
	       (textlcd_layer_is_deferred(layer) && textlcd_surface_is_blank(&layer->surface));
}

/* Comes before a clear. A window that does not show yet has no frame to keep. */
void textlcd_layer_begin_frame(struct textlcd_layer *layer)
{
	layer->greets = false;
	if (textlcd_layer_is_window(layer) && !layer->surface.written)
		return;
	if (!is_in_frame(layer)) {
		textlcd_layer_finish_frame(layer);
		layer->deferral = (struct textlcd_deferral){};
	}
	textlcd_deferral_request(&layer->deferral, TEXTLCD_DEFER_UNTIL_QUIET);
}

void textlcd_layer_resize(struct textlcd_layer *layer, unsigned int cols, unsigned int rows)
{
	textlcd_layer_begin_frame(layer);
	textlcd_surface_resize(&layer->surface, cols, rows);
}

void textlcd_layer_end_greeting(struct textlcd_layer *layer)
{
	struct textlcd_surface *surface = &layer->surface;

	layer->greets = false;
	textlcd_surface_erase(surface, 0, surface->cols * surface->rows);
}

/* The end of a hold finishes the frame, so a clear within it defers nothing. */
void textlcd_layer_hold(struct textlcd_layer *layer, bool on)
{
	if (on == !!layer->hold_end)
		return;
	if (!on)
		layer->deferral.until = 0;
	else if (!is_in_frame(layer))
		textlcd_layer_finish_frame(layer);
	layer->hold_end = on ? KTIME_MAX : 0;
	layer->deferral.requested = TEXTLCD_DEFER_NOT;
	layer->deferral.editor = NULL;
}

/* It also leaves the queue of pages. */
void textlcd_layer_end_turn(struct textlcd_layer *layer)
{
	layer->on_turn = false;
	layer->held = false;
	layer->ticket = 0;
}

void textlcd_layer_hide(struct textlcd_layer *layer)
{
	layer->hidden = true;
	layer->show_end = 0;
	textlcd_layer_end_turn(layer);
}

static void stop_broken_scrollers(struct textlcd_layer *layer, struct list_head *ended)
{
	struct textlcd_scroller *scroller, *next;

	list_for_each_entry_safe(scroller, next, &layer->scrollers, link) {
		if (textlcd_scroller_is_whole(scroller, &layer->surface))
			continue;
		textlcd_scroller_stop(scroller, &layer->surface);
		list_move(&scroller->link, ended);
	}
}

/*
 * Returns whether a deferral began or ended, which readers cannot see. A scroller
 * that was written over is kept until the frame ends, since a redraw may set it again.
 */
bool textlcd_layer_commit(struct textlcd_layer *layer, const void *editor, ktime_t now,
			  struct list_head *ended)
{
	bool changed;

	if (layer->hold_end == KTIME_MAX)
		layer->hold_end = ktime_add_ms(now, LONGEST_HOLD_MS);
	else if (layer->hold_end && now >= layer->hold_end)
		textlcd_layer_hold(layer, false);

	changed = textlcd_layer_is_deferred(layer) &&
		  textlcd_deferral_commit(&layer->deferral, editor, now);
	if (!layer->hold_end && !layer->deferral.kind)
		stop_broken_scrollers(layer, ended);
	return changed;
}

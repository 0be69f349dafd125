// SPDX-License-Identifier: GPL-2.0
/* Readers see each picture at once. On the panel, a layer that is deferred lags behind. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "compositor.h"

static const struct textlcd_color white = {
	TEXTLCD_LEVEL_MAX, TEXTLCD_LEVEL_MAX, TEXTLCD_LEVEL_MAX
};

/* There is no picture until the first commit. */
void textlcd_compositor_init(struct textlcd_compositor *compositor,
			     const struct textlcd_limits *limits,
			     const struct textlcd_geometry *geometry, enum textlcd_rom rom)
{
	memset(compositor, 0, sizeof(*compositor));
	compositor->controls.format.limits = *limits;
	compositor->controls.brightness = TEXTLCD_LEVEL_MAX;
	compositor->controls.contrast = TEXTLCD_USUAL_CONTRAST;
	compositor->controls.color = white;
	compositor->controls.rom = rom;
	compositor->controls.backlight = true;
	INIT_LIST_HEAD(&compositor->layers);
	INIT_LIST_HEAD(&compositor->ended);
	INIT_LIST_HEAD(&compositor->base.scrollers);
	list_add(&compositor->base.link, &compositor->layers);
	textlcd_compositor_set_geometry(compositor, geometry);
}

int textlcd_compositor_set_geometry(struct textlcd_compositor *compositor,
				    const struct textlcd_geometry *geometry)
{
	struct textlcd_controls *controls = &compositor->controls;

	if (!textlcd_geometry_fits(&controls->format.limits, geometry))
		return -EINVAL;

	textlcd_format_set(&controls->format, geometry);
	controls->restart = true;
	textlcd_layer_resize(&compositor->base, geometry->cols, geometry->rows);
	return 0;
}

static bool is_quiet(const struct textlcd_layer *layer)
{
	return layer->window.flags & TEXTLCD_WINDOW_QUIET;
}

/* Returns whether @editor has a quiet window. Brings *@next forward to the end of any wait. */
static bool commit_layers(struct textlcd_compositor *compositor, const void *editor, ktime_t now,
			  ktime_t *next)
{
	struct textlcd_layer *layer, *base = &compositor->base;
	bool quiet = compositor->closed_quiet, awake = false;

	/* A restart blanks the panel in any case, and the last frame may be of another size. */
	if (compositor->controls.restart) {
		textlcd_layer_finish_frame(base);
		compositor->dirty = true;
	}

	list_for_each_entry(layer, &compositor->layers, link) {
		if (textlcd_layer_is_active(layer)) {
			if (layer->show_end && now >= layer->show_end) {
				textlcd_layer_hide(layer);
				quiet |= !editor && is_quiet(layer);
			}
			if (textlcd_layer_commit(layer, editor, now, &compositor->ended))
				compositor->dirty = true;
			*next = min(*next, textlcd_layer_next(layer));
		}
		if (layer->owner == editor && is_quiet(layer))
			quiet = true;
		if ((layer->window.flags & TEXTLCD_WINDOW_AWAKE) && layer->surface.written &&
		    !layer->hidden)
			awake = true;
		if (base->greets && layer != base && textlcd_layer_has_text(layer))
			textlcd_layer_end_greeting(base);
	}
	textlcd_controls_keep_awake(&compositor->controls, awake);
	compositor->closed_quiet = false;
	return quiet;
}

/* Returns whether anything has moved on. */
static bool advance(struct textlcd_compositor *compositor, ktime_t now)
{
	bool moved = textlcd_controls_advance(&compositor->controls, now);
	struct textlcd_scroller *scroller;
	struct textlcd_layer *layer;

	moved |= textlcd_pages_advance(compositor, now);
	list_for_each_entry(layer, &compositor->layers, link)
		list_for_each_entry(scroller, &layer->scrollers, link)
			moved |= textlcd_scroller_advance(scroller, now);
	return moved;
}

static bool repaint(struct textlcd_compositor *compositor, struct textlcd_painted *painted)
{
	struct textlcd_picture picture;

	*painted = textlcd_paint(compositor, false, &picture);
	if (!memcmp(&compositor->picture, &picture, textlcd_picture_size(&picture)))
		return false;

	compositor->picture = picture;
	compositor->generation++;
	compositor->dirty = true;
	return true;
}

/* Tells the windows that have come into view or left it. */
static void follow_view(struct textlcd_compositor *compositor, u64 in_view)
{
	struct textlcd_routing *routing = &compositor->routing;
	struct textlcd_layer *layer;

	if (in_view == routing->in_view && !routing->stale)
		return;
	routing->in_view = in_view;
	routing->stale = false;
	routing->claimed = 0;

	list_for_each_entry(layer, &compositor->layers, link) {
		struct textlcd_events *events = &layer->events;

		events->in_view = in_view & 1;
		in_view >>= 1;
		routing->claimed |= events->wanted_unseen | (events->in_view ? events->wanted : 0);
		routing->posted |= textlcd_events_tell_view(events);
	}
}

/*
 * Takes in what @editor has changed, and then what time has, since only the
 * first wakes the backlight. Returns whether the picture is new.
 */
bool textlcd_compositor_commit(struct textlcd_compositor *compositor, const void *editor,
			       ktime_t now)
{
	ktime_t next = KTIME_MAX;
	bool quiet = commit_layers(compositor, editor, now, &next);
	struct textlcd_painted painted;
	bool changed = repaint(compositor, &painted);

	if (changed && !quiet)
		compositor->controls.wake = true;
	if (advance(compositor, now))
		changed |= repaint(compositor, &painted);
	follow_view(compositor, painted.in_view);

	next = min(next, textlcd_controls_next(&compositor->controls));
	compositor->due = min(painted.due, next);
	return changed;
}

/* Ends the deferrals that @editor began, or with NULL anyone's. A commit follows. */
void textlcd_compositor_hurry(struct textlcd_compositor *compositor, const void *editor)
{
	struct textlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link) {
		if (!layer->deferral.kind || (editor && editor != layer->deferral.editor))
			continue;
		layer->deferral = (struct textlcd_deferral){};
		compositor->dirty = true;
	}
}

static bool is_deferring(const struct textlcd_compositor *compositor)
{
	const struct textlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link)
		if (layer->deferral.kind)
			return true;
	return false;
}

/* Returns whether there is a new picture for the panel, and if so sets the other two. */
bool textlcd_compositor_take(struct textlcd_compositor *compositor,
			     struct textlcd_picture *picture, bool *restart)
{
	if (!compositor->dirty)
		return false;

	if (is_deferring(compositor))
		textlcd_paint(compositor, true, picture);
	else
		*picture = compositor->picture;
	*restart |= compositor->controls.restart;
	compositor->controls.restart = false;
	compositor->dirty = false;
	return true;
}

/* When to commit and take again even if nobody edits; KTIME_MAX for never. */
ktime_t textlcd_compositor_next(const struct textlcd_compositor *compositor)
{
	return compositor->dirty ? 0 : compositor->due;
}

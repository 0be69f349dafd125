// SPDX-License-Identifier: GPL-2.0
/* Readers see each picture at once. The panel gets it when no deferral keeps it back. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "compositor.h"

#define FLASH_MS 4000

/* A fifth of 3.3 V is close to where a 5 V panel's contrast screw ends up. */
#define FIRST_CONTRAST (TEXTLCD_LEVEL_MAX / 5)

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
	compositor->controls.contrast = FIRST_CONTRAST;
	compositor->controls.color = white;
	compositor->controls.rom = rom;
	compositor->controls.display_on = true;
	compositor->controls.backlight = true;
	textlcd_compositor_set_geometry(compositor, geometry);
}

int textlcd_compositor_set_geometry(struct textlcd_compositor *compositor,
				    const struct textlcd_geometry *geometry)
{
	struct textlcd_controls *controls = &compositor->controls;

	if (!textlcd_geometry_fits(&controls->format.limits, geometry))
		return -EINVAL;

	textlcd_format_set(&controls->format, geometry);
	controls->shift = 0;
	controls->restart = true;
	textlcd_surface_resize(&compositor->base, geometry->cols, geometry->rows);
	return 0;
}

static void compose(const struct textlcd_compositor *compositor, ktime_t now,
		    struct textlcd_picture *picture)
{
	const struct textlcd_controls *controls = &compositor->controls;
	const struct textlcd_surface *base = &compositor->base;

	memset(picture, 0, offsetof(struct textlcd_picture, cells));
	picture->format = controls->format;
	picture->rom = controls->rom;
	picture->contrast = controls->contrast;
	picture->color = controls->color;
	picture->shift = controls->shift;
	if (controls->backlight || now < controls->flash_end)
		picture->brightness = controls->brightness;
	if (controls->display_on)
		picture->modes = TEXTLCD_MODE_DISPLAY;

	picture->modes |= base->modes;
	picture->cursor = textlcd_surface_cell(base, base->cursor);
	memcpy(picture->glyphs, base->glyphs, sizeof(picture->glyphs));
	memcpy(picture->cells, base->cells, base->cols * base->rows * sizeof(*base->cells));
}

/* Takes in what @editor, or else time alone, has changed. Returns whether the picture is new. */
bool textlcd_compositor_commit(struct textlcd_compositor *compositor, const void *editor,
			       ktime_t now)
{
	struct textlcd_deferral *deferral = &compositor->base.deferral;
	struct textlcd_controls *controls = &compositor->controls;
	struct textlcd_picture picture;
	size_t size;

	/* One that ran out with nothing to show must not shorten the next. */
	if (!compositor->dirty && now >= deferral->until)
		textlcd_deferral_forget(deferral);
	textlcd_deferral_commit(deferral, editor, now);

	if (controls->flash)
		controls->flash_end = ktime_add_ms(now, FLASH_MS);
	controls->flash = false;

	compose(compositor, now, &picture);
	size = textlcd_picture_size(&picture);
	if (controls->restart)
		compositor->dirty = true;
	if (!memcmp(&compositor->picture, &picture, size))
		return false;

	memcpy(&compositor->picture, &picture, size);
	compositor->dirty = true;
	return true;
}

/* Ends the deferral that @editor began, or with NULL anyone's. */
void textlcd_compositor_hurry(struct textlcd_compositor *compositor, const void *editor,
			      ktime_t now)
{
	struct textlcd_deferral *deferral = &compositor->base.deferral;

	if (!editor || editor == deferral->editor)
		textlcd_deferral_cut_short(deferral, now);
}

/* Returns whether there is a picture for the panel to show now, and if so sets *@restart. */
bool textlcd_compositor_take(struct textlcd_compositor *compositor, ktime_t now, bool *restart)
{
	if (!compositor->dirty || now < compositor->base.deferral.until)
		return false;

	textlcd_deferral_forget(&compositor->base.deferral);
	*restart |= compositor->controls.restart;
	compositor->controls.restart = false;
	compositor->dirty = false;
	return true;
}

/* When to commit and take again even if nobody edits; KTIME_MAX for never. */
ktime_t textlcd_compositor_next(const struct textlcd_compositor *compositor, ktime_t now)
{
	ktime_t next = compositor->dirty ? compositor->base.deferral.until : KTIME_MAX;

	if (now < compositor->controls.flash_end)
		next = min(next, compositor->controls.flash_end);
	return next;
}

// SPDX-License-Identifier: GPL-2.0
#include "../../driver/calls/memory.h"
#include "../../driver/hw/update.h"
#include "display.h"

/* It has all that a display can have, so that no call of a program fails for want of hardware. */
static const struct textlcd_info well_equipped = {
	.controller = "hit,hd44780u",
	.label = "virtual",
	.caps = TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING | TEXTLCD_CAP_CONTRAST |
		TEXTLCD_CAP_FONT_5X10 | TEXTLCD_CAP_COLOR,
	.bus_width = 4,
};

/* Returns -EINVAL for a size that not even two controllers can drive. */
int display_init(struct display *display, const struct textlcd_geometry *geometry,
		 enum textlcd_rom rom)
{
	const struct textlcd_panel_type type = { .chip = &textlcd_hd44780u };
	struct textlcd_limits limits;

	*display = (struct display){ .info = well_equipped };
	do {
		if (++display->info.controllers > TEXTLCD_MAX_CONTROLLERS)
			return -EINVAL;
		textlcd_row_map_init(&display->row_map, &limits, &type, display->info.controllers);
	} while (!textlcd_geometry_fits(&limits, geometry));

	textlcd_compositor_init(&display->compositor, &limits, geometry, rom);
	display->compositor.routing.present = TEXTLCD_ALL_KEYS;
	textlcd_compositor_commit(&display->compositor, NULL, ktime_get());
	display_update(display);
	return textlcd_windows_init();
}

/* No session is left. */
void display_release(struct display *display)
{
	textlcd_scrollers_free(&display->compositor.ended);
	textlcd_scrollers_free(&display->compositor.base.scrollers);
}

/* What the kernel's worker does. Returns whether the panel has a new picture. */
bool display_update(struct display *display)
{
	struct textlcd_compositor *compositor = &display->compositor;
	struct textlcd_update update;
	bool restart = false;

	if (ktime_get() >= compositor->due)
		textlcd_compositor_commit(compositor, NULL, ktime_get());
	textlcd_scrollers_free(&compositor->ended);
	if (!textlcd_compositor_take(compositor, &display->shown, &restart))
		return false;

	/* Which letters keep their slots depends on the pictures before. */
	textlcd_render(&display->shown, &display->row_map, &compositor->controls.slots, &update);
	return true;
}

void display_get_frame(const struct display *display, struct textlcd_frame *frame)
{
	textlcd_render_frame(&display->shown, &display->row_map, display->compositor.controls.slots,
			     frame);
}

/* As if for reading and appending. @session is all zero. */
void display_open_session(struct display *display, struct textlcd_session *session)
{
	textlcd_session_init(session, &display->compositor, &display->info, &display->row_map);
	textlcd_terminal_open(session->term, &display->compositor, &textlcd_own_dialect, false);
	session->writable = true;
}

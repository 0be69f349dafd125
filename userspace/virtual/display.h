/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's core, with a frame in memory where the kernel has a panel. */
#ifndef VIRTUAL_DISPLAY_H
#define VIRTUAL_DISPLAY_H

#include "../../driver/calls/session.h"

struct display {
	struct textlcd_compositor compositor;
	struct textlcd_info info;
	struct textlcd_row_map row_map;
	struct textlcd_picture shown;	/* what a panel would show */
};

int display_init(struct display *display, const struct textlcd_geometry *geometry,
		 enum textlcd_rom rom);
void display_release(struct display *display);
bool display_update(struct display *display);
void display_get_frame(const struct display *display, struct textlcd_frame *frame);

void display_open_session(struct display *display, struct textlcd_session *session);

static inline const char *display_rom(const struct display *display)
{
	return textlcd_rom_names[display->compositor.controls.rom];
}

#endif

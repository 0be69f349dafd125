/* SPDX-License-Identifier: GPL-2.0 */
/* Makes a panel show the wanted images, and repairs it. Has no thread and no lock. */
#ifndef TEXTLCD_GLASS_H
#define TEXTLCD_GLASS_H

#include "controller.h"

/**
 * struct textlcd_scene - one frame, ready for the controllers
 * @images: what each is to hold
 * @layout: the layout that they were rendered for
 * @rom: and the ROM
 * @restart: start the panel afresh first; cleared once that is done
 */
struct textlcd_scene {
	struct textlcd_image images[TEXTLCD_MAX_CONTROLLERS];
	struct textlcd_layout layout;
	enum textlcd_rom rom;
	bool restart;
};

/**
 * struct textlcd_glass - a panel, and what it is believed to show
 * @controller: its controllers
 * @painters: one for each
 * @repairs: how many repairs have begun
 * @repaired_bytes: how many bytes they have read back wrong
 * @unchecked: the location that a repair goes on from, or 0 if none is under way
 */
struct textlcd_glass {
	struct textlcd_controller controller;
	struct textlcd_painter *painters;
	u64 repairs;
	u64 repaired_bytes;
	unsigned int unchecked;
};

void textlcd_scene_render(struct textlcd_scene *scene, struct textlcd_screen *screen);
int textlcd_glass_update(struct textlcd_glass *glass, struct textlcd_scene *scene,
			 bool begin_repair);

static inline bool textlcd_glass_is_repairing(const struct textlcd_glass *glass)
{
	return glass->unchecked;
}

#endif

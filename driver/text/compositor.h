/* SPDX-License-Identifier: GPL-2.0 */
/* Makes the picture from the surfaces and the controls, and says when it may show. */
#ifndef TEXTLCD_COMPOSITOR_H
#define TEXTLCD_COMPOSITOR_H

#include "../charset/charset.h"
#include "controls.h"
#include "picture.h"
#include "surface.h"

/**
 * struct textlcd_compositor - all of a display's text; time comes in as an argument
 * @controls: edited by anyone, and then committed
 * @base: likewise the base screen
 * @picture: what they made at the last commit
 * @dirty: @picture has yet to be taken for the panel
 * @restart: and the panel is to be started afresh for it
 */
struct textlcd_compositor {
	struct textlcd_controls controls;
	struct textlcd_surface base;
	struct textlcd_picture picture;
	bool dirty;
	bool restart;
};

void textlcd_compositor_init(struct textlcd_compositor *compositor,
			     const struct textlcd_limits *limits,
			     const struct textlcd_geometry *geometry, enum textlcd_rom rom);
int textlcd_compositor_set_geometry(struct textlcd_compositor *compositor,
				    const struct textlcd_geometry *geometry);
bool textlcd_compositor_commit(struct textlcd_compositor *compositor, const void *editor,
			       ktime_t now);
void textlcd_compositor_hurry(struct textlcd_compositor *compositor, const void *editor,
			      ktime_t now);
bool textlcd_compositor_take(struct textlcd_compositor *compositor, ktime_t now, bool *restart);
ktime_t textlcd_compositor_next(const struct textlcd_compositor *compositor, ktime_t now);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Makes the picture from the surfaces and the controls, and says when it may show. */
#ifndef TEXTLCD_COMPOSITOR_H
#define TEXTLCD_COMPOSITOR_H

#include "../charset/charset.h"
#include "controls.h"
#include "picture.h"
#include "surface.h"

/* Anyone edits the controls and the base screen, and then commits. */
struct textlcd_compositor {
	struct textlcd_controls controls;
	struct textlcd_surface base;
	struct textlcd_picture picture;	/* as of the last commit */
	bool dirty;			/* it has yet to be taken for the panel */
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

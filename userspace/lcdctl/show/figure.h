/* SPDX-License-Identifier: GPL-2.0 */
/* Where a bar or tall digits go: onto the display, or to the "lcdctl window" that runs this. */
#ifndef LCDCTL_FIGURE_H
#define LCDCTL_FIGURE_H

#include "../display.h"

/* A window tells its command its size in this, as COLSxROWS. */
#define WINDOW_VARIABLE "TEXTLCD_WINDOW"

struct easel {
	struct display display;		/* has no handle in a window */
	struct area area;
	bool is_placed;
	unsigned int rows_printed;
};

void easel_open(struct easel *easel, const struct args *args);
void easel_show(struct easel *easel, struct textlcd_figure *figure);
void easel_close(struct easel *easel);

#endif

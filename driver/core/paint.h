/* SPDX-License-Identifier: GPL-2.0 */
/* Plans the cheapest transfers that take a controller from one image to another. */
#ifndef TEXTLCD_PAINT_H
#define TEXTLCD_PAINT_H

#include "render.h"

/*
 * A pass takes at most a transfer a byte, and an address for each run of bytes.
 * There is one over the visible cells and one over each RAM. Then come a shift
 * half way round the longest line, the cursor and two display controls.
 */
#define TEXTLCD_MAX_TRANSFERS \
	(TEXTLCD_MAX_COLS + TEXTLCD_MAX_ROWS + TEXTLCD_CGRAM_SIZE + 1 + TEXTLCD_DDRAM_SIZE + 2 + \
	 TEXTLCD_DDRAM_SIZE / 2 + 3)

struct textlcd_plan {
	u16 count;
	u16 transfers[TEXTLCD_MAX_TRANSFERS];
};

/**
 * struct textlcd_painter - plans for one controller
 * @shown: what it holds once the plan has been sent
 * @plan: the transfers that textlcd_paint() chose
 * @costly_rs: each change of RS takes a transfer on a slow bus
 */
struct textlcd_painter {
	struct textlcd_image shown;
	struct textlcd_plan plan;
	bool costly_rs;
};

static inline bool textlcd_location_exists(const struct textlcd_layout *layout,
					   unsigned int location)
{
	return location < HD44780_DDRAM ||
	       textlcd_layout_has_address(layout, location - HD44780_DDRAM);
}

void textlcd_painter_started(struct textlcd_painter *painter);
void textlcd_painter_resynced(struct textlcd_painter *painter);
void textlcd_painter_doubt(struct textlcd_painter *painter, const struct textlcd_image *wanted,
			   unsigned int location, unsigned int end);
unsigned int textlcd_painter_learn(struct textlcd_painter *painter, unsigned int location,
				   const u8 *bytes, unsigned int count);
void textlcd_paint(struct textlcd_painter *painter, const struct textlcd_image *wanted,
		   const struct textlcd_layout *layout);

#endif

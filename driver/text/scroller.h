/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A field whose text moves. Its cells on the surface hold marks in place of
 * characters, so any edit that touches the field shows, without knowing of it.
 */
#ifndef TEXTLCD_SCROLLER_H
#define TEXTLCD_SCROLLER_H

#include <linux/ktime.h>
#include <linux/list.h>

#include "surface.h"

#define TEXTLCD_SCROLL_MARK	BIT(30)

struct textlcd_scroller {
	struct list_head link;
	ktime_t start;
	ktime_t due;		/* when it moves next; 0 until it has started */
	u32 step_ms;
	u32 rest_ms;		/* at its start */
	u32 position;		/* in @text, of the field's first cell */
	u32 count;
	u8 first_cell;		/* on its surface */
	u8 width;
	u32 text[];
};

static inline void textlcd_scroller_rewind(struct textlcd_scroller *scroller)
{
	scroller->due = 0;
}

u32 textlcd_scroller_round_ms(const struct textlcd_scroller *scroller);
bool textlcd_scroller_equals(const struct textlcd_scroller *one,
			     const struct textlcd_scroller *other);
void textlcd_scroller_mark(const struct textlcd_scroller *scroller,
			   struct textlcd_surface *surface);
bool textlcd_scroller_is_whole(const struct textlcd_scroller *scroller,
			       const struct textlcd_surface *surface);
void textlcd_scroller_stop(struct textlcd_scroller *scroller, struct textlcd_surface *surface);
bool textlcd_scroller_advance(struct textlcd_scroller *scroller, ktime_t now);
u32 textlcd_scrollers_char(const struct list_head *scrollers, u32 mark, ktime_t *due);

#endif

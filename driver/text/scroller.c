// SPDX-License-Identifier: GPL-2.0
/* The text goes round like a ring with a gap, and its position is a function of time. */

#include <linux/bitfield.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "scroller.h"

#define GAP 3

#define MARK_FIRST_CELL	GENMASK(15, 8)
#define MARK_OFFSET	GENMASK(7, 0)

static u32 mark_at(const struct textlcd_scroller *scroller, unsigned int offset)
{
	return TEXTLCD_SCROLL_MARK | FIELD_PREP(MARK_FIRST_CELL, scroller->first_cell) | offset;
}

static bool owns(const struct textlcd_scroller *scroller, u32 cell)
{
	return (cell & ~MARK_OFFSET) == mark_at(scroller, 0);
}

static u32 char_for(const struct textlcd_scroller *scroller, u32 mark)
{
	u32 index = (scroller->position + FIELD_GET(MARK_OFFSET, mark)) % (scroller->count + GAP);

	return index < scroller->count ? scroller->text[index] : ' ';
}

u32 textlcd_scroller_round_ms(const struct textlcd_scroller *scroller)
{
	return scroller->rest_ms + (scroller->count + GAP - 1) * scroller->step_ms;
}

bool textlcd_scroller_equals(const struct textlcd_scroller *one,
			     const struct textlcd_scroller *other)
{
	return one->width == other->width && one->step_ms == other->step_ms &&
	       one->rest_ms == other->rest_ms && one->count == other->count &&
	       !memcmp(one->text, other->text, one->count * sizeof(*one->text));
}

void textlcd_scroller_mark(const struct textlcd_scroller *scroller,
			   struct textlcd_surface *surface)
{
	unsigned int offset;

	for (offset = 0; offset < scroller->width; offset++)
		surface->cells[scroller->first_cell + offset] = mark_at(scroller, offset);
}

bool textlcd_scroller_is_whole(const struct textlcd_scroller *scroller,
			       const struct textlcd_surface *surface)
{
	unsigned int offset;

	for (offset = 0; offset < scroller->width; offset++)
		if (surface->cells[scroller->first_cell + offset] != mark_at(scroller, offset))
			return false;
	return true;
}

/* What is left of the field, wherever edits have moved it, keeps the start of the text. */
void textlcd_scroller_stop(struct textlcd_scroller *scroller, struct textlcd_surface *surface)
{
	u32 *cell;

	scroller->position = 0;
	for (cell = surface->cells; cell < surface->cells + TEXTLCD_MAX_CELLS; cell++)
		if (owns(scroller, *cell))
			*cell = char_for(scroller, *cell);
}

/* Returns whether it was due. */
bool textlcd_scroller_advance(struct textlcd_scroller *scroller, ktime_t now)
{
	u32 round_ms = textlcd_scroller_round_ms(scroller), into_round_ms;
	u64 rounds;

	if (now < scroller->due)
		return false;
	if (!scroller->due)
		scroller->start = now;

	rounds = div_u64_rem(ktime_ms_delta(now, scroller->start), round_ms, &into_round_ms);
	scroller->position = 0;
	if (into_round_ms >= scroller->rest_ms)
		scroller->position = 1 + (into_round_ms - scroller->rest_ms) / scroller->step_ms;
	scroller->due = ktime_add_ms(scroller->start, rounds * round_ms + scroller->rest_ms +
						      scroller->position * scroller->step_ms);
	return true;
}

/* What @mark stands for now. Brings *@due forward to when that changes. */
u32 textlcd_scrollers_char(const struct list_head *scrollers, u32 mark, ktime_t *due)
{
	const struct textlcd_scroller *scroller;

	list_for_each_entry(scroller, scrollers, link) {
		if (owns(scroller, mark)) {
			*due = min(*due, scroller->due);
			return char_for(scroller, mark);
		}
	}
	return ' ';
}

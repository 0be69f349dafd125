/* SPDX-License-Identifier: GPL-2.0 */
/* The switches and levels of a whole display, whichever surface is in view. */
#ifndef TEXTLCD_CONTROLS_H
#define TEXTLCD_CONTROLS_H

#include <linux/ktime.h>

#include "format.h"

/**
 * struct textlcd_slots - how the font's letters share the glyph slots with the user
 * @letters: the letter that each slot holds, or 0 for the user's glyph
 * @shown: a bit for each slot whose letter was in the last picture
 */
struct textlcd_slots {
	u32 letters[TEXTLCD_MAX_GLYPHS];
	u8 shown;
};

struct textlcd_controls {
	ktime_t flash_end;		/* until then the backlight is on in any case */
	struct textlcd_slots slots;	/* as of the last picture that was rendered */
	struct textlcd_format format;
	u16 brightness;			/* when the backlight is on */
	u16 contrast;
	struct textlcd_color color;
	s16 shift;			/* to the right */
	u8 rom;
	bool display_on;
	bool backlight;
	bool flash;			/* asked for, and not yet timed by a commit */
	bool restart;			/* the next update starts the panel afresh */
};

static inline void textlcd_controls_shift(struct textlcd_controls *controls, int cells)
{
	cells = textlcd_format_shortest_shift(&controls->format, cells);
	controls->shift = textlcd_format_shortest_shift(&controls->format, controls->shift + cells);
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* The switches and levels of a whole display, whichever surface is in view. */
#ifndef TEXTLCD_CONTROLS_H
#define TEXTLCD_CONTROLS_H

#include <linux/ktime.h>

#include "../charset/charset.h"
#include "format.h"

/**
 * struct textlcd_slots - how the glyph slots are shared
 * @letters: the letter or window's glyph that each slot holds, or 0 for the base screen's
 * @had_stand_in: a bit for each letter of the font that had one in the last picture
 * @shown: a bit for each slot whose letter was in the last picture
 */
struct textlcd_slots {
	u32 letters[TEXTLCD_MAX_GLYPHS];
	DECLARE_BITMAP(had_stand_in, TEXTLCD_MAX_FONT_GLYPHS);
	u8 shown;
};

struct textlcd_controls {
	ktime_t flash_end;		/* until then the backlight is on in any case */
	ktime_t idle_from;
	struct textlcd_idle idle;
	struct textlcd_slots slots;	/* as of the last picture that was rendered */
	struct textlcd_format format;
	u16 brightness;			/* when the backlight is on */
	u16 contrast;
	struct textlcd_color color;
	u8 rom;
	bool backlight;
	bool flash;			/* asked for, and not yet timed by a commit */
	bool wake;			/* likewise */
	bool flashing;			/* as of the last commit */
	bool kept_awake;		/* likewise */
	bool dimmed;			/* likewise */
	bool restart;			/* the next update starts the panel afresh */
};

/* The idle time starts again when the last window that keeps the light awake has gone. */
static inline void textlcd_controls_keep_awake(struct textlcd_controls *controls, bool awake)
{
	controls->wake |= controls->kept_awake;
	controls->kept_awake = awake;
}

bool textlcd_controls_advance(struct textlcd_controls *controls, ktime_t now);
u16 textlcd_controls_light(const struct textlcd_controls *controls);
bool textlcd_controls_are_dark(const struct textlcd_controls *controls);
ktime_t textlcd_controls_next(const struct textlcd_controls *controls);

#endif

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

/**
 * struct textlcd_controls - what is set, where a picture has what follows from it
 * @flash_end: until then the backlight is on, whatever @backlight says
 * @slots: as of the last picture that was rendered
 * @format: the geometry, font and line mode
 * @brightness: the backlight's level when it is on
 * @contrast: the contrast's level
 * @shift: the display shift, to the right
 * @rom: an &enum textlcd_rom
 * @display_on: text is shown
 * @backlight: the backlight is switched on
 * @flash: an edit asks for a flash, which its commit will time
 * @restart: an edit asks for the panel to be started afresh
 */
struct textlcd_controls {
	ktime_t flash_end;
	struct textlcd_slots slots;
	struct textlcd_format format;
	u16 brightness;
	u16 contrast;
	s16 shift;
	u8 rom;
	bool display_on;
	bool backlight;
	bool flash;
	bool restart;
};

static inline void textlcd_controls_shift(struct textlcd_controls *controls, int cells)
{
	cells = textlcd_format_shortest_shift(&controls->format, cells);
	controls->shift = textlcd_format_shortest_shift(&controls->format, controls->shift + cells);
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* The screen in memory: all that the open files of one display share. */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/bits.h>

#include "../charset/charset.h"
#include "format.h"

#define TEXTLCD_SCREEN_MODES	(TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK)

/* Four bytes of UTF-8 for each cell, and a newline for each row. */
#define TEXTLCD_SNAPSHOT_SIZE	(4 * TEXTLCD_MAX_CELLS + TEXTLCD_MAX_ROWS)

/* What an edit asks of the clock or the panel, beyond a new picture. */
#define TEXTLCD_EVENT_CLEAR	BIT(0)
#define TEXTLCD_EVENT_FRESH	BIT(1)
#define TEXTLCD_EVENT_RESTART	BIT(2)
#define TEXTLCD_EVENT_FLASH	BIT(3)

/**
 * struct textlcd_position - where the next character goes
 * @col: one past the end of a full row, which is how a wrap is owed
 * @row: on the screen, except in mainline's dialect
 * @scrolls_owed: newlines on the last row that no character has followed yet
 */
struct textlcd_position {
	s16 col;
	s16 row;
	s16 scrolls_owed;
};

/**
 * struct textlcd_picture - all that can be seen; compared with memcmp()
 * @cells: Unicode, row after row
 * @glyphs: the user's glyphs, laid out as in CGRAM
 * @format: the geometry, font and line mode
 * @rom: an &enum textlcd_rom
 * @modes: the TEXTLCD_SCREEN_MODES that are on
 * @backlight: the backlight is switched on
 * @flash: the backlight is on for a while, whatever @backlight says
 * @brightness: the backlight's level when it is on
 * @contrast: the contrast's level
 * @shift: the display shift, to the right
 * @cursor: the position of the file that moved last
 */
struct textlcd_picture {
	u32 cells[TEXTLCD_MAX_CELLS];
	u8 glyphs[TEXTLCD_CGRAM_SIZE];
	struct textlcd_format format;
	u8 rom;
	u8 modes;
	bool backlight;
	bool flash;
	u16 brightness;
	u16 contrast;
	s16 shift;
	struct textlcd_position cursor;
};

/**
 * struct textlcd_slots - how the font's letters share CGRAM with the user
 * @letters: the letter that each slot holds, or 0 for the user's glyph
 * @shown: a bit for each slot whose letter was in the last frame
 */
struct textlcd_slots {
	u32 letters[TEXTLCD_MAX_GLYPHS];
	u8 shown;
};

/**
 * struct textlcd_screen - the picture, and what steers the next edit of it
 * @picture: the picture
 * @slots: as of the last frame
 * @saved: the position that an escape saved
 * @borrowed: the rows that hold the end of a line from the row above
 * @placed: the cursor was placed for text that has yet to come
 * @events: TEXTLCD_EVENT_* bits, for the owner to collect
 */
struct textlcd_screen {
	struct textlcd_picture picture;
	struct textlcd_slots slots;
	struct textlcd_position saved;
	bool borrowed[TEXTLCD_MAX_ROWS];
	bool placed;
	u8 events;
};

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_limits *limits,
			 const struct textlcd_geometry *geometry, enum textlcd_rom rom);
int textlcd_screen_set_geometry(struct textlcd_screen *screen,
				const struct textlcd_geometry *geometry);
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int first, unsigned int end);
void textlcd_screen_clear(struct textlcd_screen *screen);
void textlcd_screen_reset(struct textlcd_screen *screen);
void textlcd_screen_make_room(struct textlcd_screen *screen);
void textlcd_screen_shift(struct textlcd_screen *screen, int cells);
size_t textlcd_screen_snapshot(const struct textlcd_screen *screen,
			       u8 text[TEXTLCD_SNAPSHOT_SIZE]);
struct textlcd_cursor textlcd_position_cell(const struct textlcd_position *position,
					    const struct textlcd_format *format);

static inline u32 *textlcd_screen_row(struct textlcd_screen *screen, unsigned int row)
{
	return &screen->picture.cells[row * screen->picture.format.cols];
}

static inline u8 *textlcd_screen_glyph(struct textlcd_screen *screen, unsigned int slot)
{
	return &screen->picture.glyphs[slot * textlcd_format_slot_size(&screen->picture.format)];
}

static inline unsigned int textlcd_picture_brightness(const struct textlcd_picture *picture)
{
	return picture->backlight || picture->flash ? picture->brightness : 0;
}

#endif

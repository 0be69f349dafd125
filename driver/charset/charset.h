/* SPDX-License-Identifier: GPL-2.0 */
/* Facts about characters: the ROMs, the built-in font, and a little Unicode. */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/types.h>

#define TEXTLCD_FONT_ROWS 8

enum textlcd_rom {
	TEXTLCD_ROM_A00,
	TEXTLCD_ROM_A02,
	TEXTLCD_ROM_CYRILLIC,
	TEXTLCD_ROM_COUNT
};

extern const char *const textlcd_rom_names[TEXTLCD_ROM_COUNT];

/* These have their ASCII code in every ROM, and are most of all text. */
static inline bool textlcd_is_plain(u32 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '\\';
}

/* The ROM's code for @ch or for a look-alike of it, or 0 if it has none. */
u8 textlcd_rom_code(enum textlcd_rom rom, u32 ch);

/* The ROM's nearest code for a @ch that it lacks; that of '?' if none is near. */
u8 textlcd_rom_nearest(enum textlcd_rom rom, u32 ch);

bool textlcd_font_has(u32 ch);

/* Draws a @ch that the font has, on the baseline of @rom where it fits. */
void textlcd_font_draw(enum textlcd_rom rom, u32 ch, u8 rows[TEXTLCD_FONT_ROWS]);

/* The one character that @base and the combining @mark make, or 0. */
u32 textlcd_combine(u32 base, u32 mark);

/* Marks, joiners, variation selectors, skin tones, tags and the like. */
bool textlcd_is_zero_width(u32 ch);

/* Emoji, and the other symbols that U+200D may join into one picture. */
bool textlcd_is_pictograph(u32 ch);

#endif

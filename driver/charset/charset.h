/* SPDX-License-Identifier: GPL-2.0 */
/* Facts about characters: the ROMs, the built-in font, and a little Unicode. */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/types.h>

#define TEXTLCD_FONT_ROWS	8
#define TEXTLCD_MAX_FONT_GLYPHS	768
#define TEXTLCD_MAX_SPELLING	6

enum textlcd_rom {
#define ROM(constant, name) TEXTLCD_ROM_##constant,
#include "../catalogue/roms.h"
#undef ROM
	TEXTLCD_ROM_COUNT
};

extern const char *const textlcd_rom_names[TEXTLCD_ROM_COUNT];

/* These have their ASCII code in every ROM but one, and are most of all text. */
static inline bool textlcd_is_plain(u32 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '\\';
}

static inline bool textlcd_rom_moves_ascii(enum textlcd_rom rom)
{
	return rom == TEXTLCD_ROM_US2066_A;
}

/* The ROM's code for @ch or for a look-alike of it, or 0 if it has none. */
u8 textlcd_rom_code(enum textlcd_rom rom, u32 ch);

/* What may stand in for @ch, or 0. Going on from one nearest to the next comes to an end. */
u32 textlcd_nearest(u32 ch);
u32 textlcd_other_case(u32 ch);
u32 textlcd_rough_likeness(u32 ch);

/* Below TEXTLCD_MAX_FONT_GLYPHS, or -1 if the font lacks @ch. */
int textlcd_font_index(u32 ch);

/* Draws a @ch that the font has, on the baseline of @rom where it fits. */
void textlcd_font_draw(enum textlcd_rom rom, u32 ch, u8 rows[TEXTLCD_FONT_ROWS]);

/* Returns how many cells @ch takes on any ROM, and what each holds. Most are one, for itself. */
unsigned int textlcd_spell(u32 ch, u32 cells[TEXTLCD_MAX_SPELLING]);

/* The one character that @base and the combining @mark make, or 0. */
u32 textlcd_combine(u32 base, u32 mark);

/* Marks, joiners, variation selectors, skin tones, tags and the like. */
bool textlcd_any_zero_width(u32 first, u32 last);

static inline bool textlcd_is_zero_width(u32 ch)
{
	return textlcd_any_zero_width(ch, ch);
}

/* Emoji, and the other symbols that U+200D may join into one picture. */
bool textlcd_is_pictograph(u32 ch);

#endif

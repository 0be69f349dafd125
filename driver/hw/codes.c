// SPDX-License-Identifier: GPL-2.0
/*
 * Chooses a code for each cell: from the ROM, else a CGRAM slot that holds the
 * character's glyph, else a stand-in. There are few slots, so they go to those
 * that would fare worst without one.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/string.h>

#include "update.h"

#define NO_SLOT	TEXTLCD_MAX_GLYPHS
#define NO_CODE	(-1)

/* By what a character would be shown as, if it had no slot */
enum need {
	HAS_GOOD_STAND_IN,	/* in the ROM: K for к */
	SHARES_A_SLOT,		/* with its other case or its base letter */
	HAS_ROUGH_STAND_IN,	/* u for и */
	HAS_NO_STAND_IN,
	IS_WINDOW_GLYPH,
};

/**
 * struct chooser - one choice of codes
 * @picture: what is to be shown
 * @slots: who has the slots, so far
 * @wanted: for each cell from @first on, the character that wants a slot, or else 0
 * @first: the cells before this one are plain
 * @end: the number of cells
 * @spare: a bit for each slot that no cell shows
 * @crowded: more characters want a slot than can have one
 */
struct chooser {
	const struct textlcd_picture *picture;
	struct textlcd_slots *slots;
	u32 *wanted;
	unsigned int first;
	unsigned int end;
	unsigned int spare;
	bool crowded;
};

static bool is_raw(u32 ch)
{
	return ch >= TEXTLCD_RAW_BASE && ch <= TEXTLCD_RAW_BASE + 0xff;
}

static bool is_its_own_code(const struct textlcd_picture *picture, u32 ch)
{
	return textlcd_is_plain(ch) && !textlcd_rom_moves_ascii(picture->rom);
}

static bool is_window_glyph(u32 ch)
{
	return ch & TEXTLCD_WINDOW_GLYPH;
}

static unsigned int slot_holding(const struct textlcd_slots *slots, unsigned int among, u32 letter)
{
	unsigned int slot;

	/* From the top, since users number their glyphs from the bottom. */
	for (slot = TEXTLCD_MAX_GLYPHS; slot--;)
		if ((among & BIT(slot)) && slots->letters[slot] == letter)
			return slot;
	return NO_SLOT;
}

static bool has_slot(const struct chooser *chooser, u32 ch)
{
	return slot_holding(chooser->slots, chooser->slots->shown, ch) != NO_SLOT;
}

/* In the ROM, or in one of the slots @among */
static int exact_code(const struct chooser *chooser, unsigned int among, u32 ch)
{
	unsigned int slot = slot_holding(chooser->slots, among, ch);

	if (slot != NO_SLOT)
		return textlcd_format_slot_code(&chooser->picture->format, slot);
	return textlcd_rom_code(chooser->picture->rom, ch) ?: NO_CODE;
}

static int good_stand_in(const struct chooser *chooser, unsigned int among, u32 ch)
{
	int code = NO_CODE;

	while (ch && code == NO_CODE) {
		u32 nearest = textlcd_nearest(ch);

		code = exact_code(chooser, among, nearest);
		if (code == NO_CODE)
			code = exact_code(chooser, among, textlcd_other_case(ch));
		ch = nearest;
	}
	return code;
}

static int rough_stand_in(const struct chooser *chooser, u32 ch)
{
	for (; ch; ch = textlcd_nearest(ch)) {
		u8 code = textlcd_rom_code(chooser->picture->rom, textlcd_rough_likeness(ch));

		if (code)
			return code;
	}
	return NO_CODE;
}

/* Gives the best stand-in for @ch in *@code. */
static enum need find_stand_in(const struct chooser *chooser, u32 ch, int *code)
{
	*code = good_stand_in(chooser, 0, ch);
	if (*code != NO_CODE)
		return HAS_GOOD_STAND_IN;
	*code = good_stand_in(chooser, chooser->slots->shown, ch);
	if (*code != NO_CODE)
		return SHARES_A_SLOT;
	*code = rough_stand_in(chooser, ch);
	return *code == NO_CODE ? HAS_NO_STAND_IN : HAS_ROUGH_STAND_IN;
}

static enum need need_of(const struct chooser *chooser, u32 ch)
{
	int code;

	return is_window_glyph(ch) ? IS_WINDOW_GLYPH : find_stand_in(chooser, ch, &code);
}

/* Returns the ROM's code, or else 0 and in *@wanted what the font has for @ch. */
static u8 look_up(enum textlcd_rom rom, u32 ch, u32 *wanted)
{
	u32 next;

	for (next = ch; next; next = textlcd_nearest(next)) {
		u8 code = textlcd_rom_code(rom, next);

		if (code)
			return code;
		if (textlcd_font_index(next) >= 0) {
			*wanted = next;
			return 0;
		}
	}
	return '?';
}

/* Fills in the codes that need no choice. Returns the slots that the user's glyphs leave. */
static unsigned int list_wanted(struct chooser *chooser, u8 *codes)
{
	const struct textlcd_picture *picture = chooser->picture;
	unsigned int cell, usable = BIT(textlcd_format_slots(&picture->format)) - 1;

	for (cell = chooser->first; cell < chooser->end; cell++) {
		u32 ch = picture->cells[cell];

		chooser->wanted[cell] = 0;
		if (is_its_own_code(picture, ch) || is_raw(ch)) {
			codes[cell] = ch;
			usable &= ~textlcd_format_slot_bit(&picture->format, ch);
		} else if (is_window_glyph(ch)) {
			chooser->wanted[cell] = ch;
		} else {
			codes[cell] = look_up(picture->rom, ch, &chooser->wanted[cell]);
		}
	}
	return usable;
}

/* Each character that stays on the screen keeps its slot, if that is still @usable. */
static void keep_slots(struct chooser *chooser, unsigned int usable)
{
	struct textlcd_slots *slots = chooser->slots;
	unsigned int cell, slot, kept = 0;

	for (slot = 0; slot < TEXTLCD_MAX_GLYPHS; slot++) {
		u32 ch = slots->letters[slot];

		if (!(usable & BIT(slot)) ||
		    (is_window_glyph(ch) && !textlcd_picture_glyph(chooser->picture, ch)))
			slots->letters[slot] = 0;
	}
	for (cell = chooser->first; cell < chooser->end; cell++)
		if (chooser->wanted[cell])
			kept |= BIT(slot_holding(slots, slots->shown, chooser->wanted[cell]));

	slots->shown = kept & usable;
	chooser->spare = usable & ~kept;
}

/* Frees the slot that is needed least, if that is less than @need. */
static void evict(struct chooser *chooser, enum need need)
{
	struct textlcd_slots *slots = chooser->slots;
	unsigned int slot;

	for (slot = 0; slot < TEXTLCD_MAX_GLYPHS; slot++) {
		enum need holders_need;

		if (!(slots->shown & BIT(slot)))
			continue;
		holders_need = need_of(chooser, slots->letters[slot]);
		if (holders_need < need) {
			need = holders_need;
			chooser->spare = BIT(slot);
		}
	}
}

/* Best is a slot that still holds @ch, and then one that holds no other. */
static bool give_slot(struct chooser *chooser, u32 ch, enum need need)
{
	struct textlcd_slots *slots = chooser->slots;
	unsigned int slot;

	if (!chooser->spare && (need >= HAS_NO_STAND_IN || !chooser->picture->scrolls))
		evict(chooser, need);
	if (!chooser->spare)
		return false;

	slot = slot_holding(slots, chooser->spare, ch);
	if (slot == NO_SLOT)
		slot = slot_holding(slots, chooser->spare, 0);
	if (slot == NO_SLOT)
		slot = __fls(chooser->spare);
	slots->letters[slot] = ch;
	slots->shown |= BIT(slot);
	chooser->spare &= ~BIT(slot);
	return true;
}

static void place_window_glyphs(struct chooser *chooser)
{
	const struct textlcd_window_glyph *glyphs = chooser->picture->window_glyphs;
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_GLYPHS && glyphs[i].ch; i++)
		if (!has_slot(chooser, glyphs[i].ch))
			give_slot(chooser, glyphs[i].ch, IS_WINDOW_GLYPH);
}

/* Lists each letter without a slot once, in reading order, and returns how many there are. */
static unsigned int list_waiting(const struct chooser *chooser, u8 *waiting)
{
	unsigned int cell, i, count = 0;

	for (cell = chooser->first; cell < chooser->end; cell++) {
		u32 ch = chooser->wanted[cell];

		if (!ch || is_window_glyph(ch) || has_slot(chooser, ch))
			continue;
		for (i = 0; i < count && chooser->wanted[waiting[i]] != ch; i++)
			;
		if (i == count)
			waiting[count++] = cell;
	}
	return count;
}

/* A letter that changes its form as one reads catches the eye more than a stand-in does. */
static bool keeps_stand_in(const struct chooser *chooser, u32 ch, enum need need)
{
	if (need == HAS_NO_STAND_IN ||
	    !test_bit(textlcd_font_index(ch), chooser->slots->had_stand_in))
		return false;
	return chooser->picture->scrolls || (chooser->crowded && need == HAS_GOOD_STAND_IN);
}

static void place_letters(struct chooser *chooser)
{
	u8 waiting[TEXTLCD_MAX_CELLS];
	unsigned int i, count = list_waiting(chooser, waiting);
	int need;

	chooser->crowded = count > hweight8(chooser->spare);
	for (need = HAS_NO_STAND_IN; need >= HAS_GOOD_STAND_IN; need--) {
		for (i = 0; i < count; i++) {
			u32 ch = chooser->wanted[waiting[i]];

			if (has_slot(chooser, ch) || need_of(chooser, ch) != need ||
			    keeps_stand_in(chooser, ch, need))
				continue;
			if (!give_slot(chooser, ch, need))
				return;
		}
	}
}

static u8 final_code(const struct chooser *chooser, u32 ch)
{
	unsigned int slot = slot_holding(chooser->slots, chooser->slots->shown, ch);
	int code;

	if (slot != NO_SLOT)
		return textlcd_format_slot_code(&chooser->picture->format, slot);
	if (find_stand_in(chooser, ch, &code) == HAS_NO_STAND_IN)
		return '?';
	__set_bit(textlcd_font_index(ch), chooser->slots->had_stand_in);
	return code;
}

/* Fills in a code for each cell of @picture, and brings @slots up to it. */
void textlcd_choose_codes(const struct textlcd_picture *picture, struct textlcd_slots *slots,
			  u8 *codes)
{
	u32 wanted[TEXTLCD_MAX_CELLS];
	struct chooser chooser = {
		.picture = picture,
		.slots = slots,
		.wanted = wanted,
		.end = textlcd_format_cells(&picture->format),
	};
	unsigned int cell;

	/* Plain text has nothing to do with the slots, and is often all that there is. */
	for (cell = 0; cell < chooser.end && is_its_own_code(picture, picture->cells[cell]); cell++)
		codes[cell] = picture->cells[cell];
	chooser.first = cell;

	keep_slots(&chooser, list_wanted(&chooser, codes));
	place_window_glyphs(&chooser);
	place_letters(&chooser);

	bitmap_zero(slots->had_stand_in, TEXTLCD_MAX_FONT_GLYPHS);
	for (; cell < chooser.end; cell++)
		if (wanted[cell])
			codes[cell] = final_code(&chooser, wanted[cell]);
}

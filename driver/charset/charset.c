// SPDX-License-Identifier: GPL-2.0
/* Look-ups in the sorted tables that mktables makes from the files in data/. */
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "baseline.h"
#include "charset.h"

#define ASCII_END	0x80

struct rom_cell {
	u32 ch : 24;
	u32 code : 8;
};

struct rom {
	const struct rom_cell *cells;	/* from ASCII_END on */
	u16 count;
	u8 baseline;
	u8 ascii[ASCII_END];
};

struct glyph {
	u16 ch;
	u8 rows[TEXTLCD_FONT_ROWS];
};

struct stand_in {
	u16 ch;
	u16 other;
};

struct composition {
	u16 base;
	u16 mark;
	u16 composed;
};

struct range {
	u32 first;
	u32 last;
};

#include <charset-tables.h>

static int compare(u32 a, u32 b)
{
	if (a < b)
		return -1;
	return a > b;
}

static int compare_cell(const void *ch, const void *cell)
{
	return compare(*(const u32 *)ch, ((const struct rom_cell *)cell)->ch);
}

/* For the entries that start with a 16-bit character. */
static int compare_first(const void *ch, const void *entry)
{
	return compare(*(const u32 *)ch, *(const u16 *)entry);
}

static int compare_composition(const void *key, const void *entry)
{
	const struct composition *composition = entry;
	const u32 *pair = key;

	if (pair[0] != composition->base)
		return compare(pair[0], composition->base);
	return compare(pair[1], composition->mark);
}

static int compare_range(const void *key, const void *entry)
{
	const struct range *range = entry;
	const u32 *ch = key;

	if (*ch < range->first)
		return -1;
	return *ch > range->last;
}

static u32 find_stand_in(u32 ch, const struct stand_in *table, size_t count)
{
	const struct stand_in *found = bsearch(&ch, table, count, sizeof(*table), compare_first);

	return found ? found->other : 0;
}

static const struct glyph *find_glyph(u32 ch)
{
	return bsearch(&ch, font, ARRAY_SIZE(font), sizeof(*font), compare_first);
}

static bool in_ranges(u32 ch, const struct range *ranges, size_t count)
{
	return ch >= ranges->first && bsearch(&ch, ranges, count, sizeof(*ranges), compare_range);
}

u8 textlcd_rom_code(enum textlcd_rom rom, u32 ch)
{
	const struct rom_cell *cell;

	if (ch < ASCII_END)
		return roms[rom].ascii[ch];

	cell = bsearch(&ch, roms[rom].cells, roms[rom].count, sizeof(*cell), compare_cell);
	return cell ? cell->code : 0;
}

/* The chain ends, because mktables refuses a loop. */
u8 textlcd_rom_nearest(enum textlcd_rom rom, u32 ch)
{
	u8 code;

	for (; ch; ch = find_stand_in(ch, nearest, ARRAY_SIZE(nearest))) {
		code = textlcd_rom_code(rom, ch);
		if (code)
			return code;
		code = textlcd_rom_code(rom, find_stand_in(ch, preferred, ARRAY_SIZE(preferred)));
		if (code)
			return code;
	}
	return '?';
}

bool textlcd_font_has(u32 ch)
{
	return find_glyph(ch);
}

void textlcd_font_draw(enum textlcd_rom rom, u32 ch, u8 rows[TEXTLCD_FONT_ROWS])
{
	const struct glyph *glyph = find_glyph(ch);
	unsigned int drop;

	memset(rows, 0, TEXTLCD_FONT_ROWS);
	if (!glyph)
		return;

	drop = baseline_drop(ch, glyph->rows, roms[rom].baseline);
	memcpy(rows + drop, glyph->rows, TEXTLCD_FONT_ROWS - drop);
}

u32 textlcd_combine(u32 base, u32 mark)
{
	const u32 pair[] = { base, mark };
	const struct composition *found;

	found = bsearch(pair, compositions, ARRAY_SIZE(compositions), sizeof(*found),
			compare_composition);
	return found ? found->composed : 0;
}

bool textlcd_is_zero_width(u32 ch)
{
	return in_ranges(ch, zero_width, ARRAY_SIZE(zero_width));
}

bool textlcd_is_pictograph(u32 ch)
{
	return in_ranges(ch, pictographs, ARRAY_SIZE(pictographs));
}

// SPDX-License-Identifier: GPL-2.0
/* Look-ups in the sorted tables that mktables makes from the files in data/. */
#include <linux/bits.h>
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "baseline.h"
#include "charset.h"

#define ASCII_END	0x80
#define FONT_COLS	5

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
	u64 ch : 24;
	u64 dots : 40;			/* the top row in the lowest bits */
};

struct relative {
	u16 ch;
	u16 other;
};

struct spelling {
	u16 ch;
	u16 start : 13;			/* in spelled_cells[] */
	u16 count : 3;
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

static_assert(ARRAY_SIZE(font) <= TEXTLCD_MAX_FONT_GLYPHS);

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

static int compare_glyph(const void *ch, const void *glyph)
{
	return compare(*(const u32 *)ch, ((const struct glyph *)glyph)->ch);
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

static int compare_ranges(const void *key, const void *entry)
{
	const struct range *wanted = key, *range = entry;

	if (wanted->last < range->first)
		return -1;
	return wanted->first > range->last;
}

static u32 find_relative(u32 ch, const struct relative *table, size_t count)
{
	const struct relative *found = bsearch(&ch, table, count, sizeof(*table), compare_first);

	return found ? found->other : 0;
}

static const struct glyph *find_glyph(u32 ch)
{
	return bsearch(&ch, font, ARRAY_SIZE(font), sizeof(*font), compare_glyph);
}

static bool overlaps(u32 first, u32 last, const struct range *ranges, size_t count)
{
	const struct range wanted = { first, last };

	return last >= ranges->first &&
	       bsearch(&wanted, ranges, count, sizeof(*ranges), compare_ranges);
}

u8 textlcd_rom_code(enum textlcd_rom rom, u32 ch)
{
	const struct rom_cell *cell;

	if (ch < ASCII_END)
		return roms[rom].ascii[ch];

	cell = bsearch(&ch, roms[rom].cells, roms[rom].count, sizeof(*cell), compare_cell);
	return cell ? cell->code : 0;
}

u32 textlcd_nearest(u32 ch)
{
	return find_relative(ch, nearest, ARRAY_SIZE(nearest));
}

u32 textlcd_other_case(u32 ch)
{
	return find_relative(ch, other_cases, ARRAY_SIZE(other_cases));
}

u32 textlcd_rough_likeness(u32 ch)
{
	return find_relative(ch, rough, ARRAY_SIZE(rough));
}

int textlcd_font_index(u32 ch)
{
	const struct glyph *glyph = find_glyph(ch);

	return glyph ? glyph - font : -1;
}

void textlcd_font_draw(enum textlcd_rom rom, u32 ch, u8 rows[TEXTLCD_FONT_ROWS])
{
	const struct glyph *glyph = find_glyph(ch);
	u64 dots = glyph ? glyph->dots : 0;
	unsigned int row, drop;

	for (row = 0; row < TEXTLCD_FONT_ROWS; row++, dots >>= FONT_COLS)
		rows[row] = dots & GENMASK(FONT_COLS - 1, 0);

	drop = baseline_drop(ch, rows, roms[rom].baseline);
	memmove(rows + drop, rows, TEXTLCD_FONT_ROWS - drop);
	memset(rows, 0, drop);
}

unsigned int textlcd_spell(u32 ch, u32 cells[TEXTLCD_MAX_SPELLING])
{
	const struct spelling *found = NULL;
	unsigned int i;

	if (ch >= spellings->ch)
		found = bsearch(&ch, spellings, ARRAY_SIZE(spellings), sizeof(*found),
				compare_first);
	if (!found) {
		cells[0] = ch;
		return 1;
	}
	for (i = 0; i < found->count; i++)
		cells[i] = spelled_cells[found->start + i];
	return found->count;
}

u32 textlcd_combine(u32 base, u32 mark)
{
	const u32 pair[] = { base, mark };
	const struct composition *found;

	found = bsearch(pair, compositions, ARRAY_SIZE(compositions), sizeof(*found),
			compare_composition);
	return found ? found->composed : 0;
}

bool textlcd_any_zero_width(u32 first, u32 last)
{
	return overlaps(first, last, zero_width, ARRAY_SIZE(zero_width));
}

bool textlcd_is_pictograph(u32 ch)
{
	return overlaps(ch, ch, pictographs, ARRAY_SIZE(pictographs));
}

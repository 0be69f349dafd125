/* SPDX-License-Identifier: GPL-2.0 */
/* What the files in data/ say, checked and held in memory for mktables. */
#ifndef TEXTLCD_FACTS_H
#define TEXTLCD_FACTS_H

#include "reader.h"

#define ROM_CODES		256
#define GLYPH_COLS		5
#define GLYPH_ROWS		8
#define MAX_COMPOSITIONS	2048
#define MAX_SPELLING		6

enum {
#define ROM(id, name) ROM_##id,
#include "../../catalogue/roms.h"
#undef ROM
	ROM_COUNT
};

enum relation { NEAREST, OTHER_CASE, ROUGH, RELATIONS };

struct character {
	unsigned int next_alike;	/* look-alikes form a ring; 0 if it has none */
	unsigned short relatives[RELATIONS];
	unsigned short spelling[MAX_SPELLING + 1];
	unsigned char code[ROM_COUNT];
	unsigned char rows[GLYPH_ROWS];
	bool drawn;
	bool zero_width;
	bool pictograph;
};

struct rom {
	const char *name;
	const char *constant;
	unsigned int baseline;
	unsigned int shows[ROM_CODES];	/* 0 if the cell has no known character */
};

struct composition {
	unsigned int base, mark, composed;
};

extern struct character characters[UNICODE_END];
extern struct rom roms[ROM_COUNT];
extern struct composition compositions[MAX_COMPOSITIONS];
extern unsigned int composition_count;

/* Reads all of @directory, and the further glyphs in @shapes unless that is NULL. */
void facts_load(const char *directory, const char *shapes);

#endif

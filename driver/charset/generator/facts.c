// SPDX-License-Identifier: GPL-2.0
/* One parser for each kind of file in data/. Each file explains its own format. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "../baseline.h"
#include "facts.h"

#define FIRST_ROM_CODE	0x10

struct character characters[UNICODE_END];
struct composition compositions[MAX_COMPOSITIONS];
unsigned int composition_count;

struct rom roms[ROM_COUNT] = {
#define ROM(id, string) { .name = string, .constant = "TEXTLCD_ROM_" #id },
#include "../../catalogue/roms.h"
};

static struct rom *loading_rom;
static enum relation loading_relation;
static bool loading_defaults;

/* Most of the driver's tables save space with 16-bit characters. */
static unsigned int narrow(const struct reader *in, unsigned int ch)
{
	if (ch > USHRT_MAX)
		reader_fail(in, "U+%04X is too high; this table ends at U+FFFF", ch);
	return ch;
}

static unsigned char parse_dots(const struct reader *in, const char *word)
{
	unsigned char dots = 0;

	if (strlen(word) != GLYPH_COLS || strspn(word, ".#") != GLYPH_COLS)
		reader_fail(in, "'%s' is not a row of %d dots, each . or #", word, GLYPH_COLS);
	while (*word)
		dots = dots << 1 | (*word++ == '#');
	return dots;
}

static void parse_glyphs(struct reader *in)
{
	unsigned int count = in->count, heads[MAX_WORDS], row, i;

	for (i = 0; i < count; i++) {
		heads[i] = reader_letter(in, in->words[i]);
		if (characters[heads[i]].drawn)
			reader_fail(in, "%s already has a glyph", in->words[i]);
		characters[heads[i]].drawn = true;
	}
	for (row = 0; row < GLYPH_ROWS; row++) {
		reader_next(in);
		reader_expect(in, count, count, "a row of dots under each character");
		for (i = 0; i < count; i++)
			characters[heads[i]].rows[row] = parse_dots(in, in->words[i]);
	}
}

static unsigned int parse_number(const struct reader *in, const char *word, unsigned int least,
				 unsigned int most)
{
	char *end;
	unsigned long number = strtoul(word, &end, 0);

	if (*end || number < least || number > most)
		reader_fail(in, "'%s' is not a number from %#x to %#x", word, least, most);
	return number;
}

static void parse_cell(const struct reader *in, char *word, unsigned int code)
{
	size_t last = strlen(word) - 1;
	bool avoided = last > 1 && word[0] == '(' && word[last] == ')';
	unsigned char *sent;
	unsigned int ch;

	if (avoided)
		word[last] = '\0';
	ch = reader_letter(in, word + avoided);
	if (!loading_rom->shows[code])
		loading_rom->shows[code] = ch;
	if (avoided)
		return;

	sent = &characters[ch].code[loading_rom - roms];
	if (*sent)
		reader_fail(in, "%s is already at 0x%02X; put one of them in ( )", word, *sent);
	*sent = code;
}

static void parse_rom(struct reader *in)
{
	unsigned int code, i;

	if (!loading_rom->baseline) {
		if (in->count != 2 || strcmp(in->words[0], "baseline"))
			reader_fail(in, "expected 'baseline' and a row before the first code");
		loading_rom->baseline = parse_number(in, in->words[1], FONT_BASELINE,
						     GLYPH_ROWS - 1);
		return;
	}

	code = parse_number(in, in->words[0], FIRST_ROM_CODE, ROM_CODES - 1);
	reader_expect(in, 2, 1 + 16 - code % 16, "a code, and cells up to the next multiple of 16");
	for (i = 1; i < in->count; i++, code++)
		if (strcmp(in->words[i], "--"))
			parse_cell(in, in->words[i], code);
}

static void parse_look_alikes(struct reader *in)
{
	unsigned int ch, i;

	reader_expect(in, 2, MAX_WORDS, "two or more characters");
	for (i = 0; i < in->count; i++) {
		ch = reader_letter(in, in->words[i]);
		if (characters[ch].next_alike)
			reader_fail(in, "%s is listed twice", in->words[i]);
		characters[ch].next_alike = reader_letter(in, in->words[(i + 1) % in->count]);
	}
}

/* Reads a word that has a character for each of @count others, or one for them all. */
static void parse_partners(const struct reader *in, const char *word, unsigned int count,
			   struct letters *partners)
{
	reader_letters(in, word, partners);
	if (partners->count != 1 && partners->count != count)
		reader_fail(in, "'%s' has %u characters, to pair with %u", word, partners->count,
			    count);
	while (partners->count < count)
		partners->ch[partners->count++] = partners->ch[0];
}

static void add_relative(const struct reader *in, unsigned int ch, unsigned int relative)
{
	unsigned short *entry = &characters[narrow(in, ch)].relatives[loading_relation];
	unsigned int step;

	if (*entry && loading_defaults)
		return;
	if (*entry)
		reader_fail(in, "U+%04X is listed twice", ch);
	*entry = narrow(in, relative);

	if (loading_relation != NEAREST)
		return;
	for (step = relative; step; step = characters[step].relatives[NEAREST])
		if (step == ch)
			reader_fail(in, "U+%04X would be nearest to itself, through U+%04X", ch,
				    relative);
}

static void parse_relatives(struct reader *in)
{
	struct letters from, to;
	unsigned int i;

	reader_expect(in, 2, 2, "characters, and their stand-ins");
	reader_letters(in, in->words[0], &from);
	parse_partners(in, in->words[1], from.count, &to);
	for (i = 0; i < from.count; i++)
		add_relative(in, from.ch[i], to.ch[i]);
}

static void parse_spelling(struct reader *in)
{
	struct character *self;
	unsigned int i;

	reader_expect(in, 3, 1 + MAX_SPELLING, "a character, and two to six cells");
	self = &characters[narrow(in, reader_letter(in, in->words[0]))];
	if (self->drawn || self->relatives[NEAREST])
		return;
	for (i = 1; i < in->count; i++)
		self->spelling[i - 1] = narrow(in, reader_letter(in, in->words[i]));
}

static void add_composition(const struct reader *in, unsigned int base, unsigned int mark,
			    unsigned int composed)
{
	unsigned int i;

	for (i = 0; i < composition_count; i++)
		if (compositions[i].base == base && compositions[i].mark == mark)
			reader_fail(in, "U+%04X with U+%04X is listed twice", base, mark);
	if (composition_count == MAX_COMPOSITIONS)
		reader_fail(in, "more than %d compositions", MAX_COMPOSITIONS);
	compositions[composition_count++] = (struct composition){
		narrow(in, base), narrow(in, mark), narrow(in, composed)
	};
}

static void parse_compositions(struct reader *in)
{
	struct letters bases, composed;
	unsigned int mark, i;

	reader_expect(in, 3, 3, "a mark, letters, and what it makes of them");
	mark = reader_letter(in, in->words[0]);
	reader_letters(in, in->words[1], &bases);
	reader_letters(in, in->words[2], &composed);
	if (bases.count != composed.count)
		reader_fail(in, "%u letters, but %u results", bases.count, composed.count);
	for (i = 0; i < bases.count; i++)
		add_composition(in, bases.ch[i], mark, composed.ch[i]);
}

static void parse_ranges(struct reader *in)
{
	bool zero_width = !strcmp(in->words[0], "zero-width");
	unsigned int ch, last, i;

	if (!zero_width && strcmp(in->words[0], "pictograph"))
		reader_fail(in, "'%s' is neither zero-width nor pictograph", in->words[0]);
	for (i = 1; i < in->count; i++) {
		for (reader_range(in, in->words[i], &ch, &last); ch <= last; ch++) {
			characters[ch].zero_width |= zero_width;
			characters[ch].pictograph |= !zero_width;
		}
	}
}

static void load_file(const char *path, void (*parse)(struct reader *in))
{
	struct reader in;

	reader_open(&in, path);
	if (!reader_next(&in))
		reader_fail(&in, "the file has no entries");
	do {
		parse(&in);
	} while (reader_next(&in));
	reader_close(&in);
}

static void load(const char *directory, const char *prefix, const char *name,
		 void (*parse)(struct reader *in))
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s%s.txt", directory, prefix, name);
	load_file(path, parse);
}

static void load_relatives(const char *directory, const char *name, enum relation relation)
{
	loading_relation = relation;
	load(directory, "", name, parse_relatives);
}

/* Gives @ch the codes and the glyph that it lacks and that a look-alike has. */
static void borrow_from_look_alikes(unsigned int ch)
{
	struct character *self = &characters[ch];
	const struct character *other;
	unsigned int rom;

	for (other = &characters[self->next_alike]; other != self;
	     other = &characters[other->next_alike]) {
		for (rom = 0; rom < ROM_COUNT; rom++)
			if (!self->code[rom])
				self->code[rom] = other->code[rom];
		if (!self->drawn && other->drawn) {
			memcpy(self->rows, other->rows, sizeof(self->rows));
			self->drawn = true;
		}
	}
}

void facts_load(const char *directory, const char *shapes)
{
	unsigned int ch;

	for (loading_rom = roms; loading_rom < roms + ROM_COUNT; loading_rom++)
		load(directory, "rom-", loading_rom->name, parse_rom);
	load(directory, "", "look-alikes", parse_look_alikes);
	load(directory, "", "compose", parse_compositions);
	load(directory, "", "ranges", parse_ranges);
	load(directory, "", "font", parse_glyphs);
	load(directory, "", "signs", parse_glyphs);
	load_relatives(directory, "cases", OTHER_CASE);
	load_relatives(directory, "rough", ROUGH);
	load_relatives(directory, "nearest", NEAREST);

	/* Unicode's data counts only where the files above have said nothing. */
	load(directory, "", "spellings", parse_spelling);
	loading_defaults = true;
	load_relatives(directory, "bases", NEAREST);

	if (shapes)
		load_file(shapes, parse_glyphs);

	for (ch = 0; ch < UNICODE_END; ch++)
		if (characters[ch].next_alike)
			borrow_from_look_alikes(ch);
}

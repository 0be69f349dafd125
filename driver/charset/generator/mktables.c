// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the text files in data/ into C, on the build host.
 *
 *   mktables DIRECTORY          the tables of charset.c, each sorted for bsearch()
 *   mktables DIRECTORY SHAPES   the dots of each ROM code, for userspace/draw
 */
#include <stdlib.h>

#include "../baseline.h"
#include "facts.h"

#define ASCII_END	0x80

static void begin_table(const char *type, const char *name)
{
	printf("\nstatic const %s %s[] = {\n", type, name);
}

static void end_table(void)
{
	puts("};");
}

static void print_rows(const unsigned char *rows, unsigned int drop)
{
	printf("{");
	for (unsigned int row = 0; row < GLYPH_ROWS; row++)
		printf(" 0x%02x,", row < drop ? 0 : rows[row - drop]);
	printf(" }");
}

static void print_roms(void)
{
	for (unsigned int rom = 0; rom < ROM_COUNT; rom++) {
		printf("\nstatic const struct rom_cell cells_%u[] = {\n", rom);
		for (unsigned int ch = ASCII_END; ch < UNICODE_END; ch++)
			if (characters[ch].code[rom])
				printf("\t{ 0x%04x, 0x%02x },\n", ch, characters[ch].code[rom]);
		end_table();
	}

	begin_table("struct rom", "roms");
	for (unsigned int rom = 0; rom < ROM_COUNT; rom++) {
		printf("\t[%s] = { cells_%u, ARRAY_SIZE(cells_%u), %u, {", roms[rom].constant, rom,
		       rom, roms[rom].baseline);
		for (unsigned int ch = 0; ch < ASCII_END; ch++)
			printf("%s0x%02x,", ch % 8 ? " " : "\n\t\t", characters[ch].code[rom]);
		puts("\n\t} },");
	}
	end_table();

	puts("\nconst char *const textlcd_rom_names[] = {");
	for (unsigned int rom = 0; rom < ROM_COUNT; rom++)
		printf("\t[%s] = \"%s\",\n", roms[rom].constant, roms[rom].name);
	end_table();
}

static void print_font(void)
{
	begin_table("struct glyph", "font");
	for (unsigned int ch = 0; ch < UNICODE_END; ch++) {
		unsigned long long dots = 0;

		if (!characters[ch].drawn)
			continue;
		for (unsigned int row = 0; row < GLYPH_ROWS; row++)
			dots |= (unsigned long long)characters[ch].rows[row] << GLYPH_COLS * row;
		printf("\t{ 0x%04x, 0x%010llx },\n", ch, dots);
	}
	end_table();
}

static unsigned int roms_with(unsigned int ch)
{
	unsigned int count = 0;

	for (unsigned int rom = 0; rom < ROM_COUNT; rom++)
		count += characters[ch].code[rom] != 0;
	return count;
}

static bool can_show(unsigned int ch)
{
	for (; ch; ch = characters[ch].relatives[NEAREST])
		if (characters[ch].drawn || roms_with(ch))
			return true;
	return false;
}

/* Leaves out the entries that could never make a difference. */
static void print_relatives(const char *name, enum relation relation)
{
	begin_table("struct relative", name);
	for (unsigned int ch = 0; ch < UNICODE_END; ch++) {
		unsigned int other = characters[ch].relatives[relation];

		if (can_show(other) && roms_with(ch) < ROM_COUNT)
			printf("\t{ 0x%04x, 0x%04x },\n", ch, other);
	}
	end_table();
}

static void print_spellings(void)
{
	unsigned int start = 0;

	begin_table("u16", "spelled_cells");
	for (unsigned int ch = 0; ch < UNICODE_END; ch++)
		for (const unsigned short *cell = characters[ch].spelling; *cell; cell++)
			printf("\t0x%04x,%s", *cell, cell[1] ? "" : "\n");
	end_table();

	begin_table("struct spelling", "spellings");
	for (unsigned int ch = 0; ch < UNICODE_END; ch++) {
		unsigned int count = 0;

		while (characters[ch].spelling[count])
			count++;
		if (count)
			printf("\t{ 0x%04x, %u, %u },\n", ch, start, count);
		start += count;
	}
	end_table();
}

static int compare_compositions(const void *left, const void *right)
{
	const struct composition *a = left, *b = right;

	if (a->base != b->base)
		return (int)a->base - (int)b->base;
	return (int)a->mark - (int)b->mark;
}

static void print_compositions(void)
{
	qsort(compositions, composition_count, sizeof(*compositions), compare_compositions);
	begin_table("struct composition", "compositions");
	for (unsigned int i = 0; i < composition_count; i++)
		printf("\t{ 0x%04x, 0x%04x, 0x%04x },\n", compositions[i].base,
		       compositions[i].mark, compositions[i].composed);
	end_table();
}

static bool is_zero_width(unsigned int ch)
{
	return characters[ch].zero_width;
}

static bool is_pictograph(unsigned int ch)
{
	return characters[ch].pictograph;
}

static void print_ranges(const char *name, bool (*has)(unsigned int ch))
{
	begin_table("struct range", name);
	for (unsigned int ch = 1; ch < UNICODE_END; ch++) {
		if (has(ch) && !has(ch - 1))
			printf("\t{ 0x%04x, ", ch);
		if (has(ch) && (ch == UNICODE_END - 1 || !has(ch + 1)))
			printf("0x%04x },\n", ch);
	}
	end_table();
}

static void print_driver_tables(void)
{
	print_roms();
	print_font();
	print_relatives("nearest", NEAREST);
	print_relatives("other_cases", OTHER_CASE);
	print_relatives("rough", ROUGH);
	print_spellings();
	print_compositions();
	print_ranges("zero_width", is_zero_width);
	print_ranges("pictographs", is_pictograph);
}

static void print_rom_shapes(void)
{
	const unsigned int placeholder = 0xfffd;

	begin_table("struct rom_shapes", "rom_shapes");
	for (const struct rom *rom = roms; rom < roms + ROM_COUNT; rom++) {
		printf("\t{ \"%s\", {\n", rom->name);
		for (unsigned int code = 0; code < ROM_CODES; code++) {
			unsigned int ch = rom->shows[code];

			if (!characters[ch].drawn)
				ch = placeholder;
			printf("\t\t");
			print_rows(characters[ch].rows,
				   baseline_drop(ch, characters[ch].rows, rom->baseline));
			puts(",");
		}
		puts("\t} },");
	}
	end_table();
}

int main(int argc, char **argv)
{
	if (argc != 2 && argc != 3) {
		fputs("usage: mktables DIRECTORY [SHAPES]\n", stderr);
		return EXIT_FAILURE;
	}

	facts_load(argv[1], argv[2]);
	puts("/* Made by mktables from driver/charset/data; edit the files there. */");
	if (argv[2])
		print_rom_shapes();
	else
		print_driver_tables();

	if (fflush(stdout) || ferror(stdout)) {
		perror("mktables: standard output");
		return EXIT_FAILURE;
	}
	return EXIT_SUCCESS;
}

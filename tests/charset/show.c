// SPDX-License-Identifier: GPL-2.0
/*
 * show ROM COLS ROWS: writes each text on standard input, up to a NUL, to the
 * driver. Prints a line for it with a word for each cell: the character there,
 * and the ROM code or the dots that the panel model shows.
 */

#include "../host/fixture.h"

static struct fixture fixture;

static void print_cells(void)
{
	const struct textlcd_picture *picture = &fixture.compositor.picture;
	unsigned int cell, row;
	struct dots dots;

	fixture_dots(&fixture, &dots);
	for (cell = 0; cell < textlcd_format_cells(&picture->format); cell++) {
		bool from_rom = dots.cells[cell][TEXTLCD_MAX_GLYPH_ROWS - 1];

		printf("%x:", picture->cells[cell]);
		for (row = 0; row < (from_rom ? 1 : TEXTLCD_FONT_ROWS); row++)
			printf("%02x", dots.cells[cell][row]);
		putchar(' ');
	}
	putchar('\n');
}

int main(int argc, char **argv)
{
	enum textlcd_rom rom = 0;
	char *text = NULL;
	size_t size = 0;

	while (argc == 4 && rom < TEXTLCD_ROM_COUNT && strcmp(textlcd_rom_names[rom], argv[1]))
		rom++;
	if (argc != 4 || rom == TEXTLCD_ROM_COUNT) {
		fputs("usage: show ROM COLS ROWS\n", stderr);
		return EXIT_FAILURE;
	}

	FIXTURE_START(&fixture, .rom = rom,
		      .model = { .cols = atoi(argv[2]), .rows = atoi(argv[3]) });
	while (getdelim(&text, &size, '\0', stdin) > 0) {
		fixture_replace(&fixture, text);
		fixture_update(&fixture);
		print_cells();
	}
	free(text);
	return fixture.model.faults.total ? EXIT_FAILURE : EXIT_SUCCESS;
}

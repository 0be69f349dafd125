// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: defines a user's character, or prints one. */
#include <stdio.h>

#include "display.h"
#include "input.h"
#include "text/glyph-file.h"

static void open_for_slot(struct display *display, const struct args *args, unsigned int flags,
			  unsigned int slot)
{
	display_open(display, args, flags);
	if (slot >= display->info.glyph_slots)
		die("%s has no slot %u in its present font; use a slot from 0 to %u",
		    display->path, slot, display->info.glyph_slots - 1);
}

static int print_glyph(const struct args *args, unsigned int slot)
{
	struct textlcd_glyph glyph;
	struct display display;

	open_for_slot(&display, args, TEXTLCD_OPEN_READ_ONLY, slot);
	display_check(&display, textlcd_get_glyph(display.lcd, slot, &glyph));
	for (unsigned int row = 0; row < display.info.glyph_rows; row++) {
		if (args->option[OPT_HEX]) {
			printf("%02x%s", glyph.rows[row],
			       row + 1 == display.info.glyph_rows ? "\n" : "");
			continue;
		}
		for (int dot = GLYPH_WIDTH - 1; dot >= 0; dot--)
			putchar(glyph.rows[row] & BIT(dot) ? '#' : '.');
		putchar('\n');
	}
	return display_close(&display);
}

static int define_glyph(const struct args *args, unsigned int slot)
{
	struct display display;
	struct glyph_file file;
	struct input input;
	bool parsed;

	if (args->option[OPT_HEX])
		die_usage("--hex is for printing a glyph; hex input needs no option");
	input_open(&input, args);
	parsed = glyph_file_parse(&file, &input.text);
	input_close(&input);
	if (!parsed && args->count)
		die_usage("%s (to read a file, use --file)", file.error);
	if (!parsed)
		die("%s:%lu: %s", input.name, file.line, file.error);

	open_for_slot(&display, args, 0, slot);
	for (unsigned int row = display.info.glyph_rows; row < file.count; row++)
		if (file.rows[row])
			die("%s:%lu: row %u has lit dots, and the glyphs of %s have %u rows",
			    input.name, file.lines[row], row + 1, display.path,
			    display.info.glyph_rows);
	display_check(&display, textlcd_set_glyph(display.lcd, slot, file.rows, file.count));
	return display_close(&display);
}

static int run_glyph(const struct args *args)
{
	struct args rest = *args;
	unsigned int slot;

	if (!args->count)
		die_usage("name a slot, as in 'lcdctl glyph 0'; see 'lcdctl glyph --help'");
	slot = parse_whole("the slot", args->operands[0], 0, TEXTLCD_MAX_GLYPHS - 1);
	rest.operands++;
	rest.count--;
	if (rest.count || rest.option[OPT_FILE])
		return define_glyph(&rest, slot);
	return print_glyph(&rest, slot);
}

const struct command glyph_command = {
	.name = "glyph",
	.operands = "SLOT [HEX...]",
	.summary = "Define a character from a picture or hex, or print one",
	.options = INPUT_OPTIONS | BIT(OPT_HEX),
	.max_operands = ANY_OPERANDS,
	.run = run_glyph,
};

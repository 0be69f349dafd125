// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: defines a user's character, or prints one. */
#include <err.h>
#include <stdio.h>
#include <string.h>

#include "../display.h"
#include "../input.h"
#include "../strutil.h"
#include "../text/glyph-file.h"

static void open_for_slot(struct display *display, const struct args *args, unsigned int flags,
			  unsigned int slot)
{
	display_open(display, args, flags);
	if (!display->info.glyph_slots)
		die("%s has no slots for glyphs", display->path);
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

static __noreturn void ask_for_a_pick(const struct glyph_file *file, const char *name,
				      const char *pick)
{
	if (pick)
		warnx("--pick %s does not name one glyph of %s, which holds:", pick, name);
	else
		warnx("%s holds %u glyphs:", name, file->count);
	for (unsigned int i = 0; i < file->count; i++)
		fprintf(stderr, "  %u  %s (line %lu)\n", i + 1, file->glyphs[i].name,
			file->glyphs[i].lines[0]);
	die("pick one with --pick NUMBER or --pick NAME, or load them all with --all");
}

static struct glyph *pick_glyph(struct glyph_file *file, const char *name, const char *pick)
{
	struct glyph *found = NULL;
	unsigned int matches = 0;

	for (unsigned int i = 0; i < file->count; i++) {
		if (!pick || !strcmp(pick, file->glyphs[i].name) ||
		    !strcmp(pick, text_of("%u", i + 1))) {
			found = &file->glyphs[i];
			matches++;
		}
	}
	if (matches == 1)
		return found;
	/* If nothing could be read, that is the thing to tell. */
	if (file->count == 1 && *file->glyphs->error)
		return file->glyphs;
	ask_for_a_pick(file, name, pick);
}

static void check_reading(const struct glyph *glyph, const struct args *args, const char *name)
{
	if (*glyph->error && args->count)
		die_usage("%s (to read a file, use --file)", glyph->error);
	if (*glyph->error)
		die("%s:%lu: %s", name, glyph->line, glyph->error);
	if (glyph->doubtful)
		warnx("%s:%lu: the numbers were read as %s", name, glyph->lines[0],
		      glyph->decimal ? "decimal; for hex, put 0x before each" :
				       "hex; for decimal, put the list in [ ], with commas");
}

static void check_fit(const struct glyph *glyph, const struct display *display, const char *name)
{
	for (unsigned int row = display->info.glyph_rows; row < glyph->count; row++)
		if (glyph->rows[row])
			die("%s:%lu: row %u has lit dots, and the glyphs of %s have %u rows", name,
			    glyph->lines[row], row + 1, display->path, display->info.glyph_rows);
}

/* Nothing is changed unless all of them can be. */
static int define_glyphs(const struct args *args, unsigned int slot, const char *name,
			 const struct glyph *glyphs, unsigned int count)
{
	const struct glyph *glyph, *end = glyphs + count;
	struct display display;

	for (glyph = glyphs; glyph < end; glyph++)
		check_reading(glyph, args, name);
	open_for_slot(&display, args, 0, slot);
	for (glyph = glyphs; glyph < end; glyph++) {
		check_fit(glyph, &display, name);
		if (glyph->position >= display.info.glyph_slots - slot)
			die("%s:%lu: no slot is left for this glyph, as the last is %u; use --pick",
			    name, glyph->lines[0], display.info.glyph_slots - 1);
	}
	for (glyph = glyphs; glyph < end; glyph++)
		display_check(&display, textlcd_set_glyph(display.lcd, slot + glyph->position,
							  glyph->rows, glyph->count));
	return display_close(&display);
}

static int load_glyphs(const struct args *args, unsigned int slot)
{
	static struct glyph_file file;
	struct glyph *glyph;
	struct input input;

	if (args->option[OPT_HEX])
		die_usage("--hex is for printing a glyph; hex input needs no option");
	options_exclude(args, OPT_ALL, BIT(OPT_PICK));
	input_open(&input, args);
	glyph_file_parse(&file, &input.text);
	input_close(&input);

	if (args->option[OPT_ALL])
		return define_glyphs(args, slot, input.name, file.glyphs, file.count);
	glyph = pick_glyph(&file, input.name, args->option[OPT_PICK]);
	glyph->position = 0;
	return define_glyphs(args, slot, input.name, glyph, 1);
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
	if (rest.count || rest.option[OPT_FILE] || rest.option[OPT_ALL] || rest.option[OPT_PICK])
		return load_glyphs(&rest, slot);
	return print_glyph(&rest, slot);
}

const struct command glyph_command = {
	.name = "glyph",
	.operands = "SLOT [ROW...]",
	.summary = "Define a character from a picture or a program, or print one",
	.example = "lcdctl glyph 0 00 0a 1f 1f 0e 04 00 00",
	.options = INPUT_OPTIONS | BIT(OPT_HEX) | BIT(OPT_PICK) | BIT(OPT_ALL),
	.max_operands = ANY_OPERANDS,
	.run = run_glyph,
};

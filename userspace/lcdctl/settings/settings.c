// SPDX-License-Identifier: GPL-2.0
/* The commands that change one thing about a display, or print it if given no value. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "../display.h"
#include "settings.h"

static const char *const cursor_styles[] = { "hidden", "underline", "blink", "both", NULL };

static const unsigned int style_modes[] = {
	0, TEXTLCD_MODE_CURSOR, TEXTLCD_MODE_BLINK, TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK
};

const char *cursor_style(unsigned int mode)
{
	return cursor_styles[!!(mode & TEXTLCD_MODE_CURSOR) + 2 * !!(mode & TEXTLCD_MODE_BLINK)];
}

static int run_action(const struct args *args, int (*action)(struct textlcd *lcd))
{
	struct display display;

	display_open(&display, args, 0);
	display_check(&display, action(display.lcd));
	return display_close(&display);
}

static int run_clear(const struct args *args)
{
	return run_action(args, textlcd_clear);
}

static int run_reset(const struct args *args)
{
	return run_action(args, textlcd_reset);
}

/* The style that @word names, or NULL. */
static const char *style_named(const char *word)
{
	if (!strcasecmp(word, "on"))
		return "underline";
	if (!strcasecmp(word, "off"))
		return "hidden";
	for (const char *const *style = cursor_styles; *style; style++)
		if (!strcasecmp(word, *style))
			return *style;
	return NULL;
}

static int run_cursor(const struct args *args)
{
	const char *named = args->count ? style_named(args->operands[0]) : NULL;
	const char *style = args->option[OPT_STYLE] ?: named;
	bool moves = args->count && !named;
	unsigned int mode = style_modes[parse_choice("--style", style, cursor_styles)];
	struct textlcd_cursor cursor;
	struct display display;
	struct area cell = { };

	if (moves)
		area_parse_cell(&cell, "the position", args->operands[0]);
	display_open(&display, args, args->count || style ? 0 : TEXTLCD_OPEN_READ_ONLY);

	if (moves) {
		area_fit(&cell, &display);
		display_check(&display, textlcd_set_cursor(display.lcd, cell.col, cell.row));
	}
	if (style)
		display_check(&display, textlcd_set_mode(display.lcd, TEXTLCD_MODE_CURSOR |
							 TEXTLCD_MODE_BLINK, mode));
	if (!display.writable) {
		display_check(&display, textlcd_get_cursor(display.lcd, &cursor));
		printf("%u,%u\n", cursor.col, cursor.row);
	}
	return display_close(&display);
}

static int set_geometry(const struct args *args, unsigned int flags)
{
	struct display display;
	unsigned int cols, rows;
	int result;

	if (!scan_pair(args->operands[0], "xX", &cols, &rows) || !cols || !rows)
		die_usage("the geometry cannot be '%s'; use COLSxROWS, such as 20x4",
			  args->operands[0]);
	if (flags && rows != 1)
		die_usage("--split-row and --font-5x10 are for one row, such as 16x1");
	if ((flags & TEXTLCD_GEOMETRY_SPLIT_ROW) && cols % 2)
		die_usage("--split-row needs an even number of columns, such as 16x1");

	display_open(&display, args, 0);
	if ((flags & TEXTLCD_GEOMETRY_FONT_5X10) && !(display.info.caps & TEXTLCD_CAP_FONT_5X10))
		die("%s has no 5x10 font; leave out --font-5x10", display.path);
	result = textlcd_set_geometry(display.lcd, cols, rows, flags);
	if (result && errno == EINVAL)
		die("%s cannot be %ux%u; %s", display.path, cols, rows,
		    display.info.controllers == 1 ?
		    "one controller addresses up to 80x1, 40x2 or 20x4" :
		    "two controllers address up to 40x4");
	display_check(&display, result);
	return display_close(&display);
}

static int run_geometry(const struct args *args)
{
	unsigned int flags = (args->option[OPT_SPLIT_ROW] ? TEXTLCD_GEOMETRY_SPLIT_ROW : 0) |
			     (args->option[OPT_FONT_5X10] ? TEXTLCD_GEOMETRY_FONT_5X10 : 0);
	struct display display;

	options_exclude(args, OPT_SPLIT_ROW, BIT(OPT_FONT_5X10));
	if (args->count)
		return set_geometry(args, flags);
	if (flags)
		die_usage("give the size too, as in 'lcdctl geometry 16x1 --split-row'");

	display_open(&display, args, TEXTLCD_OPEN_READ_ONLY);
	printf("%ux%u\n", display.geometry.cols, display.geometry.rows);
	return display_close(&display);
}

static int run_display(const struct args *args)
{
	static const char *const states[] = { "off", "on", NULL };
	unsigned int on = args->count ? parse_choice("the display", args->operands[0], states) : 0;
	struct display display;
	unsigned int modes;

	display_open(&display, args, args->count ? 0 : TEXTLCD_OPEN_READ_ONLY);
	if (args->count) {
		display_check(&display, textlcd_set_mode(display.lcd, TEXTLCD_MODE_DISPLAY,
							 on ? TEXTLCD_MODE_DISPLAY : 0));
	} else {
		display_check(&display, textlcd_get_mode(display.lcd, &modes));
		puts(states[!!(modes & TEXTLCD_MODE_DISPLAY)]);
	}
	return display_close(&display);
}

const struct command display_command = {
	.name = "display",
	.operands = "[on|off]",
	.summary = "Show or hide all text, or print which it is",
	.example = "lcdctl display off",
	.max_operands = 1,
	.run = run_display,
};

const struct command clear_command = {
	.name = "clear",
	.summary = "Clear the screen",
	.example = "lcdctl clear",
	.run = run_clear,
};

const struct command reset_command = {
	.name = "reset",
	.summary = "Start the panel afresh, and clear it",
	.example = "lcdctl reset",
	.run = run_reset,
};

const struct command cursor_command = {
	.name = "cursor",
	.operands = "[COL,ROW|on|off]",
	.summary = "Move, show or hide the cursor, or print where it is",
	.example = "lcdctl cursor 7,1 --style blink",
	.options = BIT(OPT_STYLE),
	.max_operands = 1,
	.run = run_cursor,
};

const struct command geometry_command = {
	.name = "geometry",
	.operands = "[COLSxROWS]",
	.summary = "Set or print the size of the panel",
	.example = "lcdctl geometry 20x4",
	.options = BIT(OPT_SPLIT_ROW) | BIT(OPT_FONT_5X10),
	.max_operands = 1,
	.run = run_geometry,
};

// SPDX-License-Identifier: GPL-2.0
/* lcdctl big: digits of two to four rows. */
#include <stdlib.h>

#include "../input.h"
#include "figure.h"

static void show_line(struct easel *easel, const char *line)
{
	struct textlcd_figure digits;

	textlcd_big(&digits, easel->area.height, line);
	if (digits.width > easel->area.width)
		die("'%.32s' needs %u columns and has %u; shorten it, or use 'lcdctl write'", line,
		    digits.width, easel->area.width);
	easel_show(easel, &digits);
}

static int run_big(const struct args *args)
{
	struct easel easel = { };
	struct input input;

	area_parse(&easel.area, args);
	if (easel.area.height == 1)
		die_usage("--height cannot be 1; tall digits take 2, 3 or 4 rows");
	input_open(&input, args);
	easel_open(&easel, args);
	if (easel.area.height == 1)
		die("tall digits need two rows, and %s has one from row %u; use 'lcdctl write'",
		    easel.display.path, easel.area.row);

	for (const char *line; (line = plain_line(&input.text));)
		if (*line)
			show_line(&easel, line);
	input_close(&input);
	easel_close(&easel);
	return EXIT_SUCCESS;
}

const struct command big_command = {
	.name = "big",
	.operands = "[TEXT...]",
	.summary = "Show a number or a time in tall digits",
	.example = "lcdctl big 12:34",
	.options = AREA_OPTIONS | INPUT_OPTIONS,
	.max_operands = ANY_OPERANDS,
	.run = run_big,
};

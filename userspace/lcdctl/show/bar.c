// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a bar graph, made of block elements that the driver's font draws. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../display.h"
#include "../input.h"

#define CELL_DOTS 5

/* By the number of lit columns. */
static const char *const blocks[CELL_DOTS + 1] = { " ", "▎", "▍", "▋", "▊", "█" };

static void show_bar(const struct area *area, const struct display *display, double share)
{
	unsigned int all = area->width * CELL_DOTS;
	unsigned int dots = share >= 1 ? all : share > 0 ? share * all + 0.5 : 0;
	char text[TEXTLCD_MAX_COLS * UTF8_MAX + 1] = "", *end = text;

	for (; dots >= CELL_DOTS; dots -= CELL_DOTS)
		end = stpcpy(end, blocks[CELL_DOTS]);
	if (dots)
		stpcpy(end, blocks[dots]);
	area_show(area, display, 0, text);
}

static int run_bar(const struct args *args)
{
	double min = parse_decimal("--min", args->option[OPT_MIN] ?: "0");
	double max = parse_decimal("--max", args->option[OPT_MAX] ?: "100");
	struct display display;
	struct input input;
	struct area area;
	bool shown = false, skipped = false;
	double value;

	if (min == max)
		die_usage("--min and --max are both %g; make them differ", min);
	if (args->count)
		parse_decimal("the value", args->operands[0]);
	area_parse(&area, args);
	input_open(&input, args);
	display_open(&display, args, 0);
	area_fit(&area, &display);

	for (const char *line; (line = plain_line(&input.text));) {
		if (!line[strspn(line, " \t")])
			continue;
		if (scan_decimal(line, &value)) {
			show_bar(&area, &display, (value - min) / (max - min));
			shown = true;
		} else {
			warnx("%s:%lu: '%.32s' is not a number such as 42 or 3.5", input.name,
			      input.text.line_number, line);
			skipped = true;
		}
	}
	input_close(&input);
	display_close(&display);
	return skipped && !shown ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command bar_command = {
	.name = "bar",
	.operands = "[VALUE]",
	.summary = "Show a value, or a stream of values, as a bar",
	.example = "lcdctl bar --at 0,1 75",
	.options = BIT(OPT_AT) | BIT(OPT_WIDTH) | BIT(OPT_MIN) | BIT(OPT_MAX) | INPUT_OPTIONS,
	.max_operands = 1,
	.run = run_bar,
};

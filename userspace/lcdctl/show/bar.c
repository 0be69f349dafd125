// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a bar graph. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../input.h"
#include "figure.h"

static int run_bar(const struct args *args)
{
	double min = parse_decimal("--min", args->option[OPT_MIN] ?: "0");
	double max = parse_decimal("--max", args->option[OPT_MAX] ?: "100");
	struct textlcd_figure bar;
	struct easel easel = { };
	struct input input;
	bool shown = false, skipped = false;
	double value;

	if (min == max)
		die_usage("--min and --max are both %g; make them differ", min);
	if (args->count)
		parse_decimal("the value", args->operands[0]);
	area_parse(&easel.area, args);
	input_open(&input, args);
	easel_open(&easel, args);

	for (const char *line; (line = plain_line(&input.text));) {
		if (!line[strspn(line, " \t")])
			continue;
		if (scan_decimal(line, &value)) {
			textlcd_bar(&bar, easel.area.width, (value - min) / (max - min));
			easel_show(&easel, &bar);
			shown = true;
		} else {
			warnx("%s:%lu: '%.32s' is not a number such as 42 or 3.5", input.name,
			      input.text.line_number, line);
			skipped = true;
		}
	}
	input_close(&input);
	easel_close(&easel);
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

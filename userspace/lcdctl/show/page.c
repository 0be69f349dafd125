// SPDX-License-Identifier: GPL-2.0
/* lcdctl page: does what the keys do to the pages. */
#include <errno.h>

#include "../display.h"

static int run_page(const struct args *args)
{
	static const char *const actions[] = { "next", "previous", "hold", "resume", NULL };
	struct display display;
	unsigned int action;
	int result;

	if (!args->count)
		die_usage("say what to do: next, previous, hold or resume");
	action = TEXTLCD_PAGE_NEXT + parse_choice("the action", args->operands[0], actions);
	display_open(&display, args, 0);
	result = textlcd_turn_page(display.lcd, action);
	if (result && errno == ENOENT)
		die("%s has no pages; 'lcdctl window --turn' makes one", display.path);
	display_check(&display, result);
	return display_close(&display);
}

const struct command page_command = {
	.name = "page",
	.operands = "next|previous|hold|resume",
	.summary = "Turn the pages, or hold the one that shows",
	.example = "lcdctl page next",
	.max_operands = 1,
	.run = run_page,
};

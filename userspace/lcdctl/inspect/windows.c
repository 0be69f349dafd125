// SPDX-License-Identifier: GPL-2.0
/* lcdctl windows: who has which part of the display. */
#include <stdio.h>

#include "../display.h"

static const char *state_name(unsigned int state)
{
	if (state & TEXTLCD_STATE_IN_VIEW)
		return state & TEXTLCD_STATE_HELD ? "held" : "showing";
	if (state & TEXTLCD_STATE_HIDDEN)
		return "hidden";
	if (state & TEXTLCD_STATE_EMPTY)
		return "empty";
	return state & TEXTLCD_STATE_WAITING ? "waiting" : "covered";
}

static int run_windows(const struct args *args)
{
	struct textlcd_stack_entry entries[TEXTLCD_MAX_WINDOWS];
	struct display display;
	int count;

	display_open(&display, args, TEXTLCD_OPEN_READ_ONLY);
	count = textlcd_list_windows(display.lcd, entries);
	display_check(&display, count);
	for (const struct textlcd_stack_entry *entry = entries; entry < entries + count; entry++)
		printf("%u,%u\t%ux%u\t%d\t%s\t%s\t%s\n", entry->window.col, entry->window.row,
		       entry->window.width, entry->window.height, entry->window.priority,
		       state_name(entry->state), entry->keys ? "keys" : "-",
		       window_program(entry) ?: "-");
	return display_close(&display);
}

const struct command windows_command = {
	.name = "windows",
	.summary = "List the windows: place, size, priority, state and program",
	.example = "lcdctl windows",
	.run = run_windows,
};

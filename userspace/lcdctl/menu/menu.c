// SPDX-License-Identifier: GPL-2.0
/* lcdctl menu: a list in a window, from which the user picks one item. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../input.h"
#include "window.h"

#define MOST_ITEMS	100000
#define MOST_MEGABYTES	10

struct list {
	struct textlcd_item *menu;
	const char *start;		/* until an item has that text */
};

static void add_item(struct list *list, char *text)
{
	struct textlcd_item *item = menu_add(list->menu, TEXTLCD_ITEM_ACTION, text);

	textlcd_item_set_data(item, text);
	if (list->start && !strcmp(list->start, text)) {
		textlcd_menu_point_at(item);
		list->start = NULL;
	}
}

static void read_items(struct list *list, const struct args *args)
{
	size_t bytes = 0, count = 0;
	struct input input;

	input_open(&input, args);
	for (const char *line; (line = plain_line(&input.text));) {
		if (input.text.line_was_cut)
			die("%s:%lu: an item takes at most %u bytes", input.name,
			    input.text.line_number, TEXTLCD_MAX_TEXT);
		if (!line[strspn(line, " \t")])
			continue;
		bytes += strlen(line);
		if (count++ == MOST_ITEMS || bytes > MOST_MEGABYTES * 1000000)
			die("%s is too long; a menu takes %u items and %u MB", input.name,
			    MOST_ITEMS, MOST_MEGABYTES);
		add_item(list, allocated(strdup(line)));
	}
	input_close(&input);
	if (!count)
		die("%s has no items; give one on each line, or as arguments", input.name);
}

static int run_menu(const struct args *args)
{
	struct list list = {
		.menu = menu_add(NULL, TEXTLCD_ITEM_MENU, args->option[OPT_TITLE] ?: ""),
		.start = args->option[OPT_START],
	};
	struct menu_options options;
	struct textlcd_item *picked;

	menu_parse_options(&options, args);
	textlcd_item_set_flags(list.menu, TEXTLCD_ITEM_NO_BACK, TEXTLCD_ITEM_NO_BACK);
	if (!args->count || args->option[OPT_FILE])
		read_items(&list, args);
	for (unsigned int i = 0; i < args->count; i++)
		add_item(&list, args->operands[i]);
	if (list.start)
		die_usage("--start cannot be '%s', which is none of the items", list.start);

	picked = menu_ask(list.menu, &options, args);
	if (!picked)
		return EXIT_FAILURE;
	puts(textlcd_item_data(picked));
	return EXIT_SUCCESS;
}

const struct command menu_command = {
	.name = "menu",
	.operands = "[ITEM...]",
	.summary = "Let the user pick an item with keys or a knob, and print it",
	.example = "lcdctl menu --title Player Play Stop Reboot",
	.options = MENU_OPTIONS | INPUT_OPTIONS | BIT(OPT_TITLE) | BIT(OPT_START),
	.max_operands = ANY_OPERANDS,
	.run = run_menu,
};

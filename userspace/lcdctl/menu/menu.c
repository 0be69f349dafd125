// SPDX-License-Identifier: GPL-2.0
/* lcdctl menu: a list in a window, from which the user picks one item. */
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../display.h"
#include "../input.h"
#include "keys.h"

#define MOST_ITEMS	100000
#define MOST_MEGABYTES	10

enum { WATCH_SIGNALS, WATCH_DISPLAY, WATCH_TERMINAL, WATCH_DEVICES };

struct menu {
	struct display display;
	struct area area;
	char **items;
	int count;
	int chosen;
	int top;
	struct key_device devices[MAX_KEY_DEVICES];
	struct pollfd watch[WATCH_DEVICES + MAX_KEY_DEVICES];
	unsigned int watched;
};

static void read_items(struct menu *menu, const struct args *args)
{
	struct input input;
	size_t bytes = 0;

	if (args->count && !args->option[OPT_FILE]) {
		menu->items = args->operands;
		menu->count = args->count;
		return;
	}

	input_open(&input, args);
	for (const char *line; (line = plain_line(&input.text));) {
		if (input.text.line_was_cut)
			die("%s:%lu: an item takes at most %u bytes", input.name,
			    input.text.line_number, TEXTLCD_MAX_TEXT);
		if (!line[strspn(line, " \t")])
			continue;
		bytes += strlen(line);
		if (menu->count == MOST_ITEMS || bytes > MOST_MEGABYTES * 1000000)
			die("%s is too long; a menu takes %u items and %u MB", input.name,
			    MOST_ITEMS, MOST_MEGABYTES);
		menu->items = allocated(reallocarray(menu->items, menu->count + 1, sizeof(char *)));
		menu->items[menu->count++] = allocated(strdup(line));
	}
	input_close(&input);
	if (!menu->count)
		die("%s has no items; give one on each line, or as arguments", input.name);
}

static void open_keys(struct menu *menu, const char *paths)
{
	unsigned int count = key_devices_open(menu->devices, paths);

	menu->watch[WATCH_SIGNALS] = (struct pollfd){ divert_signals(), POLLIN };
	menu->watch[WATCH_DISPLAY] = (struct pollfd){ textlcd_fd(menu->display.lcd) };
	menu->watch[WATCH_TERMINAL] = (struct pollfd){ key_terminal_open(), POLLIN };
	if (!count && menu->watch[WATCH_TERMINAL].fd < 0)
		die("found no keys and no terminal; join the group input, or use --keys");

	menu->watched = WATCH_DEVICES;
	for (unsigned int i = 0; i < count; i++)
		menu->watch[menu->watched++] =
			(struct pollfd){ key_device_fd(&menu->devices[i]), POLLIN };
}

/* Only the chosen item scrolls, so that the others can be read. */
static void draw(const struct menu *menu)
{
	const struct display *display = &menu->display;
	struct area mark = { .width = 1 }, still = menu->area;

	still.step_ms = 0;
	display_hold(display, true);
	for (int row = 0; row < (int)menu->area.height; row++) {
		int item = menu->top + row;

		area_show(&mark, display, row, item == menu->chosen ? ">" : "");
		area_show(item == menu->chosen ? &menu->area : &still, display, row,
			  item < menu->count ? menu->items[item] : "");
	}
	display_hold(display, false);
	display_check(display, textlcd_wake(display->lcd));
}

/* The list goes round, so that two buttons are enough. */
static void move(struct menu *menu, int steps)
{
	int rows = menu->area.height;

	menu->chosen = (menu->chosen + steps % menu->count + menu->count) % menu->count;
	if (menu->chosen < menu->top)
		menu->top = menu->chosen;
	if (menu->chosen >= menu->top + rows)
		menu->top = menu->chosen - rows + 1;
}

static struct key next_key(struct menu *menu, int timeout_ms)
{
	for (;;) {
		for (unsigned int i = 0; i < menu->watched - WATCH_DEVICES; i++) {
			struct key key = key_device_read(&menu->devices[i]);

			if (key.action)
				return key;
		}
		if (poll(menu->watch, menu->watched, timeout_ms) <= 0 ||
		    menu->watch[WATCH_SIGNALS].revents || menu->watch[WATCH_DISPLAY].revents)
			return (struct key){ ACTION_CANCEL };
		if (menu->watch[WATCH_TERMINAL].revents)
			return key_terminal_read(menu->watch[WATCH_TERMINAL].fd);
	}
}

static int run_menu(const struct args *args)
{
	const char *timeout = args->option[OPT_FOR];
	int timeout_ms = timeout ? (int)parse_ms("--for", timeout, 0.1, LONGEST_SECONDS) : -1;
	struct textlcd_window window = { .priority = TEXTLCD_PRIORITY_MENU };
	struct menu menu = {};
	struct key key = {};

	area_parse(&menu.area, args);
	area_parse_pace(&menu.area, args);
	window_parse(&window, args);
	read_items(&menu, args);
	display_open(&menu.display, args, 0);
	window_open(&window, &menu.display, &menu.area);
	if (menu.area.width < 2)
		die("a menu needs two columns at least");
	menu.area.col++;
	menu.area.width--;
	open_keys(&menu, args->option[OPT_KEYS]);

	while (key.action != ACTION_CHOOSE && key.action != ACTION_CANCEL) {
		move(&menu, key.steps);
		draw(&menu);
		key = next_key(&menu, timeout_ms);
	}
	display_close(&menu.display);
	if (key.action == ACTION_CANCEL)
		return EXIT_FAILURE;
	puts(menu.items[menu.chosen]);
	return EXIT_SUCCESS;
}

const struct command menu_command = {
	.name = "menu",
	.operands = "[ITEM...]",
	.summary = "Let the user pick an item with keys or a knob, and print it",
	.example = "lcdctl menu Play Stop Reboot",
	.options = (AREA_OPTIONS & ~BIT(OPT_ALIGN)) | INPUT_OPTIONS | BIT(OPT_PRIORITY) |
		   BIT(OPT_SPEED) | BIT(OPT_FOR) | BIT(OPT_KEYS),
	.max_operands = ANY_OPERANDS,
	.run = run_menu,
};

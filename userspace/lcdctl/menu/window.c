// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "../../common/typed-keys.h"
#include "../strutil.h"
#include "keys.h"
#include "window.h"

enum { WATCH_SIGNALS, WATCH_DISPLAY, WATCH_TERMINAL, WATCH_DEVICES };

struct keys {
	const struct display *display;
	struct key_device devices[MAX_KEY_DEVICES];
	struct pollfd watch[WATCH_DEVICES + MAX_KEY_DEVICES];
	unsigned int count;		/* of devices */
	bool from_driver;
	bool was_dark;
};

static struct termios before;
static int terminal;

static void restore_terminal(void)
{
	tcsetattr(terminal, TCSANOW, &before);
}

/* Returns -1 if the program is not in the foreground of one. */
static int open_terminal(void)
{
	struct termios raw;

	terminal = open("/dev/tty", O_RDWR | O_CLOEXEC);
	if (terminal < 0 || tcgetpgrp(terminal) != getpgrp() || tcgetattr(terminal, &before))
		return -1;

	raw = before;
	raw.c_lflag &= ~(ICANON | ECHO);
	raw.c_cc[VMIN] = 1;
	raw.c_cc[VTIME] = 0;
	atexit(restore_terminal);
	tcsetattr(terminal, TCSANOW, &raw);
	return terminal;
}

/* A display with no keys of its own, or with a driver from before 1.3, uses the board's. */
static void open_keys(struct keys *keys, const char *paths)
{
	struct textlcd *lcd = keys->display->lcd;
	struct textlcd_keys own = { };

	keys->from_driver = !paths && !textlcd_get_keys(lcd, &own) &&
			    !textlcd_set_keys(lcd, TEXTLCD_ALL_KEYS, 0, 0);
	if (!own.present)
		keys->count = key_devices_open(keys->devices, paths);

	keys->watch[WATCH_SIGNALS] = (struct pollfd){ divert_signals(), POLLIN };
	keys->watch[WATCH_DISPLAY] = (struct pollfd){
		textlcd_fd(lcd), (keys->from_driver ? POLLIN : 0) | (keys->count ? POLLPRI : 0)
	};
	keys->watch[WATCH_TERMINAL] = (struct pollfd){ open_terminal(), POLLIN };
	if (!own.present && !keys->count && keys->watch[WATCH_TERMINAL].fd < 0)
		die("found no keys and no terminal; see 'sudo lcdctl keys --learn', or use --keys");
	for (unsigned int i = 0; i < keys->count; i++)
		keys->watch[WATCH_DEVICES + i] =
			(struct pollfd){ key_device_fd(&keys->devices[i]), POLLIN };
}

static bool is_dark(const struct display *display)
{
	struct textlcd_frame frame;
	unsigned int level;

	display_check(display, textlcd_get_frame(display->lcd, &frame));
	return !frame.brightness && !textlcd_get_brightness(display->lcd, &level) && level;
}

/*
 * As with the driver's keys, a press in the dark only wakes the light. A plate's driver
 * wakes that itself, just after the press, and so the look before this one counts too.
 */
static bool take_device_key(struct keys *keys, struct textlcd_event *key)
{
	bool was_dark = keys->was_dark;

	keys->was_dark = keys->count && is_dark(keys->display);
	for (unsigned int i = 0; i < keys->count; i++) {
		if (!key_device_read(&keys->devices[i], key))
			continue;
		if (was_dark || keys->was_dark)
			key->type = 0;
		keys->was_dark = false;
		return true;
	}
	return false;
}

static bool take_typed_key(struct keys *keys, struct textlcd_event *key)
{
	int typed = read_typed_key(terminal);

	*key = (struct textlcd_event){ TEXTLCD_EVENT_KEY, .key = typed };
	if (is_dark(keys->display))
		key->type = 0;
	return typed >= 0;
}

/* Returns false if the menu is to end. */
static bool next_key(struct keys *keys, int timeout_ms, struct textlcd_event *key)
{
	long long end_ms = now_ms() + timeout_ms;

	for (;;) {
		int taken = keys->from_driver ? textlcd_get_event(keys->display->lcd, key, 0) : 0;
		long long left = end_ms - now_ms();

		display_check(keys->display, taken);
		if (taken || take_device_key(keys, key))
			return true;
		if (timeout_ms >= 0 && left <= 0)
			return false;
		if (poll(keys->watch, WATCH_DEVICES + keys->count, timeout_ms < 0 ? -1 : left) < 1)
			return false;
		if (keys->watch[WATCH_SIGNALS].revents ||
		    (keys->watch[WATCH_DISPLAY].revents & POLLHUP))
			return false;
		if (keys->watch[WATCH_TERMINAL].revents)
			return take_typed_key(keys, key);
	}
}

void menu_parse_options(struct menu_options *options, const struct args *args)
{
	const char *timeout = args->option[OPT_FOR];

	options->timeout_ms = timeout ? (int)parse_ms("--for", timeout, 0.1, LONGEST_SECONDS) : -1;
	options->window = (struct textlcd_window){ .priority = TEXTLCD_PRIORITY_MENU };
	area_parse(&options->area, args);
	area_parse_pace(&options->area, args);
	window_parse(&options->window, args);
}

struct textlcd_item *menu_add(struct textlcd_item *parent, enum textlcd_item_type type,
			      const char *label)
{
	char *cut = text_of("%.*s", TEXTLCD_MAX_TEXT, label);
	struct textlcd_item *item = allocated(textlcd_item_add(parent, type, cut));

	free(cut);
	return item;
}

struct textlcd_item *menu_ask(struct textlcd_item *menu, struct menu_options *options,
			      const struct args *args)
{
	struct textlcd_item *item = NULL;
	struct textlcd_event key;
	struct display display;
	struct keys keys = { .display = &display };
	int result = 0;

	display_open(&display, args, 0);
	window_open(&options->window, &display, &options->area);
	if (options->area.width < 2)
		die("a menu needs two columns at least");
	textlcd_menu_set_pace(menu, options->area.step_ms);
	open_keys(&keys, args->option[OPT_KEYS]);

	while (!(result & (TEXTLCD_MENU_PICKED | TEXTLCD_MENU_CLOSED))) {
		display_check(&display, textlcd_menu_draw(menu, display.lcd));
		display_check(&display, textlcd_wake(display.lcd));
		if (!next_key(&keys, options->timeout_ms, &key))
			break;
		result = textlcd_menu_feed(menu, &key, &item);
		display_check(&display, result);
	}
	display_close(&display);
	return result & TEXTLCD_MENU_PICKED ? item : NULL;
}

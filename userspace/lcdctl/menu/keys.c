// SPDX-License-Identifier: GPL-2.0
/* lcdctl keys: shows what is pressed, or learns which buttons are the display's keys. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../settings/store.h"
#include "keys.h"

static void open_window(struct display *display, const struct args *args)
{
	struct textlcd_window window = {
		.priority = TEXTLCD_PRIORITY_NOTICE, .flags = TEXTLCD_WINDOW_AWAKE,
	};
	struct textlcd_keys keys;

	display_open(display, args, 0);
	display_check(display, textlcd_get_keys(display->lcd, &keys));
	if (!keys.present && !args->option[OPT_LEARN])
		die("%s has no keys; 'sudo lcdctl keys --learn' gives it some", display->path);
	display_check(display, textlcd_set_window(display->lcd, &window));
}

static int learn(const struct args *args)
{
	int timeout_ms = parse_ms("--for", args->option[OPT_FOR] ?: "10", 0.1, LONGEST_SECONDS);
	struct stored stored = nothing_stored();
	struct display display;
	int error;

	options_exclude(args, OPT_LEARN, BIT(OPT_COUNT));
	if (geteuid())
		die("only root may give keys to a display; use sudo");
	open_window(&display, args);
	store_display_name(&display);

	stored.keymap = learn_keymap(display.lcd, timeout_ms);
	if (!*stored.keymap)
		die("nothing was pressed, so the keys stay as they were");
	error = store_set_keymap(&display, stored.keymap);
	if (error)
		die("cannot give those keys to %s: %s", display.path, strerror(error));
	if (args->option[OPT_SAVE])
		store_write(&display, &stored);
	return display_close(&display);
}

static void describe(const struct textlcd_event *event, char *text, size_t size)
{
	const char *name = textlcd_key_name(event->key) ?: "lost";

	if (event->key == TEXTLCD_KEY_KNOB)
		snprintf(text, size, "%s %+d", name, event->steps);
	else
		snprintf(text, size, "%s%s", name,
			 event->flags & TEXTLCD_EVENT_REPEAT ? " repeat" : "");
}

static int run_keys(const struct args *args)
{
	const char *timeout = args->option[OPT_FOR], *count = args->option[OPT_COUNT];
	int timeout_ms = timeout ? (int)parse_ms("--for", timeout, 0.1, LONGEST_SECONDS) : -1;
	unsigned int left = count ? parse_whole("--count", count, 1, 1000000) : 0;
	char text[32] = "Press a key";
	struct textlcd_event event;
	struct display display;
	int taken;

	if (args->option[OPT_LEARN])
		return learn(args);
	if (args->option[OPT_SAVE])
		die_usage("--save goes with --learn");
	open_window(&display, args);
	display_check(&display, textlcd_set_keys(display.lcd, TEXTLCD_ALL_KEYS, 0, 0));

	do {
		display_check(&display,
			      textlcd_scroll_at(display.lcd, 0, 0, 0, TEXTLCD_ALIGN_LEFT, text));
		taken = textlcd_get_event(display.lcd, &event, timeout_ms);
		display_check(&display, taken);
		if (!taken)
			break;
		describe(&event, text, sizeof(text));
		puts(text);
		flush_output();
	} while (!count || --left);
	return display_close(&display);
}

const struct command keys_command = {
	.name = "keys",
	.summary = "Print the keys that are pressed, or learn which they are",
	.example = "sudo lcdctl keys --learn --save",
	.options = BIT(OPT_LEARN) | BIT(OPT_SAVE) | BIT(OPT_FOR) | BIT(OPT_COUNT),
	.run = run_keys,
};

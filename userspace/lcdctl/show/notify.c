// SPDX-License-Identifier: GPL-2.0
/* lcdctl notify: text in a window over everything, for a while. */
#include <poll.h>
#include <string.h>

#include "../display.h"
#include "../input.h"

/* Each line gets a row, in which it scrolls if need be. The last row takes all that is left. */
static void show_lines(const struct area *area, const struct display *display, char *text)
{
	for (unsigned int row = 0; row < area->height && text; row++)
		area_show(area, display, row, row + 1 < area->height ? strsep(&text, "\n") : text);
}

static bool fits_wrapped(const struct area *area, const struct display *display, const char *text)
{
	for (unsigned int row = 0; row < area->height; row++)
		text += display_bytes_that_fit(display, text, area->width);
	return !*text;
}

static void show(const struct area *area, const struct display *display, char *text, bool aligned)
{
	/* One line that fits in several rows is easier to read wrapped. */
	if (!aligned && !strchr(text, '\n') && fits_wrapped(area, display, text)) {
		display_check(display, textlcd_clear(display->lcd));
		display_check(display, textlcd_write(display->lcd, text, strlen(text)));
	} else {
		show_lines(area, display, text);
	}
}

static int run_notify(const struct args *args)
{
	unsigned int ms = parse_ms("--for", args->option[OPT_FOR] ?: "3", 0.1, LONGEST_SECONDS);
	struct textlcd_window window = { .priority = TEXTLCD_PRIORITY_NOTICE };
	struct display display;
	struct input input;
	struct area area;
	char *text;

	area_parse(&area, args);
	area_parse_pace(&area, args);
	if (args->option[OPT_AT] && !args->option[OPT_HEIGHT])
		area.height = 1;
	window_parse(&window, args);
	input_open(&input, args);
	display_open(&display, args, 0);
	window_open(&window, &display, &area);
	text = input_read_all(&input, "a notice");

	/* Until the boot after an upgrade, the driver may not know this flag. */
	window.flags |= TEXTLCD_WINDOW_AWAKE;
	textlcd_set_window(display.lcd, &window);

	display_hold(&display, true);
	show(&area, &display, text, args->option[OPT_ALIGN]);
	display_hold(&display, false);
	display_check(&display, textlcd_wake(display.lcd));
	display_check(&display, textlcd_sync(display.lcd));

	poll(&(struct pollfd){ .fd = textlcd_fd(display.lcd) }, 1, ms);
	return display_close(&display);
}

const struct command notify_command = {
	.name = "notify",
	.operands = "[TEXT...]",
	.summary = "Show text over everything, for a few seconds",
	.example = "lcdctl notify --for 5 'Door open'",
	.options = AREA_OPTIONS | INPUT_OPTIONS | BIT(OPT_FOR) | BIT(OPT_PRIORITY) | BIT(OPT_SPEED),
	.max_operands = ANY_OPERANDS,
	.run = run_notify,
};

// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl marquee: the start of the text on the base screen, and over it a window
 * in which the driver scrolls it. However this ends, it then has nothing to write.
 */
#include <limits.h>
#include <poll.h>

#include "../display.h"
#include "../input.h"

/* Returns false on a signal, or if the display goes. */
static bool wait_for_round(const struct display *display, int signals, unsigned int round_ms)
{
	struct pollfd watch[] = {
		{ .fd = signals, .events = POLLIN },
		{ .fd = textlcd_fd(display->lcd) },
	};

	return !poll(watch, ARRAY_SIZE(watch), round_ms);
}

static int run_marquee(const struct args *args)
{
	const char *count = args->option[OPT_COUNT], *text;
	unsigned int rounds = count ? parse_whole("--count", count, 1, 1000000) : 0, round_ms;
	struct textlcd_window window = { .priority = INT_MIN };
	struct display base, cover;
	struct area area, inside;
	struct input input;
	int signals;

	area_parse(&area, args);
	area.height = 1;
	inside = area;
	area_parse_pace(&inside, args);
	input_open(&input, args);
	display_open(&base, args, 0);
	area_fit(&area, &base);
	text = input_read_all(&input, "a marquee");

	display_open(&cover, args, 0);
	window_open(&window, &cover, &inside);
	area_show(&area, &base, 0, text);
	signals = divert_signals();
	round_ms = area_scroll(&inside, &cover, 0, text).round_ms;

	while (round_ms && wait_for_round(&cover, signals, round_ms)) {
		if (count && !--rounds) {
			area_show(&area, &base, 0, text);
			break;
		}
	}
	textlcd_close(cover.lcd);
	return display_close(&base);
}

const struct command marquee_command = {
	.name = "marquee",
	.operands = "[TEXT...]",
	.summary = "Scroll text that is too long for its row, while this runs",
	.example = "lcdctl marquee --at 0,1 'A title that is too long for its row'",
	.options = BIT(OPT_AT) | BIT(OPT_WIDTH) | BIT(OPT_ALIGN) | BIT(OPT_SPEED) | BIT(OPT_COUNT) |
		   INPUT_OPTIONS,
	.max_operands = ANY_OPERANDS,
	.run = run_marquee,
};

// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee: text that runs through a field, while the rest of the screen stands. */
#include <poll.h>

#include "display.h"
#include "input.h"

#define GAP			3
#define MAX_CHARACTERS		65536
#define FIRST_PAUSE_MS		1000
#define ZERO_WIDTH_JOINER	0x200d

struct marquee {
	int chars[MAX_CHARACTERS + GAP];
	size_t length;
};

static bool starts_cell(const struct marquee *marquee, size_t index)
{
	static const struct { int first, last; } zero_width[] = {
#include "zero-width.h"
	};
	int ch = marquee->chars[index];

	for (size_t i = 0; i < ARRAY_SIZE(zero_width); i++)
		if (ch >= zero_width[i].first && ch <= zero_width[i].last)
			return false;
	return !index || marquee->chars[index - 1] != ZERO_WIDTH_JOINER || ch < ZERO_WIDTH_JOINER;
}

static size_t count_cells(const struct marquee *marquee)
{
	size_t cells = 0;

	for (size_t i = 0; i < marquee->length; i++)
		cells += starts_cell(marquee, i);
	return cells;
}

static void add(struct marquee *marquee, int ch)
{
	if (marquee->length == MAX_CHARACTERS)
		die("the text is too long; a marquee takes %u characters", MAX_CHARACTERS);
	marquee->chars[marquee->length++] = ch;
}

/* Joins the lines with a space. */
static void read_text(struct marquee *marquee, struct input *input)
{
	bool space_pending = false;

	for (int ch; (ch = plain_next(&input->text)) != SOURCE_END;) {
		if (ch != '\n' && space_pending)
			add(marquee, ' ');
		if (ch != '\n')
			add(marquee, ch == '\t' ? ' ' : ch);
		space_pending = ch == '\n' && marquee->length;
	}
	input_close(input);
}

/* Shows the text from @start, going round once at most. */
static void show_from(const struct marquee *marquee, const struct area *area,
		      const struct display *display, size_t start)
{
	char text[TEXTLCD_MAX_TEXT + 1] = "";
	size_t used = 0;

	for (size_t i = 0; i < marquee->length && used + UTF8_MAX < sizeof(text); i++)
		used += utf8_encode(marquee->chars[(start + i) % marquee->length], text + used);
	area_show(area, display, 0, text);
}

/* Returns false on a signal, or if the display goes. */
static bool run_round(const struct marquee *marquee, const struct area *area,
		      const struct display *display, int step_ms, int signals)
{
	struct pollfd watch[] = {
		{ .fd = signals, .events = POLLIN },
		{ .fd = textlcd_fd(display->lcd) },
	};
	int pause_ms = step_ms > FIRST_PAUSE_MS ? step_ms : FIRST_PAUSE_MS;

	for (size_t i = 0; i < marquee->length; i++) {
		if (i && !starts_cell(marquee, i))
			continue;
		show_from(marquee, area, display, i);
		if (poll(watch, ARRAY_SIZE(watch), i ? step_ms : pause_ms) > 0)
			return false;
	}
	return true;
}

static int run_marquee(const struct args *args)
{
	static struct marquee marquee;
	const char *count = args->option[OPT_COUNT];
	unsigned int rounds = count ? parse_whole("--count", count, 1, 1000000) : 0;
	double speed = parse_decimal("--speed", args->option[OPT_SPEED] ?: "3");
	struct display display;
	struct input input;
	struct area area;

	if (speed < 0.1 || speed > 100)
		die_usage("--speed cannot be %g; use 0.1 to 100 cells a second", speed);
	area_parse(&area, args);
	input_open(&input, args);
	display_open(&display, args, 0);
	area_fit(&area, &display);
	read_text(&marquee, &input);

	if (count_cells(&marquee) > area.width) {
		int signals = divert_signals();

		for (int i = 0; i < GAP; i++)
			marquee.chars[marquee.length++] = ' ';
		while (!count || rounds--)
			if (!run_round(&marquee, &area, &display, 1000 / speed, signals))
				break;
	}
	show_from(&marquee, &area, &display, 0);
	return display_close(&display);
}

const struct command marquee_command = {
	.name = "marquee",
	.operands = "[TEXT...]",
	.summary = "Scroll text that is too long for its row",
	.options = BIT(OPT_AT) | BIT(OPT_WIDTH) | BIT(OPT_ALIGN) | BIT(OPT_SPEED) | BIT(OPT_COUNT) |
		   INPUT_OPTIONS,
	.max_operands = ANY_OPERANDS,
	.run = run_marquee,
};

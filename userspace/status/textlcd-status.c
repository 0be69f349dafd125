// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd-status: keeps a machine's name, address, load and temperature on a
 * display, as a page. It fills each row with textlcd_write_at(), so nothing flickers
 * and no text is taken for an escape; what does not fit is shown in turns.
 */
#include <err.h>
#include <errno.h>
#include <getopt.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <textlcd.h>

#include "facts.h"

#define EXIT_USAGE	2
#define MAX_INTERVAL	3600

struct settings {
	const char *device;
	const char *message;
	struct timespec interval;
};

/* Each line holds one character at least. */
struct page {
	char lines[MAX_FACTS * FACT_SIZE][FACT_SIZE + TEXTLCD_MAX_COLS];
	unsigned int count;
	unsigned int rows;		/* in which they take turns */
	const char *address;		/* for the row below those, or NULL */
};

/* The bytes in the first @cells characters of @text. */
static int prefix_length(const char *text, unsigned int cells)
{
	int length = 0;

	for (; text[length]; length++)
		if ((text[length] & 0xc0) != 0x80 && !cells--)
			break;
	return length;
}

/* The label goes first if there is no room. A value is never cut: half an address misleads. */
static void add_fact(struct page *page, const struct fact *fact, unsigned int cols)
{
	const char *rest = fact->value;
	unsigned int label = strlen(fact->label);

	if (label && label < cols && !rest[prefix_length(rest, cols - label)]) {
		snprintf(page->lines[page->count++], sizeof(page->lines[0]), "%s%s", fact->label,
			 rest);
		return;
	}
	for (int length; (length = prefix_length(rest, cols)); rest += length)
		snprintf(page->lines[page->count++], sizeof(page->lines[0]), "%.*s", length, rest);
}

/* If the facts have to take turns, the address keeps the last row. */
static void lay_out(struct page *page, const struct fact *facts, unsigned int count,
		    const struct textlcd_geometry *size)
{
	page->count = 0;
	page->rows = size->rows;
	page->address = NULL;
	for (unsigned int i = 0; i < count; i++)
		add_fact(page, &facts[i], size->cols);
	if (page->count <= size->rows || size->rows == 1)
		return;

	page->count = 0;
	page->rows--;
	for (unsigned int i = 0; i < count; i++) {
		if (facts[i].is_address)
			page->address = facts[i].value;
		else
			add_fact(page, &facts[i], size->cols);
	}
}

/*
 * Its turn is long enough for all of its screens. A driver that has no windows,
 * as between an upgrade and the next boot, gets the text on the base screen.
 */
static int take_page(struct textlcd *lcd, const struct page *page, const struct timespec *interval)
{
	unsigned int screens = (page->count + page->rows - 1) / page->rows;
	struct textlcd_window window = {
		.priority = TEXTLCD_PRIORITY_PAGE,
		.turn_ms = screens *
			   (interval->tv_sec * 1000 + (interval->tv_nsec + 500000) / 1000000),
		.flags = TEXTLCD_WINDOW_QUIET,
	};

	return textlcd_set_window(lcd, &window) && errno != ENOTTY ? -1 : 0;
}

static int show_address(struct textlcd *lcd, const struct page *page)
{
	if (!textlcd_scroll_at(lcd, 0, page->rows, 0, TEXTLCD_ALIGN_LEFT, page->address))
		return 0;
	return textlcd_write_at(lcd, 0, page->rows, 0, TEXTLCD_ALIGN_LEFT, page->address);
}

/* Shows the facts from line *@next on, and moves that to the following screenful. */
static int show(struct textlcd *lcd, const struct timespec *interval, unsigned int *next)
{
	struct fact facts[MAX_FACTS];
	struct textlcd_frame frame;
	static struct page page;

	if (textlcd_get_frame(lcd, &frame))
		return -1;
	lay_out(&page, facts, gather_facts(facts), &frame.geometry);
	if (take_page(lcd, &page, interval))
		return -1;

	if (*next >= page.count || *next % page.rows)
		*next = 0;
	for (unsigned int row = 0; row < page.rows; row++, ++*next)
		if (textlcd_write_at(lcd, 0, row, 0, TEXTLCD_ALIGN_LEFT,
				     *next < page.count ? page.lines[*next] : ""))
			return -1;
	return page.address ? show_address(lcd, &page) : 0;
}

/* It goes on the base screen, which is what shows once the page has gone. */
static void say_goodbye(const char *path, const char *message)
{
	struct textlcd *lcd = textlcd_open(path, 0);

	if (!lcd || textlcd_clear(lcd) ||
	    textlcd_write_at(lcd, 0, 0, 0, TEXTLCD_ALIGN_LEFT, message) || textlcd_sync(lcd))
		warn("cannot show the last message");
	textlcd_close(lcd);
}

/* Returns the handle to use next time: NULL while the display is away. */
static struct textlcd *update(struct textlcd *lcd, const struct settings *settings)
{
	const char *device = settings->device;
	static unsigned int next_line;
	static int last_error;

	if (!lcd)
		lcd = textlcd_open(device, 0);
	if (lcd && !show(lcd, &settings->interval, &next_line)) {
		if (last_error)
			warnx("now using %s", textlcd_path(lcd));
		last_error = 0;
		return lcd;
	}

	if (errno == ENOENT)
		errno = ENODEV;
	if (errno != last_error) {
		last_error = errno;
		warn("waiting for %s", device && *device ? device : "a display");
	}
	textlcd_close(lcd);
	next_line = 0;
	return NULL;
}

static void parse_interval(const char *text, struct timespec *interval)
{
	char *end;
	double seconds = strtod(text, &end);

	if (*end || !(seconds >= 0.1 && seconds <= MAX_INTERVAL))
		errx(EXIT_USAGE, "--interval cannot be '%s'; use 0.1 to %d seconds", text,
		     MAX_INTERVAL);
	interval->tv_sec = seconds;
	interval->tv_nsec = (seconds - interval->tv_sec) * 1e9;
}

static void parse_arguments(int argc, char **argv, struct settings *settings)
{
	static const struct option options[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "interval", required_argument, NULL, 'i' },
		{ "message", required_argument, NULL, 'm' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};

	for (int option; (option = getopt_long(argc, argv, "d:i:m:h", options, NULL)) != -1;) {
		switch (option) {
		case 'd':
			settings->device = optarg;
			break;
		case 'i':
			parse_interval(optarg, &settings->interval);
			break;
		case 'm':
			settings->message = optarg;
			break;
		case 'h':
			puts("Usage: textlcd-status [OPTION...]\n"
			     "Keep the host name, address, load and temperature on a display.\n\n"
			     "  -d, --device DISPLAY    a path, number or label (default: the first)\n"
			     "  -i, --interval SECONDS  time between updates (default 4)\n"
			     "  -m, --message TEXT      what to leave on the display at the end\n"
			     "  -h, --help              print this help");
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_USAGE, "see 'textlcd-status --help'");
		}
	}
	if (optind < argc)
		errx(EXIT_USAGE, "'%s' is no option; see 'textlcd-status --help'", argv[optind]);
}

int main(int argc, char **argv)
{
	struct settings settings = {
		.device = getenv("TEXTLCD_DEVICE"),
		.message = "Goodbye",
		.interval.tv_sec = 4,
	};
	struct textlcd *lcd = NULL;
	sigset_t stop;

	parse_arguments(argc, argv, &settings);
	sigemptyset(&stop);
	sigaddset(&stop, SIGINT);
	sigaddset(&stop, SIGTERM);
	sigprocmask(SIG_BLOCK, &stop, NULL);

	do
		lcd = update(lcd, &settings);
	while (sigtimedwait(&stop, NULL, &settings.interval) < 0);

	if (lcd)
		say_goodbye(textlcd_path(lcd), settings.message);
	textlcd_close(lcd);
	return EXIT_SUCCESS;
}

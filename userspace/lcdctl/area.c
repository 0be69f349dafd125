// SPDX-License-Identifier: GPL-2.0
/* The part of the screen that --at, --width, --height and --align describe, and a window on it. */
#include <fcntl.h>
#include <unistd.h>

#include "display.h"
#include "strutil.h"

void area_parse_cell(struct area *area, const char *what, const char *text)
{
	if (!scan_pair(text, ",", &area->col, &area->row))
		die_usage("%s cannot be '%s'; use COL,ROW, where 0,0 is the top left", what, text);
}

void area_parse(struct area *area, const struct args *args)
{
	static const char *const sides[] = {
		[TEXTLCD_ALIGN_LEFT] = "left",
		[TEXTLCD_ALIGN_RIGHT] = "right",
		[TEXTLCD_ALIGN_CENTER] = "center",
		NULL
	};
	const char *const *option = args->option;

	*area = (struct area){ .align = parse_choice("--align", option[OPT_ALIGN], sides) };
	if (option[OPT_AT])
		area_parse_cell(area, "--at", option[OPT_AT]);
	if (option[OPT_WIDTH])
		area->width = parse_whole("--width", option[OPT_WIDTH], 1, TEXTLCD_MAX_COLS);
	if (option[OPT_HEIGHT])
		area->height = parse_whole("--height", option[OPT_HEIGHT], 1, TEXTLCD_MAX_ROWS);
}

void area_parse_pace(struct area *area, const struct args *args)
{
	double speed = parse_decimal("--speed", args->option[OPT_SPEED] ?: "3");

	if (speed < 0.1 || speed > 100)
		die_usage("--speed cannot be %g; use 0.1 to 100 cells a second", speed);
	area->step_ms = 1000 / speed;
}

/* Fits one direction, and returns the area's size in it. */
static unsigned int fit(const struct display *display, const char *unit, const char *option,
			unsigned int start, unsigned int size, unsigned int limit)
{
	const struct textlcd_geometry *geometry = &display->geometry;

	if (start >= limit)
		die("%s %u is outside %s, a %ux%u display; use a %s from 0 to %u", unit, start,
		    display->path, geometry->cols, geometry->rows, unit, limit - 1);
	if (size > limit - start)
		die("%s %u from %s %u runs off %s, a %ux%u display; use at most %u", option, size,
		    unit, start, display->path, geometry->cols, geometry->rows, limit - start);
	return size ?: limit - start;
}

void area_fit(struct area *area, const struct display *display)
{
	const struct textlcd_geometry *geometry = &display->geometry;

	if (area->row >= geometry->rows && area->row < geometry->cols &&
	    area->col < geometry->rows && area->row > TEXTLCD_MAX_ROWS)
		die("row %u is outside %s; the column comes first, as in %u,%u", area->row,
		    display->path, area->row, area->col);
	area->width = fit(display, "column", "--width", area->col, area->width, geometry->cols);
	area->height = fit(display, "row", "--height", area->row, area->height, geometry->rows);
}

struct textlcd_scroll area_scroll(const struct area *area, const struct display *display,
				  unsigned int row, const char *text)
{
	struct textlcd_scroll scroll = {
		.field = { .col = area->col, .row = area->row + row, .width = area->width,
			   .align = area->align },
		.step_ms = area->step_ms,
		.pause_ms = TEXTLCD_PAUSE_MS,
	};

	display_check(display, textlcd_scroll(display->lcd, &scroll, text));
	return scroll;
}

/* Fills one of the area's rows. */
void area_show(const struct area *area, const struct display *display, unsigned int row,
	       const char *text)
{
	if (area->step_ms)
		area_scroll(area, display, row, text);
	else
		display_check(display, textlcd_write_at(display->lcd, area->col, area->row + row,
							area->width, area->align, text));
}

/* Changes only what the options give. */
void window_parse(struct textlcd_window *window, const struct args *args)
{
	const char *priority = args->option[OPT_PRIORITY], *turn = args->option[OPT_TURN];
	double value;

	if (priority) {
		if (!scan_decimal(priority, &value) || value < -1e6 || value > 1e6 ||
		    value != (int)value)
			die_usage("--priority cannot be '%s'; use a whole number up to a million",
				  priority);
		window->priority = value;
	}
	if (turn)
		window->turn_ms = parse_ms("--turn", turn, 0.1, LONGEST_SECONDS);
	if (args->option[OPT_QUIET])
		window->flags |= TEXTLCD_WINDOW_QUIET;
}

/* Turns @display into a window on @area, which then stands for all of that window. */
void window_open(struct textlcd_window *window, struct display *display, struct area *area)
{
	area_fit(area, display);
	window->col = area->col;
	window->row = area->row;
	window->width = area->width;
	window->height = area->height;
	display_check(display, textlcd_set_window(display->lcd, window));
	display_check(display, textlcd_get_geometry(display->lcd, &display->geometry));
	area->col = 0;
	area->row = 0;
}

/* The command line tells one script from another, which the name "python3" does not. */
const char *window_program(const struct textlcd_stack_entry *entry)
{
	int fd = open(text_of("/proc/%d/cmdline", entry->pid), O_RDONLY | O_CLOEXEC);
	char words[64];
	ssize_t length = read(fd, words, sizeof(words));

	close(fd);
	if (!entry->pid)
		return *entry->program ? printable(entry->program) : NULL;
	for (ssize_t i = 0; i < length; i++)
		words[i] = words[i] ?: ' ';
	return text_of("%s (process %d)", printable(length > 0 ?
		       trimmed(text_of("%.*s", (int)length, words)) : entry->program), entry->pid);
}

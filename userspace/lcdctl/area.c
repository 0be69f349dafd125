// SPDX-License-Identifier: GPL-2.0
/* The part of the screen that --at, --width, --height and --align describe. */
#include "display.h"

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

/* Fills one of the area's rows. */
void area_show(const struct area *area, const struct display *display, unsigned int row,
	       const char *text)
{
	display_check(display, textlcd_write_at(display->lcd, area->col, area->row + row,
						area->width, area->align, text));
}

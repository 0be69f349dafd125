// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "figure.h"

/* The caller has parsed the area. */
void easel_open(struct easel *easel, const struct args *args)
{
	unsigned int cols, rows;

	if (!args->names_device && scan_pair(getenv(WINDOW_VARIABLE) ?: "", "x", &cols, &rows) &&
	    cols && cols <= TEXTLCD_MAX_COLS && rows && rows <= TEXTLCD_MAX_ROWS)
		easel->display = (struct display){ .path = "the window",
						   .geometry = { cols, rows } };
	else
		display_open(&easel->display, args, 0);
	area_fit(&easel->area, &easel->display);
	easel->is_placed = args->option[OPT_AT];
}

/* Without --at, its rows are lines among the command's others. The next figure overwrites them. */
static void print_figure(struct easel *easel, const struct textlcd_figure *figure)
{
	const struct area *area = &easel->area;
	int spare = area->width - figure->width;
	int before = area->align == TEXTLCD_ALIGN_LEFT ? 0 :
		     area->align == TEXTLCD_ALIGN_RIGHT ? spare : spare / 2;

	if (easel->rows_printed && !easel->is_placed)
		printf(figure->height > 1 ? "\033[G\033[%uA" : "\033[G", figure->height - 1);
	for (unsigned int row = 0; row < figure->height; row++) {
		if (easel->is_placed)
			printf("\033[%u;%uH", area->row + row + 1, area->col + 1);
		else if (row)
			putchar('\n');
		printf("%*s%s%*s", before, "", figure->rows[row], spare - before, "");
	}
	easel->rows_printed = figure->height;
	flush_output();
}

static void replace(char *text, const char *from, const char *to)
{
	for (char *at; (at = strstr(text, from));)
		memmove(mempcpy(at, to, strlen(to)), at + strlen(from),
			strlen(at + strlen(from)) + 1);
}

void easel_show(struct easel *easel, struct textlcd_figure *figure)
{
	const struct area *area = &easel->area;
	struct textlcd *lcd = easel->display.lcd;
	struct textlcd_keys keys;

	if (!lcd) {
		print_figure(easel, figure);
		return;
	}

	/* After an upgrade, the module of before stays loaded, and its font lacks two strokes. */
	if (figure->height == 2 && textlcd_get_keys(lcd, &keys)) {
		replace(figure->rows[0], "⎺", "▔");
		replace(figure->rows[0], "⚌", "=");
	}
	display_check(&easel->display, textlcd_figure_at(lcd, area->col, area->row, area->width,
							 area->align, figure));
}

void easel_close(struct easel *easel)
{
	if (easel->display.lcd)
		display_close(&easel->display);
	else if (easel->rows_printed && !easel->is_placed)
		putchar('\n');
}

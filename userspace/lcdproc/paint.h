/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LCDPROC_PAINT_H
#define TEXTLCD_LCDPROC_PAINT_H

#include "server.h"

/* Only the driver knows how text falls into cells, so a cell only says which one it is. */
struct cell {
	const char *text;
	int index;
	char symbol[5];		/* if there is no text; empty for a space */
};

struct canvas {
	int cols, rows;
	long long tick;
	long long next_tick;	/* at which it will look different, or NEVER */
	struct cell cells[TEXTLCD_MAX_ROWS][TEXTLCD_MAX_COLS];
};

/* paint.c. The canvas is blank, and the screen's texts have been measured. */
void paint_screen(struct canvas *canvas, const struct screen *screen, bool heartbeat);

/* draw.c. Gives the time at which the screen next moves. */
int draw_screen(struct screen *screen, struct textlcd *lcd, long long *moves_at);

#endif

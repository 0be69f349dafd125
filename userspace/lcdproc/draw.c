// SPDX-License-Identifier: GPL-2.0
/* Sends a screen to its window, as one frame with one field for each row. */
#include <stdio.h>
#include <string.h>

#include "../common/daemon.h"
#include "paint.h"

#define CURSOR_MODES (TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK)

struct row {
	char text[TEXTLCD_MAX_TEXT + 1];
	size_t length;
};

static int measure_widgets(struct textlcd *lcd, struct widget *widget)
{
	for (size_t fitted; widget; widget = widget->next) {
		if (widget->cells < 0)
			widget->cells = measure_text(lcd, widget->text ?: "", 0, &fitted);
		if (widget->cells < 0 || measure_widgets(lcd, widget->children))
			return -1;
	}
	return 0;
}

static void append(struct row *row, int spaces, const char *text, int length)
{
	snprintf(row->text + row->length, sizeof(row->text) - row->length, "%*s%.*s", spaces, "",
		 length, text);
	row->length += strlen(row->text + row->length);
}

/* The cells of @text from @first up to @end. A character of several shows whole or not at all. */
static int append_cells(struct row *row, struct textlcd *lcd, const char *text, int first, int end)
{
	size_t start = 0, stop;
	int from = 0, to;

	for (int width = first; from < first && text[start]; width++) {
		from = measure_text(lcd, text, width, &start);
		if (from < 0)
			return -1;
	}
	to = measure_text(lcd, text, end, &stop);
	if (to < 0)
		return -1;

	if (to <= from) {
		append(row, end - first, "", 0);
		return 0;
	}
	append(row, from - first, text + start, stop - start);
	append(row, end - to, "", 0);
	return 0;
}

static int draw_row(struct textlcd *lcd, const struct canvas *canvas, int index)
{
	const struct cell *cell = canvas->cells[index], *end = cell + canvas->cols;
	struct row row;

	row.length = 0;
	for (int count; cell < end; cell += count) {
		count = 1;
		if (!cell->text) {
			append(&row, !*cell->symbol, cell->symbol, sizeof(cell->symbol));
			continue;
		}
		while (cell + count < end && cell[count].text == cell->text &&
		       cell[count].index == cell->index + count)
			count++;
		if (append_cells(&row, lcd, cell->text, cell->index, cell->index + count))
			return -1;
	}
	return textlcd_write_at(lcd, 0, index, 0, TEXTLCD_ALIGN_LEFT, row.text);
}

int draw_screen(struct screen *screen, struct textlcd *lcd, long long *moves_at)
{
	const struct server *server = screen->client->server;
	struct canvas canvas = { server->size.cols, server->size.rows, server->now / TICK_MS };
	unsigned int mode = screen->cursor_mode;

	if (measure_widgets(lcd, screen->widgets))
		return -1;
	paint_screen(&canvas, screen, server->heartbeat);
	*moves_at = canvas.next_tick == NEVER ? NEVER : canvas.next_tick * TICK_MS;

	if (textlcd_set_mode(lcd, TEXTLCD_MODE_HOLD, TEXTLCD_MODE_HOLD))
		return -1;
	for (int row = 0; row < canvas.rows; row++)
		if (draw_row(lcd, &canvas, row))
			return -1;
	if (screen->cursor_x > canvas.cols || screen->cursor_y > canvas.rows)
		mode = 0;
	if (mode && textlcd_set_cursor(lcd, screen->cursor_x - 1, screen->cursor_y - 1))
		return -1;
	return textlcd_set_mode(lcd, TEXTLCD_MODE_HOLD | CURSOR_MODES, mode);
}

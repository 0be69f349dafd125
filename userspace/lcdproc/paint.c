// SPDX-License-Identifier: GPL-2.0
/* What a screen looks like at one tick. Later widgets cover earlier ones. */
#include <stdlib.h>
#include <string.h>

#include "../common/decode.h"
#include "paint.h"

#define CELL_WIDTH	5
#define CELL_HEIGHT	8
#define TITLE_MARGIN	3
#define NARROWEST_TITLE	8
#define COLON		10
#define BEAT_TICKS	8
#define HOLLOW_TICKS	2

/* A screen or a frame. Text may run past its right edge, as clients expect. */
struct view {
	struct canvas *canvas;
	long long left, top;	/* the column and row of its cell 1,1, which scrolling moves */
	long long cols;
	int first_row, end_row;	/* those in which it shows */
};

static long long least(long long a, long long b)
{
	return a < b ? a : b;
}

static void changes_at(struct canvas *canvas, long long tick)
{
	canvas->next_tick = least(canvas->next_tick, tick);
}

/* The step that a cycle has reached. A speed is ticks for a step, or if negative steps a tick. */
static long long step_of(struct canvas *canvas, int speed, long long steps)
{
	if (!speed)
		return 0;
	if (speed < 0) {
		changes_at(canvas, canvas->tick + 1);
		return canvas->tick % steps * -speed % steps;
	}
	changes_at(canvas, (canvas->tick / speed + 1) * speed);
	return canvas->tick / speed % steps;
}

/* From 0 up to @last and down again */
static int bounce(struct canvas *canvas, int speed, int last)
{
	int step = step_of(canvas, speed, 2 * (last + 1));

	return step <= last ? step : 2 * last + 1 - step;
}

static struct cell *cell_at(const struct view *view, long long x, long long y)
{
	long long col = view->left + x - 1, row = view->top + y - 1;

	if (x < 1 || y < 1 || col < 0 || col >= view->canvas->cols || row < view->first_row ||
	    row >= view->end_row)
		return NULL;
	return &view->canvas->cells[row][col];
}

/* Each of the characters takes one cell. */
static void put_symbols(const struct view *view, long long x, long long y, const char *symbols)
{
	for (size_t length; *symbols; symbols += length) {
		struct cell *cell = cell_at(view, x++, y);

		length = utf8_length(symbols);
		if (!cell)
			continue;
		*cell = (struct cell){ };
		memcpy(cell->symbol, symbols, length);
	}
}

static void put_figure(const struct view *view, int x, int y, const struct textlcd_figure *figure)
{
	for (unsigned int row = 0; row < figure->height; row++)
		put_symbols(view, x, y + (int)row, figure->rows[row]);
}

/* Up to @count cells of a widget's text, from its cell @first */
static void put_text(const struct view *view, long long x, long long y, const struct widget *widget,
		     long long first, long long count)
{
	count = least(least(count, widget->cells - first), TEXTLCD_MAX_COLS + MOST_DEPTH);
	for (int i = 0; i < count; i++) {
		struct cell *cell = cell_at(view, x + i, y);

		if (cell)
			*cell = (struct cell){ widget->text, first + i };
	}
}

/* It rests at each end for as many ticks as it has cells. */
static int title_offset(struct canvas *canvas, int cells, int width)
{
	int step = canvas->tick % cells, last = cells - width, offset = least(step, last);

	changes_at(canvas, canvas->tick + (step < last ? 1 : cells - step + 1));
	return canvas->tick / cells % 2 ? last - offset : offset;
}

static void paint_title(const struct view *view, const struct widget *title)
{
	int width = view->cols - 2 * TITLE_MARGIN, offset = 0;

	if (view->cols < NARROWEST_TITLE)
		return;
	if (title->cells > width)
		offset = title_offset(view->canvas, title->cells, width);
	put_symbols(view, 1, 1, "██");
	put_text(view, TITLE_MARGIN + 1, 1, title, offset, width);
	for (int x = TITLE_MARGIN + least(title->cells, width) + 2; x <= view->cols; x++)
		put_symbols(view, x, 1, "█");
}

static void paint_hbar(const struct view *view, const struct widget *bar)
{
	int width = least((bar->value + CELL_WIDTH - 1) / CELL_WIDTH, TEXTLCD_MAX_COLS);
	struct textlcd_figure figure;

	if (bar->value > 0 && !textlcd_bar(&figure, width, (double)bar->value / CELL_WIDTH / width))
		put_figure(view, bar->x, bar->y, &figure);
}

static void paint_vbar(const struct view *view, const struct widget *bar)
{
	for (int row = view->first_row; row < view->end_row; row++) {
		long long y = row - view->top + 1, dots = bar->value - (bar->y - y) * CELL_HEIGHT;
		double share = (dots - 1.0) / (CELL_HEIGHT - 1);
		struct textlcd_figure figure;

		if (y <= bar->y && dots > 0 && !textlcd_graph(&figure, 1, 1, &share, 1))
			put_symbols(view, bar->x, y, figure.rows[0]);
	}
}

static void paint_num(const struct view *view, const struct widget *num)
{
	char text[] = { num->value == COLON ? ':' : '0' + num->value % COLON, '\0' };
	int height = view->end_row - view->first_row;
	struct textlcd_figure figure;

	if (num->value > COLON)
		return;
	if (height == 1)
		put_symbols(view, num->x + (num->value != COLON), 1, text);
	else if (!textlcd_big(&figure, height, text))
		put_figure(view, num->x, 1, &figure);
}

/* It goes round, with a gap of half its width before the text. */
static void paint_marquee(const struct view *view, const struct widget *widget, int width)
{
	int gap = width / 2, length = gap + widget->cells;
	int step = step_of(view->canvas, widget->speed, length);

	for (int i = 0; i < width && i < TEXTLCD_MAX_COLS + MOST_DEPTH; i++) {
		int index = (step + i) % length - gap;

		if (index < 0)
			put_symbols(view, widget->x + i, widget->y, " ");
		else
			put_text(view, widget->x + i, widget->y, widget, index, 1);
	}
}

static void paint_lines(const struct view *view, const struct widget *widget, int width)
{
	int lines = (widget->cells + width - 1) / width, height = widget->bottom - widget->y + 1;
	int first = 0;

	if (height > 0 && lines > height)
		first = bounce(view->canvas, widget->speed, lines - height);
	for (int row = view->first_row; row < view->end_row; row++) {
		long long y = row - view->top + 1;

		if (y >= widget->y && y <= widget->bottom)
			put_text(view, widget->x, y, widget, (first + y - widget->y) * width,
				 width);
	}
}

static void paint_scroller(const struct view *view, const struct widget *widget)
{
	int width = widget->right - widget->x + 1;

	if (width <= 0)
		return;
	if (widget->cells <= width)
		put_text(view, widget->x, widget->y, widget, 0, width);
	else if (widget->direction == 'm')
		paint_marquee(view, widget, width);
	else if (widget->direction == 'v')
		paint_lines(view, widget, width);
	else
		put_text(view, widget->x, widget->y, widget,
			 bounce(view->canvas, widget->speed, widget->cells - width), width);
}

static void paint_widgets(const struct view *still, const struct widget *widgets, int height,
			  int speed);

static void paint_frame(const struct view *outer, const struct widget *frame)
{
	struct view view = { outer->canvas, outer->left + frame->x - 1, outer->top + frame->y - 1 };
	long long end_row = least(outer->top + frame->bottom, outer->end_row);
	long long first_row = view.top > outer->first_row ? view.top : outer->first_row;

	view.cols = least(frame->right, outer->cols) - frame->x + 1;
	if (frame->width <= 0 || frame->height <= 0 || frame->x > outer->cols ||
	    first_row >= end_row)
		return;
	view.first_row = first_row;
	view.end_row = end_row;
	paint_widgets(&view, frame->children, frame->height,
		      frame->direction == 'v' ? frame->speed : 0);
}

/* A title and a tall digit have no row of their own, so they do not scroll. */
static void paint_widget(const struct view *still, const struct view *view,
			 const struct widget *widget)
{
	if (widget->type == WIDGET_FRAME)
		paint_frame(view, widget);
	else if (widget->type == WIDGET_TITLE && widget->text)
		paint_title(still, widget);
	else if (!widget->x)
		return;
	else if (widget->type == WIDGET_STRING)
		put_text(view, least(widget->x, view->cols), widget->y, widget, 0, widget->cells);
	else if (widget->type == WIDGET_HBAR)
		paint_hbar(view, widget);
	else if (widget->type == WIDGET_VBAR)
		paint_vbar(view, widget);
	else if (widget->type == WIDGET_ICON)
		put_symbols(view, widget->x, widget->y, widget->icon);
	else if (widget->type == WIDGET_NUM)
		paint_num(still, widget);
	else
		paint_scroller(view, widget);
}

/* If @height rows do not fit, they move up, and jump back at the end. */
static void paint_widgets(const struct view *still, const struct widget *widgets, int height,
			  int speed)
{
	int extra = height - (still->end_row - still->first_row);
	struct view view = *still;

	if (extra > 0)
		view.top -= step_of(view.canvas, speed, extra + 1);
	for (; widgets; widgets = widgets->next)
		paint_widget(still, &view, widgets);
}

static void paint_heartbeat(const struct view *view)
{
	struct canvas *canvas = view->canvas;
	int phase = canvas->tick % BEAT_TICKS;
	bool is_hollow = phase < HOLLOW_TICKS;

	put_symbols(view, canvas->cols, 1, is_hollow ? "♡" : "♥");
	changes_at(canvas, canvas->tick - phase + (is_hollow ? HOLLOW_TICKS : BEAT_TICKS));
}

void paint_screen(struct canvas *canvas, const struct screen *screen, bool heartbeat)
{
	struct view view = { canvas, .cols = canvas->cols, .end_row = canvas->rows };
	int height = screen->height ?: canvas->rows;

	canvas->next_tick = NEVER;
	paint_widgets(&view, screen->widgets, height, screen->duration / height ?: 1);
	if (heartbeat && screen->heartbeat)
		paint_heartbeat(&view);
}

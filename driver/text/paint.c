// SPDX-License-Identifier: GPL-2.0
/* Paints the layers from the top down, each in the cells that are still bare. */

#include <linux/bitmap.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "compositor.h"

static_assert(TEXTLCD_MAX_WINDOWS <= 64);

struct painter {
	struct textlcd_picture *picture;
	DECLARE_BITMAP(bare, TEXTLCD_MAX_CELLS);
	unsigned int cells_left;
	unsigned int window_glyphs;
	bool has_cursor;		/* a surface has asked for it, whether or not it shows */
	ktime_t due;
};

/* A layer's surface, clipped to the panel */
struct view {
	const struct textlcd_layer *layer;
	const struct textlcd_surface *surface;
	unsigned int origin;		/* its first cell in the picture */
	int cols;
	int rows;
	int shift;
};

static struct view view_of(const struct painter *painter, const struct textlcd_layer *layer,
			   const struct textlcd_surface *surface)
{
	const struct textlcd_format *format = &painter->picture->format;
	const struct textlcd_window *window = &layer->window;

	return (struct view){
		.layer = layer,
		.surface = surface,
		.origin = window->row * format->cols + window->col,
		.cols = min_t(int, surface->cols, format->cols - window->col),
		.rows = window->col < format->cols ?
			min_t(int, surface->rows, format->rows - window->row) : 0,
		.shift = surface->shift,
	};
}

static unsigned int row_start(const struct painter *painter, const struct view *view, int row)
{
	return view->origin + row * painter->picture->format.cols;
}

static bool is_exposed(const struct painter *painter, const struct view *view)
{
	int row;

	for (row = 0; row < view->rows; row++) {
		unsigned int start = row_start(painter, view, row), end = start + view->cols;

		if (find_next_bit(painter->bare, end, start) < end)
			return true;
	}
	return false;
}

/* A row turns like a line of the controller's memory, which is longer than the panel. */
static int turn(const struct painter *painter, const struct view *view, int col, int shift)
{
	int ring = max_t(int, view->surface->cols, textlcd_format_ring(&painter->picture->format));

	return (col + ring + shift % ring) % ring;
}

/* The panel could show no more than are listed, and those of the upper windows come first. */
static u32 list_window_glyph(struct painter *painter, const struct view *view, u8 code)
{
	struct textlcd_picture *picture = painter->picture;
	unsigned int slot = __ffs(textlcd_format_slot_bit(&picture->format, code));
	u32 ch = textlcd_window_glyph_char(view->layer->serial,
					   textlcd_format_slot_code(&picture->format, slot));
	struct textlcd_window_glyph *glyph;

	if (painter->window_glyphs == TEXTLCD_MAX_GLYPHS || textlcd_picture_glyph(picture, ch))
		return ch;
	glyph = &picture->window_glyphs[painter->window_glyphs++];
	glyph->ch = ch;
	memcpy(glyph->dots,
	       &view->surface->glyphs[slot * textlcd_format_slot_size(&picture->format)],
	       textlcd_format_glyph_rows(&picture->format));
	return ch;
}

static u32 char_at(struct painter *painter, const struct view *view, int row, int col)
{
	const struct textlcd_surface *surface = view->surface;
	bool is_window = textlcd_layer_is_window(view->layer);
	u32 ch;

	col = turn(painter, view, col, -view->shift);
	if (col >= surface->cols || (surface->off && is_window))
		return ' ';

	ch = surface->cells[row * surface->cols + col];
	if (ch & TEXTLCD_SCROLL_MARK) {
		ch = textlcd_scrollers_char(&view->layer->scrollers, ch, &painter->due);
		painter->picture->scrolls = true;
	}
	if (is_window && ch >= TEXTLCD_RAW_BASE && ch < TEXTLCD_RAW_BASE + TEXTLCD_SLOT_CODES)
		return list_window_glyph(painter, view, ch - TEXTLCD_RAW_BASE);
	return ch;
}

static void paint_cursor(struct painter *painter, const struct view *view)
{
	struct textlcd_picture *picture = painter->picture;
	struct textlcd_cursor cell;

	if (painter->has_cursor || !view->surface->modes)
		return;
	painter->has_cursor = true;

	cell = textlcd_surface_cell(view->surface, view->surface->cursor);
	cell.col = turn(painter, view, cell.col, view->shift);
	if (cell.col >= view->cols || cell.row >= view->rows ||
	    !test_bit(row_start(painter, view, cell.row) + cell.col, painter->bare) ||
	    (view->surface->off && textlcd_layer_is_window(view->layer)))
		return;
	picture->modes |= view->surface->modes;
	picture->cursor.col = view->layer->window.col + cell.col;
	picture->cursor.row = view->layer->window.row + cell.row;
}

/* Most cells are ordinary characters that stay where they are. */
static void paint_run(struct painter *painter, const struct view *view, int row, int col, int end)
{
	const u32 *from = &view->surface->cells[row * view->surface->cols];
	unsigned int start = row_start(painter, view, row);
	u32 *to = &painter->picture->cells[start];
	u32 ordinary = view->shift || view->surface->off ? 0 : TEXTLCD_RAW_BASE;

	bitmap_clear(painter->bare, start + col, end - col);
	painter->cells_left -= end - col;
	for (; col < end; col++)
		to[col] = from[col] < ordinary ? from[col] : char_at(painter, view, row, col);
}

static void paint_view(struct painter *painter, const struct view *view)
{
	int row;

	for (row = 0; row < view->rows; row++) {
		unsigned int start = row_start(painter, view, row), first = start, end;

		for_each_set_bitrange_from(first, end, painter->bare, start + view->cols)
			paint_run(painter, view, row, first - start, end - start);
	}
}

/* Returns whether any of its cells shows. */
static bool paint_window(struct painter *painter, const struct textlcd_layer *layer,
			 const struct textlcd_surface *surface)
{
	struct view view = view_of(painter, layer, surface);
	bool shows = !layer->window.turn_ms || layer->on_turn;

	if (!surface->written || layer->hidden)
		return false;
	if (shows)
		paint_cursor(painter, &view);
	if (!is_exposed(painter, &view))
		return false;
	if (layer->window.turn_ms)
		painter->due = min(painter->due, layer->next_turn);
	if (shows)
		paint_view(painter, &view);
	return shows;
}

/* The controller's own shift would take the windows along, so it is used only without them. */
static void paint_base(struct painter *painter, const struct textlcd_layer *layer,
		       const struct textlcd_surface *surface)
{
	struct textlcd_picture *picture = painter->picture;
	struct view view = view_of(painter, layer, surface);
	bool alone = painter->cells_left == textlcd_format_cells(&picture->format);

	if (!surface->off)
		picture->modes |= TEXTLCD_MODE_DISPLAY;
	memcpy(picture->glyphs, surface->glyphs, sizeof(picture->glyphs));
	if (alone && textlcd_format_chip_shifts(&picture->format)) {
		picture->shift = surface->shift;
		view.shift = 0;
	}
	paint_cursor(painter, &view);
	if (alone && !view.shift && list_empty(&layer->scrollers))
		memcpy(picture->cells, surface->cells, painter->cells_left * sizeof(u32));
	else
		paint_view(painter, &view);
}

/* Only @for_panel do deferrals count. */
struct textlcd_painted textlcd_paint(const struct textlcd_compositor *compositor, bool for_panel,
				     struct textlcd_picture *picture)
{
	const struct textlcd_controls *controls = &compositor->controls;
	struct painter painter = {
		.picture = picture,
		.cells_left = textlcd_format_cells(&controls->format),
		.due = KTIME_MAX,
	};
	const struct textlcd_layer *layer;
	u64 in_view = 0, bit = 1;

	bitmap_fill(painter.bare, TEXTLCD_MAX_CELLS);
	memset(picture, 0, sizeof(*picture));
	picture->format = controls->format;
	picture->rom = controls->rom;
	picture->brightness = textlcd_controls_light(controls);
	picture->contrast = controls->contrast;
	picture->color = controls->color;

	list_for_each_entry(layer, &compositor->layers, link) {
		const struct textlcd_surface *surface = textlcd_layer_seen(layer);

		if (for_panel && layer->deferral.kind)
			surface = &layer->finished;
		if (!textlcd_layer_is_window(layer))
			paint_base(&painter, layer, surface);
		else if (paint_window(&painter, layer, surface))
			in_view |= bit;
		bit <<= 1;
	}
	return (struct textlcd_painted){
		.due = painter.due,
		.in_view = picture->modes & TEXTLCD_MODE_DISPLAY ? in_view : 0,
	};
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Programs open, write, move and close in any order. A second display gets only
 * what is written to the base screen, and shows what must be left at the end.
 */

#include "windows.h"

#define CLIENTS 5

struct script {
	const u8 *next;
	size_t left;
};

static struct fixture fixture, plain;
static struct client clients[CLIENTS];

static unsigned int take(struct script *script, unsigned int below)
{
	if (!script->left)
		return 0;
	script->left--;
	return *script->next++ % below;
}

static size_t take_text(struct script *script, const u8 **text)
{
	size_t size = take(script, 48);

	size = min(size, script->left);
	*text = script->next;
	script->next += size;
	script->left -= size;
	return size;
}

static void set_window(struct client *client, struct script *script)
{
	const struct textlcd_format *format = &fixture.compositor.controls.format;
	struct textlcd_window window = {};

	window.col = take(script, format->cols) / 2;
	window.row = take(script, format->rows);
	window.width = take(script, format->cols + 1 - window.col);
	window.height = take(script, format->rows + 1 - window.row);
	window.priority = take(script, 3);
	window.turn_ms = take(script, 3) * 200;
	client_set_window(client, &fixture, &window);
}

static void scroll(struct client *client, struct script *script)
{
	struct textlcd_scroll scroll = { .step_ms = 100 };
	const u8 *text;
	size_t size;

	scroll.field.col = take(script, client->term.surface->cols);
	scroll.field.row = take(script, client->term.surface->rows);
	size = take_text(script, &text);
	client_scroll(client, &fixture, &scroll, text, size);
}

static void show_glyph(struct client *client, struct script *script)
{
	unsigned int slot = take(script, 8), dots = take(script, 256);
	char text[32];
	int size = sprintf(text, "\e[LG%u%02x%02x;%cż", slot, dots, dots >> 3, slot);

	textlcd_terminal_write(&client->term, (u8 *)text, size);
}

static void play_one(struct script *script)
{
	struct client *client = &clients[take(script, CLIENTS)];
	unsigned int action = take(script, 12);
	const u8 *text;
	size_t size;

	if (action < 2) {
		size = take_text(script, &text);
		fixture_send(&fixture, action ? APPENDS : REPLACES, text, size);
		fixture_send(&plain, action ? APPENDS : REPLACES, text, size);
	} else if (action == 2) {
		board.now += take(script, 256) * NSEC_PER_MSEC;
	} else if (action == 3) {
		client_close(client, &fixture);
	} else if (action == 4 || !textlcd_layer_is_window(&client->layer)) {
		set_window(client, script);
	} else if (action == 5) {
		scroll(client, script);
	} else if (action < 9) {
		show_glyph(client, script);
	} else {
		size = take_text(script, &text);
		textlcd_terminal_write(&client->term, text, size);
	}
}

/* Worked out cell by cell, and not as the painter does it. */
static const struct textlcd_layer *layer_at(int col, int row)
{
	const struct textlcd_layer *layer;

	list_for_each_entry(layer, &fixture.compositor.layers, link) {
		const struct textlcd_surface *surface = textlcd_layer_seen(layer);
		const struct textlcd_window *window = &layer->window;

		if (surface->written && (!window->turn_ms || layer->on_turn) && window->width &&
		    col >= window->col && col < window->col + surface->cols &&
		    row >= window->row && row < window->row + surface->rows)
			return layer;
	}
	return &fixture.compositor.base;
}

/* A letter may be drawn without its marks, or in its other case. */
static bool is_drawn_or_stood_in_for(unsigned int cell, u32 ch)
{
	for (; ch; ch = textlcd_nearest(ch))
		if (fixture_draws(&fixture, cell, ch) ||
		    fixture_draws(&fixture, cell, textlcd_other_case(ch)))
			return true;
	return false;
}

static bool has_own_dots(const struct textlcd_picture *picture, unsigned int cell, const u8 *shown)
{
	const struct textlcd_format *format = &picture->format;
	const struct textlcd_layer *layer = layer_at(cell % format->cols, cell / format->cols);
	u32 ch = picture->cells[cell];
	unsigned int slot;

	if (shown[TEXTLCD_MAX_GLYPH_ROWS - 1])
		return true;
	if (!(ch & TEXTLCD_WINDOW_GLYPH) && (ch & ~0xf) != TEXTLCD_RAW_BASE)
		return is_drawn_or_stood_in_for(cell, ch);

	slot = __ffs(textlcd_format_slot_bit(format, ch));
	return !memcmp(&textlcd_layer_seen(layer)->glyphs[slot * textlcd_format_slot_size(format)],
		       shown, textlcd_format_glyph_rows(format));
}

static const char *check_panel(void)
{
	const struct textlcd_picture *picture = &fixture.compositor.picture;
	const char *wrong = fixture_mismatch(&fixture);
	const struct textlcd_format *format = &picture->format;
	struct dots dots;
	unsigned int cell;

	/* A shift or another line mode puts the picture's cells elsewhere on the panel. */
	if (*wrong || picture->shift || format->one_line != (format->rows == 1 && !format->flags))
		return wrong;
	fixture_dots(&fixture, &dots);
	for (cell = 0; cell < textlcd_format_cells(format); cell++)
		if (!has_own_dots(picture, cell, dots.cells[cell]))
			return "a cell shows the dots of another";
	return "";
}

static const char *check_what_is_left(void)
{
	struct textlcd_picture left, wanted;

	fixture_append(&fixture, "\e[?2026l");
	fixture_append(&plain, "\e[?2026l");
	left = *fixture_picture(&fixture);
	wanted = *fixture_picture(&plain);

	/* The light is the one thing that a window may switch for all. */
	left.brightness = wanted.brightness;
	if (memcmp(&left, &wanted, textlcd_picture_size(&wanted)))
		return "the windows have left something behind";
	return check_panel();
}

const char *windows_compose(const struct fixture_setup *setup, enum file_kind kind,
			    const u8 *bytes, size_t size)
{
	struct script script = { bytes, size };
	const char *wrong = "";
	unsigned int i;

	fixture_start(&plain, setup);
	fixture_start(&fixture, setup);
	for (i = 0; i < CLIENTS; i++)
		client_open(&clients[i], &fixture);

	while (script.left && !*wrong) {
		play_one(&script);
		wrong = check_panel();
	}
	for (i = 0; i < CLIENTS; i++)
		client_close(&clients[i], &fixture);
	return *wrong ? wrong : check_what_is_left();
}

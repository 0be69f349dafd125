// SPDX-License-Identifier: GPL-2.0
/* Panel model: what the controllers' state looks like from the front. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "internal.h"

#define SHORT_FONT_ROWS		8
#define TALL_FONT_ROWS		11

static bool is_lit(const struct panel_state *state)
{
	return state->display_on && !state->graphics && !state->supply_off;
}

static bool is_tall(const struct panel *panel, const struct panel_state *state)
{
	return !panel_has(panel, PANEL_SCAN_BITS) &&
	       (state->function & (PANEL_TALL_FONT | PANEL_TWO_LINES)) == PANEL_TALL_FONT;
}

static const struct panel_state *controller_of(const struct panel *panel, unsigned int row)
{
	return &panel->state[panel->config.controllers == 2 && row >= 2];
}

/* The DDRAM address that a cell shows, or -1 if it is dark. */
static int address_of(const struct panel *panel, unsigned int row, unsigned int col)
{
	const struct panel_state *state = controller_of(panel, row);
	const struct panel_config *config = &panel->config;
	unsigned int line = row % 2;

	if (config->split_row) {
		line = col / (config->cols / 2);
		col %= config->cols / 2;
	} else if (row >= 2 && config->controllers == 1) {
		col += config->row_offset;
	}

	if (!is_lit(state) || (line && !(state->function & PANEL_TWO_LINES)))
		return -1;
	return line * PANEL_SECOND_LINE + (col + state->shift) % panel_line_length(panel, state);
}

static u8 code_at(const struct panel *panel, unsigned int row, unsigned int col)
{
	int address = address_of(panel, row, col);

	return address < 0 ? ' ' : controller_of(panel, row)->ddram[address];
}

/* The cursor follows the address counter even while that points into CGRAM. */
static void find_cursor(const struct panel *panel, struct panel_glass *glass, u8 row, u8 col)
{
	const struct panel_state *state = controller_of(panel, row);

	if ((state->underline || state->blink) && address_of(panel, row, col) == state->address &&
	    glass->cursors < ARRAY_SIZE(glass->cursor))
		glass->cursor[glass->cursors++] = (struct panel_cursor) {
			.col = col,
			.row = row,
			.underline = state->underline,
			.blink = state->blink,
		};
}

static void get_glyphs(const struct panel *panel, struct panel_glass *glass, unsigned int id)
{
	const struct panel_state *state = &panel->state[id];
	bool tall = is_tall(panel, state);

	for (unsigned int code = 0; code < PANEL_GLYPHS; code++) {
		const u8 *rows = &state->cgram[(tall ? code & ~1 : code) * SHORT_FONT_ROWS];

		for (unsigned int y = 0; y < (tall ? TALL_FONT_ROWS : SHORT_FONT_ROWS); y++)
			glass->glyphs[id][code][y] = rows[y] & PANEL_DOTS;
	}
}

void panel_get_glass(const struct panel *panel, struct panel_glass *glass)
{
	memset(glass, 0, sizeof(*glass));
	glass->cols = panel->config.cols;
	glass->rows = panel->config.rows;
	glass->tall_font = is_tall(panel, &panel->state[0]);
	glass->display_on = true;

	for (unsigned int id = 0; id < panel->config.controllers; id++) {
		glass->display_on &= is_lit(&panel->state[id]);
		get_glyphs(panel, glass, id);
	}
	for (unsigned int row = 0; row < glass->rows; row++) {
		for (unsigned int col = 0; col < glass->cols; col++) {
			glass->cells[row][col] = code_at(panel, row, col);
			find_cursor(panel, glass, row, col);
		}
	}
}

static char *append_row(const struct panel *panel, unsigned int row, char *end)
{
	unsigned int cols = panel->config.cols;

	while (cols && code_at(panel, row, cols - 1) == ' ')
		cols--;

	for (unsigned int col = 0; col < cols; col++) {
		u8 code = code_at(panel, row, col);

		if (code < ' ' || code > '~' || code == '|' || code == '\\')
			end += sprintf(end, "\\x%02x", code);
		else
			*end++ = code;
	}
	return end;
}

char *panel_text(const struct panel *panel, char text[PANEL_TEXT_SIZE])
{
	char *end = text;

	for (unsigned int row = 0; row < panel->config.rows; row++) {
		if (row)
			*end++ = '|';
		end = append_row(panel, row, end);
	}
	*end = '\0';
	return text;
}

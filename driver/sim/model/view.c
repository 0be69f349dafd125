// SPDX-License-Identifier: GPL-2.0
/* Panel model: what the controllers' state looks like from the front. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "internal.h"

#define SHORT_FONT_ROWS		8
#define TALL_FONT_ROWS		11

static bool is_lit(const struct lcd_model *model, const struct lcd_model_state *state)
{
	return state->display_on && !state->graphics && !state->supply_off &&
	       lcd_model_is_driven(model, state);
}

static bool is_tall(const struct lcd_model *model, const struct lcd_model_state *state)
{
	return !lcd_model_has(model, LCD_MODEL_SCAN_BITS) &&
	       (state->function & (LCD_MODEL_TALL_FONT | LCD_MODEL_TWO_LINES)) ==
		       LCD_MODEL_TALL_FONT;
}

static const struct lcd_model_state *controller_of(const struct lcd_model *model, unsigned int row)
{
	return &model->state[model->config.controllers == 2 && row >= 2];
}

/* The DDRAM address that a cell shows, or -1 if it is dark. */
static int address_of(const struct lcd_model *model, unsigned int row, unsigned int col)
{
	const struct lcd_model_state *state = controller_of(model, row);
	const struct lcd_model_config *config = &model->config;
	struct lcd_model_lines lines = lcd_model_lines(model, state);
	unsigned int line = row % 2;

	/* The glass of these has a line for each row, whether or not the chip is told so. */
	if (lcd_model_has(model, LCD_MODEL_ST7036 | LCD_MODEL_US2066 | LCD_MODEL_KS0073)) {
		line = row;
	} else if (config->split_row) {
		line = col / (config->cols / 2);
		col %= config->cols / 2;
	} else if (row >= 2 && config->controllers == 1) {
		col += config->row_offset;
	}

	if (!is_lit(model, state) || line >= lines.count)
		return -1;
	return line * lines.stride + (col + state->shift) % lines.length;
}

static u8 code_at(const struct lcd_model *model, unsigned int row, unsigned int col)
{
	int address = address_of(model, row, col);

	return address < 0 ? ' ' : controller_of(model, row)->ddram[address];
}

/* The cursor follows the address counter even while that points into CGRAM. */
static void find_cursor(const struct lcd_model *model, struct lcd_model_view *view, u8 row, u8 col)
{
	const struct lcd_model_state *state = controller_of(model, row);

	if ((state->underline || state->blink) && address_of(model, row, col) == state->address &&
	    view->cursors < ARRAY_SIZE(view->cursor))
		view->cursor[view->cursors++] = (struct lcd_model_cursor) {
			.col = col,
			.row = row,
			.underline = state->underline,
			.blink = state->blink,
		};
}

static void get_glyphs(const struct lcd_model *model, struct lcd_model_view *view, unsigned int id)
{
	const struct lcd_model_state *state = &model->state[id];
	bool tall = is_tall(model, state);

	for (unsigned int code = 0; code < LCD_MODEL_GLYPHS; code++) {
		const u8 *rows = &state->cgram[(tall ? code & ~1 : code) * SHORT_FONT_ROWS];

		for (unsigned int y = 0; y < (tall ? TALL_FONT_ROWS : SHORT_FONT_ROWS); y++)
			view->glyphs[id][code][y] = rows[y] & LCD_MODEL_DOTS;
	}
}

void lcd_model_get_view(const struct lcd_model *model, struct lcd_model_view *view)
{
	memset(view, 0, sizeof(*view));
	view->cols = model->config.cols;
	view->rows = model->config.rows;
	view->tall_font = is_tall(model, &model->state[0]);
	view->display_on = true;

	for (unsigned int id = 0; id < model->config.controllers; id++) {
		view->display_on &= is_lit(model, &model->state[id]);
		get_glyphs(model, view, id);
	}
	for (unsigned int row = 0; row < view->rows; row++) {
		for (unsigned int col = 0; col < view->cols; col++) {
			view->cells[row][col] = code_at(model, row, col);
			find_cursor(model, view, row, col);
		}
	}
}

static char *append_row(const struct lcd_model *model, unsigned int row, char *end)
{
	unsigned int cols = model->config.cols;

	while (cols && code_at(model, row, cols - 1) == ' ')
		cols--;

	for (unsigned int col = 0; col < cols; col++) {
		u8 code = code_at(model, row, col);

		if (code < ' ' || code > '~' || code == '|' || code == '\\')
			end += sprintf(end, "\\x%02x", code);
		else
			*end++ = code;
	}
	return end;
}

char *lcd_model_text(const struct lcd_model *model, char text[LCD_MODEL_TEXT_SIZE])
{
	char *end = text;

	for (unsigned int row = 0; row < model->config.rows; row++) {
		if (row)
			*end++ = '|';
		end = append_row(model, row, end);
	}
	*end = '\0';
	return text;
}

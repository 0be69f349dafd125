// SPDX-License-Identifier: GPL-2.0
/* Edits of the screen that do not depend on who makes them. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_limits *limits,
			 const struct textlcd_geometry *geometry, enum textlcd_rom rom)
{
	struct textlcd_picture *picture = &screen->picture;

	memset(screen, 0, sizeof(*screen));
	picture->format.limits = *limits;
	textlcd_format_set(&picture->format, geometry);
	picture->rom = rom;
	picture->backlight = true;
	picture->brightness = TEXTLCD_LEVEL_MAX;
	textlcd_screen_reset(screen);
	screen->events = 0;
}

int textlcd_screen_set_geometry(struct textlcd_screen *screen,
				const struct textlcd_geometry *geometry)
{
	if (!textlcd_geometry_fits(&screen->picture.format.limits, geometry))
		return -EINVAL;

	textlcd_format_set(&screen->picture.format, geometry);
	textlcd_screen_clear(screen);
	screen->events |= TEXTLCD_EVENT_RESTART;
	return 0;
}

/* Blanks the cells from @first up to @end, counted row after row. */
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned int first, unsigned int end)
{
	const struct textlcd_format *format = &screen->picture.format;
	unsigned int row;

	memset32(&screen->picture.cells[first], ' ', end - first);
	for (row = 0; row < format->rows; row++)
		if (first <= row * format->cols && (row + 1) * format->cols <= end)
			screen->borrowed[row] = false;
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_erase(screen, 0, textlcd_format_cells(&screen->picture.format));
	screen->picture.shift = 0;
	screen->picture.cursor = (struct textlcd_position){};
	screen->events |= TEXTLCD_EVENT_CLEAR;
}

/* Leaves nothing behind that could change how the next text shows. */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	textlcd_format_reset(&screen->picture.format);
	textlcd_screen_clear(screen);
	screen->picture.modes = TEXTLCD_MODE_DISPLAY;
	screen->saved = (struct textlcd_position){};
	screen->slots.shown = 0;
}

/* Frees the last row, at the cost of the lowest borrowed row or else the top one. */
void textlcd_screen_make_room(struct textlcd_screen *screen)
{
	unsigned int cols = screen->picture.format.cols;
	unsigned int last = screen->picture.format.rows - 1;
	unsigned int row = last;

	while (row && !screen->borrowed[row])
		row--;
	screen->borrowed[row] = false;
	memmove(textlcd_screen_row(screen, row), textlcd_screen_row(screen, row + 1),
		(last - row) * cols * sizeof(u32));
	memset32(textlcd_screen_row(screen, last), ' ', cols);

	/* Or a line that is redrawn from a saved position would scroll each time. */
	if (screen->saved.scrolls_owed)
		screen->saved.scrolls_owed--;
}

void textlcd_screen_shift(struct textlcd_screen *screen, int cells)
{
	struct textlcd_picture *picture = &screen->picture;

	cells = textlcd_format_shortest_shift(&picture->format, cells);
	picture->shift = textlcd_format_shortest_shift(&picture->format, picture->shift + cells);
}

struct textlcd_cursor textlcd_position_cell(const struct textlcd_position *position,
					    const struct textlcd_format *format)
{
	return (struct textlcd_cursor){
		.col = clamp_t(int, position->col, 0, format->cols - 1),
		.row = min_t(int, position->row, format->rows - 1),
	};
}

/* The kernel's utf32_to_utf8() would make the module depend on CONFIG_NLS. */
static u8 *put_utf8(u8 *out, u32 ch)
{
	static const u8 lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	unsigned int trailing = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	*out++ = lead[trailing] | ch >> 6 * trailing;
	while (trailing--)
		*out++ = 0x80 | (ch >> 6 * trailing & 0x3f);
	return out;
}

/* The screen as read() gives it. Returns the length. */
size_t textlcd_screen_snapshot(const struct textlcd_screen *screen, u8 text[TEXTLCD_SNAPSHOT_SIZE])
{
	const struct textlcd_format *format = &screen->picture.format;
	unsigned int row;
	u8 *out = text;

	for (row = 0; row < format->rows; row++) {
		const u32 *cell = &screen->picture.cells[row * format->cols];
		const u32 *end = cell + format->cols;

		while (end > cell && end[-1] == ' ')
			end--;
		while (cell < end)
			out = put_utf8(out, *cell++);
		*out++ = '\n';
	}
	return out - text;
}

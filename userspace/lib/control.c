// SPDX-License-Identifier: LGPL-2.1-or-later
/* One function for each ioctl that is not about text or windows. */
#include <string.h>

#include "internal.h"

int textlcd_clear(struct textlcd *lcd)
{
	return display_ioctl(lcd, TEXTLCD_CLEAR, NULL);
}

int textlcd_reset(struct textlcd *lcd)
{
	return display_ioctl(lcd, TEXTLCD_RESET, NULL);
}

int textlcd_get_info(struct textlcd *lcd, struct textlcd_info *info)
{
	return display_ioctl(lcd, TEXTLCD_GET_INFO, info);
}

int textlcd_get_frame(struct textlcd *lcd, struct textlcd_frame *frame)
{
	return display_ioctl(lcd, TEXTLCD_GET_FRAME, frame);
}

int textlcd_get_geometry(struct textlcd *lcd, struct textlcd_geometry *geometry)
{
	return display_ioctl(lcd, TEXTLCD_GET_GEOMETRY, geometry);
}

int textlcd_set_geometry(struct textlcd *lcd, unsigned int cols, unsigned int rows,
			 unsigned int flags)
{
	struct textlcd_geometry geometry = { .cols = cols, .rows = rows, .flags = flags };

	if (!fits_u16(cols | rows))
		return fail_with(EINVAL);
	return display_ioctl(lcd, TEXTLCD_SET_GEOMETRY, &geometry);
}

int textlcd_get_cursor(struct textlcd *lcd, struct textlcd_cursor *cursor)
{
	return display_ioctl(lcd, TEXTLCD_GET_CURSOR, cursor);
}

int textlcd_set_cursor(struct textlcd *lcd, unsigned int col, unsigned int row)
{
	struct textlcd_cursor cursor = { .col = col, .row = row };

	if (!fits_u16(col | row))
		return fail_with(EINVAL);
	return display_ioctl(lcd, TEXTLCD_SET_CURSOR, &cursor);
}

int textlcd_get_glyph(struct textlcd *lcd, unsigned int slot, struct textlcd_glyph *glyph)
{
	*glyph = (struct textlcd_glyph){ .slot = slot };
	return display_ioctl(lcd, TEXTLCD_GET_GLYPH, glyph);
}

int textlcd_set_glyph(struct textlcd *lcd, unsigned int slot, const unsigned char *rows,
		      size_t count)
{
	struct textlcd_glyph glyph = { .slot = slot };

	if (count > sizeof(glyph.rows))
		return fail_with(EINVAL);
	if (count)
		memcpy(glyph.rows, rows, count);
	return display_ioctl(lcd, TEXTLCD_SET_GLYPH, &glyph);
}

int textlcd_get_mode(struct textlcd *lcd, unsigned int *mode)
{
	struct textlcd_mode answer;

	if (display_ioctl(lcd, TEXTLCD_GET_MODE, &answer))
		return -1;
	*mode = answer.values;
	return 0;
}

int textlcd_set_mode(struct textlcd *lcd, unsigned int mask, unsigned int values)
{
	struct textlcd_mode mode = { .mask = mask, .values = values };

	return display_ioctl(lcd, TEXTLCD_SET_MODE, &mode);
}

int textlcd_get_shift(struct textlcd *lcd, int *cells)
{
	struct textlcd_shift answer;

	if (display_ioctl(lcd, TEXTLCD_GET_SHIFT, &answer))
		return -1;
	*cells = answer.cells;
	return 0;
}

int textlcd_set_shift(struct textlcd *lcd, int cells, unsigned int flags)
{
	struct textlcd_shift shift = { .cells = cells, .flags = flags };

	return display_ioctl(lcd, TEXTLCD_SET_SHIFT, &shift);
}

static int get_level(struct textlcd *lcd, unsigned long request, unsigned int *level)
{
	struct textlcd_level answer;

	if (display_ioctl(lcd, request, &answer))
		return -1;
	*level = answer.level;
	return 0;
}

int textlcd_get_brightness(struct textlcd *lcd, unsigned int *level)
{
	return get_level(lcd, TEXTLCD_GET_BRIGHTNESS, level);
}

int textlcd_set_brightness(struct textlcd *lcd, unsigned int level)
{
	return display_ioctl(lcd, TEXTLCD_SET_BRIGHTNESS,
			     &(struct textlcd_level){ .level = level });
}

int textlcd_get_contrast(struct textlcd *lcd, unsigned int *level)
{
	return get_level(lcd, TEXTLCD_GET_CONTRAST, level);
}

int textlcd_set_contrast(struct textlcd *lcd, unsigned int level)
{
	return display_ioctl(lcd, TEXTLCD_SET_CONTRAST, &(struct textlcd_level){ .level = level });
}

int textlcd_get_color(struct textlcd *lcd, struct textlcd_color *color)
{
	return display_ioctl(lcd, TEXTLCD_GET_COLOR, color);
}

int textlcd_set_color(struct textlcd *lcd, unsigned int red, unsigned int green, unsigned int blue)
{
	struct textlcd_color color = { .red = red, .green = green, .blue = blue };

	if (!fits_u16(red) || !fits_u16(green) || !fits_u16(blue))
		return fail_with(EINVAL);
	return display_ioctl(lcd, TEXTLCD_SET_COLOR, &color);
}

int textlcd_get_idle(struct textlcd *lcd, struct textlcd_idle *idle)
{
	return display_ioctl(lcd, TEXTLCD_GET_IDLE, idle);
}

int textlcd_set_idle(struct textlcd *lcd, unsigned int timeout_ms, unsigned int level)
{
	struct textlcd_idle idle = { .timeout_ms = timeout_ms, .brightness = level };

	return display_ioctl(lcd, TEXTLCD_SET_IDLE, &idle);
}

int textlcd_wake(struct textlcd *lcd)
{
	return display_ioctl(lcd, TEXTLCD_WAKE, NULL);
}

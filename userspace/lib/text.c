// SPDX-License-Identifier: LGPL-2.1-or-later
/* Writes text, reads it back, and waits for it. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "internal.h"

int textlcd_write_at(struct textlcd *lcd, unsigned int col, unsigned int row, unsigned int width,
		     unsigned int align, const char *text)
{
	struct textlcd_field field = {
		.text = (uintptr_t)text,
		.length = strnlen(text, TEXTLCD_MAX_TEXT),
		.col = col,
		.row = row,
		.width = width,
		.align = align,
	};

	if (!fits_u16(col | row | width | align))
		return fail_with(EINVAL);
	return lcd->transport->ioctl(lcd->fd, TEXTLCD_WRITE_AT, &field, text, field.length);
}

int textlcd_printf_at(struct textlcd *lcd, unsigned int col, unsigned int row, unsigned int width,
		      unsigned int align, const char *format, ...)
{
	char text[TEXTLCD_MAX_TEXT + 1];
	va_list args;
	int length;

	va_start(args, format);
	length = vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	return length < 0 ? -1 : textlcd_write_at(lcd, col, row, width, align, text);
}

int textlcd_measure(struct textlcd *lcd, const char *text, unsigned int width, size_t *fitted)
{
	struct textlcd_measure measure = {
		.text = (uintptr_t)text,
		.length = strnlen(text, TEXTLCD_MAX_TEXT),
		.width = width,
	};

	if (lcd->transport->ioctl(lcd->fd, TEXTLCD_MEASURE, &measure, text, measure.length))
		return -1;
	if (fitted)
		*fitted = measure.fitted;
	return measure.cells;
}

int textlcd_scroll(struct textlcd *lcd, struct textlcd_scroll *scroll, const char *text)
{
	scroll->field.text = (uintptr_t)text;
	scroll->field.length = strnlen(text, TEXTLCD_MAX_SCROLL_TEXT + 1);
	return lcd->transport->ioctl(lcd->fd, TEXTLCD_SCROLL_AT, scroll, text,
				     scroll->field.length);
}

int textlcd_scroll_at(struct textlcd *lcd, unsigned int col, unsigned int row, unsigned int width,
		      unsigned int align, const char *text)
{
	struct textlcd_scroll scroll = {
		.field = { .col = col, .row = row, .width = width, .align = align },
		.step_ms = TEXTLCD_STEP_MS,
		.pause_ms = TEXTLCD_PAUSE_MS,
	};

	if (!fits_u16(col | row | width | align))
		return fail_with(EINVAL);
	return textlcd_scroll(lcd, &scroll, text);
}

int textlcd_write(struct textlcd *lcd, const void *bytes, size_t length)
{
	const char *next = bytes;

	while (length) {
		ssize_t sent = lcd->transport->write(lcd->fd, next, length);

		if (sent < 0 && errno == EINTR)
			continue;
		if (sent < 0)
			return -1;
		next += sent;
		length -= sent;
	}
	return 0;
}

ssize_t textlcd_read(struct textlcd *lcd, char *text, size_t size)
{
	ssize_t length;

	do {
		length = lcd->transport->read(lcd->fd, text, size);
	} while (length < 0 && errno == EINTR);
	if (length < 0)
		return -1;
	if ((size_t)length == size)
		return fail_with(ERANGE);
	text[length] = '\0';
	return length;
}

int textlcd_sync(struct textlcd *lcd)
{
	while (lcd->transport->sync(lcd->fd))
		if (errno != EINTR)
			return -1;
	return 0;
}

int textlcd_wait(struct textlcd *lcd, int timeout_ms)
{
	return lcd->transport->wait(lcd->fd, timeout_ms);
}

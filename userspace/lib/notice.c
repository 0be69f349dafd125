// SPDX-License-Identifier: LGPL-2.1-or-later
/* A notice is a second window of the handle, which the driver hides when its time is up. */
#include <stdlib.h>
#include <string.h>

#include "internal.h"

/* Threads may share the handle. */
static struct textlcd *notice_window(struct textlcd *lcd)
{
	struct textlcd *window = __atomic_load_n(&lcd->notice, __ATOMIC_ACQUIRE), *other = NULL;

	if (window)
		return window;
	window = textlcd_open(lcd->path, 0);
	if (!window || __atomic_compare_exchange_n(&lcd->notice, &other, window, false,
						   __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE))
		return window;
	textlcd_close(window);
	return other;
}

/* Returns the bytes of @text for one row, broken between words where that can be; or -1. */
static int row_length(struct textlcd *window, const char *text, unsigned int width)
{
	const char *space;
	size_t fitted;

	if (textlcd_measure(window, text, width, &fitted) < 0)
		return -1;
	space = text[fitted] ? memrchr(text + 1, ' ', fitted) : NULL;
	return space ? space - text : (int)fitted;
}

/* Says where each row ends, and returns 1; or 0 if the text does not fit; or -1. */
static int wrap(struct textlcd *window, const struct textlcd_geometry *size, const char *text,
		size_t *lengths)
{
	for (unsigned int row = 0; row < size->rows; row++) {
		int length = row_length(window, text, size->cols);

		if (length < 0)
			return -1;
		lengths[row] = length;
		text += length + strspn(text + length, " ");
	}
	return !*text;
}

/* One line wraps if there is room. Otherwise each gets a row, and the last row all that is left. */
static int draw(struct textlcd *window, char *text)
{
	size_t lengths[TEXTLCD_MAX_ROWS];
	struct textlcd_geometry size;
	int wrapped;

	if (textlcd_get_geometry(window, &size))
		return -1;
	wrapped = strchr(text, '\n') ? 0 : wrap(window, &size, text, lengths);
	if (wrapped < 0)
		return -1;

	for (unsigned int row = 0; row < size.rows; row++) {
		size_t length = row + 1 < size.rows ? strcspn(text, "\n") : strlen(text);
		char *end = text + (wrapped ? lengths[row] : length), after = *end;

		*end = '\0';
		if (textlcd_scroll_at(window, 0, row, 0, TEXTLCD_ALIGN_LEFT, text))
			return -1;
		*end = after;
		text = end + (wrapped ? strspn(end, " ") : after == '\n');
	}
	return 0;
}

static int show(struct textlcd *window, const struct textlcd_window *place, unsigned int for_ms,
		char *text)
{
	int error;

	if (textlcd_set_window(window, place) || hold_frame(window, true))
		return -1;
	error = draw(window, text);
	if (hold_frame(window, false) || error || textlcd_show(window, for_ms))
		return -1;
	return textlcd_wake(window);
}

int textlcd_notify(struct textlcd *lcd, unsigned int col, unsigned int row, unsigned int width,
		   unsigned int height, unsigned int for_ms, const char *text)
{
	struct textlcd_window place = {
		.col = col, .row = row, .width = width, .height = height,
		.priority = TEXTLCD_PRIORITY_NOTICE, .flags = TEXTLCD_WINDOW_AWAKE,
	};
	struct textlcd *window;
	char *copy;
	int error;

	if (!fits_u16(col | row | width | height) || !for_ms ||
	    strnlen(text, TEXTLCD_MAX_TEXT + 1) > TEXTLCD_MAX_TEXT)
		return fail_with(EINVAL);
	/* A handle that only reads must not get a window by this way round. */
	if (textlcd_set_mode(lcd, 0, 0))
		return -1;
	window = notice_window(lcd);
	if (!window)
		return -1;
	copy = strdup(text);
	if (!copy)
		return -1;
	error = show(window, &place, for_ms, copy);
	free(copy);
	return error;
}

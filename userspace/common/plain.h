/* SPDX-License-Identifier: GPL-2.0 */
/* Text that can do nothing but be shown: characters, '\t' and '\n'. */
#ifndef TEXTLCD_PLAIN_H
#define TEXTLCD_PLAIN_H

#include <linux/textlcd.h>

#include "decode.h"

/* The controls that come through as well */
enum plain_obeys {
	OBEYS_NOTHING,
	OBEYS_BACKSPACE,
	OBEYS_TERMINAL,			/* also '\f', and PLAIN_SEQUENCE */
};

/* An escape that moves the cursor or erases, which is then in @sequence without its ESC */
#define PLAIN_SEQUENCE (-2)

struct plain {
	struct decoder decoder;
	enum plain_obeys obeys;
	bool may_redraw;		/* it may be a progress meter's output */
	bool as_typed;			/* curly quotes and no-break spaces become plain ones */
	unsigned long line_number;	/* of the line that plain_line() gave last */
	bool line_was_cut;
	bool line_returned;		/* it ended with a '\r' that redraws */
	bool line_clears;		/* a clear or a move home came before it */
	bool moves_cursor;		/* it has done, so '\r' is only another move */
	char sequence[16];

	bool started, saw_newline, redraws;
	bool after_return;
	unsigned long pending_newlines;
	bool holding;
	int held;
	char line[TEXTLCD_MAX_TEXT + 1];
};

/*
 * The next character, or SOURCE_END. Every kind of line end comes as '\n'.
 * Only with may_redraw does '\r' come, unless it seems to be the only line end.
 */
int plain_next(struct plain *plain);

/* The next line as UTF-8, without its end and cut to fit; or NULL. */
char *plain_line(struct plain *plain);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* One writer's view of a screen: how its bytes are read, and where they go. */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include "cluster.h"
#include "parser.h"
#include "screen.h"

#define TEXTLCD_TERMINAL_MODES	(TEXTLCD_MODE_WRAP | TEXTLCD_MODE_UTF8 | \
				 TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTO_SHIFT)
#define TEXTLCD_ALL_MODES	(TEXTLCD_SCREEN_MODES | TEXTLCD_TERMINAL_MODES)

enum textlcd_terminal_kind {
	TEXTLCD_APPENDS,
	TEXTLCD_REPLACES,	/* opened with O_TRUNC */
	TEXTLCD_MAINLINE,	/* /dev/lcd */
};

/**
 * struct textlcd_terminal - the state of one writer
 * @screen: what it writes on
 * @parser: the sequence that it is in the middle of
 * @cluster: the character that it wrote last
 * @cluster_cell: where that is, or NULL once a mark can no longer join it
 * @modes: the TEXTLCD_TERMINAL_MODES that are on
 * @kind: how it was opened
 * @at: its position; between calls, good only with @own_position
 * @col_before_return: where a '\n' takes effect while @returning
 * @returning: a '\r' came last, and may yet turn out to be half of "\r\n"
 * @own_position: it has placed the cursor, and no longer follows other writers
 * @fresh_owed: its next text starts a fresh screen
 * @wrote_text: it has written a character or a newline
 * @moved: the display's cursor has yet to follow @at
 */
struct textlcd_terminal {
	struct textlcd_screen *screen;
	struct textlcd_parser parser;
	struct textlcd_cluster cluster;
	u32 *cluster_cell;
	u32 modes;
	enum textlcd_terminal_kind kind;
	struct textlcd_position at;
	s16 col_before_return;
	bool returning;
	bool own_position;
	bool fresh_owed;
	bool wrote_text;
	bool moved;
};

void textlcd_terminal_open(struct textlcd_terminal *term, struct textlcd_screen *screen,
			   enum textlcd_terminal_kind kind);
void textlcd_terminal_write(struct textlcd_terminal *term, const u8 *bytes, size_t length);
void textlcd_terminal_flush(struct textlcd_terminal *term);
void textlcd_terminal_rewind(struct textlcd_terminal *term);
void textlcd_terminal_close(struct textlcd_terminal *term);

struct textlcd_cursor textlcd_terminal_cursor(const struct textlcd_terminal *term);
int textlcd_terminal_set_cursor(struct textlcd_terminal *term, const struct textlcd_cursor *cursor);
int textlcd_terminal_set_modes(struct textlcd_terminal *term, const struct textlcd_mode *mode);
void textlcd_terminal_clear(struct textlcd_terminal *term);
void textlcd_terminal_restart(struct textlcd_terminal *term);
int textlcd_terminal_write_field(struct textlcd_terminal *term, const struct textlcd_field *field,
				 const u8 *text);

#endif

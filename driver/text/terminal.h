/* SPDX-License-Identifier: GPL-2.0 */
/* One writer's view of a surface: how its bytes are read, and where they go. */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include "cluster.h"
#include "compositor.h"
#include "parser.h"

#define TEXTLCD_TERMINAL_MODES	(TEXTLCD_MODE_WRAP | TEXTLCD_MODE_UTF8 | \
				 TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTO_SHIFT)
#define TEXTLCD_ALL_MODES	(TEXTLCD_MODE_DISPLAY | TEXTLCD_CURSOR_MODES | TEXTLCD_MODE_HOLD | \
				 TEXTLCD_TERMINAL_MODES)

struct textlcd_terminal;

/* Where kinds of device differ in how they read text. */
struct textlcd_dialect {
	void (*control)(struct textlcd_terminal *term, u32 control);
	u32 modes;		/* those that are on at first */
	u32 restart_modes;	/* those that ESC [ L I switches on */
	bool free_cursor;	/* it may leave the surface; rows neither wrap nor scroll */
	bool short_glyphs;	/* ESC [ L G counts eight slots of eight rows in any font */
};

/* That of /dev/lcdN */
extern const struct textlcd_dialect textlcd_own_dialect;

/* The cells that show an unfinished UTF-8 sequence for now, and what they held */
struct textlcd_preview {
	u32 *cells;
	u32 covered[3];
	u8 count;
};

/**
 * struct textlcd_terminal - the state of one writer
 * @layer: the base screen, or its window
 * @surface: that layer's
 * @controls: what its escapes switch
 * @dialect: how it reads text
 * @parser: the sequence that it is in the middle of
 * @cluster: the character that it wrote last
 * @cluster_cell: where that is, or NULL once a mark can no longer join it
 * @preview: of the bytes in @parser
 * @modes: the TEXTLCD_TERMINAL_MODES that are on
 * @at: its position; between calls, good only with @own_position
 * @before_return: where a '\n' takes effect while @returning
 * @returning: a '\r' came last, and may yet turn out to be half of "\r\n"
 * @rewrites_line: a '\r' has taken it back over the rows that its line had borrowed
 * @own_position: it has placed the cursor, and no longer follows other writers
 * @replaces: it was opened with O_TRUNC
 * @fresh_pending: its next text starts a fresh screen
 * @wrote_text: it has written a character or a newline
 * @moved: the display's cursor has yet to follow @at
 */
struct textlcd_terminal {
	struct textlcd_layer *layer;
	struct textlcd_surface *surface;
	struct textlcd_controls *controls;
	const struct textlcd_dialect *dialect;
	struct textlcd_parser parser;
	struct textlcd_cluster cluster;
	u32 *cluster_cell;
	struct textlcd_preview preview;
	u32 modes;
	struct textlcd_position at;
	struct textlcd_position before_return;
	bool returning;
	bool rewrites_line;
	bool own_position;
	bool replaces;
	bool fresh_pending;
	bool wrote_text;
	bool moved;
};

void textlcd_terminal_open(struct textlcd_terminal *term, struct textlcd_compositor *compositor,
			   const struct textlcd_dialect *dialect, bool replaces);
int textlcd_terminal_set_window(struct textlcd_terminal *term,
				struct textlcd_compositor *compositor, struct textlcd_layer *layer,
				const struct textlcd_window *window);
void textlcd_terminal_greet(struct textlcd_compositor *compositor, const char *greeting);
void textlcd_terminal_take_over(struct textlcd_compositor *compositor, const char *text);
void textlcd_terminal_write(struct textlcd_terminal *term, const u8 *bytes, size_t length);
void textlcd_terminal_flush(struct textlcd_terminal *term);
void textlcd_terminal_rewind(struct textlcd_terminal *term);
void textlcd_terminal_close(struct textlcd_terminal *term);

struct textlcd_cursor textlcd_terminal_cursor(const struct textlcd_terminal *term);
int textlcd_terminal_set_cursor(struct textlcd_terminal *term, const struct textlcd_cursor *cursor);
u32 textlcd_terminal_modes(const struct textlcd_terminal *term);
int textlcd_terminal_set_modes(struct textlcd_terminal *term, const struct textlcd_mode *mode);
u8 *textlcd_terminal_glyph(const struct textlcd_terminal *term, unsigned int slot);
void textlcd_terminal_clear(struct textlcd_terminal *term);
void textlcd_terminal_restart(struct textlcd_terminal *term);

/* field.c */
unsigned int textlcd_field_cells(u32 *cells, unsigned int room, const u8 *text, size_t length);
void textlcd_measure_text(struct textlcd_measure *measure, const u8 *text);
int textlcd_terminal_write_field(struct textlcd_terminal *term, const struct textlcd_field *field,
				 const u8 *text);
int textlcd_terminal_scroll_field(struct textlcd_terminal *term,
				  struct textlcd_compositor *compositor,
				  struct textlcd_scroll *scroll, struct textlcd_scroller *scroller);

#endif

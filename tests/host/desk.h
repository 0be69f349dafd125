/* SPDX-License-Identifier: GPL-2.0 */
/* The driver without its thread and files, on the host, wired to the panel model. */
#ifndef DESK_H
#define DESK_H

#include "core/terminal.h"
#include "glass.h"
#include "model/panel.h"

/**
 * struct desk_setup - what to build; all that is zero has a default
 * @panel: the model: 16x2 on four lines, at 190 kHz, just powered on
 * @sheet: the model's sheet: "worst"
 * @compatible: the driver's: "hit,hd44780u"
 * @timing: in place of that compatible's bus minima
 * @oscillator_hz: what the driver is told: 190 kHz
 * @rom: the ROM
 * @tall: the 5x10 font
 * @read_back: as hit,read-back
 * @board: the lines and the clock
 */
struct desk_setup {
	struct panel_config panel;
	const char *sheet;
	const char *compatible;
	const struct textlcd_bus_timing *timing;
	u32 oscillator_hz;
	enum textlcd_rom rom;
	bool tall;
	bool read_back;
	struct fake_board board;
};

/* There is one board, so only the desk that was started last can paint. */
struct desk {
	struct textlcd_screen screen;
	struct textlcd_scene scene;
	struct textlcd_glass glass;
	struct textlcd_painter painters[TEXTLCD_MAX_CONTROLLERS];
	struct gpio_desc lines[TEXTLCD_LINES];
	struct panel panel;
};

/* The dots of each cell, or for a ROM code that code in the first row and a mark in the last. */
struct dots {
	u8 cells[TEXTLCD_MAX_CELLS][TEXTLCD_MAX_GLYPH_ROWS];
};

void desk_start(struct desk *desk, const struct desk_setup *setup);
#define DESK_START(desk, ...) desk_start(desk, &(struct desk_setup){ __VA_ARGS__ })

/* Opens a file, writes and closes it. */
void desk_send(struct desk *desk, enum textlcd_terminal_kind kind, const void *bytes, size_t size);
void desk_replace(struct desk *desk, const char *text);
void desk_append(struct desk *desk, const char *text);

void term_open(struct textlcd_terminal *term, struct desk *desk, enum textlcd_terminal_kind kind);
void term_put(struct textlcd_terminal *term, const char *text);

/* The screen as read() gives it, with '|' between the rows. */
const char *desk_screen(const struct desk *desk);

int desk_paint(struct desk *desk);
void desk_repair(struct desk *desk);

/* Paints. Returns the model's text, or else its first fault. */
const char *desk_glass(struct desk *desk);
void desk_dots(const struct desk *desk, struct dots *dots);

/* Paints. Returns "" if the model shows what TEXTLCD_GET_FRAME promised, or else what is wrong. */
const char *desk_mismatch(struct desk *desk);

#endif

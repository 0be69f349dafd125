/* SPDX-License-Identifier: GPL-2.0 */
/* The driver without its thread and files, on the host, wired to the panel model. */
#ifndef FIXTURE_H
#define FIXTURE_H

#include "bus/backpack/backpack.h"
#include "bus/direct/direct.h"
#include "bus/gpio/gpio.h"
#include "bus/serial/serial.h"
#include "dev/charlcd.h"
#include "hw/panel.h"
#include "sim/model/backpack.h"
#include "sim/model/product.h"

enum file_kind { APPENDS, REPLACES, CHARLCD };

/**
 * struct fixture_setup - what to build; all that is zero has a default
 * @model: the model: 16x2 on four lines, at 190 kHz, just powered on
 * @sheet: the model's sheet: "worst"
 * @compatible: the driver's: "hit,hd44780u"
 * @timing: in place of that compatible's bus minima
 * @oscillator_hz: what the driver is told: its own default for the chip
 * @rom: the ROM
 * @tall: the 5x10 font
 * @read_back: as hit,read-back
 * @board: the lines and the clock
 * @backpack: the board and its pin map, in place of GPIO lines
 * @map: the driver's pin map, if it is not the board's
 * @product: or a module with its own port, which sets the chip, the size and the first ROM
 * @adapter: its bus
 * @spi_hz: or the clock of its SPI bus
 * @e2_pin: the backpack's pin for a second E, if the model has two controllers
 */
struct fixture_setup {
	struct lcd_model_config model;
	const char *sheet;
	const char *compatible;
	const struct textlcd_bus_timing *timing;
	u32 oscillator_hz;
	enum textlcd_rom rom;
	bool tall;
	bool read_back;
	struct fake_board board;
	const char *backpack;
	const char *map;
	const char *product;
	struct i2c_adapter adapter;
	u32 spi_hz;
	u8 e2_pin;
};

/* There is one board, so only the fixture that was started last can update. */
struct fixture {
	struct textlcd_panel_type type;
	struct textlcd_compositor compositor;
	struct textlcd_row_map row_map;
	struct textlcd_update update;
	struct textlcd_counters counters;
	struct textlcd_gpio gpio;
	struct gpio_desc lines[TEXTLCD_PINS];
	struct textlcd_backpack backpack;
	struct i2c_adapter adapter;
	struct i2c_client client;
	struct textlcd_direct direct;
	struct spi_device spi;
	struct textlcd_serial serial;
	struct lcd_model_module module;
	struct lcd_model_board wires;
	struct lcd_model_backpack board;
	struct lcd_model model;
	union {
		struct textlcd_panel panel;
		u8 room[sizeof(struct textlcd_panel) +
			TEXTLCD_MAX_CONTROLLERS * sizeof(struct textlcd_shadow)];
	};
};

/* The dots of each cell, or for a ROM code that code in the first row and a mark in the last. */
struct dots {
	u8 cells[TEXTLCD_MAX_CELLS][TEXTLCD_MAX_GLYPH_ROWS];
};

void fixture_start(struct fixture *fixture, const struct fixture_setup *setup);
#define FIXTURE_START(fixture, ...) fixture_start(fixture, &(struct fixture_setup){ __VA_ARGS__ })

/* Opens a file, writes and closes it. */
void fixture_send(struct fixture *fixture, enum file_kind kind, const void *bytes,
		  size_t size);
void fixture_replace(struct fixture *fixture, const char *text);
void fixture_append(struct fixture *fixture, const char *text);

void term_open(struct textlcd_terminal *term, struct fixture *fixture,
	       enum file_kind kind);
void term_put(struct textlcd_terminal *term, const char *text);

/* Commits the edits so far, with no deferral. */
const struct textlcd_picture *fixture_picture(struct fixture *fixture);

/* The screen as read() gives it, with '|' between the rows. */
const char *fixture_text(struct fixture *fixture);

int fixture_update(struct fixture *fixture);
int fixture_update_and_begin_repair(struct fixture *fixture);
void fixture_frame(struct fixture *fixture, struct textlcd_frame *frame);
void fixture_repair(struct fixture *fixture);
void fixture_forget_faults(struct fixture *fixture);

/* Start-up, instructions, data, glyphs and a repair: every kind of transfer after every other. */
void fixture_work_out(struct fixture *fixture);

/* Updates. Returns the model's text, or else its first fault. */
const char *fixture_shows(struct fixture *fixture);
void fixture_dots(const struct fixture *fixture, struct dots *dots);

/* Whether the model shows the font's glyph for @ch in that cell. */
bool fixture_draws(const struct fixture *fixture, unsigned int cell, u32 ch);

/* Updates. Returns "" if the model shows what TEXTLCD_GET_FRAME promised, or else what is wrong. */
const char *fixture_mismatch(struct fixture *fixture);

#endif

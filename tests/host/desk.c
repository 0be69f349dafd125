// SPDX-License-Identifier: GPL-2.0

#include "desk.h"

#define SLOWEST_HZ 190000

static const struct textlcd_panel *find_panel(const char *compatible)
{
	const struct of_device_id *id = textlcd_of_match;

	while (strcmp(id->compatible, compatible))
		id++;
	return id->data;
}

static void wire(struct desk *desk, const struct panel_config *config)
{
	struct textlcd_bus *bus = &desk->glass.controller.pacer.bus;
	static const u32 pins[TEXTLCD_LINES] = {
		1, 2, 4, 8, 16, 32, 64, 128, PANEL_RS, PANEL_RW, PANEL_E1, PANEL_E2
	};
	unsigned int line;

	for (line = 8 - config->data_lines; line < TEXTLCD_E1 + config->controllers; line++) {
		desk->lines[line].pin = pins[line];
		bus->lines[line] = &desk->lines[line];
	}
}

void desk_start(struct desk *desk, const struct desk_setup *setup)
{
	const struct textlcd_panel *panel = find_panel(setup->compatible ?: "hit,hd44780u");
	struct textlcd_controller *controller = &desk->glass.controller;
	struct panel_config config = setup->panel;
	struct textlcd_geometry geometry;
	struct textlcd_module module;

	config.cols = config.cols ?: 16;
	config.rows = config.rows ?: 2;
	config.data_lines = config.data_lines ?: 4;
	config.controllers = config.controllers ?: 1;
	config.oscillator_hz = config.oscillator_hz ?: SLOWEST_HZ;

	memset(desk, 0, sizeof(*desk));
	fake_board_reset(&setup->board);
	board.panel = &desk->panel;
	if (panel_init(&desk->panel, setup->sheet ?: "worst", &config, 0))
		abort();
	panel_set_direction(&desk->panel, 0, PANEL_DATA);
	wire(desk, &config);

	module = textlcd_panel_module(panel, config.controllers);
	module.third_row = config.row_offset;
	geometry = (struct textlcd_geometry){ config.cols, config.rows };
	geometry.flags |= config.split_row ? TEXTLCD_GEOMETRY_SPLIT_ROW : 0;
	geometry.flags |= setup->tall ? TEXTLCD_GEOMETRY_FONT_5X10 : 0;
	textlcd_screen_init(&desk->screen, &module, &geometry, setup->rom);

	textlcd_bus_init(&controller->pacer.bus, setup->timing ?: &panel->timing);
	textlcd_pacer_scale(&controller->pacer, panel, setup->oscillator_hz ?: SLOWEST_HZ);
	controller->panel = panel;
	controller->all = BIT(config.controllers) - 1;
	controller->reads = setup->read_back ? TEXTLCD_READS_UNTRIED : TEXTLCD_READS_OFF;
	desk->glass.painters = desk->painters;
}

void term_open(struct textlcd_terminal *term, struct desk *desk, enum textlcd_terminal_kind kind)
{
	memset(term, 0, sizeof(*term));
	textlcd_terminal_open(term, &desk->screen, kind);
}

void term_put(struct textlcd_terminal *term, const char *text)
{
	textlcd_terminal_write(term, (const u8 *)text, strlen(text));
}

void desk_send(struct desk *desk, enum textlcd_terminal_kind kind, const void *bytes, size_t size)
{
	struct textlcd_terminal term;

	term_open(&term, desk, kind);
	textlcd_terminal_write(&term, bytes, size);
	textlcd_terminal_close(&term);
}

void desk_replace(struct desk *desk, const char *text)
{
	desk_send(desk, TEXTLCD_REPLACES, text, strlen(text));
}

void desk_append(struct desk *desk, const char *text)
{
	desk_send(desk, TEXTLCD_APPENDS, text, strlen(text));
}

const char *desk_screen(const struct desk *desk)
{
	static char text[TEXTLCD_SNAPSHOT_SIZE];
	char *newline;

	text[textlcd_screen_snapshot(&desk->screen, (u8 *)text) - 1] = '\0';
	while ((newline = strchr(text, '\n')))
		*newline = '|';
	return text;
}

int desk_paint(struct desk *desk)
{
	textlcd_scene_render(&desk->scene, &desk->screen);
	desk->scene.restart |= !!(desk->screen.events & TEXTLCD_EVENT_RESTART);
	desk->screen.events = 0;
	return textlcd_glass_update(&desk->glass, &desk->scene, false);
}

void desk_repair(struct desk *desk)
{
	textlcd_glass_update(&desk->glass, &desk->scene, true);
	while (textlcd_glass_is_repairing(&desk->glass))
		textlcd_glass_update(&desk->glass, &desk->scene, false);
}

const char *desk_glass(struct desk *desk)
{
	static char text[PANEL_TEXT_SIZE];

	desk_paint(desk);
	return desk->panel.faults.total ? desk->panel.faults.first : panel_text(&desk->panel, text);
}

static void set_rom_dots(u8 *dots, u8 code)
{
	memset(dots, 0, TEXTLCD_MAX_GLYPH_ROWS);
	dots[0] = code;
	dots[TEXTLCD_MAX_GLYPH_ROWS - 1] = 0xff;
}

void desk_dots(const struct desk *desk, struct dots *dots)
{
	struct panel_glass glass;
	unsigned int cell;

	panel_get_glass(&desk->panel, &glass);
	memset(dots, 0, sizeof(*dots));
	for (cell = 0; cell < glass.cols * glass.rows; cell++) {
		bool second = desk->panel.config.controllers > 1 && cell / glass.cols > 1;
		u8 code = glass.cells[cell / glass.cols][cell % glass.cols];

		if (code >= 16)
			set_rom_dots(dots->cells[cell], code);
		else
			memcpy(dots->cells[cell], glass.glyphs[second][code % 8], PANEL_GLYPH_ROWS);
	}
}

static void frame_dots(const struct textlcd_frame *frame, struct dots *dots)
{
	unsigned int cell, step = frame->geometry.flags & TEXTLCD_GEOMETRY_FONT_5X10 ? 2 : 1;

	memset(dots, 0, sizeof(*dots));
	for (cell = 0; cell < frame->geometry.cols * frame->geometry.rows; cell++) {
		u8 code = frame->mode & TEXTLCD_MODE_DISPLAY ? frame->codes[cell] : ' ';

		if (code >= 16)
			set_rom_dots(dots->cells[cell], code);
		else
			memcpy(dots->cells[cell], frame->glyphs[code % 8 / step],
			       TEXTLCD_MAX_GLYPH_ROWS);
	}
}

static bool cursors_agree(const struct textlcd_frame *frame, const struct panel_glass *glass)
{
	bool underline = frame->mode & TEXTLCD_MODE_CURSOR;
	bool blink = frame->mode & TEXTLCD_MODE_BLINK;
	const struct panel_cursor *cursor = &glass->cursor[glass->cursors > 1];

	if (!(frame->mode & TEXTLCD_MODE_DISPLAY) || (!underline && !blink))
		return !glass->cursors;

	/* A row of over 40 cells in two-line mode shows some twice, and their cursor too. */
	return glass->cursors <= 1 + (glass->cols > 40) &&
	       cursor->underline == underline && cursor->blink == blink &&
	       cursor->col == frame->cursor.col && cursor->row == frame->cursor.row;
}

const char *desk_mismatch(struct desk *desk)
{
	struct dots promised, shown;
	struct textlcd_frame frame;
	struct panel_glass glass;
	const char *text;

	textlcd_render_frame(&desk->screen, &frame);
	text = desk_glass(desk);
	frame_dots(&frame, &promised);
	desk_dots(desk, &shown);
	panel_get_glass(&desk->panel, &glass);

	if (desk->panel.faults.total || memcmp(&promised, &shown, sizeof(shown)))
		return *text ? text : "a blank row";
	return cursors_agree(&frame, &glass) ? "" : "the cursor differs";
}

// SPDX-License-Identifier: GPL-2.0

#include "fixture.h"

#define SLOWEST_HZ 190000

static const struct textlcd_chip *find_chip(const char *compatible)
{
	const struct of_device_id *id = textlcd_chips;

	while (strcmp(id->compatible, compatible))
		id++;
	return id->data;
}

static void start_model(struct fixture *fixture, const struct fixture_setup *setup)
{
	struct lcd_model_config config = setup->model;

	config.cols = config.cols ?: 16;
	config.rows = config.rows ?: 2;
	config.data_lines = config.data_lines ?: 4;
	config.oscillator_hz = config.oscillator_hz ?: SLOWEST_HZ;
	if (setup->backpack) {
		fixture->wires = *lcd_model_find_board(setup->backpack);
		if (config.controllers > 1)
			fixture->wires = lcd_model_board_with_e2(&fixture->wires, setup->e2_pin);
		config.pins = lcd_model_board_first_pins(&fixture->wires);
	}

	fake_board_reset(&setup->board);
	board.model = &fixture->model;
	if (lcd_model_init(&fixture->model, setup->sheet ?: "worst", &config, 0))
		abort();
}

static struct textlcd_bus *start_gpio(struct fixture *fixture,
				      const struct textlcd_bus_timing *timing)
{
	static const u32 pins[TEXTLCD_PINS] = {
		1, 2, 4, 8, 16, 32, 64, 128, LCD_MODEL_RS, LCD_MODEL_RW, LCD_MODEL_E1, LCD_MODEL_E2
	};
	const struct lcd_model_config *config = &fixture->model.config;
	unsigned int pin;

	for (pin = 8 - config->data_lines; pin < TEXTLCD_E1 + config->controllers; pin++) {
		fixture->lines[pin].pin = pins[pin];
		fixture->gpio.pins.lines[pin] = &fixture->lines[pin];
	}
	lcd_model_set_direction(&fixture->model, 0, LCD_MODEL_DATA);
	textlcd_gpio_init(&fixture->gpio, timing);
	return &fixture->gpio.bus;
}

static void open_spi(struct fixture *fixture, const struct fixture_setup *setup,
		     struct textlcd_link *link, enum textlcd_spi_framing framing)
{
	fixture->spi.max_speed_hz = setup->spi_hz;
	if (devm_textlcd_spi_link_init(link, &fixture->spi, framing))
		abort();
}

static struct textlcd_bus *start_backpack(struct fixture *fixture,
					  const struct fixture_setup *setup,
					  const struct textlcd_bus_timing *timing)
{
	const struct textlcd_pin_map *map = textlcd_pin_maps;
	struct textlcd_backpack *backpack = &fixture->backpack;

	lcd_model_backpack_init(&fixture->board, &fixture->wires, &fixture->model);
	fixture->adapter = setup->adapter;
	fixture->adapter.backpack = &fixture->board;
	fixture->client.adapter = &fixture->adapter;

	while (strcmp(map->name, setup->map ?: setup->backpack))
		map++;
	backpack->map = *map;
	backpack->timing = *timing;
	if (setup->model.controllers > 1) {
		backpack->map.pins[BACKPACK_E2] = setup->e2_pin;
		if (map->pins[BACKPACK_RW] == setup->e2_pin)
			backpack->map.pins[BACKPACK_RW] = BACKPACK_NO_PIN;
	}

	fixture->spi.backpack = &fixture->board;
	if (setup->spi_hz)
		open_spi(fixture, setup, &backpack->link,
			 map->expander->has_registers ? TEXTLCD_SPI_REGISTERS : TEXTLCD_SPI_BYTES);
	else
		textlcd_i2c_link_init(&backpack->link, &fixture->client,
				      setup->adapter.hz ?: 100000);
	textlcd_backpack_init(backpack);
	return &backpack->bus;
}

/* The lights need the driver core, and are tested in the guest. */
int textlcd_light_set(struct textlcd_light *light, unsigned int level,
		      const struct textlcd_color *color)
{
	abort();
}

int textlcd_light_restore(struct textlcd_light *light)
{
	abort();
}

static struct textlcd_bus *start_serial(struct fixture *fixture, const struct fixture_setup *setup)
{
	struct textlcd_serial *serial = &fixture->serial;

	fixture->spi.module = &fixture->module;
	open_spi(fixture, setup, &serial->link, TEXTLCD_SPI_WHOLE);
	if (fixture->type.chip != &textlcd_us2066) {
		board.model = &fixture->model;
		fixture->lines[TEXTLCD_RS].pin = LCD_MODEL_RS;
		serial->rs = &fixture->lines[TEXTLCD_RS];
	}
	textlcd_serial_init(serial);
	return &serial->bus;
}

static struct textlcd_bus *start_product(struct fixture *fixture, const struct fixture_setup *setup)
{
	const struct lcd_model_product *real = lcd_model_find_product(setup->product);
	const struct textlcd_product *product = textlcd_products;
	struct textlcd_direct *direct = &fixture->direct;
	struct lcd_model_config config = setup->model;

	while (strcmp(product->name, setup->product))
		product++;
	fixture->type.chip = product->chip;
	fixture->type.preset = product->presets[config.five_volts];
	fixture->type.missing_slots = config.missing_glyphs;

	config.cols = config.cols ?: real->cols;
	config.rows = config.rows ?: real->rows;
	config.oscillator_hz = config.oscillator_hz ?:
			       lcd_model_find_sheet(real->sheet)->slowest_hz ?: SLOWEST_HZ;
	fake_board_reset(&setup->board);
	if (lcd_model_module_init(&fixture->module, real, &fixture->model, &config, 0))
		abort();
	if (setup->spi_hz)
		return start_serial(fixture, setup);

	fixture->adapter = setup->adapter;
	fixture->adapter.module = &fixture->module;
	fixture->client.adapter = &fixture->adapter;
	textlcd_i2c_link_init(&direct->link, &fixture->client, setup->adapter.hz ?: 100000);
	textlcd_direct_init(direct);
	return &direct->bus;
}

void fixture_start(struct fixture *fixture, const struct fixture_setup *setup)
{
	const struct textlcd_chip *chip = find_chip(setup->compatible ?: "hit,hd44780u");
	const struct textlcd_bus_timing *timing = setup->timing ?: &chip->timing;
	const struct lcd_model_config *config = &fixture->model.config;
	struct textlcd_geometry geometry;
	struct textlcd_limits limits;
	enum textlcd_rom rom = setup->rom;
	struct textlcd_bus *bus;

	memset(fixture, 0, sizeof(*fixture));
	fixture->type.chip = chip;
	if (setup->product) {
		bus = start_product(fixture, setup);
		chip = fixture->type.chip;
		rom = rom ?: __builtin_ctz(chip->roms);
	} else {
		start_model(fixture, setup);
		bus = setup->backpack ? start_backpack(fixture, setup, timing) :
					start_gpio(fixture, timing);
	}
	bus->can_read = setup->read_back;

	textlcd_row_map_init(&fixture->row_map, &limits, &fixture->type, config->controllers);
	fixture->row_map.third_row = setup->model.row_offset;
	geometry = (struct textlcd_geometry){ config->cols, config->rows };
	geometry.flags |= config->split_row ? TEXTLCD_GEOMETRY_SPLIT_ROW : 0;
	geometry.flags |= setup->tall ? TEXTLCD_GEOMETRY_FONT_5X10 : 0;
	textlcd_compositor_init(&fixture->compositor, &limits, &geometry, rom);
	if (chip->level == TEXTLCD_LEVEL_CONTRAST)
		fixture->compositor.controls.contrast = textlcd_first_level(&fixture->type);
	fixture_picture(fixture);

	fixture->update.oscillator_hz = setup->oscillator_hz ?: chip->slowest_hz;
	textlcd_panel_init(&fixture->panel, &fixture->type, bus, 0, &fixture->counters);
	textlcd_panel_powered(&fixture->panel);
}

void term_open(struct textlcd_terminal *term, struct fixture *fixture,
	       enum file_kind kind)
{
	memset(term, 0, sizeof(*term));
	textlcd_terminal_open(term, &fixture->compositor,
			      kind == CHARLCD ? &textlcd_charlcd_dialect : &textlcd_own_dialect,
			      kind == REPLACES);
}

void term_put(struct textlcd_terminal *term, const char *text)
{
	textlcd_terminal_write(term, (const u8 *)text, strlen(text));
}

void fixture_send(struct fixture *fixture, enum file_kind kind, const void *bytes,
		  size_t size)
{
	struct textlcd_terminal term;

	term_open(&term, fixture, kind);
	textlcd_terminal_write(&term, bytes, size);
	textlcd_terminal_close(&term);
}

void fixture_replace(struct fixture *fixture, const char *text)
{
	fixture_send(fixture, REPLACES, text, strlen(text));
}

void fixture_append(struct fixture *fixture, const char *text)
{
	fixture_send(fixture, APPENDS, text, strlen(text));
}

const struct textlcd_picture *fixture_picture(struct fixture *fixture)
{
	textlcd_compositor_commit(&fixture->compositor, NULL, board.now);
	return &fixture->compositor.picture;
}

const char *fixture_text(struct fixture *fixture)
{
	static char text[TEXTLCD_SNAPSHOT_SIZE];
	char *newline;

	text[textlcd_picture_snapshot(fixture_picture(fixture), (u8 *)text) - 1] = '\0';
	while ((newline = strchr(text, '\n')))
		*newline = '|';
	return text;
}

static int update(struct fixture *fixture, bool begin_repair)
{
	struct textlcd_picture picture;

	fixture_picture(fixture);
	if (textlcd_compositor_take(&fixture->compositor, &picture, &fixture->update.restart))
		textlcd_render(&picture, &fixture->row_map, &fixture->compositor.controls.slots,
			       &fixture->update);
	return textlcd_panel_update(&fixture->panel, &fixture->update, begin_repair);
}

int fixture_update(struct fixture *fixture)
{
	return update(fixture, false);
}

int fixture_update_and_begin_repair(struct fixture *fixture)
{
	return update(fixture, true);
}

void fixture_frame(struct fixture *fixture, struct textlcd_frame *frame)
{
	textlcd_render_frame(fixture_picture(fixture), &fixture->row_map,
			     fixture->compositor.controls.slots, frame);
}

void fixture_repair(struct fixture *fixture)
{
	textlcd_panel_update(&fixture->panel, &fixture->update, true);
	while (textlcd_panel_is_repairing(&fixture->panel))
		textlcd_panel_update(&fixture->panel, &fixture->update, false);
}

void fixture_forget_faults(struct fixture *fixture)
{
	fixture->model.faults = (struct lcd_model_faults){};
}

void fixture_work_out(struct fixture *fixture)
{
	fixture_replace(fixture, "Hello ż\n\e[?25hworld\e[H");
	fixture_update(fixture);
	fixture_repair(fixture);
	textlcd_panel_lower_lines(&fixture->panel);
}

const char *fixture_shows(struct fixture *fixture)
{
	static char text[LCD_MODEL_TEXT_SIZE];

	fixture_update(fixture);
	return fixture->model.faults.total ? fixture->model.faults.first :
					     lcd_model_text(&fixture->model, text);
}

static void set_rom_dots(u8 *dots, u8 code)
{
	memset(dots, 0, TEXTLCD_MAX_GLYPH_ROWS);
	dots[0] = code;
	dots[TEXTLCD_MAX_GLYPH_ROWS - 1] = 0xff;
}

void fixture_dots(const struct fixture *fixture, struct dots *dots)
{
	struct lcd_model_view view;
	unsigned int cell;

	lcd_model_get_view(&fixture->model, &view);
	memset(dots, 0, sizeof(*dots));
	for (cell = 0; cell < view.cols * view.rows; cell++) {
		bool second = fixture->model.config.controllers > 1 && cell / view.cols > 1;
		u8 code = view.cells[cell / view.cols][cell % view.cols];

		if (code >= 16)
			set_rom_dots(dots->cells[cell], code);
		else
			memcpy(dots->cells[cell], view.glyphs[second][code % 8],
			       LCD_MODEL_GLYPH_ROWS);
	}
}

bool fixture_draws(const struct fixture *fixture, unsigned int cell, u32 ch)
{
	u8 wanted[TEXTLCD_MAX_GLYPH_ROWS] = {};
	struct dots dots;

	textlcd_font_draw(fixture->compositor.picture.rom, ch, wanted);
	fixture_dots(fixture, &dots);
	return textlcd_font_index(ch) >= 0 && !memcmp(wanted, dots.cells[cell], sizeof(wanted));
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

static bool cursors_agree(const struct textlcd_frame *frame, const struct lcd_model_view *view)
{
	bool underline = frame->mode & TEXTLCD_MODE_CURSOR;
	bool blink = frame->mode & TEXTLCD_MODE_BLINK;
	const struct lcd_model_cursor *cursor = &view->cursor[view->cursors > 1];

	if (!(frame->mode & TEXTLCD_MODE_DISPLAY) || (!underline && !blink))
		return !view->cursors;

	/* A row of over 40 cells in two-line mode shows some twice, and their cursor too. */
	return view->cursors <= 1 + (view->cols > 40) &&
	       cursor->underline == underline && cursor->blink == blink &&
	       cursor->col == frame->cursor.col && cursor->row == frame->cursor.row;
}

const char *fixture_mismatch(struct fixture *fixture)
{
	struct dots promised, shown;
	struct textlcd_frame frame;
	struct lcd_model_view view;
	const char *text;

	fixture_frame(fixture, &frame);

	/* This OLED has no light of its own to switch, so it goes off as a whole. */
	if (fixture->type.chip == &textlcd_us2066 && !frame.brightness)
		frame.mode &= ~TEXTLCD_MODE_DISPLAY;

	text = fixture_shows(fixture);
	frame_dots(&frame, &promised);
	fixture_dots(fixture, &shown);
	lcd_model_get_view(&fixture->model, &view);

	if (fixture->model.faults.total || memcmp(&promised, &shown, sizeof(shown)))
		return *text ? text : "a blank row";
	return cursors_agree(&frame, &view) ? "" : "the cursor differs";
}

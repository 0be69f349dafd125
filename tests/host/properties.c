// SPDX-License-Identifier: GPL-2.0
/* What must hold for any bytes at all. */

#include "properties.h"
#include "windows.h"

#define SAMPLE "Zażółć gęślą jaźń\n21°C ▁▃▅▇ \1 and a long second line"

static struct fixture fixture;

struct fixture_setup property_panel(unsigned int index)
{
	static const struct fixture_setup panels[] = {
		{ .model = { .cols = 16, .rows = 2 } },
		{ .model = { .cols = 20, .rows = 4, .data_lines = 8 }, .rom = TEXTLCD_ROM_A02 },
		{ .model = { .cols = 40, .rows = 2 }, .board.call_ns = 200000 },
		{ .model = { .cols = 40, .rows = 4, .controllers = 2 }, .read_back = true },
		{ .model = { .cols = 16, .rows = 4, .row_offset = 20 },
		  .rom = TEXTLCD_ROM_CYRILLIC },
		{ .model = { .cols = 16, .rows = 1, .split_row = true } },
		{ .model = { .cols = 24, .rows = 1 }, .tall = true },
		{ .model = { .cols = 80, .rows = 1 } },
		{ .model = { .cols = 20, .rows = 3 }, .board.call_ns = 200000 },
		{ .model = { .cols = 1, .rows = 1 } },
		{ .model = { .cols = 20, .rows = 4 }, .backpack = "ywrobot", .adapter.hz = 400000 },
		{ .model = { .cols = 16, .rows = 2 }, .backpack = "adafruit-plate" },
		{ .model = { .cols = 20, .rows = 4 }, .sheet = "ws0010",
		  .compatible = "winstar,ws0010" },
		{ .model = { .cols = 8, .rows = 2 }, .product = "aqm0802", .adapter.hz = 400000 },
		{ .model = { .cols = 16, .rows = 3 }, .product = "dogm163" },
		{ .model = { .cols = 20, .rows = 4 }, .product = "nhd-0420cw",
		  .rom = TEXTLCD_ROM_US2066_A },
	};

	static_assert(ARRAY_SIZE(panels) == PROPERTY_PANELS, "PROPERTY_PANELS is out of date");
	return panels[index % PROPERTY_PANELS];
}

/* The input also chooses the file's direction, as only an ioctl could. */
static void open_file(struct textlcd_terminal *term, enum file_kind kind, size_t size)
{
	struct textlcd_mode mode = { TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTO_SHIFT };

	term_open(term, &fixture, kind);
	if (kind == CHARLCD || size % 4)
		return;
	mode.values |= size & 4 ? TEXTLCD_MODE_RIGHT_TO_LEFT : 0;
	mode.values |= size & 8 ? TEXTLCD_MODE_AUTO_SHIFT : 0;
	textlcd_terminal_set_modes(term, &mode);
}

static void send_in_pieces(const struct fixture_setup *setup, enum file_kind kind,
			   const u8 *bytes, size_t size, size_t first, size_t others)
{
	struct textlcd_terminal term;
	size_t done, piece = first;

	fixture_start(&fixture, setup);
	fixture_replace(&fixture, "a line that fills the last row of a small panel\e7");
	open_file(&term, kind, size);
	for (done = 0; done < size; done += piece, piece = min(others, size - done))
		textlcd_terminal_write(&term, bytes + done, piece);
	textlcd_terminal_close(&term);
}

static const char *may_be_split(const struct fixture_setup *setup, enum file_kind kind,
				const u8 *bytes, size_t size)
{
	struct textlcd_compositor whole;
	size_t first;

	send_in_pieces(setup, kind, bytes, size, size, 0);
	memcpy(&whole, &fixture.compositor, sizeof(whole));

	send_in_pieces(setup, kind, bytes, size, !!size, 1);
	if (memcmp(&whole, &fixture.compositor, sizeof(whole)))
		return "a byte at a time gives another screen";
	for (first = 1; first < size; first += 1 + size / 128) {
		send_in_pieces(setup, kind, bytes, size, first, size);
		if (memcmp(&whole, &fixture.compositor, sizeof(whole)))
			return "two pieces give another screen";
	}
	return "";
}

static const char *panel_follows(const struct fixture_setup *setup, enum file_kind kind,
				 const u8 *bytes, size_t size)
{
	size_t done, piece = 1 + size / 6;
	struct textlcd_terminal term;
	const char *wrong = "";

	fixture_start(&fixture, setup);
	open_file(&term, kind, size);
	for (done = 0; done < size && !*wrong; done += piece) {
		textlcd_terminal_write(&term, bytes + done, min(piece, size - done));
		wrong = fixture_mismatch(&fixture);
		if (bytes[done] % 8 == 0)
			fixture_update_and_begin_repair(&fixture);
	}
	return wrong;
}

static bool shows(const struct dots *wanted)
{
	struct dots shown;

	fixture_update(&fixture);
	fixture_dots(&fixture, &shown);
	return !memcmp(wanted, &shown, sizeof(shown));
}

/* The user's glyphs are kept on purpose, so the sample defines the one that it shows. */
static const char *reset_forgets(const struct fixture_setup *setup, enum file_kind kind,
				 const u8 *bytes, size_t size)
{
	static const char sample[] = "\e[LG1010203040506070809101f;" SAMPLE;
	struct textlcd_terminal term;
	struct dots on_new_display;

	if (kind == CHARLCD)
		kind = APPENDS;
	fixture_start(&fixture, setup);
	fixture_append(&fixture, sample);
	fixture_update(&fixture);
	fixture_dots(&fixture, &on_new_display);

	fixture_start(&fixture, setup);
	open_file(&term, kind, size);
	textlcd_terminal_write(&term, bytes, size);
	fixture_update(&fixture);

	/* A reset leaves the light as it is, and an OLED shows nothing without it. */
	term_put(&term, "\ec\e[?2026l\e[L+");
	term_put(&term, sample);
	return shows(&on_new_display) ? "" : "the sample looks different after a reset";
}

static const char *writes_back(const struct fixture_setup *setup, enum file_kind kind,
			       const u8 *bytes, size_t size)
{
	u8 text[TEXTLCD_SNAPSHOT_SIZE], again[TEXTLCD_SNAPSHOT_SIZE];
	struct dots before;
	size_t length;

	fixture_start(&fixture, setup);
	fixture_send(&fixture, kind, bytes, size);

	/* The text says nothing of a shift, a placed cursor or a hold, and '>' undoes the first. */
	textlcd_layer_hold(&fixture.compositor.base, false);
	fixture.compositor.base.surface.shift = 0;
	fixture.compositor.base.surface.placed = false;
	fixture_update(&fixture);
	fixture_dots(&fixture, &before);

	length = textlcd_picture_snapshot(fixture_picture(&fixture), text);
	fixture_send(&fixture, REPLACES, text, length);
	if (textlcd_picture_snapshot(fixture_picture(&fixture), again) != length ||
	    memcmp(text, again, length))
		return "it reads back differently";
	return shows(&before) ? "" : "the panel has changed";
}

static const char *field_confines(const struct fixture_setup *setup,
				  enum file_kind kind, const u8 *bytes, size_t size)
{
	struct textlcd_field field = { .length = size, .align = size % 3 };
	struct textlcd_picture before;
	struct textlcd_terminal term;

	fixture_start(&fixture, setup);
	fixture_replace(&fixture, SAMPLE);
	memcpy(&before, fixture_picture(&fixture), sizeof(before));

	field.col = size % before.format.cols;
	field.width = 1 + size / 3 % (before.format.cols - field.col);
	term_open(&term, &fixture, kind);
	if (textlcd_terminal_write_field(&term, &field, bytes))
		return "the field was refused";

	memcpy(&before.cells[field.col], &fixture_picture(&fixture)->cells[field.col],
	       field.width * sizeof(u32));
	return memcmp(&before, fixture_picture(&fixture), sizeof(before)) ? "more has changed" : "";
}

const property_fn properties[PROPERTIES] = {
	[SPLITTING] = may_be_split,
	[SHOWING] = panel_follows,
	[RESETTING] = reset_forgets,
	[WRITING_BACK] = writes_back,
	[FIELDS] = field_confines,
	[WINDOWS] = windows_compose,
};

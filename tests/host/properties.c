// SPDX-License-Identifier: GPL-2.0
/* What must hold for any bytes at all. */

#include "properties.h"

#define SAMPLE "Zażółć gęślą jaźń\n21°C ▁▃▅▇ \1 and a long second line"

static struct desk desk;

struct desk_setup property_panel(unsigned int index)
{
	static const struct desk_setup panels[] = {
		{ .panel = { .cols = 16, .rows = 2 } },
		{ .panel = { .cols = 20, .rows = 4, .data_lines = 8 }, .rom = TEXTLCD_ROM_A02 },
		{ .panel = { .cols = 40, .rows = 2 }, .board.call_ns = 200000 },
		{ .panel = { .cols = 40, .rows = 4, .controllers = 2 }, .read_back = true },
		{ .panel = { .cols = 16, .rows = 4, .row_offset = 20 },
		  .rom = TEXTLCD_ROM_CYRILLIC },
		{ .panel = { .cols = 16, .rows = 1, .split_row = true } },
		{ .panel = { .cols = 24, .rows = 1 }, .tall = true },
		{ .panel = { .cols = 80, .rows = 1 } },
		{ .panel = { .cols = 20, .rows = 3 }, .board.call_ns = 200000 },
		{ .panel = { .cols = 1, .rows = 1 } },
		{ .panel = { .cols = 20, .rows = 4 }, .sheet = "ws0010",
		  .compatible = "winstar,ws0010" },
	};

	return panels[index % ARRAY_SIZE(panels)];
}

/* The input also chooses the file's direction, as only an ioctl could. */
static void open_file(struct textlcd_terminal *term, enum textlcd_terminal_kind kind, size_t size)
{
	struct textlcd_mode mode = { TEXTLCD_MODE_RIGHT_TO_LEFT | TEXTLCD_MODE_AUTO_SHIFT };

	term_open(term, &desk, kind);
	if (kind == TEXTLCD_MAINLINE || size % 4)
		return;
	mode.values |= size & 4 ? TEXTLCD_MODE_RIGHT_TO_LEFT : 0;
	mode.values |= size & 8 ? TEXTLCD_MODE_AUTO_SHIFT : 0;
	textlcd_terminal_set_modes(term, &mode);
}

static void send_in_pieces(const struct desk_setup *setup, enum textlcd_terminal_kind kind,
			   const u8 *bytes, size_t size, size_t first, size_t others)
{
	struct textlcd_terminal term;
	size_t done, piece = first;

	desk_start(&desk, setup);
	desk_replace(&desk, "a line that fills the last row of a small panel\e7");
	open_file(&term, kind, size);
	for (done = 0; done < size; done += piece, piece = min(others, size - done))
		textlcd_terminal_write(&term, bytes + done, piece);
	textlcd_terminal_close(&term);
}

static const char *may_be_split(const struct desk_setup *setup, enum textlcd_terminal_kind kind,
				const u8 *bytes, size_t size)
{
	struct textlcd_screen whole;
	size_t first;

	send_in_pieces(setup, kind, bytes, size, size, 0);
	memcpy(&whole, &desk.screen, sizeof(whole));

	send_in_pieces(setup, kind, bytes, size, !!size, 1);
	if (memcmp(&whole, &desk.screen, sizeof(whole)))
		return "a byte at a time gives another screen";
	for (first = 1; first < size; first += 1 + size / 128) {
		send_in_pieces(setup, kind, bytes, size, first, size);
		if (memcmp(&whole, &desk.screen, sizeof(whole)))
			return "two pieces give another screen";
	}
	return "";
}

static const char *glass_follows(const struct desk_setup *setup, enum textlcd_terminal_kind kind,
				 const u8 *bytes, size_t size)
{
	size_t done, piece = 1 + size / 6;
	struct textlcd_terminal term;
	const char *wrong = "";

	desk_start(&desk, setup);
	open_file(&term, kind, size);
	for (done = 0; done < size && !*wrong; done += piece) {
		textlcd_terminal_write(&term, bytes + done, min(piece, size - done));
		wrong = desk_mismatch(&desk);
		if (bytes[done] % 8 == 0)
			textlcd_glass_update(&desk.glass, &desk.scene, true);
	}
	return wrong;
}

static bool shows(const struct dots *wanted)
{
	struct dots shown;

	desk_paint(&desk);
	desk_dots(&desk, &shown);
	return !memcmp(wanted, &shown, sizeof(shown));
}

/* The user's glyphs are kept on purpose, so the sample defines the one that it shows. */
static const char *reset_forgets(const struct desk_setup *setup, enum textlcd_terminal_kind kind,
				 const u8 *bytes, size_t size)
{
	static const char sample[] = "\e[LG1010203040506070809101f;" SAMPLE;
	struct textlcd_terminal term;
	struct dots on_new_display;

	if (kind == TEXTLCD_MAINLINE)
		kind = TEXTLCD_APPENDS;
	desk_start(&desk, setup);
	desk_append(&desk, sample);
	desk_paint(&desk);
	desk_dots(&desk, &on_new_display);

	desk_start(&desk, setup);
	open_file(&term, kind, size);
	textlcd_terminal_write(&term, bytes, size);
	desk_paint(&desk);
	term_put(&term, "\ec");
	term_put(&term, sample);
	return shows(&on_new_display) ? "" : "the sample looks different after a reset";
}

static const char *writes_back(const struct desk_setup *setup, enum textlcd_terminal_kind kind,
			       const u8 *bytes, size_t size)
{
	u8 text[TEXTLCD_SNAPSHOT_SIZE], again[TEXTLCD_SNAPSHOT_SIZE];
	struct dots before;
	size_t length;

	desk_start(&desk, setup);
	desk_send(&desk, kind, bytes, size);

	/* The text says nothing of a display shift or a placed cursor, and '>' undoes the first. */
	desk.screen.picture.shift = 0;
	desk.screen.placed = false;
	desk_paint(&desk);
	desk_dots(&desk, &before);

	length = textlcd_screen_snapshot(&desk.screen, text);
	desk_send(&desk, TEXTLCD_REPLACES, text, length);
	if (textlcd_screen_snapshot(&desk.screen, again) != length || memcmp(text, again, length))
		return "it reads back differently";
	return shows(&before) ? "" : "the glass has changed";
}

static const char *field_confines(const struct desk_setup *setup, enum textlcd_terminal_kind kind,
				  const u8 *bytes, size_t size)
{
	struct textlcd_field field = { .length = size, .align = size % 3 };
	struct textlcd_picture before;
	struct textlcd_terminal term;

	desk_start(&desk, setup);
	desk_replace(&desk, SAMPLE);
	memcpy(&before, &desk.screen.picture, sizeof(before));

	field.col = size % before.layout.cols;
	field.width = 1 + size / 3 % (before.layout.cols - field.col);
	term_open(&term, &desk, kind);
	if (textlcd_terminal_write_field(&term, &field, bytes))
		return "the field was refused";

	memcpy(&before.cells[field.col], &desk.screen.picture.cells[field.col],
	       field.width * sizeof(u32));
	return memcmp(&before, &desk.screen.picture, sizeof(before)) ? "more has changed" : "";
}

const struct property properties[PROPERTIES] = {
	[SPLITTING] = { may_be_split },
	[PAINTING] = { glass_follows },
	[RESETTING] = { reset_forgets },
	[WRITING_BACK] = { writes_back },
	[FIELDS] = { field_confines },
};

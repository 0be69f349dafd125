// SPDX-License-Identifier: GPL-2.0
/* Each example node of dt-bindings/examples/, held to its module's own data sheet. */

#include "display.h"

FIXTURE(module) {
	char overlay[64];
};

FIXTURE_VARIANT(module) {
	const char *example;
	const char *sheet;
	u8 cols, rows;
	bool split_row;
};

FIXTURE_VARIANT_ADD(module, rcm2044m) { "rcm2044m", "rcm2044m", 16, 2 };
FIXTURE_VARIANT_ADD(module, rcm2072r) { "rcm2072r", "rcm2072r", 20, 2 };
FIXTURE_VARIANT_ADD(module, dmc_2079) { "dmc-2079", "optrex-dmc", 40, 2 };
FIXTURE_VARIANT_ADD(module, dmc_40202) { "dmc-40202", "optrex-dmc", 40, 2 };
FIXTURE_VARIANT_ADD(module, dmc_50218) { "dmc-50218", "optrex-dmc", 20, 2 };
FIXTURE_VARIANT_ADD(module, dmc_20434) { "dmc-20434", "optrex-dmc", 20, 4 };
FIXTURE_VARIANT_ADD(module, dmc16106a) { "dmc16106a", "optrex-dmc", 16, 1 };
FIXTURE_VARIANT_ADD(module, dmc40457) { "dmc40457", "optrex-dmc", 40, 4 };
FIXTURE_VARIANT_ADD(module, lc2041) { "lc2041", "lc2041", 20, 4 };
FIXTURE_VARIANT_ADD(module, rxk1604a) { "rxk1604a", "rxk1604a", 16, 4 };
FIXTURE_VARIANT_ADD(module, split_16x1) { "split-16x1", "hd44780u", 16, 1, .split_row = true };
FIXTURE_VARIANT_ADD(module, weh001602) { "weh001602", "ws0010", 16, 2 };

FIXTURE_SETUP(module)
{
	snprintf(self->overlay, sizeof(self->overlay), "/overlays/examples/%s.dtbo",
		 variant->example);
}

FIXTURE_TEARDOWN(module)
{
}

/* At the sheet's frequency the driver is told of it, and so runs at the panel's limit. */
TEST_F(module, shows_a_full_screen_at_the_slowest_oscillator_and_at_its_own)
{
	u32 rates[] = { SLOWEST_OSCILLATOR_HZ, lcd_model_find_sheet(variant->sheet)->quoted_hz };
	struct lcd_model_config model = {
		.cols = variant->cols, .rows = variant->rows, .split_row = variant->split_row,
		.controllers = 1 + (variant->cols * variant->rows > 80),
	};
	const char *wanted;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(rates); i++) {
		model.oscillator_hz = rates[i];
		START(.overlay = self->overlay, .sheet = variant->sheet, .model = model);
		write_number(fixture_sysfs(&fixture, "min_oscillator_hz"), rates[i]);
		wanted = fixture_fill(&fixture, i);
		EXPECT_PANEL(wanted);

		write_number(fixture_sysfs(&fixture, "repair_interval_ms"), 100);
		sleep_ms(150);
		EXPECT_NE(0, counter("repairs"));
		EXPECT_PANEL(wanted);
		fixture_stop(&fixture);
	}
}

TEST(the_rcm2072r_gets_its_scan_bits_and_never_f)
{
	START(.sheet = "rcm2072r", .model = { .cols = 20, .rows = 1 },
	      .properties = "compatible=rohm,rcm2072r; rohm,sd2; rohm,cd");
	put(fixture.fd, "\e[LFturned");
	EXPECT_PANEL("turned");
	EXPECT_EQ(0x03, fixture_model(&fixture)->state[0].function & 0x0f);
	fixture_stop(&fixture);

	START(.sheet = "rcm2072r", .properties = "compatible=rohm,rcm2072r; rohm,sd1");
	EXPECT_EQ(0x0c, fixture_model(&fixture)->state[0].function & 0x0f);
}

TEST(a_ws0010_that_stayed_powered_starts_from_either_nibble)
{
	enum lcd_model_start start;

	for (start = LCD_MODEL_IN_4_BIT; start <= LCD_MODEL_IN_MID_BYTE; start++) {
		START(.sheet = "ws0010", .properties = "compatible=winstar,ws0010",
		      .model = { .start = start, .high_nibble = 1 });
		put(fixture.fd, "OLED");
		EXPECT_PANEL("OLED|");
		fixture_stop(&fixture);
	}
}

TEST(a_ws0010_switches_its_font_table_with_the_rom)
{
	START(.sheet = "ws0010", .properties = "compatible=winstar,ws0010");
	put(fixture.fd, "Щ");
	ASSERT_EQ(0, write_text(fixture_sysfs(&fixture, "rom"), "cyrillic"));
	EXPECT_PANEL("\\xe2|");
	EXPECT_EQ(2, fixture_model(&fixture)->state[0].function & LCD_MODEL_FONT_TABLE);
	EXPECT_EQ(-EINVAL, write_text(fixture_sysfs(&fixture, "rom"), "a02"));
}

TEST(four_lines_on_a_16x4_start_in_column_0)
{
	START(.model = { .cols = 16, .rows = 4 });
	put(fixture.fd, "A\nB\nC\nD");
	EXPECT_PANEL("A|B|C|D");
}

TEST(a_split_row_goes_on_at_0x40)
{
	START(.model = { .cols = 16, .rows = 1, .split_row = true }, .properties = "hit,split-row");
	put(fixture.fd, "0123456789ABCDEF");
	EXPECT_PANEL("0123456789ABCDEF");
	EXPECT_EQ('8', fixture_model(&fixture)->state[0].ddram[0x40]);
}

TEST(a_40x4_has_the_glyph_in_both_controllers_and_one_cursor)
{
	struct lcd_model_view view;

	START(.model = { .cols = 40, .rows = 4, .controllers = 2 });
	put(fixture.fd, "\e[?25h\e[LG21f;\2");
	EXPECT_PANEL("\\x02|||");
	put(fixture.fd, "\nb\nc\n\2");
	EXPECT_PANEL("\\x02|b|c|\\x02");

	view = fixture_view_now(&fixture);
	EXPECT_EQ(0x1f, view.glyphs[0][2][0]);
	EXPECT_EQ(0x1f, view.glyphs[1][2][0]);
	EXPECT_EQ(1, view.cursors);
	EXPECT_EQ(3, view.cursor[0].row);
}

TEST_HARNESS_MAIN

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
	u32 rates[] = { SLOWEST_OSCILLATOR_HZ, panel_find_sheet(variant->sheet)->quoted_hz };
	struct panel_config panel = {
		.cols = variant->cols, .rows = variant->rows, .split_row = variant->split_row,
		.controllers = 1 + (variant->cols * variant->rows > 80),
	};
	const char *wanted;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(rates); i++) {
		panel.oscillator_hz = rates[i];
		START(.overlay = self->overlay, .sheet = variant->sheet, .panel = panel);
		write_number(rig_sysfs(&rig, "min_oscillator_hz"), rates[i]);
		wanted = rig_fill(&rig, i);
		EXPECT_GLASS(wanted);

		write_number(rig_sysfs(&rig, "repair_interval_ms"), 100);
		sleep_ms(150);
		EXPECT_NE(0, counter("repairs"));
		EXPECT_GLASS(wanted);
		rig_stop(&rig);
	}
}

TEST(the_rcm2072r_gets_its_scan_bits_and_never_f)
{
	START(.sheet = "rcm2072r", .panel = { .cols = 20, .rows = 1 },
	      .properties = "compatible=rohm,rcm2072r; rohm,sd2; rohm,cd");
	put(rig.fd, "\e[LFturned");
	EXPECT_GLASS("turned");
	EXPECT_EQ(0x03, rig_panel(&rig)->state[0].function & 0x0f);
	rig_stop(&rig);

	START(.sheet = "rcm2072r", .properties = "compatible=rohm,rcm2072r; rohm,sd1");
	EXPECT_EQ(0x0c, rig_panel(&rig)->state[0].function & 0x0f);
}

TEST(a_ws0010_that_stayed_powered_starts_from_either_nibble)
{
	enum panel_start start;

	for (start = PANEL_IN_4_BIT; start <= PANEL_IN_MID_BYTE; start++) {
		START(.sheet = "ws0010", .properties = "compatible=winstar,ws0010",
		      .panel = { .start = start, .high_nibble = 1 });
		put(rig.fd, "OLED");
		EXPECT_GLASS("OLED|");
		rig_stop(&rig);
	}
}

TEST(a_ws0010_switches_its_font_table_with_the_rom)
{
	START(.sheet = "ws0010", .properties = "compatible=winstar,ws0010");
	put(rig.fd, "Щ");
	ASSERT_EQ(0, write_text(rig_sysfs(&rig, "rom"), "cyrillic"));
	EXPECT_GLASS("\\xe2|");
	EXPECT_EQ(2, rig_panel(&rig)->state[0].function & PANEL_FONT_TABLE);
	EXPECT_EQ(-EINVAL, write_text(rig_sysfs(&rig, "rom"), "a02"));
}

TEST(four_lines_on_a_16x4_start_in_column_0)
{
	START(.panel = { .cols = 16, .rows = 4 });
	put(rig.fd, "A\nB\nC\nD");
	EXPECT_GLASS("A|B|C|D");
}

TEST(a_split_row_goes_on_at_0x40)
{
	START(.panel = { .cols = 16, .rows = 1, .split_row = true }, .properties = "hit,split-row");
	put(rig.fd, "0123456789ABCDEF");
	EXPECT_GLASS("0123456789ABCDEF");
	EXPECT_EQ('8', rig_panel(&rig)->state[0].ddram[0x40]);
}

TEST(a_40x4_has_the_glyph_in_both_controllers_and_one_cursor)
{
	struct panel_glass glass;

	START(.panel = { .cols = 40, .rows = 4, .controllers = 2 });
	put(rig.fd, "\e[?25h\e[LG21f;\2");
	EXPECT_GLASS("\\x02|||");
	put(rig.fd, "\nb\nc\n\2");
	EXPECT_GLASS("\\x02|b|c|\\x02");

	panel_get_glass(rig_panel(&rig), &glass);
	EXPECT_EQ(0x1f, glass.glyphs[0][2][0]);
	EXPECT_EQ(0x1f, glass.glyphs[1][2][0]);
	EXPECT_EQ(1, glass.cursors);
	EXPECT_EQ(3, glass.cursor[0].row);
}

TEST_HARNESS_MAIN

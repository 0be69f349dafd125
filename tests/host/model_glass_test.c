// SPDX-License-Identifier: GPL-2.0
/* What the panel model shows: instructions, geometries, quirks and upsets. */

#include "model_bench.h"

TEST(four_rows_interleave_and_shift_drags_text_between_them)
{
	START_BLANK("lc2041", .cols = 20, .rows = 4);
	print("A");
	instruct("\x94");
	print("C");
	instruct("\xa7");
	print("zB");
	instruct("\xd4");
	print("D");
	EXPECT_GLASS("A|B|C                  z|D");
	instruct("\x1c");
	EXPECT_GLASS("zA| B| C| D");
	instruct("\x02");
	EXPECT_GLASS("A|B|C                  z|D");
}

TEST(third_row_starts_at_the_width_unless_told_otherwise)
{
	START_BLANK("rxk1604a", .cols = 16, .rows = 4);
	instruct("\x90");
	print("abcde");
	EXPECT_GLASS("||abcde|");
	panel.config.row_offset = 20;
	EXPECT_GLASS("||e|");
}

TEST(split_row_shows_its_right_half_from_the_second_line)
{
	START_BLANK("hd44780u", .cols = 16, .rows = 1, .split_row = true);
	print("01234567xx");
	instruct("\xc0");
	print("89");
	EXPECT_GLASS("0123456789");
	instruct("\x30");
	EXPECT_GLASS("01234567");
}

TEST(one_line_mode_has_80_cells_and_a_dark_second_row)
{
	START_BLANK("hd44780u", .cols = 16, .rows = 2);
	instruct("\x30\xcf");
	print("ab");
	EXPECT_GLASS("b|");
	instruct("\x1c");
	EXPECT_GLASS("ab|");
	EXPECT_NO_FAULT();
}

TEST(each_controller_has_two_rows_and_a_cursor)
{
	enable = PANEL_E1 | PANEL_E2;
	START_BLANK("hd44780u", .cols = 40, .rows = 4, .controllers = 2);
	instruct("\x0e");
	print("a");
	EXPECT_EQ(2, glass().cursors);
	enable = PANEL_E2;
	instruct("\xc0\x0d");
	print("bc");
	enable = PANEL_E1;
	instruct("\x0c");
	EXPECT_GLASS("a||a|bc");
	EXPECT_EQ(1, glass().cursors);
	EXPECT_EQ(3, glass().cursor[0].row);
	EXPECT_EQ(2, glass().cursor[0].col);
	EXPECT_TRUE(glass().cursor[0].blink);
	EXPECT_FALSE(glass().cursor[0].underline);
}

TEST(entry_modes_and_cursor_shifts_steer_the_text)
{
	START_BLANK("hd44780u", .cols = 16, .rows = 2);
	instruct("\x14\x14\x14\x10\x04");
	print("abc");
	EXPECT_GLASS("cba|");
	instruct("\x83\x07");
	print("de");
	EXPECT_GLASS("ade|");
	instruct("\x08");
	EXPECT_GLASS("|");
}

TEST(text_form_escapes_what_would_be_ambiguous)
{
	START_BLANK("hd44780u", .cols = 16, .rows = 2);
	print("\x01|\\~\x7f ");
	EXPECT_GLASS("\\x01\\x7c\\x5c~\\x7f|");
}

TEST(tall_font_has_four_glyphs_of_eleven_rows)
{
	START_BLANK("hd44780u", .cols = 16, .rows = 1);
	instruct("\x3c\x5a");
	print("\xf5\x1f");
	EXPECT_FALSE(glass().tall_font);
	EXPECT_EQ(0x15, glass().glyphs[0][3][2]);
	instruct("\x34");
	EXPECT_TRUE(glass().tall_font);
	EXPECT_EQ(0x15, glass().glyphs[0][2][10]);
	EXPECT_EQ(0x15, glass().glyphs[0][3][10]);
	EXPECT_EQ(0, glass().glyphs[0][2][11]);
}

TEST(worst_panel_neither_runs_on_nor_goes_home_after_clear)
{
	START_BLANK("worst", .cols = 16, .rows = 2);
	instruct("\xb0\x82\x01");
	print("a");
	instruct("\xa7");
	print("b");
	EXPECT_NO_FAULT();
	print("c");
	EXPECT_GLASS("  a|");
	EXPECT_FAULTS(PANEL_FAULT_BAD_ADDRESS, 1);
}

TEST(rcm2072r_has_scan_bits_and_grounded_low_lines)
{
	START_16X2("rcm2072r", 4);
	EXPECT_EQ(PANEL_8_BIT | PANEL_TWO_LINES, panel.state[0].function);
	nibbles(LONG_WAIT, "2");
	EXPECT_EQ(0, panel.state[0].function);
	instruct("\x27");
	EXPECT_EQ(7, panel.state[0].function);
	EXPECT_FALSE(glass().tall_font);
}

TEST(unwired_lines_are_pulled_up)
{
	START_16X2("hd44780u", 4, .start = PANEL_IN_8_BIT);
	nibbles(LONG_WAIT, "9");
	EXPECT_EQ(0x1f, panel.state[0].address);
}

TEST(ws0010_has_long_lines_and_mode_commands)
{
	START_BLANK("ws0010", .cols = 16, .rows = 2);
	instruct("\xbf");
	print("ab");
	instruct("\x13");
	EXPECT_GLASS("|");
	instruct("\x1f");
	EXPECT_GLASS("|");
	instruct("\x17\x1c\x39");
	EXPECT_GLASS("a| b");
	EXPECT_NO_FAULT();
	panel_upset_power(&panel);
	EXPECT_FALSE(panel.state[0].increment);
}

TEST(ws0010_forbids_its_test_bit_and_western_tables_on_four_lines)
{
	START_16X2("ws0010", 4, .start = PANEL_IN_4_BIT);
	instruct("\x03\x28\x29\x2a\x2b");
	EXPECT_FAULTS(PANEL_FAULT_FORBIDDEN, 3);
}

TEST(upsets_change_the_panel_but_not_the_books)
{
	struct panel before;

	START_16X2("ws0010", 4, .start = PANEL_IN_4_BIT);
	instruct("\x01");
	print("ab");
	before = panel;

	panel_upset_nibble(&panel, true, 4);
	panel_upset_nibble(&panel, true, 3);
	panel_upset_instruction(&panel, 0x03);
	panel_upset_instruction(&panel, 0x18);
	EXPECT_GLASS("bC|");
	panel_upset_cgram(&panel);
	EXPECT_NE(before.state[0].cgram[63] & 0x1f, glass().glyphs[0][7][7]);
	panel_upset_ddram(&panel);
	EXPECT_NE('b', glass().cells[0][0]);
	panel_upset_power(&panel);
	EXPECT_GLASS("|");
	EXPECT_EQ(0, memcmp(&before.counters, &panel.counters, sizeof(panel.counters)));
	nibbles(2 * US, "2");
	EXPECT_NO_FAULT();
}

TEST(module_that_cannot_exist_is_refused)
{
	struct panel_config config = { .cols = 81, .rows = 1, .data_lines = 4 };

	EXPECT_EQ(-EINVAL, panel_init(&panel, "worst", &config, 0));
	config.cols = 80;
	EXPECT_EQ(-ENOENT, panel_init(&panel, "best", &config, 0));
	EXPECT_EQ(0, panel_init(&panel, "worst", &config, 0));
}

TEST_HARNESS_MAIN

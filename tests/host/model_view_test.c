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
	EXPECT_PANEL("A|B|C                  z|D");
	instruct("\x1c");
	EXPECT_PANEL("zA| B| C| D");
	instruct("\x02");
	EXPECT_PANEL("A|B|C                  z|D");
}

TEST(third_row_starts_at_the_width_unless_told_otherwise)
{
	START_BLANK("rxk1604a", .cols = 16, .rows = 4);
	instruct("\x90");
	print("abcde");
	EXPECT_PANEL("||abcde|");
	model.config.row_offset = 20;
	EXPECT_PANEL("||e|");
}

TEST(split_row_shows_its_right_half_from_the_second_line)
{
	START_BLANK("hd44780u", .cols = 16, .rows = 1, .split_row = true);
	print("01234567xx");
	instruct("\xc0");
	print("89");
	EXPECT_PANEL("0123456789");
	instruct("\x30");
	EXPECT_PANEL("01234567");
}

TEST(one_line_mode_has_80_cells_and_a_dark_second_row)
{
	START_BLANK("hd44780u", .cols = 16, .rows = 2);
	instruct("\x30\xcf");
	print("ab");
	EXPECT_PANEL("b|");
	instruct("\x1c");
	EXPECT_PANEL("ab|");
	EXPECT_NO_FAULT();
}

TEST(each_controller_has_two_rows_and_a_cursor)
{
	enable = LCD_MODEL_E1 | LCD_MODEL_E2;
	START_BLANK("hd44780u", .cols = 40, .rows = 4, .controllers = 2);
	instruct("\x0e");
	print("a");
	EXPECT_EQ(2, view().cursors);
	enable = LCD_MODEL_E2;
	instruct("\xc0\x0d");
	print("bc");
	enable = LCD_MODEL_E1;
	instruct("\x0c");
	EXPECT_PANEL("a||a|bc");
	EXPECT_EQ(1, view().cursors);
	EXPECT_EQ(3, view().cursor[0].row);
	EXPECT_EQ(2, view().cursor[0].col);
	EXPECT_TRUE(view().cursor[0].blink);
	EXPECT_FALSE(view().cursor[0].underline);
}

TEST(entry_modes_and_cursor_shifts_steer_the_text)
{
	START_BLANK("hd44780u", .cols = 16, .rows = 2);
	instruct("\x14\x14\x14\x10\x04");
	print("abc");
	EXPECT_PANEL("cba|");
	instruct("\x83\x07");
	print("de");
	EXPECT_PANEL("ade|");
	instruct("\x08");
	EXPECT_PANEL("|");
}

TEST(text_form_escapes_what_would_be_ambiguous)
{
	START_BLANK("hd44780u", .cols = 16, .rows = 2);
	print("\x01|\\~\x7f ");
	EXPECT_PANEL("\\x01\\x7c\\x5c~\\x7f|");
}

TEST(tall_font_has_four_glyphs_of_eleven_rows)
{
	START_BLANK("hd44780u", .cols = 16, .rows = 1);
	instruct("\x3c\x5a");
	print("\xf5\x1f");
	EXPECT_FALSE(view().tall_font);
	EXPECT_EQ(0x15, view().glyphs[0][3][2]);
	instruct("\x34");
	EXPECT_TRUE(view().tall_font);
	EXPECT_EQ(0x15, view().glyphs[0][2][10]);
	EXPECT_EQ(0x15, view().glyphs[0][3][10]);
	EXPECT_EQ(0, view().glyphs[0][2][11]);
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
	EXPECT_PANEL("  a|");
	EXPECT_FAULTS(LCD_MODEL_FAULT_BAD_ADDRESS, 1);
}

TEST(rcm2072r_has_scan_bits_and_grounded_low_lines)
{
	START_16X2("rcm2072r", 4);
	EXPECT_EQ(LCD_MODEL_8_BIT | LCD_MODEL_TWO_LINES, model.state[0].function);
	nibbles(LONG_WAIT, "2");
	EXPECT_EQ(0, model.state[0].function);
	instruct("\x27");
	EXPECT_EQ(7, model.state[0].function);
	EXPECT_FALSE(view().tall_font);
}

TEST(unwired_lines_are_pulled_up)
{
	START_16X2("hd44780u", 4, .start = LCD_MODEL_IN_8_BIT);
	nibbles(LONG_WAIT, "9");
	EXPECT_EQ(0x1f, model.state[0].address);
}

TEST(ws0010_has_long_lines_and_mode_commands)
{
	START_BLANK("ws0010", .cols = 16, .rows = 2);
	instruct("\xbf");
	print("ab");
	instruct("\x13");
	EXPECT_PANEL("|");
	instruct("\x1f");
	EXPECT_PANEL("|");
	instruct("\x17\x1c\x39");
	EXPECT_PANEL("a| b");
	EXPECT_NO_FAULT();
	lcd_model_upset_power(&model);
	EXPECT_FALSE(model.state[0].increment);
}

TEST(ws0010_forbids_its_test_bit_and_western_tables_on_four_lines)
{
	START_16X2("ws0010", 4, .start = LCD_MODEL_IN_4_BIT);
	instruct("\x03\x28\x29\x2a\x2b");
	EXPECT_FAULTS(LCD_MODEL_FAULT_FORBIDDEN, 3);
}

TEST(upsets_change_the_panel_but_not_the_books)
{
	struct lcd_model before;

	START_16X2("ws0010", 4, .start = LCD_MODEL_IN_4_BIT);
	instruct("\x01");
	print("ab");
	before = model;

	lcd_model_upset_nibble(&model, true, 4);
	lcd_model_upset_nibble(&model, true, 3);
	lcd_model_upset_instruction(&model, 0x03);
	lcd_model_upset_instruction(&model, 0x18);
	EXPECT_PANEL("bC|");
	lcd_model_upset_cgram(&model);
	EXPECT_NE(before.state[0].cgram[63] & 0x1f, view().glyphs[0][7][7]);
	lcd_model_upset_ddram(&model);
	EXPECT_NE('b', view().cells[0][0]);
	lcd_model_upset_power(&model);
	EXPECT_PANEL("|");
	EXPECT_EQ(0, memcmp(&before.counters, &model.counters, sizeof(model.counters)));
	nibbles(2 * US, "2");
	EXPECT_NO_FAULT();
}

TEST(module_that_cannot_exist_is_refused)
{
	struct lcd_model_config config = { .cols = 81, .rows = 1, .data_lines = 4 };

	EXPECT_EQ(-EINVAL, lcd_model_init(&model, "worst", &config, 0));
	config.cols = 80;
	EXPECT_EQ(-ENOENT, lcd_model_init(&model, "best", &config, 0));
	EXPECT_EQ(0, lcd_model_init(&model, "worst", &config, 0));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* What belongs to one open file: its position, its modes, its fields and its half-read bytes. */

#include "fixture.h"
#include "harness.h"

FIXTURE(files) {
	struct fixture fixture;
	struct textlcd_terminal one, two;
};

FIXTURE_SETUP(files)
{
	FIXTURE_START(&self->fixture);
	fixture_replace(&self->fixture, "old\ntext");
	term_open(&self->one, &self->fixture, REPLACES);
	term_open(&self->two, &self->fixture, APPENDS);
}

FIXTURE_TEARDOWN(files)
{
}

#define EXPECT_PANEL(text) EXPECT_STREQ(text, fixture_shows(&self->fixture))

static void set_modes(struct textlcd_terminal *term, u32 modes)
{
	textlcd_terminal_set_modes(term, &(struct textlcd_mode){ modes, modes });
}

static int field(struct textlcd_terminal *term, u16 col, u16 width, u16 align, const char *text)
{
	struct textlcd_field field = {
		.length = strlen(text), .col = col, .width = width, .align = align
	};

	return textlcd_terminal_write_field(term, &field, (const u8 *)text);
}

TEST_F(files, another_file_may_place_the_cursor_for_one_that_replaces)
{
	term_put(&self->two, "\e[1;5H");
	term_put(&self->one, "new");
	EXPECT_PANEL("old new|text");
}

TEST_F(files, a_lone_return_places_the_cursor_when_its_file_closes)
{
	fixture_replace(&self->fixture, "\r");
	term_put(&self->one, "T");
	EXPECT_PANEL("old|Text");
}

TEST_F(files, placing_by_a_file_that_wrote_text_cancels_nothing)
{
	term_put(&self->two, "menu\e[H");
	term_put(&self->one, "bye");
	EXPECT_PANEL("bye|");
}

TEST_F(files, text_since_the_placing_cancels_it)
{
	fixture_append(&self->fixture, "\e[H");
	term_put(&self->two, "x");
	term_put(&self->one, "new");
	EXPECT_PANEL("new|");
}

TEST_F(files, rewinding_starts_another_fresh_screen_only_after_o_trunc)
{
	term_put(&self->one, "first\n\xdf");
	textlcd_terminal_rewind(&self->one);
	term_put(&self->one, "\e[3");
	textlcd_terminal_rewind(&self->one);
	EXPECT_PANEL("first|\\xdf");
	term_put(&self->one, "again");
	textlcd_terminal_rewind(&self->two);
	term_put(&self->two, "!");
	EXPECT_PANEL("again!|");
}

TEST_F(files, a_file_that_placed_the_cursor_keeps_its_position)
{
	term_put(&self->one, "\e[1;5H");
	term_put(&self->two, "\e[2;6H");
	term_put(&self->one, "a");
	term_put(&self->two, "b");
	term_put(&self->one, "c");
	EXPECT_PANEL("old ac|text b");
	fixture_append(&self->fixture, "d");
	EXPECT_PANEL("old acd|text b");
}

TEST_F(files, switching_a_mode_does_not_pull_the_cursor_to_the_files_own_position)
{
	term_put(&self->one, "\e[H");
	term_put(&self->two, "\e[2;6H");
	term_put(&self->one, "\e[L+");
	fixture_append(&self->fixture, "x");
	EXPECT_PANEL("old|text x");
}

TEST_F(files, a_position_off_a_new_geometry_comes_back_onto_it)
{
	term_put(&self->one, "\e[2;16H\n\e7");
	textlcd_compositor_set_geometry(&self->fixture.compositor,
					&(struct textlcd_geometry){ 4, 1 });
	term_put(&self->one, "a\e8b\e[99Cc");
	EXPECT_STREQ("b  c", fixture_text(&self->fixture));
}

TEST_F(files, no_file_leaves_the_next_one_misread)
{
	term_put(&self->one, "\e%@\e[?7l\e]unfinished");
	term_put(&self->two, "\f0123456789abcdef°");
	EXPECT_PANEL("0123456789abcdef|\\xdf");
}

TEST_F(files, a_mark_does_not_join_a_cell_that_another_file_has_changed)
{
	term_put(&self->one, "e");
	term_put(&self->two, "\e[Hx");
	term_put(&self->one, "\u0301");
	EXPECT_PANEL("x|");
}

TEST_F(files, a_pending_byte_shows_where_it_was_written)
{
	term_put(&self->one, "21\xdf");
	EXPECT_PANEL("21\\xdf|");
	textlcd_terminal_set_cursor(&self->one, &(struct textlcd_cursor){ 0, 1 });
	term_put(&self->one, "x");
	EXPECT_PANEL("21\\xdf|x");
}

TEST_F(files, right_to_left_steps_left_and_does_not_wrap)
{
	set_modes(&self->two, TEXTLCD_MODE_RIGHT_TO_LEFT);
	term_put(&self->two, "\e[2;3Habcde");
	EXPECT_PANEL("old|cbat");
	EXPECT_EQ(0, textlcd_terminal_cursor(&self->two).col);
}

TEST_F(files, right_to_left_does_not_pay_a_wrap_that_was_saved)
{
	term_put(&self->one, "0123456789abcdef\e7");
	set_modes(&self->two, TEXTLCD_MODE_RIGHT_TO_LEFT);
	term_put(&self->two, "\e8X");
	EXPECT_PANEL("0123456789abcdeX|");
}

TEST_F(files, right_to_left_lines_start_at_the_right)
{
	set_modes(&self->one, TEXTLCD_MODE_RIGHT_TO_LEFT);
	term_put(&self->one, "ab\tc\nde\bE\rD");
	EXPECT_PANEL("           c  ba|              ED");
}

TEST_F(files, auto_shift_pushes_text_away_from_the_cursor)
{
	set_modes(&self->two, TEXTLCD_MODE_AUTO_SHIFT);
	term_put(&self->two, "\f\e[1;4H12");
	EXPECT_PANEL("  12|");
	term_put(&self->two, "345\n6");
	EXPECT_PANEL("2345|   6");
	EXPECT_EQ(3, textlcd_terminal_cursor(&self->two).col);

	set_modes(&self->two, TEXTLCD_MODE_RIGHT_TO_LEFT);
	term_put(&self->two, "78");
	EXPECT_PANEL("2345|   876");
}

TEST_F(files, a_field_is_padded_aligned_and_clipped)
{
	field(&self->one, 1, 6, TEXTLCD_ALIGN_LEFT, "a");
	EXPECT_PANEL("oa|text");
	field(&self->one, 1, 6, TEXTLCD_ALIGN_RIGHT, "21°");
	EXPECT_PANEL("o   21\\xdf|text");
	field(&self->one, 1, 6, TEXTLCD_ALIGN_CENTER, "abc");
	EXPECT_PANEL("o abc|text");
	field(&self->one, 12, 0, TEXTLCD_ALIGN_RIGHT, "too long");
	EXPECT_PANEL("o abc       too|text");
	field(&self->one, 0, 2, TEXTLCD_ALIGN_LEFT, "ae\u0301x");
	EXPECT_STREQ("aéabc       too|text", fixture_text(&self->fixture));
	term_put(&self->two, "!");
	EXPECT_STREQ("aéabc       too|text!", fixture_text(&self->fixture));
}

TEST_F(files, a_field_obeys_nothing)
{
	field(&self->one, 0, 0, TEXTLCD_ALIGN_RIGHT, "\na\e[2J\e[Ld\1\bb\r\n\tc\xdf\n");
	EXPECT_PANEL("           ab c\\xdf|text");
	term_put(&self->one, "\e%@");
	field(&self->one, 0, 0, TEXTLCD_ALIGN_LEFT, "\uf001\e%@°\xe2\x82");
	EXPECT_PANEL("\\x01\\xdf\\xe2\\x82|text");
}

TEST_HARNESS_MAIN

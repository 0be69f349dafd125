// SPDX-License-Identifier: GPL-2.0
/* What is sent for a frame, and how the font's letters share the glyph slots. */

#include "../fixture/noise.h"
#include "fixture.h"
#include "harness.h"

static struct fixture fixture;

/* What showing @text adds, as "instructions+writes". */
static const char *cost_of(const char *text)
{
	struct lcd_model_counters before = fixture.model.counters, *after = &fixture.model.counters;
	static char cost[32];

	fixture_append(&fixture, text);
	if (*fixture_mismatch(&fixture))
		return "a wrong panel";
	snprintf(cost, sizeof(cost), "%u+%u", after->instructions - before.instructions,
		 after->ddram_writes + after->cgram_writes - before.ddram_writes -
		 before.cgram_writes);
	return cost;
}

TEST(only_changed_cells_are_sent)
{
	char full[81] = "";

	FIXTURE_START(&fixture, .model = { .cols = 20, .rows = 4 });
	fixture_update(&fixture);
	EXPECT_STREQ("2+80", cost_of(memset(full, '1', 80)));
	EXPECT_STREQ("0+0", cost_of("\e[H1111"));
	EXPECT_STREQ("1+1", cost_of("\e[2;5Hx"));
	EXPECT_STREQ("0+2", cost_of("yz"));
	EXPECT_STREQ("2+2", cost_of("\e[Ha1a"));
	EXPECT_EQ(1, fixture.model.counters.clears);
}

TEST(on_an_expander_a_gap_of_one_cell_is_written_over)
{
	FIXTURE_START(&fixture, .board.call_ns = 200000);
	fixture_update(&fixture);
	EXPECT_STREQ("2+4", cost_of("a b  c"));
}

TEST(a_shift_takes_the_short_way_round)
{
	unsigned int i;

	FIXTURE_START(&fixture);
	fixture_update(&fixture);
	for (i = 0; i < 38; i++)
		fixture_append(&fixture, "\e[LL");
	EXPECT_STREQ("2+0", cost_of(""));
}

TEST(polish_takes_seven_glyphs)
{
	unsigned int cell, drawn = 0;
	const u32 *letters;

	FIXTURE_START(&fixture);
	fixture_replace(&fixture, "Zażółć gęślą");
	EXPECT_STREQ("Za\\x07\\x06\\x05\\x04 g\\x03\\x02l\\x01|", fixture_shows(&fixture));
	letters = fixture.compositor.picture.cells;
	for (cell = 0; cell < 12; cell++)
		drawn += letters[cell] >= 0x80 && fixture_draws(&fixture, cell, letters[cell]);
	EXPECT_EQ(7, drawn);
}

TEST(letters_beyond_the_slots_show_their_base_until_there_is_room_for_all)
{
	FIXTURE_START(&fixture);
	fixture_replace(&fixture, "\nąćęłńóśź");
	fixture_update(&fixture);
	fixture_append(&fixture, "\e[Hżé▇▁");
	EXPECT_STREQ("ze\\xff|\\x07\\x06\\x05\\x04\\x03\\x02\\x01\\x00", fixture_shows(&fixture));

	fixture_append(&fixture, "\e[2;3Hx");
	EXPECT_STREQ("ze\\xff|\\x07\\x06x\\x04\\x03\\x02\\x01\\x00", fixture_shows(&fixture));
	fixture_append(&fixture, "\e[1;2H\e[K");
	EXPECT_STREQ("\\x05|\\x07\\x06x\\x04\\x03\\x02\\x01\\x00", fixture_shows(&fixture));
	EXPECT_TRUE(fixture_draws(&fixture, 0, U'ż'));
}

TEST(the_users_glyph_takes_its_slot_back)
{
	struct dots dots;

	FIXTURE_START(&fixture);
	fixture_replace(&fixture, "\e[LG70102030405060708;ż");
	EXPECT_STREQ("\\x07|", fixture_shows(&fixture));

	fixture_append(&fixture, "\7");
	EXPECT_STREQ("\\x06\\x07|", fixture_shows(&fixture));
	EXPECT_TRUE(fixture_draws(&fixture, 0, U'ż'));
	fixture_dots(&fixture, &dots);
	EXPECT_EQ(0, memcmp(dots.cells[1], "\1\2\3\4\5\6\7\10", 8));
}

TEST(a_letter_that_returns_finds_its_glyph_still_there)
{
	FIXTURE_START(&fixture);
	fixture_replace(&fixture, "żó");
	fixture_update(&fixture);
	fixture_replace(&fixture, "ł");
	fixture_update(&fixture);
	EXPECT_STREQ("1+1", cost_of("\fó"));
}

TEST(the_tall_font_has_four_slots_of_eleven_rows)
{
	struct dots dots;

	FIXTURE_START(&fixture, .model = { .cols = 16, .rows = 1 }, .tall = true);
	fixture_replace(&fixture, "\e[LG10102030405060708090a0b;\1ąćęł");
	EXPECT_STREQ("\\x02\\x06\\x04\\x00l", fixture_shows(&fixture));
	fixture_dots(&fixture, &dots);
	EXPECT_EQ(0, memcmp(dots.cells[0], "\1\2\3\4\5\6\7\10\11\12\13", 12));
	EXPECT_TRUE(fixture_draws(&fixture, 1, U'ą'));
}

static struct dots first, second;
static struct lcd_model_view codes_before;
static bool wrong_letter_showed;

/* A cell that keeps its code changes with its slot, row by row. Any other is old, new or blank. */
static void look_for_wrong_letters(void)
{
	unsigned int cell, cols = codes_before.cols;
	struct textlcd_frame frame;
	struct dots now;

	if (fixture.model.pins & LCD_MODEL_E1 || fixture.model.state[0].mid_byte)
		return;
	fixture_frame(&fixture, &frame);
	fixture_dots(&fixture, &now);
	for (cell = 0; cell < cols * codes_before.rows; cell++)
		if (codes_before.cells[cell / cols][cell % cols] != frame.codes[cell] &&
		    memcmp(now.cells[cell], first.cells[cell], sizeof(now.cells[cell])) &&
		    memcmp(now.cells[cell], second.cells[cell], sizeof(now.cells[cell])) &&
		    now.cells[cell][0] != ' ')
			wrong_letter_showed = true;
}

TEST(no_wrong_letter_shows_while_slots_change_hands)
{
	unsigned int seed, state;
	u8 text[NOISE_SIZE];
	struct fixture before;

	for (seed = 0; seed < 40; seed++) {
		state = seed;
		FIXTURE_START(&fixture);
		fixture_send(&fixture, REPLACES, text, noise_text(&state, text, 14));
		fixture_update(&fixture);
		fixture_dots(&fixture, &first);
		lcd_model_get_view(&fixture.model, &codes_before);
		fixture_send(&fixture, REPLACES, text, noise_text(&state, text, 14));

		/* Once to learn the end, and once more to watch the way there. */
		before = fixture;
		fixture_update(&fixture);
		fixture_dots(&fixture, &second);
		fixture = before;
		board.on_edge = look_for_wrong_letters;
		fixture_update(&fixture);
		ASSERT_FALSE(wrong_letter_showed)
			TH_LOG("seed %u", seed);
	}
}

TEST_HARNESS_MAIN

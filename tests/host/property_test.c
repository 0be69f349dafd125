// SPDX-License-Identifier: GPL-2.0
/* Seeded property tests. A failure names the seed that repeats it. */

#include "../fixture/noise.h"
#include "harness.h"
#include "properties.h"

static void holds(struct __test_metadata *_metadata, unsigned int property, unsigned int seeds)
{
	unsigned int seed, state;
	u8 bytes[NOISE_SIZE];

	for (seed = 0; seed < seeds; seed++) {
		struct fixture_setup setup = property_panel(seed);
		size_t size;

		state = seed;
		size = noise_anything(&state, bytes);
		ASSERT_STREQ("", properties[property](&setup, seed % 3, bytes, size))
			TH_LOG("seed %u", seed);
	}
}

TEST(input_may_be_split_at_any_byte)
{
	holds(_metadata, SPLITTING, 600);
}

TEST(the_panel_shows_what_get_frame_says)
{
	holds(_metadata, SHOWING, 600);
}

TEST(after_a_reset_text_shows_as_on_a_new_display)
{
	holds(_metadata, RESETTING, 300);
}

TEST(writing_back_what_was_read_leaves_the_same_panel)
{
	holds(_metadata, WRITING_BACK, 600);
}

TEST(a_field_changes_nothing_outside_itself)
{
	holds(_metadata, FIELDS, 2000);
}

TEST(windows_show_no_wrong_dots_and_leave_exactly_the_base_screen)
{
	unsigned int seed, state, part;
	u8 bytes[4 * NOISE_SIZE];

	for (seed = 0; seed < 600; seed++) {
		struct fixture_setup setup = property_panel(seed);
		size_t size = 0;

		for (state = seed, part = 0; part < 4; part++)
			size += noise_anything(&state, bytes + size);
		ASSERT_STREQ("", properties[WINDOWS](&setup, APPENDS, bytes, size))
			TH_LOG("seed %u", seed);
	}
}

/* The script writes a letter that the font has only without its marks. */
TEST(a_letter_that_is_drawn_as_its_base_has_no_wrong_dots)
{
	static const u8 script[] = "\0\1\2ӝ";
	struct fixture_setup setup = property_panel(0);

	EXPECT_STREQ("", properties[WINDOWS](&setup, APPENDS, script, sizeof(script) - 1));
}

TEST(an_oled_goes_off_with_its_light_and_comes_back)
{
	static struct fixture oled;

	FIXTURE_START(&oled, .product = "nhd-0420cw", .rom = TEXTLCD_ROM_US2066_A,
		      .model.cols = 20, .model.rows = 4);
	fixture_append(&oled, "abc\e[L-");
	EXPECT_STREQ("|||", fixture_shows(&oled));
	EXPECT_STREQ("", fixture_mismatch(&oled));
	fixture_append(&oled, "\e[L+");
	EXPECT_STREQ("abc|||", fixture_shows(&oled));
	EXPECT_STREQ("", fixture_mismatch(&oled));
}

TEST(every_property_holds_on_every_panel_whose_light_is_off)
{
	static const u8 text[] = "abc\e[L-";
	unsigned int panel, i;

	for (panel = 0; panel < PROPERTY_PANELS; panel++) {
		struct fixture_setup setup = property_panel(panel);

		for (i = 0; i < PROPERTIES; i++)
			EXPECT_STREQ("", properties[i](&setup, APPENDS, text, sizeof(text) - 1));
	}
}

/* With no more letters than slots in either, so that history may not matter. */
TEST(any_two_frames_leave_exactly_the_second)
{
	u8 first[NOISE_SIZE], second[NOISE_SIZE];
	struct dots alone, after_first;
	unsigned int seed, state;
	struct fixture fixture;

	for (seed = 0; seed < 300; seed++) {
		struct fixture_setup setup = property_panel(seed);
		size_t first_size, second_size;
		unsigned int letters;

		state = seed;
		first_size = noise_text(&state, first, 14);

		/* The text also has a degree sign, which some ROMs lack. */
		letters = setup.tall ? 4 : 8;
		if (!textlcd_rom_code(setup.rom, 0xb0))
			letters--;
		second_size = noise_text(&state, second, letters);

		fixture_start(&fixture, &setup);
		fixture_send(&fixture, APPENDS, second, second_size);
		fixture_update(&fixture);
		fixture_dots(&fixture, &alone);

		fixture_start(&fixture, &setup);
		fixture_send(&fixture, APPENDS, first, first_size);
		fixture_update(&fixture);
		fixture_append(&fixture, "\f");
		fixture_send(&fixture, APPENDS, second, second_size);
		ASSERT_STREQ("", fixture_mismatch(&fixture));
		fixture_dots(&fixture, &after_first);
		ASSERT_EQ(0, memcmp(&alone, &after_first, sizeof(alone)))
			TH_LOG("seed %u", seed);
	}
}

TEST_HARNESS_MAIN

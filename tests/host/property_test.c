// SPDX-License-Identifier: GPL-2.0
/* Seeded property tests. A failure names the seed that repeats it. */

#include "../rig/noise.h"
#include "harness.h"
#include "properties.h"

static void holds(struct __test_metadata *_metadata, unsigned int property, unsigned int seeds)
{
	unsigned int seed, state;
	u8 bytes[NOISE_SIZE];

	for (seed = 0; seed < seeds; seed++) {
		struct desk_setup setup = property_panel(seed);
		size_t size;

		state = seed;
		size = noise_anything(&state, bytes);
		ASSERT_STREQ("", properties[property].check(&setup, seed % 3, bytes, size))
			TH_LOG("seed %u", seed);
	}
}

TEST(input_may_be_split_at_any_byte)
{
	holds(_metadata, SPLITTING, 600);
}

TEST(the_glass_shows_what_get_frame_says)
{
	holds(_metadata, PAINTING, 600);
}

TEST(after_a_reset_text_shows_as_on_a_new_display)
{
	holds(_metadata, RESETTING, 300);
}

TEST(writing_back_what_was_read_leaves_the_same_glass)
{
	holds(_metadata, WRITING_BACK, 600);
}

TEST(a_field_changes_nothing_outside_itself)
{
	holds(_metadata, FIELDS, 2000);
}

/* With no more letters than slots in either, so that history may not matter. */
TEST(any_two_frames_leave_exactly_the_second)
{
	u8 first[NOISE_SIZE], second[NOISE_SIZE];
	struct dots alone, after_first;
	unsigned int seed, state;
	struct desk desk;

	for (seed = 0; seed < 300; seed++) {
		struct desk_setup setup = property_panel(seed);
		size_t first_size, second_size;

		state = seed;
		first_size = noise_text(&state, first, 14);
		second_size = noise_text(&state, second, setup.tall ? 4 : 8);

		desk_start(&desk, &setup);
		desk_send(&desk, TEXTLCD_APPENDS, second, second_size);
		desk_paint(&desk);
		desk_dots(&desk, &alone);

		desk_start(&desk, &setup);
		desk_send(&desk, TEXTLCD_APPENDS, first, first_size);
		desk_paint(&desk);
		desk_append(&desk, "\f");
		desk_send(&desk, TEXTLCD_APPENDS, second, second_size);
		ASSERT_STREQ("", desk_mismatch(&desk));
		desk_dots(&desk, &after_first);
		ASSERT_EQ(0, memcmp(&alone, &after_first, sizeof(alone)))
			TH_LOG("seed %u", seed);
	}
}

TEST_HARNESS_MAIN

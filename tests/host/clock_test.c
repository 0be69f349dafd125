// SPDX-License-Identifier: GPL-2.0
/* The time, to the nanosecond: deferrals, holds, the light and the worker's rests. */

#include "hw/backoff.h"
#include "fixture.h"
#include "harness.h"
#include "throttle.h"

#define MS NSEC_PER_MSEC

static struct fixture fixture;
static struct textlcd_compositor *const compositor = &fixture.compositor;
static struct textlcd_terminal replacing, appending;
static ktime_t now;

static struct textlcd_picture on_panel;

/* As a worker that is woken at @time. Returns whether the panel changes. */
static bool takes_at(ktime_t time)
{
	struct textlcd_picture picture;
	bool restart = false;

	textlcd_compositor_commit(compositor, NULL, time);
	if (!textlcd_compositor_take(compositor, &picture, &restart) ||
	    !memcmp(&picture, &on_panel, sizeof(picture)))
		return false;
	on_panel = picture;
	return true;
}

static void put(struct textlcd_terminal *term, const char *text)
{
	term_put(term, text);
	textlcd_compositor_commit(compositor, term, now);
}

/* Moves the clock on to when the compositor says. Returns how far, if that is just right. */
static ktime_t wait_for_picture(void)
{
	ktime_t start = now;

	if (takes_at(now))
		return 0;
	now = textlcd_compositor_next(compositor);
	if (now == KTIME_MAX || takes_at(now - 1) || !takes_at(now))
		return -1;
	return now - start;
}

FIXTURE(clock) {
};

FIXTURE_SETUP(clock)
{
	FIXTURE_START(&fixture);
	term_open(&replacing, &fixture, REPLACES);
	term_open(&appending, &fixture, APPENDS);
	now = 1000 * MS;
	fixture_append(&fixture, "old");
	ASSERT_TRUE(takes_at(now));
}

FIXTURE_TEARDOWN(clock)
{
}

TEST_F(clock, plain_text_waits_for_nothing_and_an_idle_display_wakes_nobody)
{
	put(&appending, "er");
	EXPECT_EQ(0, wait_for_picture());
	EXPECT_EQ(KTIME_MAX, textlcd_compositor_next(compositor));
}

TEST_F(clock, a_fresh_screen_waits_150_ms_however_quiet_its_file_is)
{
	put(&replacing, "one\n");
	now += 100 * MS;
	put(&replacing, "two");
	EXPECT_EQ(50 * MS, wait_for_picture());
}

TEST_F(clock, another_clear_waits_until_its_own_file_is_quiet_for_20_ms)
{
	put(&appending, "\f");
	now += 15 * MS;
	put(&appending, "new");
	now += 15 * MS;
	put(&replacing, "\e[2;1Hnot mine");
	EXPECT_EQ(5 * MS, wait_for_picture());

	put(&appending, "!");
	EXPECT_EQ(0, wait_for_picture());
}

TEST_F(clock, no_run_of_clears_without_text_waits_longer_than_150_ms)
{
	unsigned int i;

	for (i = 0; i < 14; i++, now += 10 * MS)
		put(&appending, "\f");
	put(&appending, "\fnew");
	EXPECT_EQ(10 * MS, wait_for_picture());
}

TEST_F(clock, in_a_loop_of_clear_work_and_text_every_frame_shows_and_no_blank)
{
	char text[] = "a";

	for (; *text <= 'z'; ++*text) {
		put(&appending, "\f");
		EXPECT_EQ(*text > 'a', takes_at(now));
		ASSERT_EQ(*text > 'a' ? *text - 1 : 'o', on_panel.cells[0]);
		now += 10 * MS;
		EXPECT_FALSE(takes_at(now));
		put(&appending, text);
		now += 6 * MS;
	}
}

TEST_F(clock, a_close_ends_only_its_own_wait_and_a_later_clear_cannot_undo_that)
{
	put(&replacing, "new");
	textlcd_compositor_hurry(compositor, &appending);
	EXPECT_FALSE(takes_at(now));
	textlcd_compositor_hurry(compositor, &replacing);
	put(&appending, "\flater");
	EXPECT_EQ(0, wait_for_picture());
	EXPECT_EQ('n', on_panel.cells[0]);
}

TEST_F(clock, a_wait_that_ended_with_nothing_to_show_does_not_shorten_the_next)
{
	put(&appending, "\fold");
	now += 140 * MS;
	put(&replacing, "new");
	EXPECT_EQ(150 * MS, wait_for_picture());
}

TEST_F(clock, a_hold_keeps_edits_from_readers_too_until_it_ends)
{
	put(&appending, "\e[?2026h\fnew");
	now += 500 * MS;
	textlcd_compositor_hurry(compositor, NULL);
	EXPECT_FALSE(takes_at(now));
	EXPECT_EQ('o', compositor->picture.cells[0]);
	put(&appending, "\fnewer\e[?2026l");
	EXPECT_EQ(0, wait_for_picture());

	put(&appending, "\e[?2026h\f1\e[?2026l\e[?2026h\f2");
	EXPECT_EQ(0, wait_for_picture());
	EXPECT_EQ('1', on_panel.cells[0]);
}

TEST_F(clock, a_hold_is_cut_short_a_second_after_it_began)
{
	put(&appending, "\e[?2026h!");
	now += 600 * MS;
	put(&appending, "\e[?2026h!");
	EXPECT_TRUE(textlcd_terminal_modes(&appending) & TEXTLCD_MODE_HOLD);
	EXPECT_EQ(400 * MS, wait_for_picture());
	EXPECT_FALSE(textlcd_terminal_modes(&appending) & TEXTLCD_MODE_HOLD);
}

TEST_F(clock, the_backlight_dims_when_nothing_has_changed_and_a_change_wakes_it)
{
	compositor->controls.idle = (struct textlcd_idle){ 5000, 100 };
	put(&appending, "!");
	EXPECT_EQ(0, wait_for_picture());
	now += 1000 * MS;
	put(&appending, "\e[Hold!\e[2;2H");
	EXPECT_EQ(4000 * MS, wait_for_picture());
	EXPECT_EQ(100, on_panel.brightness);
	EXPECT_EQ(KTIME_MAX, textlcd_compositor_next(compositor));

	put(&appending, "?");
	EXPECT_EQ(0, wait_for_picture());
	EXPECT_EQ(TEXTLCD_LEVEL_MAX, on_panel.brightness);
	put(&appending, "\e[L-");
	takes_at(now + 9000 * MS);
	EXPECT_EQ(0, on_panel.brightness);
}

TEST_F(clock, the_backlight_flashes_until_four_seconds_after_the_last_request)
{
	put(&appending, "\e[L-\e[L*");
	EXPECT_FALSE(takes_at(now));
	now += 3000 * MS;
	put(&appending, "\e[L*");
	EXPECT_EQ(TEXTLCD_LEVEL_MAX, compositor->picture.brightness);
	EXPECT_EQ(4000 * MS, wait_for_picture());
	EXPECT_EQ(0, compositor->picture.brightness);
	EXPECT_EQ(KTIME_MAX, textlcd_compositor_next(compositor));
}

TEST_F(clock, a_backlight_that_is_switched_on_during_a_flash_stays_on)
{
	put(&appending, "\e[L-\e[L*\e[L+");
	EXPECT_FALSE(takes_at(now + 5000 * MS));
	EXPECT_EQ(TEXTLCD_LEVEL_MAX, compositor->picture.brightness);
}

TEST(the_back_off_doubles_from_10_to_800_ms_and_starts_again_after_a_success)
{
	static const unsigned int pauses_ms[] = { 10, 20, 40, 80, 160, 320, 640, 800, 800 };
	unsigned int backoff = 0;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pauses_ms); i++)
		EXPECT_EQ(i + pauses_ms[i] * MS, textlcd_backoff_next(&backoff, -EIO, i));
	EXPECT_EQ(KTIME_MAX, textlcd_backoff_next(&backoff, 0, 0));
	EXPECT_EQ(10 * MS, textlcd_backoff_next(&backoff, -EIO, 0));
}

TEST(a_worker_that_is_always_wanted_gets_a_burst_and_then_a_sixteenth)
{
	struct textlcd_throttle throttle = {};
	ktime_t start = 5000 * MS, time = start;
	u64 runtime = 0;

	while (time < start + 16000 * MS) {
		runtime += MS;
		time += MS;
		time = max(time, textlcd_throttle_next(&throttle, runtime, time));
		if (runtime <= 50 * MS)
			ASSERT_EQ(start + runtime, time);
	}
	EXPECT_EQ(1050, runtime / MS);
	EXPECT_EQ(time + 30 * MS, textlcd_throttle_next(&throttle, runtime + 20 * MS, time));
}

TEST(on_a_slow_cpu_the_longest_rest_decides_the_share)
{
	struct textlcd_throttle throttle = {};
	ktime_t start = 5000 * MS, time = start;
	u64 runtime = 0;

	while (time < start + 100000 * MS) {
		runtime += 5 * MS;
		time += 5 * MS;
		time = max(time, textlcd_throttle_next(&throttle, runtime, time));
	}
	EXPECT_EQ(14, runtime * 100 / (time - start));
}

TEST(the_rest_is_right_where_the_cpu_time_wraps_and_after_long_work)
{
	ktime_t now = 5000 * MS;
	struct textlcd_throttle throttle = { .rested = now, .runtime_ns = UINT32_MAX };

	EXPECT_EQ(now + 16 * MS, textlcd_throttle_next(&throttle, MS - 1, now));
	now += 1000 * MS;
	EXPECT_EQ(now + 30 * MS, textlcd_throttle_next(&throttle, 270 * MS, now));
}

TEST_HARNESS_MAIN

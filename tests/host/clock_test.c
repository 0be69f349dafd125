// SPDX-License-Identifier: GPL-2.0
/* All that depends on the time, to the nanosecond: deferrals, the flash and the back-off. */

#include "backoff.h"
#include "fixture.h"
#include "harness.h"

#define MS NSEC_PER_MSEC

static struct fixture fixture;
static struct textlcd_compositor *const compositor = &fixture.compositor;
static struct textlcd_terminal replacing, appending;
static ktime_t now;

static void put(struct textlcd_terminal *term, const char *text)
{
	term_put(term, text);
	textlcd_compositor_commit(compositor, term, now);
}

/* As a worker that is woken at @time. */
static bool takes_at(ktime_t time)
{
	bool restart = false;

	textlcd_compositor_commit(compositor, NULL, time);
	return textlcd_compositor_take(compositor, time, &restart);
}

/* Moves the clock on to when the compositor says. Returns how far, if that is just right. */
static ktime_t wait_for_picture(void)
{
	ktime_t start = now;

	now = max(now, textlcd_compositor_next(compositor, now));
	if (now == KTIME_MAX || (now > start && takes_at(now - 1)) || !takes_at(now))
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
	EXPECT_EQ(KTIME_MAX, textlcd_compositor_next(compositor, now));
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

TEST_F(clock, no_run_of_clears_waits_longer_than_150_ms)
{
	unsigned int i;

	for (i = 0; i < 14; i++, now += 10 * MS)
		put(&appending, "\fnew");
	put(&appending, "\fnew");
	EXPECT_EQ(10 * MS, wait_for_picture());
}

TEST_F(clock, a_close_ends_only_its_own_wait_and_a_later_clear_cannot_renew_it)
{
	put(&replacing, "new");
	textlcd_compositor_hurry(compositor, &appending, now);
	EXPECT_FALSE(takes_at(now));
	textlcd_compositor_hurry(compositor, &replacing, now);
	put(&appending, "\fnewer");
	EXPECT_EQ(0, wait_for_picture());
}

TEST_F(clock, a_wait_that_ended_with_nothing_to_show_does_not_shorten_the_next)
{
	put(&appending, "\fold");
	textlcd_compositor_hurry(compositor, NULL, now);
	put(&appending, "\fold");
	now += 140 * MS;
	put(&replacing, "new");
	EXPECT_EQ(150 * MS, wait_for_picture());
}

TEST_F(clock, the_backlight_flashes_until_four_seconds_after_the_last_request)
{
	put(&appending, "\e[L-\e[L*");
	now += 3000 * MS;
	put(&appending, "\e[L*");
	EXPECT_EQ(TEXTLCD_LEVEL_MAX, compositor->picture.brightness);
	EXPECT_EQ(4000 * MS, wait_for_picture());
	EXPECT_EQ(0, compositor->picture.brightness);
	EXPECT_EQ(KTIME_MAX, textlcd_compositor_next(compositor, now));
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

TEST_HARNESS_MAIN

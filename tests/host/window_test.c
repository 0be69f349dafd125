// SPDX-License-Identifier: GPL-2.0
/* Windows, pages and scrolling fields, on a clock that the test moves. */

#include "harness.h"
#include "windows.h"

#define MS NSEC_PER_MSEC
#define LONG_TEXT "Too long for sixteen columns"

#define EXPECT_TEXT(text)	EXPECT_STREQ(text, fixture_text(&fixture))
#define SET_WINDOW(client, ...) \
	client_set_window(client, &fixture, &(struct textlcd_window){ __VA_ARGS__ })
#define WINDOW(client, text, ...) \
	ASSERT_EQ(0, show_window(client, text, &(struct textlcd_window){ __VA_ARGS__ }))

static struct fixture fixture;
static struct client base, one, two, three;

static void put(struct client *client, const char *text)
{
	term_put(&client->term, text);
	textlcd_compositor_commit(&fixture.compositor, &client->term, board.now);
}

static int show_window(struct client *client, const char *text, const struct textlcd_window *window)
{
	int error = client_set_window(client, &fixture, window);

	put(client, text);
	return error;
}

/* Returns the time of a round, or an error. */
static long scroll(struct client *client, unsigned int col, unsigned int row, unsigned int width,
		   const char *text)
{
	struct textlcd_scroll scroll = {
		.field = { .col = col, .row = row, .width = width },
		.step_ms = 100, .pause_ms = 1000,
	};
	int error = client_scroll(client, &fixture, &scroll, text, strlen(text));

	textlcd_compositor_commit(&fixture.compositor, &client->term, board.now);
	return error ? error : (long)scroll.round_ms;
}

static ktime_t sleeps_for(void)
{
	fixture_picture(&fixture);
	return fixture.compositor.due == KTIME_MAX ? -1 : fixture.compositor.due - board.now;
}

FIXTURE(window) {
};

FIXTURE_SETUP(window)
{
	FIXTURE_START(&fixture);
	client_open(&base, &fixture);
	client_open(&one, &fixture);
	client_open(&two, &fixture);
	client_open(&three, &fixture);
	put(&base, "0123456789abcdef\nghijklmnopqrstuv");
}

FIXTURE_TEARDOWN(window)
{
}

TEST_F(window, it_shows_from_its_first_text_and_the_base_goes_on_underneath)
{
	WINDOW(&one, "\f\e[?7l", .col = 4, .width = 5);
	EXPECT_TEXT("0123456789abcdef|ghijklmnopqrstuv");
	put(&one, "Volume");
	put(&base, "\e[HABCDEFGHIJK");
	EXPECT_STREQ("ABCDVolumJKbcdef|ghij     pqrstuv", fixture_shows(&fixture));
	client_close(&one, &fixture);
	EXPECT_STREQ("ABCDEFGHIJKbcdef|ghijklmnopqrstuv", fixture_shows(&fixture));
}

TEST_F(window, higher_covers_lower_and_newer_covers_older)
{
	WINDOW(&one, "11", .width = 2, .height = 1, .priority = 1);
	WINDOW(&two, "222222", .width = 6, .height = 1, .priority = -5);
	WINDOW(&three, "3333", .width = 4, .height = 1, .priority = -5);
	EXPECT_TEXT("1133226789abcdef|ghijklmnopqrstuv");
	WINDOW(&two, "", .col = 1, .width = 6, .height = 1, .priority = -5);
	EXPECT_TEXT("1133222789abcdef|ghijklmnopqrstuv");
	WINDOW(&two, "", .col = 1, .width = 6, .height = 1, .priority = 1);
	EXPECT_TEXT("1222222789abcdef|ghijklmnopqrstuv");
}

TEST_F(window, it_wraps_scrolls_shifts_and_goes_dark_within_itself)
{
	WINDOW(&one, "abcdef", .col = 2, .width = 4);
	EXPECT_TEXT("01abcd6789abcdef|ghef  mnopqrstuv");
	put(&one, "\n1\n2\e[LR");
	EXPECT_STREQ("01 1  6789abcdef|gh 2  mnopqrstuv", fixture_shows(&fixture));
	put(&one, "\e[Ld\e[Ln\e[LF");
	EXPECT_STREQ("01    6789abcdef|gh    mnopqrstuv", fixture_shows(&fixture));
	put(&one, "\e[LIx");
	EXPECT_FALSE(fixture.compositor.controls.restart);
	EXPECT_TEXT("01x   6789abcdef|gh    mnopqrstuv");
}

TEST_F(window, a_shift_of_the_base_screen_leaves_it_where_it_is)
{
	WINDOW(&one, "##", .width = 2, .height = 1);
	put(&base, "\e[LL");
	EXPECT_STREQ("##3456789abcdef|hijklmnopqrstuv", fixture_shows(&fixture));
	client_close(&one, &fixture);
	EXPECT_STREQ("123456789abcdef|hijklmnopqrstuv", fixture_shows(&fixture));
}

TEST_F(window, a_smaller_display_clips_it_and_keeps_it)
{
	WINDOW(&one, "abcdefgh\nsecond", .col = 6, .width = 8);
	textlcd_compositor_set_geometry(&fixture.compositor, &(struct textlcd_geometry){ 8, 1 });
	EXPECT_TEXT("      ab");
	textlcd_compositor_set_geometry(&fixture.compositor, &(struct textlcd_geometry){ 4, 1 });
	EXPECT_TEXT("");
	textlcd_compositor_set_geometry(&fixture.compositor, &(struct textlcd_geometry){ 16, 2 });
	EXPECT_TEXT("      abcdefgh|      second");
}

TEST_F(window, the_cursor_is_the_top_ones_that_asks_unless_it_is_covered)
{
	const struct textlcd_picture *picture = &fixture.compositor.picture;

	put(&base, "\e[2;2H\e[?25h");
	WINDOW(&one, "a", .col = 8);
	EXPECT_EQ(1, picture->cursor.col);
	put(&one, "\e[?12h");
	EXPECT_EQ(9, picture->cursor.col);
	EXPECT_EQ(TEXTLCD_MODE_BLINK, picture->modes & TEXTLCD_CURSOR_MODES);
	WINDOW(&two, "b", .col = 9, .width = 1);
	EXPECT_EQ(0, picture->modes & TEXTLCD_CURSOR_MODES);
	EXPECT_STREQ("", fixture_mismatch(&fixture));
}

TEST_F(window, its_glyphs_are_its_own_and_get_a_slot_ahead_of_letters)
{
	struct dots dots;

	put(&base, "\f\e[LG101;\1\nąćęłńóś");
	fixture_update(&fixture);
	WINDOW(&one, "\e[LG102;\1", .col = 1, .width = 1, .height = 1);
	WINDOW(&two, "\e[LG103;\1", .col = 2, .width = 1, .height = 1);
	textlcd_compositor_hurry(&fixture.compositor, NULL);
	EXPECT_STREQ("", fixture_mismatch(&fixture));
	fixture_dots(&fixture, &dots);
	EXPECT_EQ(0x010203, dots.cells[0][0] << 16 | dots.cells[1][0] << 8 | dots.cells[2][0]);
	EXPECT_TEXT("\uf001\uf001\uf001|ąćęłńóś");
}

TEST_F(window, a_clear_of_one_layer_keeps_no_other_off_the_panel)
{
	fixture_update(&fixture);
	put(&base, "\f");
	WINDOW(&one, "now", .width = 3, .height = 1);
	EXPECT_STREQ("now3456789abcdef|ghijklmnopqrstuv", fixture_shows(&fixture));
}

TEST_F(window, what_does_not_fit_or_is_one_too_many_is_refused)
{
	static struct client many[TEXTLCD_MAX_WINDOWS];
	unsigned int i;

	EXPECT_EQ(-EINVAL, SET_WINDOW(&one, .col = 16));
	EXPECT_EQ(-EINVAL, SET_WINDOW(&one, .col = 1, .width = 16));
	EXPECT_EQ(-EINVAL, SET_WINDOW(&one, .row = 1, .height = 2));
	EXPECT_EQ(-EINVAL, SET_WINDOW(&one, .turn_ms = 99));
	EXPECT_EQ(-EINVAL, SET_WINDOW(&one, .flags = 4));
	EXPECT_EQ(-EINVAL, SET_WINDOW(&one, .reserved[2] = 1));
	for (i = 0; i < ARRAY_SIZE(many); i++) {
		client_open(&many[i], &fixture);
		ASSERT_EQ(0, SET_WINDOW(&many[i]));
		ASSERT_GT(scroll(&many[i], 0, 0, 0, LONG_TEXT), 0);
		ASSERT_GT(scroll(&many[i], 0, 1, 0, LONG_TEXT), 0);
	}
	EXPECT_EQ(-ENOSPC, SET_WINDOW(&one));
	EXPECT_EQ(-ENOSPC, scroll(&base, 0, 0, 0, LONG_TEXT));
	EXPECT_GT(scroll(&many[0], 0, 0, 0, "Another text, in the same place"), 0);
	client_close(&many[0], &fixture);
	EXPECT_EQ(0, SET_WINDOW(&one));
	EXPECT_GT(scroll(&base, 0, 0, 0, LONG_TEXT), 0);
}

TEST_F(window, pages_take_turns_and_one_alone_or_covered_wakes_nobody)
{
	static const char *const screens[] = { "two|", "three|", "one|", "two|" };
	static const unsigned int turns_ms[] = { 1000, 2000, 3000, 1000 };
	unsigned int i;

	WINDOW(&one, "one", .turn_ms = 1000);
	EXPECT_EQ(-1, sleeps_for());
	WINDOW(&two, "two", .turn_ms = 2000);
	WINDOW(&three, "three", .turn_ms = 3000);
	EXPECT_TEXT("one|");
	for (i = 0; i < ARRAY_SIZE(screens); i++) {
		ASSERT_EQ(turns_ms[i] * MS, sleeps_for());
		board.now += turns_ms[i] * MS;
		EXPECT_TEXT(screens[i]);
	}

	client_close(&two, &fixture);
	EXPECT_TEXT("three|");
	WINDOW(&two, "notice", .priority = 1);
	EXPECT_EQ(-1, sleeps_for());
}

TEST_F(window, pages_of_two_priorities_turn_by_themselves)
{
	WINDOW(&one, "1", .width = 1, .height = 1, .turn_ms = 1000);
	WINDOW(&two, "2", .width = 1, .height = 1, .turn_ms = 1000);
	WINDOW(&three, "#", .col = 1, .width = 1, .height = 1, .turn_ms = 500, .priority = 1);
	board.now += sleeps_for();
	EXPECT_TEXT("2#23456789abcdef|ghijklmnopqrstuv");
}

TEST_F(window, text_rests_at_its_start_and_then_goes_round)
{
	EXPECT_EQ(1000 + 8 * 100, scroll(&base, 1, 0, 4, "ABCDEF"));
	EXPECT_TEXT("0ABCD56789abcdef|ghijklmnopqrstuv");
	EXPECT_EQ(1000 * MS, sleeps_for());
	board.now += 1000 * MS;
	EXPECT_TEXT("0BCDE56789abcdef|ghijklmnopqrstuv");
	board.now += 550 * MS;
	EXPECT_TEXT("0   A56789abcdef|ghijklmnopqrstuv");
	EXPECT_EQ(50 * MS, sleeps_for());
	board.now += (250 + 1800 * 1000000LL) * MS;
	EXPECT_TEXT("0ABCD56789abcdef|ghijklmnopqrstuv");
	EXPECT_EQ(1000 * MS, sleeps_for());
}

TEST_F(window, the_same_text_goes_on_even_after_a_clear_and_another_starts_over)
{
	scroll(&base, 0, 0, 4, "ABCDEF");
	board.now += 1100 * MS;
	put(&base, "\f");
	scroll(&base, 0, 0, 4, "ABCDEF");
	EXPECT_TEXT("CDEF|");
	scroll(&base, 0, 0, 4, "ABCDEG");
	EXPECT_TEXT("ABCD|");
}

TEST_F(window, any_write_to_its_cells_stops_it)
{
	static const char *const edits[][2] = {
		{ "\e[2;2HB", "|ABCD" }, { "\e[2;4H\e[K", "|ABC" }, { "\e[2;9H\nx", "ABCD|x" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(edits); i++) {
		put(&base, "\f");
		scroll(&base, 0, 1, 4, "ABCDEF");
		board.now += 1200 * MS;
		fixture_picture(&fixture);
		put(&base, edits[i][0]);
		EXPECT_TEXT(edits[i][1]);
		EXPECT_EQ(-1, sleeps_for());
	}
}

TEST_F(window, what_fits_or_is_covered_wakes_nobody)
{
	EXPECT_EQ(0, scroll(&base, 0, 0, 4, "🇵🇱e\u0301ab"));
	EXPECT_EQ(-1, sleeps_for());
	scroll(&base, 0, 0, 4, "ABCDEF");
	WINDOW(&one, "####", .width = 4);
	EXPECT_EQ(-1, sleeps_for());
	board.now += 1100 * MS;
	client_close(&one, &fixture);
	EXPECT_TEXT("CDEF456789abcdef|ghijklmnopqrstuv");
}

TEST_F(window, neither_time_nor_a_quiet_window_keeps_the_light_on)
{
	const struct textlcd_picture *picture = &fixture.compositor.picture;

	fixture.compositor.controls.idle.timeout_ms = 2000;
	scroll(&base, 0, 0, 4, "ABCDEF");
	board.now += 1500 * MS;
	scroll(&base, 0, 0, 4, "ABCDEF");
	WINDOW(&one, "12:00", .col = 8, .flags = TEXTLCD_WINDOW_QUIET);
	board.now += 500 * MS;
	put(&one, "\r12:01");
	EXPECT_EQ(0, picture->brightness);
	WINDOW(&two, "notice");
	EXPECT_EQ(TEXTLCD_LEVEL_MAX, picture->brightness);
}

TEST_F(window, the_light_stays_on_for_an_awake_window_and_off_when_a_quiet_one_goes)
{
	const struct textlcd_picture *picture = &fixture.compositor.picture;

	fixture.compositor.controls.idle.timeout_ms = 2000;
	WINDOW(&one, "12:00", .flags = TEXTLCD_WINDOW_QUIET);
	WINDOW(&two, "notice", .flags = TEXTLCD_WINDOW_AWAKE);
	board.now += 8000 * MS;
	EXPECT_EQ(-1, sleeps_for());
	EXPECT_EQ(TEXTLCD_LEVEL_MAX, picture->brightness);

	client_close(&two, &fixture);
	EXPECT_EQ(2000 * MS, sleeps_for());
	board.now += 2000 * MS;
	EXPECT_EQ(0, fixture_picture(&fixture)->brightness);
	client_close(&one, &fixture);
	EXPECT_EQ(0, fixture_picture(&fixture)->brightness);
}

TEST_F(window, each_turn_of_a_page_scrolls_from_the_start)
{
	WINDOW(&one, "one", .width = 4, .height = 1, .turn_ms = 1300);
	WINDOW(&two, "two", .width = 4, .height = 1, .turn_ms = 1300);
	scroll(&two, 0, 0, 4, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
	for (unsigned int turn = 0; turn < 4; turn++) {
		board.now += 1300 * MS;
		EXPECT_EQ(0, strncmp(turn % 2 ? "one " : "ABCD", fixture_text(&fixture), 4));
	}
}

TEST_F(window, a_lasting_page_gets_its_turn_among_pages_that_come_and_go)
{
	struct client *brief[] = { &two, &three };
	unsigned int shown = 0;

	WINDOW(&one, "lasting", .turn_ms = 1000);
	for (unsigned int second = 0; second < 20; second++) {
		struct client *client = brief[second % 2];

		if (second >= 2) {
			client_close(client, &fixture);
			client_open(client, &fixture);
		}
		WINDOW(client, "brief", .turn_ms = 1000);
		board.now += 1000 * MS;
		shown += !strncmp(fixture_text(&fixture), "lasting", 7);
	}
	EXPECT_GE(shown, 6);
}

TEST(a_greeting_shows_until_the_first_text_of_any_kind)
{
	unsigned int way;

	for (way = 0; way < 3; way++) {
		FIXTURE_START(&fixture);
		textlcd_terminal_greet(&fixture.compositor, "Starting up\nplease wait");
		client_open(&one, &fixture);
		put(&one, "\e[L+");
		EXPECT_STREQ("Starting up|please wait", fixture_shows(&fixture));
		if (way == 2)
			SET_WINDOW(&one, .width = 2, .height = 1);
		if (way)
			put(&one, "Hi");
		else
			scroll(&one, 0, 0, 2, "Hi");
		EXPECT_STREQ("Hi|", fixture_shows(&fixture));
	}
}

TEST_HARNESS_MAIN

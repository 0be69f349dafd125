// SPDX-License-Identifier: GPL-2.0
/* Windows and scrolling through real files: their lifetime, the worker's clock, and its share. */

#include <poll.h>
#include <stdint.h>
#include <textlcd.h>

#include "display.h"

#define OPEN_WINDOW(...) open_window(&(struct textlcd_window){ __VA_ARGS__ })

static int open_window(const struct textlcd_window *window)
{
	int fd = open_display(O_RDWR | O_TRUNC);

	MUST(ioctl(fd, TEXTLCD_SET_WINDOW, window));
	return fd;
}

static void scroll(int fd, const char *text)
{
	struct textlcd_scroll scroll = {
		.field = { .text = (uintptr_t)text, .length = strlen(text), .width = 4 },
		.step_ms = 200,
	};

	MUST(ioctl(fd, TEXTLCD_SCROLL_AT, &scroll));
}

TEST(an_alert_is_not_cut_into_and_the_fresh_value_shows_after_it)
{
	int alert;

	START();
	put(fixture.fd, "Temp 20");
	alert = OPEN_WINDOW();
	put(alert, "Door open!");
	put(fixture.fd, "\e[1;6H21");
	EXPECT_PANEL("Door open!|");
	EXPECT_STREQ("Door open!\n", read_text(fixture.path));
	close(alert);
	EXPECT_PANEL_NOW("Temp 21|");
}

TEST(the_text_and_cursor_of_a_killed_program_go)
{
	struct lcd_model_view view;
	pid_t child;

	START();
	put(fixture.fd, "base");
	child = MUST(fork());
	if (!child) {
		put(OPEN_WINDOW(.row = 1), "\e[?25hName: ");
		pause();
	}
	sleep_ms(200);
	EXPECT_PANEL_NOW("base|Name:");
	view = fixture_view_now(&fixture);
	EXPECT_EQ(1, view.cursors);

	end_process(child, SIGKILL);
	sleep_ms(200);
	EXPECT_PANEL_NOW("base|");
	view = fixture_view_now(&fixture);
	EXPECT_EQ(0, view.cursors);
}

TEST(the_ioctls_of_a_window_stay_within_it)
{
	struct textlcd_window window = { .col = 4, .row = 1, .priority = -3 };
	struct winsize size;
	int base;

	START();
	base = open_display(O_WRONLY);
	put(base, "0123456789\n0123456789");
	EXPECT_EQ(0, GET(WINDOW, window).width);
	MUST(ioctl(fixture.fd, TEXTLCD_SET_WINDOW, &window));
	EXPECT_EQ(12, GET(WINDOW, window).width);
	EXPECT_EQ(-3, GET(WINDOW, window).priority);

	EXPECT_EQ(-EINVAL, IOCTL(SET_GEOMETRY, geometry, 13, 1));
	EXPECT_EQ(-EINVAL, IOCTL(SET_GEOMETRY, geometry, 4, 1, TEXTLCD_GEOMETRY_SPLIT_ROW));
	MUST(IOCTL(SET_GEOMETRY, geometry, 3, 1));
	MUST(ioctl(fixture.fd, TIOCGWINSZ, &size));
	EXPECT_EQ(3, size.ws_col);
	EXPECT_EQ(3, GET(GEOMETRY, geometry).cols);
	EXPECT_EQ(16, GET(FRAME, frame).geometry.cols);

	EXPECT_EQ(-EINVAL, IOCTL(SET_CURSOR, cursor, 3, 0));
	MUST(ioctl(fixture.fd, TEXTLCD_RESET));
	put(fixture.fd, "ab");
	MUST(IOCTL(SET_SHIFT, shift, 1));
	EXPECT_PANEL("0123456789|0123 ab789");
	EXPECT_EQ(1, fixture_model(&fixture)->counters.clears);
	EXPECT_EQ(-EBADF, RESULT(ioctl(open_display(O_RDONLY), TEXTLCD_SET_WINDOW, &window)));
}

TEST(a_scrolling_field_outlives_its_file_and_wakes_poll)
{
	struct pollfd watch = { .events = POLLPRI };
	int fd;

	START();
	fd = open_display(O_WRONLY);
	scroll(fd, "abcdefgh");
	close(fd);
	EXPECT_PANEL_NOW("abcd|");
	watch.fd = open_display(O_RDONLY);
	EXPECT_EQ(1, poll(&watch, 1, 1000));
	sleep_ms(100);
	EXPECT_PANEL_NOW("bcde|");
	sleep_ms(200);
	EXPECT_PANEL_NOW("cdef|");
}

TEST(a_scroll_that_is_refused_changes_nothing)
{
	const char *text = "abcdefgh";
	const struct textlcd_field field = { .text = (uintptr_t)text, .length = 8, .width = 4 };

	START();
	put(fixture.fd, "old");
	EXPECT_EQ(-EINVAL, IOCTL(SCROLL_AT, scroll, field, .step_ms = TEXTLCD_MIN_STEP_MS - 1));
	EXPECT_EQ(-EINVAL, IOCTL(SCROLL_AT, scroll, field, .step_ms = TEXTLCD_MAX_STEP_MS + 1));
	EXPECT_EQ(-EINVAL, IOCTL(SCROLL_AT, scroll, field, 100, TEXTLCD_MAX_PAUSE_MS + 1));
	EXPECT_EQ(-EINVAL, IOCTL(SCROLL_AT, scroll, { .row = 2 }, 100));
	EXPECT_EQ(-EINVAL,
		  IOCTL(SCROLL_AT, scroll, { .length = TEXTLCD_MAX_SCROLL_TEXT + 1 }, 100));
	EXPECT_EQ(-EFAULT, IOCTL(SCROLL_AT, scroll, { .length = 8 }, 100));
	EXPECT_PANEL("old|");
}

TEST(a_hold_outlasts_an_fsync_but_not_a_second)
{
	START();
	put(fixture.fd, "old");
	MUST(IOCTL(SET_MODE, mode, TEXTLCD_MODE_HOLD, TEXTLCD_MODE_HOLD));
	put(fixture.fd, "\fnew");
	sleep_ms(800);
	EXPECT_PANEL("old|");
	EXPECT_TRUE(GET(MODE, mode).mask & GET(MODE, mode).values & TEXTLCD_MODE_HOLD);
	sleep_ms(300);
	EXPECT_PANEL_NOW("new|");
}

TEST(pages_turn_by_themselves)
{
	START();
	put(OPEN_WINDOW(.turn_ms = 400), "one");
	put(OPEN_WINDOW(.turn_ms = 400), "two");
	sleep_ms(200);
	EXPECT_PANEL_NOW("one|");
	sleep_ms(400);
	EXPECT_PANEL_NOW("two|");
	sleep_ms(400);
	EXPECT_PANEL_NOW("one|");
}

TEST(a_window_and_its_scrolling_may_outlast_the_display)
{
	int fd;

	START();
	fd = OPEN_WINDOW();
	scroll(fd, "in the window");
	scroll(fixture.fd, "on the base screen");
	fixture_unbind(&fixture);
	EXPECT_EQ(-ENODEV, RESULT(write(fd, "a", 1)));
	EXPECT_EQ(0, close(fd));
}

TEST(a_greeting_shows_from_probe_and_the_light_goes_off_until_something_happens)
{
	START(.properties = "hit,greeting=Starting; hit,idle-timeout-ms=1000");
	EXPECT_PANEL_NOW("Starting|");
	EXPECT_TRUE(fixture.probe.backlight);
	sleep_ms(1100);
	fixture_model(&fixture);
	EXPECT_FALSE(fixture.probe.backlight);
	EXPECT_EQ(TEXTLCD_LEVEL_MAX, GET(BRIGHTNESS, level).level);

	put(fixture.fd, "Hi");
	EXPECT_PANEL("Hi|");
	EXPECT_TRUE(fixture.probe.backlight);
	sleep_ms(800);
	MUST(ioctl(fixture.fd, TEXTLCD_WAKE));
	sleep_ms(800);
	fixture_model(&fixture);
	EXPECT_TRUE(fixture.probe.backlight);
	EXPECT_EQ(-EINVAL, IOCTL(SET_IDLE, idle, 1, TEXTLCD_LEVEL_MAX + 1));
	EXPECT_EQ(-EINVAL, IOCTL(SET_IDLE, idle, .reserved[1] = 1));
}

TEST(the_library_has_all_of_it)
{
	struct textlcd_window window = { .row = 1 };
	struct textlcd_idle idle;
	struct textlcd *lcd;

	START();
	lcd = textlcd_open(NULL, 0);
	MUST(textlcd_set_window(lcd, &window));
	MUST(textlcd_get_window(lcd, &window));
	EXPECT_EQ(16, window.width);
	MUST(textlcd_scroll_at(lcd, 0, 0, 4, TEXTLCD_ALIGN_LEFT, "abcdef"));
	sleep_ms(TEXTLCD_PAUSE_MS + TEXTLCD_STEP_MS / 2);
	EXPECT_PANEL_NOW("|bcde");
	MUST(textlcd_set_idle(lcd, 5000, 10));
	MUST(textlcd_wake(lcd));
	MUST(textlcd_get_idle(lcd, &idle));
	EXPECT_EQ(5010, idle.timeout_ms + idle.brightness);
}

static void move_cursor(unsigned int turn)
{
	MUST(IOCTL(SET_CURSOR, cursor, turn % 20, turn % 4));
}

static void change_cell(unsigned int turn)
{
	put(fixture.fd, turn % 2 ? "\e[Ha" : "\e[Hb");
}

static void change_cell_and_wait(unsigned int turn)
{
	change_cell(turn);
	MUST(fsync(fixture.fd));
}

static void clear_and_write(unsigned int turn)
{
	put(fixture.fd, turn % 2 ? "\fЖизнь прекрасна" : "\fДождь идёт");
}

static void come_and_go(unsigned int turn)
{
	int fd = open_display(O_WRONLY | O_NONBLOCK);

	MUST(ioctl(fd, TEXTLCD_SET_WINDOW, &(struct textlcd_window){ .width = 1, .height = 1 }));
	put(fd, "x");
	close(fd);
}

static pid_t fork_loop(void (*call)(unsigned int turn))
{
	pid_t child = MUST(fork());

	for (unsigned int turn = 0; !child; turn++)
		if (call)
			call(turn);
	return child;
}

/* The guest has one CPU, and its clock is the same on any host. */
TEST(a_busy_process_keeps_45_percent_beside_any_loop_of_calls)
{
	static void (*const calls[])(unsigned int turn) = {
		move_cursor, change_cell, change_cell_and_wait, clear_and_write, come_and_go,
	};
	unsigned int i, percent;

	if (has_checkers())
		SKIP(return, "this kernel's checkers would be counted too");
	START(.model = { .cols = 20, .rows = 4 });
	for (i = 0; i < 8; i++)
		put(fixture.fd, "\e[?25hЖизнь идёт");

	for (i = 0; i < ARRAY_SIZE(calls); i++) {
		pid_t caller = fork_loop(calls[i]), busy = fork_loop(NULL);
		u64 start, runtime;

		sleep_ms(i ? 100 : 500);
		start = now_ns();
		runtime = cpu_ns_of(busy);
		sleep_ms(400);
		percent = 100 * (cpu_ns_of(busy) - runtime) / (now_ns() - start);
		end_process(caller, SIGKILL);
		end_process(busy, SIGKILL);
		EXPECT_GE(percent, 45);
		print_figure("beside loop %u, a busy process keeps %u%%", i, percent);
	}
}

TEST_HARNESS_MAIN

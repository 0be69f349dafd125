// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd: what programs written for mainline's driver rely on, and the faults that are gone. */

#include "display.h"

#define MAINLINE_NODE .properties = "compatible=hit,hd44780"

static void send(const char *text)
{
	int fd = MUST(open("/dev/lcd", O_WRONLY | O_TRUNC));

	put(fd, text);
	close(fd);
}

static void shows(struct __test_metadata *_metadata, const char *text, const char *view)
{
	send("\f");
	send(text);
	EXPECT_PANEL_NOW(view);
}

TEST(only_a_mainline_node_gets_the_misc_device_and_only_the_first)
{
	struct fixture first, second;

	START();
	EXPECT_NE(0, access("/dev/lcd", F_OK));
	FIXTURE_START(&first, .bay = 1, MAINLINE_NODE);
	FIXTURE_START(&second, .bay = 2, MAINLINE_NODE);
	EXPECT_STREQ("10:156", read_text("/sys/class/misc/lcd/dev"));
	send("first");
	EXPECT_STREQ("first|", fixture_shows(&first));
	EXPECT_STREQ("|", fixture_shows(&second));
	EXPECT_STREQ("first\n", read_text(first.path));
}

TEST(any_node_may_ask_for_the_misc_device)
{
	START(.properties = "hit,charlcd");
	send("\xc3\xbd\xc4");
	EXPECT_PANEL_NOW("\\xc3\\xbd\\xc4|");
}

TEST(a_panel_as_slow_as_mainline_allows_still_works)
{
	const char *wanted;

	START(MAINLINE_NODE, .model.oscillator_hz = 110000);
	wanted = fixture_fill(&fixture, 0);
	EXPECT_PANEL(wanted);
}

TEST(it_opens_once_at_a_time_and_only_for_writing)
{
	int fd;

	START(MAINLINE_NODE);
	EXPECT_EQ(-EPERM, RESULT(open("/dev/lcd", O_RDWR)));
	fd = MUST(open("/dev/lcd", O_WRONLY));
	EXPECT_EQ(-EBUSY, RESULT(open("/dev/lcd", O_WRONLY)));
	close(fd);
	fd = MUST(open("/dev/lcd", O_WRONLY));

	fixture_unbind(&fixture);
	EXPECT_EQ(-ENODEV, RESULT(write(fd, "a", 1)));
	ASSERT_EQ(0, fixture_bind(&fixture));
	send("again");
	EXPECT_PANEL_NOW("again|");
}

TEST(full_rows_with_newlines_never_scroll)
{
	START(MAINLINE_NODE);
	shows(_metadata, "\e[H0123456789abcdef\nfedcba9876543210\n",
	      "0123456789abcdef|fedcba9876543210");
	send("X");
	EXPECT_PANEL_NOW("X123456789abcdef|fedcba9876543210");
}

TEST(glyphs_may_be_defined_after_the_text_that_shows_them)
{
	struct lcd_model_view view;

	START(MAINLINE_NODE);
	shows(_metadata, "\3", "\\x03|");
	send("\e[LG3040e1f0e04000000;");
	view = fixture_view_now(&fixture);
	EXPECT_EQ(0x1f, view.glyphs[0][3][2]);
}

TEST(a_move_and_an_escape_span_opens)
{
	START(MAINLINE_NODE);
	send("top\e[Lx0");
	send("y1;");
	send("0123456789abcdef");
	EXPECT_PANEL_NOW("top|0123456789abcdef");
}

TEST(text_off_the_screen_is_dropped)
{
	START(MAINLINE_NODE);
	shows(_metadata, "a\e[Lx16;b\e[Lk\e[Lx0y2;c\e[Lk\b\e[Ly1;d", "a|d");
	shows(_metadata, "0123456789abcdefgh", "0123456789abcdef|");
}

TEST(mainlines_faults_are_not_kept)
{
	START(MAINLINE_NODE);
	shows(_metadata, "0123456789abcdef\bX", "0123456789abcdeX|");
	shows(_metadata, "0123456789abcdef\e[LlX", "0123456789abcdeX|");
	shows(_metadata, "0123456789\e[LI0123456789", "0123456789|");
	shows(_metadata, "\e[31mred\e[0m \e[2;2Htext", "red| text");
}

TEST(utf8_does_not_outlast_the_open_that_asked_for_it)
{
	START(MAINLINE_NODE);
	shows(_metadata, "\e%G°", "\\xdf|");
	shows(_metadata, "°", "\\xc2\\xb0|");
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* Every ioctl, judged by the panel; and every refusal, which changes nothing. */

#include "display.h"

#define TEXT(string) .text = (uintptr_t)(string), .length = sizeof(string) - 1
#define WITH_CONTRAST "pwms=&contrast 0 50000; pwm-names=contrast"

TEST(get_info_describes_the_display)
{
	struct textlcd_info info, wanted = {
		"samsung,s6a0069", "a02", "front", TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_FONT_5X10,
		.bus_width = 8, .controllers = 1, .glyph_slots = 8, .glyph_rows = 8,
	};

	START(.model.data_lines = 8, .sheet = "s6a0069",
	      .properties = "compatible=samsung,s6a0069; label=front; hit,character-rom=a02");
	memset(&info, 0xff, sizeof(info));
	MUST(ioctl(fixture.fd, TEXTLCD_GET_INFO, &info));
	EXPECT_EQ(0, memcmp(&wanted, &info, sizeof(info)));
}

TEST(the_size_is_also_a_window_size)
{
	struct winsize size;

	START(.model = { .cols = 20, .rows = 4 });
	MUST(ioctl(fixture.fd, TIOCGWINSZ, &size));
	EXPECT_EQ(20, size.ws_col);
	EXPECT_EQ(4, size.ws_row);
	EXPECT_EQ(20, GET(GEOMETRY, geometry).cols);
	EXPECT_EQ(4, GET(GEOMETRY, geometry).rows);
}

TEST(set_geometry_starts_the_panel_afresh)
{
	START(.model = { .cols = 16, .rows = 1, .split_row = true });
	put(fixture.fd, "\e[1;3Hold");
	ASSERT_EQ(0, IOCTL(SET_GEOMETRY, geometry, 16, 1, TEXTLCD_GEOMETRY_SPLIT_ROW));
	put(fixture.fd, "0123456789ABCDEF");
	EXPECT_PANEL("0123456789ABCDEF");
	EXPECT_EQ(2, fixture_model(&fixture)->counters.clears);
	EXPECT_EQ(TEXTLCD_GEOMETRY_SPLIT_ROW, GET(GEOMETRY, geometry).flags);
}

TEST(the_cursor_that_is_read_is_always_on_the_screen)
{
	START();
	ASSERT_EQ(0, IOCTL(SET_CURSOR, cursor, 14, 1));
	put(fixture.fd, "a");
	EXPECT_EQ(15, GET(CURSOR, cursor).col);
	put(fixture.fd, "b");
	EXPECT_EQ(15, GET(CURSOR, cursor).col);
	put(fixture.fd, "\n\n");
	EXPECT_EQ(0, GET(CURSOR, cursor).col);
	EXPECT_EQ(1, GET(CURSOR, cursor).row);
	EXPECT_PANEL("|              ab");
}

TEST(a_glyph_reaches_cgram_and_reads_back)
{
	struct textlcd_glyph glyph = { 5, .rows = { 1, 2, 4, 8, 16, 31, 0, 21 } }, back = { 5 };

	START();
	put(fixture.fd, "\5");
	MUST(ioctl(fixture.fd, TEXTLCD_SET_GLYPH, &glyph));
	EXPECT_PANEL("\\x05|");
	EXPECT_EQ(0, memcmp(glyph.rows, fixture_view(&fixture).glyphs[0][5], sizeof(glyph.rows)));

	memset(back.rows, 0xff, sizeof(back.rows));
	MUST(ioctl(fixture.fd, TEXTLCD_GET_GLYPH, &back));
	EXPECT_EQ(0, memcmp(&glyph, &back, sizeof(glyph)));
}

TEST(the_tall_font_takes_four_glyphs_of_eleven_rows)
{
	START(.model = { .cols = 16, .rows = 1 }, .properties = "hit,font-5x10");
	EXPECT_EQ(4, GET(INFO, info).glyph_slots);
	EXPECT_EQ(11, GET(INFO, info).glyph_rows);
	EXPECT_EQ(-EINVAL, IOCTL(SET_GLYPH, glyph, 4));
	EXPECT_EQ(-EINVAL, IOCTL(SET_GLYPH, glyph, 3, .rows[11] = 1));
	ASSERT_EQ(0, IOCTL(SET_GLYPH, glyph, 3, .rows[10] = 31));
	put(fixture.fd, "\3");
	EXPECT_PANEL("\\x06");
	EXPECT_EQ(31, fixture_view(&fixture).glyphs[0][6][10]);
	EXPECT_EQ(31, GET(FRAME, frame).glyphs[3][10]);
}

TEST(some_modes_belong_to_the_display_and_some_to_the_file)
{
	u32 changed = TEXTLCD_MODE_BLINK | TEXTLCD_MODE_UTF8;
	struct textlcd_mode other;

	START();
	ASSERT_EQ(0, IOCTL(SET_MODE, mode, changed, TEXTLCD_MODE_BLINK));
	put(fixture.fd, "°");
	EXPECT_PANEL("\\xc2\\xb0|");
	EXPECT_TRUE(fixture_view(&fixture).cursor[0].blink);
	EXPECT_FALSE(fixture_view(&fixture).cursor[0].underline);
	EXPECT_EQ(TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_BLINK | TEXTLCD_MODE_WRAP,
		  GET(MODE, mode).values);

	MUST(ioctl(open_display(O_RDONLY), TEXTLCD_GET_MODE, &other));
	EXPECT_EQ(changed, other.values & changed);
	EXPECT_EQ(0xf0007, other.mask);
}

TEST(the_display_shifts_absolutely_or_by_steps)
{
	START();
	put(fixture.fd, "abc\ndef");
	ASSERT_EQ(0, IOCTL(SET_SHIFT, shift, 2));
	EXPECT_PANEL("  abc|  def");
	ASSERT_EQ(0, IOCTL(SET_SHIFT, shift, -3, TEXTLCD_SHIFT_RELATIVE));
	EXPECT_PANEL("bc|ef");
	EXPECT_EQ(-1, GET(SHIFT, shift).cells);
	ASSERT_EQ(0, IOCTL(SET_SHIFT, shift, INT32_MIN, TEXTLCD_SHIFT_RELATIVE));
	EXPECT_EQ(-9, GET(SHIFT, shift).cells);
}

TEST(levels_read_back)
{
	START(.properties = WITH_CONTRAST);
	ASSERT_EQ(0, IOCTL(SET_BRIGHTNESS, level, 0));
	ASSERT_EQ(0, IOCTL(SET_CONTRAST, level, 333));
	EXPECT_EQ(0, GET(BRIGHTNESS, level).level);
	EXPECT_EQ(333, GET(CONTRAST, level).level);
	MUST(fsync(fixture.fd));
	EXPECT_FALSE(fixture.probe.backlight);
}

TEST(get_frame_tells_what_the_panel_shows)
{
	struct textlcd_frame frame;
	struct lcd_model_view view;

	START(.properties = "-backlight-gpios");
	put(fixture.fd, "ż°\nx\e[?25h\e[LR\e[L-");
	memset(&frame, 0xff, sizeof(frame));
	MUST(ioctl(fixture.fd, TEXTLCD_GET_FRAME, &frame));
	view = fixture_view(&fixture);

	EXPECT_EQ(0, memcmp(frame.codes, view.cells[0], 16));
	EXPECT_EQ(0, memcmp(frame.codes + 16, view.cells[1], 16));
	EXPECT_EQ(0, memcmp(frame.glyphs, view.glyphs[0], sizeof(frame.glyphs)));
	EXPECT_EQ(view.cursor[0].col, frame.cursor.col);
	EXPECT_EQ(TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_CURSOR, frame.mode);
	EXPECT_EQ(TEXTLCD_LEVEL_MAX, frame.brightness);
	EXPECT_EQ(0, frame.reserved[0] | frame.reserved[1] | frame.reserved[2] | frame.codes[32]);
}

TEST(write_at_fills_a_field_and_leaves_the_cursor)
{
	START();
	put(fixture.fd, "now: 1\nsomething long");
	ASSERT_EQ(0, IOCTL(WRITE_AT, field, TEXT("a\f\e[Hb°"), .col = 2, .row = 1, .width = 8,
			   .align = TEXTLCD_ALIGN_RIGHT));
	ASSERT_EQ(0, IOCTL(WRITE_AT, field, .col = 3));
	put(fixture.fd, "!");
	EXPECT_PANEL("now|so    a b\\xdflong!");
}

TEST(clear_sends_no_clear_but_reset_does)
{
	START();
	put(fixture.fd, "old\e[LR\e[?25h");
	MUST(ioctl(fixture.fd, TEXTLCD_CLEAR));
	put(fixture.fd, "new\e%@\e]");
	EXPECT_PANEL("new|");
	EXPECT_EQ(1, fixture_view(&fixture).cursors);
	EXPECT_EQ(1, fixture_model(&fixture)->counters.clears);

	lcd_model_upset_nibble(fixture_model(&fixture), false, 0);
	MUST(ioctl(fixture.fd, TEXTLCD_RESET));
	put(fixture.fd, "°");
	EXPECT_PANEL("\\xdf|");
	EXPECT_EQ(0, fixture_view(&fixture).cursors);
	EXPECT_EQ(2, fixture_model(&fixture)->counters.clears);
}

/* All that a file can learn of the display. */
struct state {
	struct textlcd_frame frame;
	struct textlcd_mode mode;
	struct textlcd_cursor cursor;
	struct textlcd_level contrast;
	u32 pulses;
};

static struct state state(void)
{
	MUST(fsync(fixture.fd));
	return (struct state){ GET(FRAME, frame), GET(MODE, mode), GET(CURSOR, cursor),
			       GET(CONTRAST, level), fixture_model(&fixture)->counters.pulses };
}

#define REFUSED(...) EXPECT_EQ(-EINVAL, IOCTL(__VA_ARGS__))

TEST(a_wrong_argument_is_einval_and_changes_nothing)
{
	struct state before, after;

	START(.properties = WITH_CONTRAST);
	put(fixture.fd, "some\ntext");
	before = state();

	REFUSED(SET_GEOMETRY, geometry, 0, 2);
	REFUSED(SET_GEOMETRY, geometry, 16, 0);
	REFUSED(SET_GEOMETRY, geometry, 81, 1);
	REFUSED(SET_GEOMETRY, geometry, 41, 2);
	REFUSED(SET_GEOMETRY, geometry, 21, 3);
	REFUSED(SET_GEOMETRY, geometry, 40, 4);
	REFUSED(SET_GEOMETRY, geometry, 8, 5);
	REFUSED(SET_GEOMETRY, geometry, 256 + 16, 2);
	REFUSED(SET_GEOMETRY, geometry, 16, 2, TEXTLCD_GEOMETRY_SPLIT_ROW);
	REFUSED(SET_GEOMETRY, geometry, 15, 1, TEXTLCD_GEOMETRY_SPLIT_ROW);
	REFUSED(SET_GEOMETRY, geometry, 16, 2, TEXTLCD_GEOMETRY_FONT_5X10);
	REFUSED(SET_GEOMETRY, geometry, 16, 1, 3);
	REFUSED(SET_GEOMETRY, geometry, 16, 1, 0x100);
	REFUSED(SET_CURSOR, cursor, 16, 0);
	REFUSED(SET_CURSOR, cursor, 0, 2);
	REFUSED(GET_GLYPH, glyph, 8);
	REFUSED(GET_GLYPH, glyph, 0, 1);
	REFUSED(SET_GLYPH, glyph, 8);
	REFUSED(SET_GLYPH, glyph, 0, 1, { 1 });
	REFUSED(SET_GLYPH, glyph, 0, 0, { 1, 0x20 });
	REFUSED(SET_GLYPH, glyph, 0, 0, { 1, [8] = 1 });
	REFUSED(SET_MODE, mode, TEXTLCD_MODE_DISPLAY | 8, 0);
	REFUSED(SET_MODE, mode, TEXTLCD_MODE_DISPLAY, TEXTLCD_MODE_CURSOR);
	REFUSED(SET_SHIFT, shift, 1, 2);
	REFUSED(SET_BRIGHTNESS, level, TEXTLCD_LEVEL_MAX + 1);
	REFUSED(SET_BRIGHTNESS, level, 0, 1);
	REFUSED(SET_CONTRAST, level, TEXTLCD_LEVEL_MAX + 1);
	REFUSED(SET_CONTRAST, level, 0, 1);
	REFUSED(WRITE_AT, field, TEXT("x"), .col = 16);
	REFUSED(WRITE_AT, field, TEXT("x"), .row = 2);
	REFUSED(WRITE_AT, field, TEXT("x"), .col = 10, .width = 7);
	REFUSED(WRITE_AT, field, TEXT("x"), .align = 3);
	REFUSED(WRITE_AT, field, TEXT("x"), .reserved = 1);
	REFUSED(WRITE_AT, field, .length = TEXTLCD_MAX_TEXT + 1);
	EXPECT_EQ(-EFAULT, IOCTL(WRITE_AT, field, .text = INT64_MAX, .length = 1));

	after = state();
	EXPECT_EQ(0, memcmp(&before, &after, sizeof(before)));
}

TEST(changes_need_a_file_that_is_open_for_writing)
{
	static const unsigned int changes[] = {
		TEXTLCD_SET_GEOMETRY, TEXTLCD_SET_CURSOR, TEXTLCD_SET_GLYPH, TEXTLCD_SET_MODE,
		TEXTLCD_SET_SHIFT, TEXTLCD_SET_BRIGHTNESS, TEXTLCD_SET_CONTRAST, TEXTLCD_WRITE_AT,
		TEXTLCD_CLEAR, TEXTLCD_RESET, TEXTLCD_SET_COLOR, TEXTLCD_SET_WINDOW,
		TEXTLCD_SCROLL_AT, TEXTLCD_SET_IDLE, TEXTLCD_WAKE, TEXTLCD_SET_VISIBILITY,
		TEXTLCD_SET_KEYS, TEXTLCD_TURN_PAGE,
	};
	struct textlcd_frame zeros = {};
	unsigned int i;
	int fd;

	START();
	put(fixture.fd, "kept");
	fd = open_display(O_RDONLY);
	for (i = 0; i < ARRAY_SIZE(changes); i++) {
		EXPECT_EQ(-EBADF, RESULT(ioctl(fd, changes[i], &zeros)))
			TH_LOG("ioctl %#x", changes[i]);
	}
	EXPECT_EQ(0, ioctl(fd, TEXTLCD_GET_GLYPH, &zeros));
	EXPECT_PANEL("kept|");
}

TEST(an_unknown_number_is_enotty_and_missing_hardware_eopnotsupp)
{
	START(.properties = "-backlight-gpios");
	EXPECT_EQ(-ENOTTY, RESULT(ioctl(fixture.fd, _IO(TEXTLCD_IOCTL_MAGIC, 0x7f))));
	EXPECT_EQ(-ENOTTY,
		  RESULT(ioctl(fixture.fd, TEXTLCD_SET_CURSOR + (1 << _IOC_SIZESHIFT), "")));
	EXPECT_FALSE(isatty(fixture.fd));
	EXPECT_EQ(-EOPNOTSUPP, IOCTL(GET_BRIGHTNESS, level));
	EXPECT_EQ(-EOPNOTSUPP, IOCTL(SET_BRIGHTNESS, level));
	EXPECT_EQ(-EOPNOTSUPP, IOCTL(GET_CONTRAST, level));
	EXPECT_EQ(-EOPNOTSUPP, IOCTL(SET_CONTRAST, level));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* libtextlcd, judged by the panel. */

#include <textlcd.h>

#include "harness.h"
#include "fixture.h"

#define LEFT TEXTLCD_ALIGN_LEFT
#define WRITE(lcd, literal) textlcd_write(lcd, literal, sizeof(literal) - 1)

FIXTURE(library) {
	struct fixture fixture;
	struct textlcd *lcd;
};

FIXTURE_SETUP(library)
{
	FIXTURE_START(&self->fixture, .properties = "label=front; pwms=&contrast 0 50000;"
					    "pwm-names=contrast");
	self->lcd = textlcd_open(NULL, 0);
	ASSERT_NE(NULL, self->lcd);
	ASSERT_EQ(0, WRITE(self->lcd, "old\ntext"));
}

FIXTURE_TEARDOWN(library)
{
	textlcd_close(self->lcd);
	fixture_stop(&self->fixture);
}

/* The path that @name opens, or the name of the error. */
static const char *opened(const char *name, unsigned int flags)
{
	struct textlcd *lcd = textlcd_open(name, flags);
	const char *result = lcd ? strdup(textlcd_path(lcd)) : strerrorname_np(errno);

	textlcd_close(lcd);
	return result;
}

TEST_F(library, displays_open_by_path_number_or_label)
{
	static struct fixture back;

	FIXTURE_START(&back, .bay = 1, .properties = "label=front2");
	EXPECT_STREQ("/dev/lcd0", opened("", 0));
	EXPECT_STREQ("/dev/lcd0", opened("front", 0));
	EXPECT_STREQ("/dev/lcd1", opened("front2", 0));
	EXPECT_STREQ("/dev/lcd1", opened("1", 0));
	EXPECT_STREQ("/dev/lcd1", opened("lcd1", 0));
	EXPECT_STREQ("/dev/./lcd1", opened("/dev/./lcd1", 0));
	EXPECT_EQ(0, textlcd_next(-1));
	EXPECT_EQ(1, textlcd_next(0));
	EXPECT_EQ(-ENOENT, RESULT(textlcd_next(1)));

	fixture_unbind(&self->fixture);
	EXPECT_STREQ("/dev/lcd1", opened(NULL, 0));
	fixture_stop(&back);
}

TEST_F(library, a_wrong_name_gets_its_errno)
{
	static struct fixture twin;

	EXPECT_STREQ("ENOENT", opened("fron", 0));
	EXPECT_STREQ("ENOENT", opened("7", 0));
	EXPECT_STREQ("ENOENT", opened("4294967296", 0));
	EXPECT_STREQ("ENOTTY", opened("/dev/gpiochip0", 0));
	EXPECT_STREQ("ENOTTY", opened("/tmp", 0));
	EXPECT_STREQ("EINVAL", opened(NULL, 1 << 2));
	EXPECT_STREQ("EINVAL", opened(NULL, TEXTLCD_OPEN_READ_ONLY | TEXTLCD_OPEN_REPLACE));

	FIXTURE_START(&twin, .bay = 1, .properties = "label=front");
	EXPECT_STREQ("ENOTUNIQ", opened("front", 0));
	fixture_stop(&twin);
}

TEST_F(library, a_replacing_handle_clears_at_its_first_text)
{
	struct textlcd *lcd = textlcd_open(NULL, TEXTLCD_OPEN_REPLACE);

	EXPECT_STREQ("old|text", fixture_shows(&self->fixture));
	EXPECT_EQ(FD_CLOEXEC, fcntl(textlcd_fd(lcd), F_GETFD));
	EXPECT_EQ(0, WRITE(lcd, "new"));
	textlcd_close(lcd);
	EXPECT_STREQ("new|", fixture_shows_now(&self->fixture));
}

TEST_F(library, a_read_only_handle_changes_nothing)
{
	struct textlcd *lcd = textlcd_open(NULL, TEXTLCD_OPEN_READ_ONLY);

	EXPECT_EQ(-EBADF, RESULT(textlcd_clear(lcd)));
	EXPECT_EQ(-EBADF, RESULT(WRITE(lcd, "x")));
	EXPECT_STREQ("old|text", fixture_shows(&self->fixture));
	textlcd_close(lcd);
}

TEST_F(library, fields_are_padded_aligned_and_on_the_panel_after_sync)
{
	EXPECT_EQ(0, textlcd_write_at(self->lcd, 1, 0, 4, LEFT, "\033[2Ja"));
	EXPECT_EQ(0, textlcd_printf_at(self->lcd, 8, 1, 0, TEXTLCD_ALIGN_RIGHT, "%.1f°C", 21.5));
	EXPECT_EQ(0, textlcd_sync(self->lcd));
	EXPECT_STREQ("oa|text      21.5\\xdfC", fixture_shows_now(&self->fixture));
}

TEST_F(library, text_may_be_of_any_length)
{
	static char text[3 * TEXTLCD_MAX_TEXT];

	memset(text, 'x', sizeof(text) - 1);
	EXPECT_EQ(0, textlcd_write_at(self->lcd, 0, 0, 2, LEFT, text));
	EXPECT_EQ(0, textlcd_printf_at(self->lcd, 0, 1, 2, LEFT, "y%s", text));
	EXPECT_STREQ("xxd|yxxt", fixture_shows(&self->fixture));
	memcpy(text + sizeof(text) - 5, "\fend", 4);
	EXPECT_EQ(0, textlcd_write(self->lcd, text, strlen(text)));
	EXPECT_STREQ("end|", fixture_shows(&self->fixture));
}

TEST_F(library, large_numbers_do_not_wrap_round_onto_the_screen)
{
	static const unsigned char rows[TEXTLCD_MAX_GLYPH_ROWS + 1];

	EXPECT_EQ(-EINVAL, RESULT(textlcd_write_at(self->lcd, 65536, 0, 0, LEFT, "x")));
	EXPECT_EQ(-EINVAL, RESULT(textlcd_write_at(self->lcd, 0, 65536, 0, LEFT, "x")));
	EXPECT_EQ(-EINVAL, RESULT(textlcd_write_at(self->lcd, 0, 0, 65537, LEFT, "x")));
	EXPECT_EQ(-EINVAL, RESULT(textlcd_write_at(self->lcd, 0, 0, 0, 65536, "x")));
	EXPECT_EQ(-EINVAL, RESULT(textlcd_set_cursor(self->lcd, 0, 65536)));
	EXPECT_EQ(-EINVAL, RESULT(textlcd_set_geometry(self->lcd, 65536 + 16, 2, 0)));
	EXPECT_EQ(-EINVAL, RESULT(textlcd_set_glyph(self->lcd, 0, rows, sizeof(rows))));
	EXPECT_STREQ("old|text", fixture_shows(&self->fixture));
}

TEST_F(library, a_glyph_shows_through_its_literal)
{
	static const unsigned char bell[8] = { 0x04, 0x0e, 0x0e, 0x0e, 0x1f, 0x00, 0x04 };
	struct textlcd_glyph glyph;
	struct textlcd_frame frame;
	struct lcd_model_view view;

	EXPECT_EQ(0, textlcd_set_glyph(self->lcd, 5, bell, 7));
	EXPECT_EQ(0, textlcd_write_at(self->lcd, 0, 0, 0, LEFT,
				      TEXTLCD_GLYPH_0 TEXTLCD_GLYPH_5 "a"));
	EXPECT_STREQ("\\x00\\x05a|text", fixture_shows(&self->fixture));
	view = fixture_view(&self->fixture);
	EXPECT_EQ(0, memcmp(bell, view.glyphs[0][5], sizeof(bell)));

	memset(&glyph, 0xff, sizeof(glyph));
	EXPECT_EQ(0, textlcd_get_glyph(self->lcd, 5, &glyph));
	EXPECT_EQ(0, memcmp(bell, glyph.rows, sizeof(bell)));
	EXPECT_EQ(0, textlcd_get_frame(self->lcd, &frame));
	EXPECT_EQ(0, memcmp(view.cells[0], frame.codes, 16));
}

TEST_F(library, the_cursor_and_the_modes_reach_the_panel_until_a_reset)
{
	struct textlcd_cursor cursor;
	unsigned int mode;

	EXPECT_EQ(0, textlcd_set_cursor(self->lcd, 9, 1));
	EXPECT_EQ(0, textlcd_set_mode(self->lcd, TEXTLCD_MODE_BLINK | TEXTLCD_MODE_WRAP,
				      TEXTLCD_MODE_BLINK));
	EXPECT_EQ(9, fixture_view(&self->fixture).cursor[0].col);
	EXPECT_EQ(0, textlcd_get_cursor(self->lcd, &cursor));
	EXPECT_TRUE(cursor.col == 9 && cursor.row == 1);
	EXPECT_EQ(0, textlcd_get_mode(self->lcd, &mode));
	EXPECT_EQ(TEXTLCD_MODE_DISPLAY | TEXTLCD_MODE_BLINK | TEXTLCD_MODE_UTF8, mode);

	EXPECT_EQ(0, textlcd_reset(self->lcd));
	EXPECT_EQ(0, fixture_view(&self->fixture).cursors);
}

TEST_F(library, the_rows_slide_until_a_clear)
{
	int cells;

	EXPECT_EQ(0, textlcd_set_shift(self->lcd, 3, 0));
	EXPECT_EQ(0, textlcd_set_shift(self->lcd, -4, TEXTLCD_SHIFT_RELATIVE));
	EXPECT_STREQ("ld|ext", fixture_shows(&self->fixture));
	EXPECT_EQ(0, textlcd_get_shift(self->lcd, &cells));
	EXPECT_EQ(-1, cells);
	EXPECT_EQ(0, textlcd_clear(self->lcd) || WRITE(self->lcd, "new"));
	EXPECT_STREQ("new|", fixture_shows(&self->fixture));
}

TEST_F(library, the_backlight_and_the_contrast_are_separate)
{
	unsigned int level;

	EXPECT_EQ(0, textlcd_set_brightness(self->lcd, 0));
	EXPECT_EQ(0, textlcd_set_contrast(self->lcd, 250));
	fixture_shows(&self->fixture);
	EXPECT_FALSE(self->fixture.probe.backlight);
	EXPECT_EQ(12500, pwm_high_ns("(contrast"));
	EXPECT_EQ(0, textlcd_get_brightness(self->lcd, &level) ?: level);
	EXPECT_EQ(250, textlcd_get_contrast(self->lcd, &level) ?: level);
}

TEST_F(library, the_geometry_can_be_changed)
{
	struct textlcd_geometry geometry;

	EXPECT_EQ(0, textlcd_set_geometry(self->lcd, 8, 1, TEXTLCD_GEOMETRY_SPLIT_ROW));
	EXPECT_EQ(0, WRITE(self->lcd, "01234567"));
	EXPECT_STREQ("0123|4567", fixture_shows(&self->fixture));
	EXPECT_EQ(0, textlcd_get_geometry(self->lcd, &geometry));
	EXPECT_TRUE(geometry.cols == 8 && geometry.rows == 1);
}

TEST_F(library, every_read_is_whole_or_refused)
{
	char text[TEXTLCD_READ_SIZE];

	EXPECT_EQ(-ERANGE, RESULT(textlcd_read(self->lcd, text, 9)));
	EXPECT_EQ(9, textlcd_read(self->lcd, text, 10));
	EXPECT_STREQ("old\ntext\n", text);
	EXPECT_EQ(0, WRITE(self->lcd, "\f21°"));
	EXPECT_EQ(6, textlcd_read(self->lcd, text, sizeof(text)));
	EXPECT_STREQ("21°\n\n", text);
}

TEST_F(library, waiting_ends_with_a_change_a_timeout_or_the_display)
{
	struct textlcd_frame frame;
	u64 start = now_ns();

	EXPECT_EQ(0, textlcd_get_frame(self->lcd, &frame));
	EXPECT_EQ(0, textlcd_wait(self->lcd, 300));
	EXPECT_GE(now_ns() - start, 300 * NSEC_PER_MSEC);
	put(self->fixture.fd, "!");
	EXPECT_EQ(1, textlcd_wait(self->lcd, 1000));
	fixture_unbind(&self->fixture);
	EXPECT_EQ(-ENODEV, RESULT(textlcd_wait(self->lcd, 1000)));
	EXPECT_EQ(-ENODEV, RESULT(textlcd_write_at(self->lcd, 0, 0, 0, LEFT, "x")));
}

TEST_F(library, never_takes_the_place_of_a_closed_standard_stream)
{
	struct textlcd *lcd;

	close(STDIN_FILENO);
	lcd = textlcd_open(NULL, 0);
	ASSERT_NE(NULL, lcd);
	EXPECT_GT(textlcd_fd(lcd), STDERR_FILENO);
	EXPECT_EQ(FD_CLOEXEC, fcntl(textlcd_fd(lcd), F_GETFD));
	EXPECT_EQ(-1, fcntl(STDIN_FILENO, F_GETFD));
	textlcd_close(lcd);
}

TEST_F(library, measures_text_as_the_driver_lays_it_out)
{
	struct textlcd *reader = textlcd_open(NULL, TEXTLCD_OPEN_READ_ONLY);
	size_t fitted;

	EXPECT_EQ(9, textlcd_measure(reader, "ガス 21℃🇵🇱", 0, NULL));
	EXPECT_EQ(2, textlcd_measure(reader, "21℃", 3, &fitted));
	EXPECT_EQ(2, fitted);
	textlcd_close(reader);
}

TEST_HARNESS_MAIN

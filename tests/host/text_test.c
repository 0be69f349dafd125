// SPDX-License-Identifier: GPL-2.0
/* What bytes do: every example of Documentation/text.md, and the corners between them. */

#include "fixture.h"
#include "harness.h"

static struct fixture fixture;

struct example {
	const char *bytes;
	const char *screen;
};

/* Each goes through '>' to a 16x2 that shows "old|text". */
static void check_examples(struct __test_metadata *_metadata, const struct example *example,
			   const char *(*look)(struct fixture *))
{
	for (; example->bytes; example++) {
		FIXTURE_START(&fixture);
		fixture_replace(&fixture, "old\ntext");
		fixture_replace(&fixture, example->bytes);
		EXPECT_STREQ(example->screen, look(&fixture));
		EXPECT_STREQ("", fixture_mismatch(&fixture));
	}
}

#define ON_THE_PANEL(...) \
	check_examples(_metadata, (struct example[]){ __VA_ARGS__, {} }, fixture_shows)
#define READ_BACK(...) \
	check_examples(_metadata, (struct example[]){ __VA_ARGS__, {} }, fixture_text)

TEST(the_first_character_or_newline_starts_a_fresh_screen)
{
	ON_THE_PANEL({ "Hello\n", "Hello|" }, { "\n", "|" }, { "\r\n", "|" }, { "\tx", "    x|" },
		     { "", "old|text" }, { "\e[?25h", "old|text" }, { "\ufeff", "old|text" },
		     { "\e[31mred", "red|" });
}

TEST(placing_the_cursor_first_cancels_the_fresh_screen)
{
	ON_THE_PANEL({ "\e[2;6Hnew", "old|text new" }, { "\rT", "old|Text" },
		     { "\e[Lx1y0;L", "oLd|text" }, { "\e[Hx\ny", "x|yext" });
}

TEST(wrapping_and_scrolling_are_owed)
{
	ON_THE_PANEL({ "0123456789abcdef\nnext\n", "0123456789abcdef|next" },
		     { "0123456789abcdefgh", "0123456789abcdef|gh" },
		     { "one\ntwo\nthree\n", "two|three" }, { "one\ntwo\n\n\n", "one|two" },
		     { "one\ntwo\n\nfour", "|four" }, { "one\ntwo\n\n\n\n\n\nend", "|end" },
		     { "\e[?7l0123456789abcdefgh", "0123456789abcdef|" });
}

TEST(wrapping_only_borrows_rows)
{
	ON_THE_PANEL({ "0123456789abcdefgh\nnext", "0123456789abcdef|next" },
		     { "one\n0123456789abcdefgh", "one|0123456789abcdef" },
		     { "0123456789abcdefgh\nnext\nlast", "next|last" },
		     { "0123456789abcdefgh\e[2;3H\nnext", "gh|next" },
		     { "0123456789abcdefgh\e[2Kx\nnext", "  x|next" });
}

TEST(the_lowest_borrowed_row_gives_way_first)
{
	FIXTURE_START(&fixture, .model = { .cols = 4, .rows = 4 });
	fixture_replace(&fixture, "aaaaAbbbb\bB\nc\nd\n");
	EXPECT_STREQ("aaaa|Abbb|c|d", fixture_shows(&fixture));
	fixture_replace(&fixture, "aaaaA\nbbbbB\nc");
	EXPECT_STREQ("aaaa|A|bbbb|c", fixture_shows(&fixture));
	fixture_append(&fixture, "\nd");
	EXPECT_STREQ("aaaa|bbbb|c|d", fixture_shows(&fixture));
	fixture_append(&fixture, "\ne");
	EXPECT_STREQ("bbbb|c|d|e", fixture_shows(&fixture));
}

TEST(what_is_owed_is_not_erased_and_a_return_cancels_only_the_wrap)
{
	ON_THE_PANEL({ "0123456789abcdef\e[K", "0123456789abcdef|" },
		     { "one\ntwo\n\e[K\e[2K\e[J\e[5X", "one|two" },
		     { "0123456789abcdef\rX", "X123456789abcdef|" },
		     { "one\ntwo\n\rthree", "two|three" }, { "one\ntwo\n\e[3Gx", "two|  x" },
		     { "one\ntwo\n\e[AT", "one|Two" });
}

TEST(a_return_goes_to_the_start_of_a_line_that_has_wrapped)
{
	const char *from_dd = "\f\r1049088 bytes copied, 1 s\r2097664 bytes copied, 2 s";

	ON_THE_PANEL({ from_dd, "2097664 bytes co|pied, 2 s" },
		     { "0123456789abcdefgh\r\e[Kshort", "short|" },
		     { "0123456789abcdefgh\rshort\n", "short|" },
		     { "0123456789abcdefgh\r\n", "0123456789abcdef|gh" },
		     { "0123456789abcdefgh\e[2;3H\rG", "0123456789abcdef|Gh" });
}

TEST(a_line_redrawn_from_a_saved_position_scrolls_once)
{
	ON_THE_PANEL({ "one\ntwo\n\e[s10%\e[u20%\e[u30%", "two|30%" },
		     { "one\ntwo\n\e7\e[HO\e8three", "two|three" });
}

TEST(controls)
{
	ON_THE_PANEL({ "one\r\ntwo\r\n", "one|two" }, { "one\r\r\ntwo", "one|two" },
		     { "one\r\e[0m\ntwo", "one|two" }, { "one\rO", "One|" },
		     { "one\ftwo", "two|" }, { "\e[LLone\ftwo", "two|" },
		     { "a\tb\t\tc", "a   b       c|" },
		     { "0123456789abcd\t\tx", "0123456789abcd|x" },
		     { "\e[Hx\ty", "x   y|text" }, { "ab\b\bX", "Xb|" }, { "a\b\b\bX", "X|" },
		     { "0123456789abcdef\bX", "0123456789abcdeX|" }, { "\1\7", "\\x01\\x07|" },
		     { "a\v\x0e\x1f\x7f\xc2\x85z", "az|" });
}

TEST(byte_zero_shows_the_first_glyph)
{
	FIXTURE_START(&fixture);
	fixture_send(&fixture, REPLACES, "a\0b", 3);
	EXPECT_STREQ("a\\x00b|", fixture_shows(&fixture));
}

TEST(characters_come_from_the_rom)
{
	ON_THE_PANEL({ "21.5°C", "21.5\\xdfC|" }, { "30°C", "30\\xdfC|" },
		     { "Grüße, señor", "Gr\\xf5\\xe2e, se\\xeeor|" }, { "АВС", "ABC|" },
		     { "\uf0ff\uf041\uf003", "\\xffA\\x03|" }, { "中", "?|" });
}

TEST(a_byte_that_is_not_utf8_is_a_rom_code)
{
	ON_THE_PANEL({ "21.5\337C", "21.5\\xdfC|" }, { "21\xdf", "21\\xdf|" },
		     { "\xe2\x82x", "\\xe2\\x82x|" }, { "\xc0\xaf", "\\xc0\\xaf|" },
		     { "\xe0\x80\x80", "\\xe0\\x80\\x80|" }, { "\xed\xa0\x80", "\\xed\\xa0\\x80|" },
		     { "\xf4\x90\x80\x80", "\\xf4\\x90\\x80\\x80|" }, { "\xe1\nx", "\\xe1|x" },
		     { "\xdf\e[2;1Hx", "\\xdf|x" }, { "\xe1°", "\\xe1\\xdf|" },
		     { "\e%@°\x7f\\\e%G°", "\\xc2\\xb0\\x7f\\x5c\\xdf|" });
}

TEST(between_the_two_escapes_every_byte_is_a_code_that_is_one_on_dev_lcd)
{
	struct dots own, mainlines;

	for (int byte = 0; byte <= 0xff; byte++) {
		char bytes[] = { '\e', '%', '@', byte, 'x' };

		if (byte && strchr("\b\t\n\f\r\e", byte))
			continue;
		FIXTURE_START(&fixture);
		fixture_send(&fixture, CHARLCD, bytes + 3, 2);
		fixture_update(&fixture);
		fixture_dots(&fixture, &mainlines);
		fixture_send(&fixture, REPLACES, bytes, sizeof(bytes));
		fixture_update(&fixture);
		fixture_dots(&fixture, &own);
		ASSERT_EQ(0, memcmp(&own, &mainlines, sizeof(own)));
	}
	ON_THE_PANEL({ "\e%@\x1aPlay", "\\x1aPlay|" });
}

/* Over "old|text", with the file still open */
static const char *after_writes(const char *first, const char *second)
{
	struct textlcd_terminal term;

	FIXTURE_START(&fixture);
	fixture_replace(&fixture, "old\ntext");
	term_open(&term, &fixture, REPLACES);
	term_put(&term, first);
	term_put(&term, second);
	return fixture_shows(&fixture);
}

TEST(a_byte_that_may_start_a_sequence_shows_until_the_rest_comes)
{
	EXPECT_STREQ("21\\xdf|", after_writes("21\xdf", ""));
	EXPECT_STREQ("21\\xdfC|", after_writes("21\xdf", "C"));
	EXPECT_STREQ("\\xe4\\xb1|", after_writes("\xe4", "\xb1"));
	EXPECT_STREQ("2|\\xdf", after_writes("1\n2\n\xdf", ""));
	EXPECT_STREQ("21\\xdf|", after_writes("21\xc2", "\xb0"));
	EXPECT_STREQ("old|T\\xe2\\x86t", after_writes("\e[2HT\xe2\x86", ""));
	EXPECT_STREQ("old|T~xt", after_writes("\e[2HT\xe2\x86", "\x92"));
	EXPECT_STREQ("old|text", after_writes("\xef", "\xbb\xbf"));
}

TEST(in_the_tall_font_text_names_a_glyph_by_its_number)
{
	struct textlcd_field field = { .length = 3, .col = 4 };
	struct textlcd_terminal term;

	FIXTURE_START(&fixture, .model = { .cols = 16, .rows = 1 }, .tall = true);
	term_open(&term, &fixture, APPENDS);
	term_put(&term, "\uf000\uf001\uf002\3");
	textlcd_terminal_write_field(&term, &field, (const u8 *)"\uf001");
	EXPECT_STREQ("\\x00\\x02\\x04\\x06\\x02", fixture_shows(&fixture));
	EXPECT_STREQ("\uf000\uf001\uf002\uf003\uf001", fixture_text(&fixture));
}

TEST(marks_compose_or_take_no_cell)
{
	READ_BACK({ "e\u0301", "é|" }, { "e\e[1m\u0301", "é|" }, { "e\u0323\u0302", "ệ|" },
		  { "q\u0301x", "qx|" }, { "\u0301x", "x|" }, { "e\n\u0301", "e|" },
		  { "e\e[1K\u0301", "|" },
		  { "\ufeffa\u200b\u200db\ufe0f", "ab|" },
		  { "0123456789abcdee\u0301", "0123456789abcdeé|" },
		  { "\n0123456789abcdeee\u0301", "|0123456789abcdee" });
}

TEST(an_emoji_is_one_question_mark)
{
	ON_THE_PANEL({ "a😀b", "a?b|" }, { "👍🏽x", "?x|" },
		     { "👨\u200d👩\u200d👧x", "?x|" },
		     { "🇵🇱🇩🇪x", "??x|" }, { "😀😀", "??|" },
		     { "1\ufe0f\u20e3", "1|" });
}

TEST(read_gives_raw_codes_in_the_private_area)
{
	READ_BACK({ "\1\xdf \e%@a\\  ", "\uf001\uf0df a\uf05c|" }, { "ż😀\t\n x", "ż😀| x" });
}

TEST(escapes_move_the_cursor_within_the_screen)
{
	ON_THE_PANEL({ "\e[2;3fX", "old|teXt" }, { "\e[;2HX", "oXd|text" },
		     { "\e[0;0HX", "Xld|text" },
		     { "\e[99999999999;99HX", "old|text           X" },
		     { "\e[AX", "old X|text" }, { "\e[H\e[9BX", "old|Xext" },
		     { "\e[2CX", "old|text  X" }, { "\e[2DX", "old|teXt" },
		     { "\e[H\e[EX", "old|Xext" }, { "\e[FX", "Xld|text" },
		     { "\e[2GX", "old|tXxt" }, { "\e[1dX", "old X|text" },
		     { "\e7\e[HO\e8!", "Old|text!" }, { "\e[s\e[HO\e[u!", "Old|text!" },
		     { "\e[Ll\e[Ll\e[LrX", "old|texX" }, { "\e[Ly0;X", "old X|text" },
		     { "\e[Lx99y99;X", "old|text           X" },
		     { "\e[H\e[Lx;\e[Lxy1;X", "Xld|text" });
}

TEST(escapes_erase)
{
	ON_THE_PANEL({ "\e[1;2H\e[J", "o|" }, { "\e[2;2H\e[1J", "|  xt" }, { "\e[2JX", "X|" },
		     { "\e[3J", "old|text" }, { "\e[1;2H\e[K", "o|text" },
		     { "\e[1;2H\e[1K", "  d|text" }, { "\e[1;2H\e[2K", "|text" },
		     { "\e[2;2H\e[2X", "old|t  t" }, { "\e[1;3H\e[99X", "ol|text" },
		     { "\e[2;3H\e[Lk", "old|te" }, { "\e[LIx", "x|" });
}

TEST(escapes_shift_and_blank_the_display)
{
	ON_THE_PANEL({ "\e[LL", "ld|ext" }, { "\e[LR\e[LR", "  old|  text" }, { "\e[Ld", "|" },
		     { "\e[Ld\e[LD", "old|text" }, { "\e[Ln", "old|" },
		     { "\e[Ln\e[LN", "old|text" },
		     { "\e[Ld\e[Ln\e[?7l\e%@\ec0123456789abcdef°", "0123456789abcdef|\\xdf" });
}

TEST(mainlines_escapes_switch_the_cursor_and_blink)
{
	struct lcd_model_view view;

	FIXTURE_START(&fixture);
	fixture_append(&fixture, "\e[LC\e[LB\e[Lc");
	fixture_update(&fixture);
	lcd_model_get_view(&fixture.model, &view);
	EXPECT_TRUE(view.cursor[0].blink && !view.cursor[0].underline);

	fixture_append(&fixture, "\e[LC\e[Lb");
	fixture_update(&fixture);
	lcd_model_get_view(&fixture.model, &view);
	EXPECT_TRUE(!view.cursor[0].blink && view.cursor[0].underline);
}

TEST(other_escapes_are_skipped_whole)
{
	ON_THE_PANEL({ "\e[1;31ma\e[38:2::1:2:3mb\e(B\e[m", "ab|" },
		     { "\e]0;title\aa\e]8;;http://x/é\e\\b\e]8;;\e\\", "ab|" },
		     { "a\e[?1049h\e[>c\e[2 q\e[!p\e#8\e=\e[2Lb", "ab|" },
		     { "a\ePq\e\\b\e_G\e\\c", "abc|" }, { "a\e[LHello", "aHello|" },
		     { "a\e[\e[2;1Hb", "a|b" });
}

TEST(a_newline_abandons_an_escape)
{
	ON_THE_PANEL({ "a\e[12\nb", "a|b" }, { "a\e]0;t\nb", "a|b" }, { "a\e[Lx1\r\nb", "a|b" },
		     { "a\e\nb", "a|b" });
}

static const char *after_long_escape(const char *start, unsigned int length, const char *end)
{
	char bytes[2048];

	snprintf(bytes, sizeof(bytes), "%s%0*d%sx", start,
		 (int)(length - strlen(start) - strlen(end)), 0, end);
	FIXTURE_START(&fixture);
	fixture_replace(&fixture, bytes);
	return fixture_shows(&fixture);
}

TEST(an_escape_that_is_too_long_is_abandoned)
{
	EXPECT_STREQ("x|", after_long_escape("\e[", 64, "m"));
	EXPECT_STREQ("mx|", after_long_escape("\e[", 65, "m"));
	EXPECT_STREQ(";x|", after_long_escape("\e[Lx", 65, ";"));
	EXPECT_STREQ("x|", after_long_escape("\e]", 1024, "\a"));
	EXPECT_STREQ("0x|", after_long_escape("\e]", 1027, "\e\\"));
}

TEST(text_as_people_save_it_gives_the_same_screen)
{
	static const char *const saved[] = {
		"\"Café\" it's\r\nnext\r\n",
		"\ufeff\"Café\" it's\nnext\n",
		"\"Café\" it's\nnext",
		"\"Café\" it's\nnext\n\n\r\n\n",
		"\"Cafe\u0301\" it's\nnext\n",
		"“Café” it’s\nnext\n",
		"\"\e[01;31m\e[KCafé\e[m\e[K\" it's\n\e[32mnext\e[0m\n",
		"\"Café\"\u00a0it's  \t\nnext\t\n",
	};
	struct dots clean, shown;
	unsigned int i;

	FIXTURE_START(&fixture);
	fixture_replace(&fixture, "\"Café\" it's\nnext\n");
	fixture_update(&fixture);
	fixture_dots(&fixture, &clean);

	for (i = 0; i < ARRAY_SIZE(saved); i++) {
		FIXTURE_START(&fixture);
		fixture_replace(&fixture, saved[i]);
		fixture_update(&fixture);
		fixture_dots(&fixture, &shown);
		EXPECT_EQ(0, memcmp(&clean, &shown, sizeof(clean)))
			TH_LOG("variant %u reads %s", i, fixture_text(&fixture));
	}
}

TEST(a_full_row_and_crlf_skip_no_row)
{
	FIXTURE_START(&fixture, .model = { .cols = 20, .rows = 2 });
	fixture_replace(&fixture, "01234567890123456789\r\nnext");
	EXPECT_STREQ("01234567890123456789|next", fixture_shows(&fixture));
}

TEST(five_lines_on_four_rows_lose_the_first)
{
	FIXTURE_START(&fixture, .model = { .cols = 20, .rows = 4 });
	fixture_replace(&fixture, "1\n2\n3\n4\n5");
	EXPECT_STREQ("2|3|4|5", fixture_shows(&fixture));
}

TEST_HARNESS_MAIN

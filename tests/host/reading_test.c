// SPDX-License-Identifier: GPL-2.0
/* Text reads as it was written: spellings, the need for slots, and signs. */
#include <wchar.h>

#include "harness.h"
#include "windows.h"

static struct fixture fixture;

#define TAKE_ALL_SLOTS "\n\uf000\uf001\uf002\uf003\uf004\uf005\uf006\uf007"

/* The panel: each cell that draws its own character as that, a ROM code as itself, else '@'. */
static const wchar_t *seen(void)
{
	static wchar_t text[TEXTLCD_MAX_CELLS + TEXTLCD_MAX_ROWS];
	const struct textlcd_picture *picture = &fixture.compositor.picture;
	wchar_t *end = text;
	struct dots dots;

	fixture_update(&fixture);
	fixture_dots(&fixture, &dots);
	for (int cell = 0; cell < textlcd_format_cells(&picture->format); cell++) {
		if (dots.cells[cell][TEXTLCD_MAX_GLYPH_ROWS - 1])
			*end++ = dots.cells[cell][0];
		else if (fixture_draws(&fixture, cell, picture->cells[cell]))
			*end++ = picture->cells[cell];
		else
			*end++ = '@';
		if ((cell + 1) % picture->format.cols)
			continue;
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '|';
	}
	end[-1] = '\0';
	return text;
}

static const wchar_t *seen_after(const char *text)
{
	fixture_replace(&fixture, text);
	return seen();
}

static const wchar_t *seen_afresh(const char *text)
{
	FIXTURE_START(&fixture);
	return seen_after(text);
}

#define EXPECT_SEEN(wanted, text) ({						\
	const wchar_t *text_ = text;						\
										\
	EXPECT_EQ(0, wcscmp(wanted, text_))					\
		for (; *text_; text_++)						\
			TH_LOG("U+%04X", *text_);				\
})

static const char *field(unsigned int width, const char *text)
{
	struct textlcd_field field = { .length = strlen(text), .width = width };
	struct textlcd_terminal term;

	FIXTURE_START(&fixture);
	term_open(&term, &fixture, APPENDS);
	textlcd_terminal_write_field(&term, &field, (const u8 *)text);
	return fixture_text(&fixture);
}

static const char *measured(unsigned int width, const char *text)
{
	struct textlcd_measure measure = { .length = strlen(text), .width = width };
	static char result[32];

	textlcd_measure_text(&measure, (const u8 *)text);
	snprintf(result, sizeof(result), "%u in %u", measure.fitted, measure.cells);
	return result;
}

TEST(a_voicing_mark_has_a_cell_of_its_own)
{
	const wchar_t *codes = L"\xb6\xde\xbd \xb6\xbd \xca\xdf\xdd|";

	EXPECT_SEEN(codes, seen_afresh("ガス カス パン"));
	EXPECT_SEEN(codes, seen_afresh("がす かす ぱん"));
	EXPECT_SEEN(codes, seen_afresh("カ\u3099ス カス は\u309aん"));
	EXPECT_SEEN(codes, seen_afresh("ｶﾞｽ ｶｽ ﾊﾟﾝ"));
}

TEST(ligatures_and_units_are_spelled_out)
{
	EXPECT_SEEN(L"21.5\337C office|5\344g STRAẞE",
		    seen_afresh("21.5℃ oﬃce\n5㎍ STRAẞE"));
	EXPECT_STREQ("21.5°C office|5μg STRAẞE", fixture_text(&fixture));
	EXPECT_SEEN(L"(1)(2) 1 1/8 m²|", seen_afresh("①② 1⅛ ㎡"));
}

TEST(a_spelling_wraps_and_is_cut_as_a_whole)
{
	static const char *const forms[] = { "0123456789abcdeガ", "0123456789abcdeカ\u3099" };
	char text[64];

	for (int i = 0; i < ARRAY_SIZE(forms); i++) {
		EXPECT_SEEN(L"0123456789abcde|\xb6\xde", seen_afresh(forms[i]));
		snprintf(text, sizeof(text), "\n%sx", forms[i]);
		EXPECT_SEEN(L"|0123456789abcde", seen_afresh(text));
		EXPECT_STREQ("0123456789abcde|", field(16, forms[i]));
		EXPECT_STREQ("15 in 15", measured(16, forms[i]));
	}
}

TEST(writes_fields_scrollers_and_the_measure_agree_on_every_character)
{
	char written[TEXTLCD_SNAPSHOT_SIZE];
	u32 cells[TEXTLCD_MAX_SPELLING];
	unsigned int spelled = 0;

	for (u32 ch = 0x800; ch <= 0xffff; ch++) {
		char text[] = { 0xe0 | ch >> 12, 0x80 | (ch >> 6 & 0x3f), 0x80 | (ch & 0x3f), 0 };
		unsigned int count = textlcd_spell(ch, cells);

		if (count == 1)
			continue;
		spelled++;
		seen_afresh(text);
		ASSERT_EQ(count, fixture.compositor.base.surface.cursor.col);
		memcpy(written, fixture_text(&fixture), sizeof(written));
		ASSERT_STREQ(written, field(16, text));
		ASSERT_EQ(count, textlcd_field_cells(NULL, UINT_MAX, (const u8 *)text, 3));
		ASSERT_EQ('0' + count, measured(0, text)[strlen("3 in ")]);
	}
	EXPECT_GT(spelled, 500);
}

TEST(the_measure_ends_between_characters)
{
	EXPECT_STREQ("0 in 0", measured(3, ""));
	EXPECT_STREQ("5 in 3", measured(3, "abé\n"));
	EXPECT_STREQ("4 in 2", measured(2, "ae\u0301z"));
	EXPECT_STREQ("8 in 1", measured(1, "🇵🇱x"));
	EXPECT_STREQ("2 in 2", measured(2, "a\xe2\x82z"));
	EXPECT_STREQ("2 in 2", measured(3, "21℃"));
}

TEST(signs_are_drawn_or_else_a_question_mark)
{
	EXPECT_SEEN(L"3‰ 2⁸ ≤5 \\ ≠|", seen_afresh("3‰ 2⁸ ≤5 \\ =\u0338"));
	EXPECT_SEEN(L"3? 2? ?5 ? ?|@@@@@@@@",
		    seen_afresh("3‰ 2⁸ ≤5 \\ =\u0338" TAKE_ALL_SLOTS));
	EXPECT_SEEN(L"⏭ ⏮ ⚠ 🔔 🔋 ☀|12月25日",
		    seen_afresh("⏭ ⏮ ⚠\ufe0f 🔔 🔋 ☀\n12月25日"));
}

TEST(the_signs_of_weather_services_are_drawn)
{
	EXPECT_SEEN(L"🌫 ⛈ 🌪 ✨ ☃|🌒🌓🌔",
		    seen_afresh("🌫 ⛈ 🌪 ✨ ☃\n🌒🌓🌔"));
	EXPECT_SEEN(L"🌖🌗🌘|", seen_afresh("🌖🌗🌘"));
}

TEST(vietnamese_has_its_marks)
{
	EXPECT_SEEN(L"Việt Phở|Việt", seen_afresh("Việt Phở\nVie\u0302\u0323t"));
}

TEST(slots_go_first_to_letters_with_no_good_stand_in_whatever_came_before)
{
	static const char *const before[] = {
		"", "квнтмьёż", "Подключение", "бжзфцшщэяы"
	};

	for (int i = 0; i < ARRAY_SIZE(before); i++) {
		seen_afresh(before[i]);
		EXPECT_SEEN(L"ПoдKлючeHиe|K ceTи BыпoлHeHo",
			    seen_after("Подключение\nк сети выполнено"));
	}
}

TEST(both_cases_of_a_letter_share_a_slot_if_need_be)
{
	struct dots dots;

	seen_afresh("Ддбжзлфц");
	EXPECT_SEEN(L"Д@бжзлфця|", seen_after("Ддбжзлфця"));
	fixture_dots(&fixture, &dots);
	EXPECT_EQ(0, memcmp(dots.cells[0], dots.cells[1], sizeof(dots.cells[0])));
}

/* The rough stand-ins count as good ones here, as nothing but a '?' may take a slot. */
static bool has_stand_in(u32 ch)
{
	return wcschr(L"вкмнтьёйиИгпПш▎▍▋▊", ch);
}

struct forms {
	u32 chars[TEXTLCD_MAX_CELLS];
	bool drawn[TEXTLCD_MAX_CELLS];
};

static void note_forms(struct forms *forms)
{
	fixture_update(&fixture);
	memcpy(forms->chars, fixture.compositor.picture.cells, sizeof(forms->chars));
	for (int cell = 0; cell < TEXTLCD_MAX_CELLS; cell++)
		forms->drawn[cell] = fixture_draws(&fixture, cell, forms->chars[cell]);
}

static int find_form(const struct forms *forms, u32 ch)
{
	const wchar_t *found = wmemchr((const wchar_t *)forms->chars, ch, TEXTLCD_MAX_CELLS);

	return found ? found - (const wchar_t *)forms->chars : -1;
}

static void scroll_row(struct client *client, unsigned int row, const char *text)
{
	struct textlcd_scroll scroll = { .field.row = row, .step_ms = 100 };

	client_scroll(client, &fixture, &scroll, text, strlen(text));
}

TEST(a_moving_letter_keeps_its_form_unless_one_with_no_stand_in_needs_the_slot)
{
	unsigned int stand_ins = 0;
	struct forms before, now;
	struct client client;

	FIXTURE_START(&fixture, .model = { .cols = 20, .rows = 4 });
	client_open(&client, &fixture);
	scroll_row(&client, 0, "Звезда по имени Солнце (концерт)");
	scroll_row(&client, 1, "Владимир Высоцкий - Песня о друге");
	term_put(&client.term, "\e[3H███▋");
	note_forms(&now);

	for (int step = 0; step < 200; step++) {
		bool needed = false, lost = false;

		before = now;
		board.now += 100 * NSEC_PER_MSEC;
		note_forms(&now);
		for (int cell = 0; cell < 60; cell++) {
			u32 ch = now.chars[cell];
			int was = find_form(&before, ch);
			bool was_drawn = was >= 0 && before.drawn[was];

			needed |= now.drawn[cell] && !was_drawn && !has_stand_in(ch);
			lost |= was_drawn && !now.drawn[cell];
			if (was >= 0 && !was_drawn && has_stand_in(ch)) {
				stand_ins++;
				ASSERT_FALSE(now.drawn[cell]);
			}
		}
		ASSERT_TRUE(needed || !lost);
	}
	EXPECT_GT(stand_ins, 100);
	free_scrollers(&fixture, true);
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* The ROM charts, the font and the Unicode tables, through the driver's look-ups. */
#include <wchar.h>

#include "harness.h"
#include "hw/update.h"

#define A00		TEXTLCD_ROM_A00
#define A02		TEXTLCD_ROM_A02
#define CYRILLIC	TEXTLCD_ROM_CYRILLIC
#define ST7066_0B	TEXTLCD_ROM_ST7066_0B
#define UNICODE_END	0x110000

static bool in_font(u32 ch)
{
	return textlcd_font_index(ch) >= 0;
}

/* Each ROM code of @text, with '@' for a glyph of the font and '?' for neither. */
static const char *shown(enum textlcd_rom rom, const wchar_t *text)
{
	static char codes[128];
	char *code = codes;

	for (; *text; text++)
		*code++ = textlcd_rom_code(rom, *text) ?: in_font(*text) ? '@' : '?';
	*code = '\0';
	return codes;
}

/* The code for @ch while the user's glyphs have all the slots. */
static u8 stand_in(enum textlcd_rom rom, u32 ch)
{
	struct textlcd_picture picture = { .format = { .cols = 9, .rows = 1 }, .rom = rom };
	struct textlcd_slots slots = {};
	u8 codes[9];

	picture.cells[0] = ch;
	for (int slot = 0; slot < TEXTLCD_MAX_GLYPHS; slot++)
		picture.cells[1 + slot] = TEXTLCD_RAW_BASE + slot;
	textlcd_choose_codes(&picture, &slots, codes);
	return codes[0];
}

static const char *nearest(enum textlcd_rom rom, const wchar_t *text)
{
	static char codes[128];
	char *code = codes;

	while (*text)
		*code++ = stand_in(rom, *text++);
	*code = '\0';
	return codes;
}

static const wchar_t *composed(const wchar_t *text)
{
	static wchar_t cells[128];
	wchar_t *last = cells;

	for (*last = *text++; *text; text++) {
		if (textlcd_is_zero_width(*text))
			*last = textlcd_combine(*last, *text) ?: *last;
		else
			*++last = *text;
	}
	last[1] = L'\0';
	return cells;
}

/* A glyph with its top row in the top byte. */
static u64 dots(enum textlcd_rom rom, u32 ch)
{
	u8 rows[TEXTLCD_FONT_ROWS];
	u64 all = 0;

	textlcd_font_draw(rom, ch, rows);
	for (int row = 0; row < TEXTLCD_FONT_ROWS; row++)
		all = all << 8 | rows[row];
	return all;
}

static int lowest_row(enum textlcd_rom rom, u32 ch)
{
	return TEXTLCD_FONT_ROWS - 1 - __builtin_ctzll(dots(rom, ch)) / 8;
}

static size_t count_where(bool (*is)(u32 ch), const wchar_t *text)
{
	size_t count = 0;

	while (*text)
		count += is(*text++);
	return count;
}

/* Pairs of first and last characters: all that the manual promises to show. */
static const wchar_t covered[][3] = {
	L" ~", L"\u00a0¬", L"®ſ", L"Șț", L"ΆΆ", L"ΈΊ", L"ΌΌ", L"ΎΡ", L"Σώ", L"Ѐџ",
	L"Ґґ", L"€€", L"←↙", L"♥♥", L"✓✓", L"……", L"▶▶", L"⏸⏸",
	L"■■", L"♪♪", L"▁▏", L"Ơơ", L"Ưư",
	L"Ạậ", L"ặỹ", L"⁴⁻", L"₀₉",
};

FIXTURE(each_rom) {};
FIXTURE_SETUP(each_rom) {}
FIXTURE_TEARDOWN(each_rom) {}

FIXTURE_VARIANT(each_rom) {
	enum textlcd_rom rom;
	const char *name;
	int baseline;
};

FIXTURE_VARIANT_ADD(each_rom, a00) { A00, "a00", 6 };
FIXTURE_VARIANT_ADD(each_rom, a02) { A02, "a02", 7 };
FIXTURE_VARIANT_ADD(each_rom, cyrillic) { CYRILLIC, "cyrillic", 6 };
FIXTURE_VARIANT_ADD(each_rom, st7066_0b) { ST7066_0B, "st7066-0b", 6 };

TEST_F(each_rom, has_its_device_tree_name)
{
	EXPECT_STREQ(variant->name, textlcd_rom_names[variant->rom]);
}

TEST_F(each_rom, shows_every_promised_character)
{
	for (int i = 0; i < ARRAY_SIZE(covered); i++) {
		for (u32 ch = covered[i][0]; ch <= covered[i][1]; ch++) {
			EXPECT_TRUE(textlcd_rom_code(variant->rom, ch) || dots(variant->rom, ch))
				TH_LOG("U+%04X is not shown", ch);
		}
	}
}

TEST_F(each_rom, sends_ascii_as_itself_or_not_at_all)
{
	for (u32 ch = 0; ch < 0x80; ch++) {
		u8 code = textlcd_rom_code(variant->rom, ch);

		if (isprint(ch) && strchr("\\{|}~", ch) && !code)
			continue;
		EXPECT_EQ(isprint(ch) ? ch : 0, code);
	}
}

TEST_F(each_rom, lends_latin_cells_to_look_alikes)
{
	EXPECT_STREQ("ABEKMHOPCTX", shown(variant->rom, L"АВЕКМНОРСТХ"));
	EXPECT_STREQ(" aeopcyx", shown(variant->rom, L"\u00a0аеорсух"));
	EXPECT_STREQ("ABEZHIKMNOPTYXo", shown(variant->rom, L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο"));
}

TEST_F(each_rom, stands_glyphs_on_its_baseline)
{
	const wchar_t *ch = L"żółćśńéèêàâãåüñčřšžőűÉÄÖÜŁБжλ€";

	for (; *ch; ch++)
		EXPECT_EQ(variant->baseline, lowest_row(variant->rom, *ch));
	EXPECT_EQ(dots(A00, L'é') >> 8 * (variant->baseline - 6), dots(variant->rom, L'é'));
	EXPECT_EQ(dots(A00, L'ę'), dots(variant->rom, L'ę'));
}

TEST_F(each_rom, draws_bars_from_the_edges_of_the_cell)
{
	const u64 full = 0x1f1f1f1f1f1f1f1f;

	for (int eighths = 1; eighths <= 8; eighths++) {
		int width = (5 * eighths + 4) / 8;

		EXPECT_EQ(full >> 8 * (8 - eighths), dots(variant->rom, L'▁' - 1 + eighths));
		EXPECT_EQ(full / 0x1f * (0x20 - (0x20 >> width)),
			  dots(variant->rom, L'▏' + 1 - eighths));
	}
	EXPECT_EQ(full << 32, dots(variant->rom, L'▀'));
}

TEST_F(each_rom, makes_anything_else_a_question_mark)
{
	const wchar_t beyond[] = { 0x100e9, 0x10000b7, UNICODE_END, 0x10434, 0 };

	EXPECT_STREQ("????", nearest(variant->rom, L"😀漢\u05d0\ufffd"));
	EXPECT_STREQ("????", nearest(variant->rom, beyond));
	EXPECT_STREQ("????", shown(variant->rom, beyond));
}

TEST(a00_has_its_landmarks)
{
	EXPECT_STREQ("\x5c\x7e\x7f\xa1\xb1\xb1\xdf\xe1\xe2\xe4\xee\xef\xf4\xf5\xff",
		     shown(A00, L"¥→←｡ｱア°äßµñöΩü█"));
	EXPECT_STREQ("@@@@@", shown(A00, L"\\~ÄÖÜ"));
}

TEST(a02_has_its_landmarks)
{
	EXPECT_STREQ("\\{|}~\x10\x1f\x80\x8f\x90\xa1\xb0\xe9\xff\x98",
		     shown(A02, L"\\{|}~▶▼БЭα¡°éÿ🔔"));
	EXPECT_STREQ("@@@", shown(A02, L"█¬¯"));
}

TEST(cyrillic_has_its_landmarks)
{
	EXPECT_STREQ("\xa0\xc7\xe0\xe6\xff", shown(CYRILLIC, L"БяДщ█"));
	EXPECT_STREQ("@@@@@@", shown(CYRILLIC, L"\\~{}|°"));
	for (u32 ch = L'А'; ch <= L'я'; ch++)
		EXPECT_NE(0, textlcd_rom_code(CYRILLIC, ch));
}

TEST(st7066_0b_has_its_landmarks)
{
	EXPECT_STREQ("\\~\x10\x80\x82\x8e\xe0\xb2\xb6\xc7\xde\xea\xf6",
		     shown(ST7066_0B, L"\\~±ÇéÄß°¼→Ωµ▶"));
	EXPECT_STREQ("@@", shown(ST7066_0B, L"█φ"));
}

TEST(cells_that_differ_between_panels_are_never_sent)
{
	for (u32 ch = 0; ch < 0x20000; ch++) {
		ASSERT_NE(0x5c, textlcd_rom_code(CYRILLIC, ch));
		ASSERT_EQ(NULL, memchr("\xe7\xea\xf0\xf1\xf9", textlcd_rom_code(A00, ch), 5));
	}
}

TEST(everyday_text_uses_the_rom_first_and_then_the_font)
{
	EXPECT_STREQ("21.5\337C", shown(A00, L"21.5°C"));
	EXPECT_STREQ("Gr\365\342e, se\356or", shown(A00, L"Grüße, señor"));
	EXPECT_STREQ("Za@@@@ g@@l@", shown(A00, L"Zażółć gęślą"));
}

TEST(typographic_punctuation_is_straightened_and_takes_no_slot)
{
	const wchar_t *text = L"‘’‚“”„‐‑‒–—−\u2009\u202f\u3000";

	EXPECT_STREQ("'''\"\"\"------   ", nearest(A00, text));
	EXPECT_EQ(0, count_where(in_font, text));
}

TEST(stand_ins_follow_chains_as_far_as_the_rom_needs)
{
	EXPECT_STREQ("Zazolc gesla", nearest(A00, L"Zażółć gęślą"));
	EXPECT_STREQ("ee\365?", nearest(A00, L"ếệǖд"));
	EXPECT_STREQ("\xea\xea\xfc\x81\x85", nearest(A02, L"ếệǖдй"));
	EXPECT_STREQ("\xb6Hi!+-|\xa5", nearest(A00, L"かＨｉ！┌─║•"));
}

TEST(what_would_read_as_something_else_is_a_question_mark)
{
	EXPECT_STREQ("????????????????", nearest(A00, L"‰⁸²₂≤≠±½\\＼~ыяÞÆ©"));
	EXPECT_STREQ("u?", nearest(CYRILLIC, L"µ→"));
}

TEST(part_blocks_round_to_the_fullest_cell_or_a_space)
{
	EXPECT_STREQ("   \xff\xff\xff\xff", nearest(A00, L"▁▂▃▄▅▆▇"));
	EXPECT_STREQ("   \xff\xff\xff\xff", nearest(CYRILLIC, L"▏▎▍▌▋▊▉"));
	EXPECT_STREQ(" ##", nearest(A02, L"▁▇█"));
}

TEST(letters_of_one_alphabet_all_differ)
{
	static const u32 alphabets[][2] = { { L'À', L'ə' }, { L'Ά', L'ώ' }, { L'Ѐ', L'ґ' },
					    { L'Ạ', L'ỹ' }, { L'⁰', L'₉' } };

	for (int i = 0; i < ARRAY_SIZE(alphabets); i++) {
		for (u32 a = alphabets[i][0]; a <= alphabets[i][1]; a++) {
			u64 glyph = dots(A02, a);

			/* Eth and D with a stroke are one shape in any font. */
			if (!glyph || a == L'Ð')
				continue;
			for (u32 b = a + 1; b <= alphabets[i][1]; b++) {
				EXPECT_NE(glyph, dots(A02, b))
					TH_LOG("U+%04X looks like U+%04X", a, b);
			}
		}
	}
}

TEST(decomposed_text_composes_a_mark_at_a_time)
{
	static const wchar_t *const pairs[][2] = {
		{ L"e\u0301z\u0307a\u0328S\u0326u\u030bA\u030a", L"éżąȘűÅ" },
		{ L"e\u0323\u0302o\u031b\u0301a\u0306\u0309ê\u0323", L"ệớẳệ" },
		{ L"α\u0301ι\u0308\u0301Υ\u0308", L"άΐΫ" },
		{ L"и\u0306Е\u0308і\u0308у\u0306", L"йЁїў" },
		{ L"カ\u3099ハ\u309aウ\u3099", L"ガパヴ" },
		{ L"q\u0301é\u0301x\u200d1\ufe0f\u20e3", L"qéx1" },
	};

	for (int i = 0; i < ARRAY_SIZE(pairs); i++) {
		EXPECT_EQ(0, wcscmp(pairs[i][1], composed(pairs[i][0])))
			TH_LOG("pair %d", i);
	}
	EXPECT_EQ(0, textlcd_combine(0x10000 + 'e', 0x301));
	EXPECT_EQ(0, textlcd_combine('e', 0x10301));
}

TEST(marks_joiners_and_modifiers_take_no_cell)
{
	const wchar_t *marks = L"\u0300\u036f\u0483\u05b4\u064e\u094d\u0e31\u20e3\u3099";
	const wchar_t *formats = L"\u00ad\u200b\u200c\u200d\u200f\u202e\u2060\u2066\ufeff";
	const wchar_t *modifiers = L"\ufe0f\U0001f3fb\U0001f3ff\U000e007f\U000e0100";
	const wchar_t *spacing = L"a \u00a0®\u02ff\u0370\u200a\u05d0กﾞ😀🇵";

	EXPECT_EQ(wcslen(marks), count_where(textlcd_is_zero_width, marks));
	EXPECT_EQ(wcslen(formats), count_where(textlcd_is_zero_width, formats));
	EXPECT_EQ(wcslen(modifiers), count_where(textlcd_is_zero_width, modifiers));
	EXPECT_EQ(0, count_where(textlcd_is_zero_width, spacing));
}

TEST(emoji_are_pictographs_but_text_and_flag_letters_are_not)
{
	const wchar_t *emoji = L"©♀⚕❤⬛🌈🏳👩💻🦰🫠";

	EXPECT_EQ(wcslen(emoji), count_where(textlcd_is_pictograph, emoji));
	EXPECT_EQ(0, count_where(textlcd_is_pictograph, L"a1#é→█漢\u200d🇦🇿🏻"));
}

TEST_HARNESS_MAIN

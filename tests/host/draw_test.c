// SPDX-License-Identifier: GPL-2.0
/* The pictures of a display are read back into dots, and compared with its cells. */
#include <locale.h>
#include <wchar.h>

#include "charset/charset.h"
#include "draw.h"
#include "harness.h"

#define MAX_LINES	64
#define MAX_WIDTH	512

static const u8 letter_t[TEXTLCD_MAX_GLYPH_ROWS] = { 0x1f, 4, 4, 4, 4, 4, 4 };
static const u8 blank[TEXTLCD_MAX_GLYPH_ROWS];

static struct textlcd_frame filled(u16 cols, u16 rows, u8 code)
{
	struct textlcd_frame frame = {
		.geometry = { cols, rows },
		.mode = TEXTLCD_MODE_DISPLAY,
		.brightness = TEXTLCD_LEVEL_MAX,
	};

	memset(frame.codes, code, sizeof(frame.codes));
	return frame;
}

static struct textlcd_frame noise(u16 cols, u16 rows, u32 flags)
{
	struct textlcd_frame frame = filled(cols, rows, ' ');
	unsigned int seed = cols;

	frame.geometry.flags = flags;
	for (int i = 0; i < TEXTLCD_MAX_CELLS; i++)
		frame.codes[i] = random_below(&seed, 256);
	for (int i = 0; i < TEXTLCD_MAX_GLYPHS * 11; i++)
		frame.glyphs[i / 11][i % 11] = random_below(&seed, 32);
	return frame;
}

static const u8 *dots_of(const struct textlcd_frame *frame, const char *rom, int col, int row)
{
	static u8 dots[TEXTLCD_MAX_GLYPH_ROWS];

	draw_cell_dots(frame, rom, col, row, dots);
	return dots;
}

static bool same(const u8 *a, const u8 *b)
{
	return !memcmp(a, b, TEXTLCD_MAX_GLYPH_ROWS);
}

struct canvas {
	bool lit[MAX_LINES * 4][MAX_WIDTH];
	int lines, claimed_lines, width;
};

static void read_tile(struct canvas *canvas, int column, wchar_t ch)
{
	static const char across[] = { 0, 0, 0, 1, 1, 1, 0, 1 };
	static const char down[] = { 0, 1, 2, 0, 1, 2, 3, 3 };

	if (ch == L'▀' || ch == L'█')
		canvas->lit[canvas->lines * 2][column] = true;
	if (ch == L'▄' || ch == L'█')
		canvas->lit[canvas->lines * 2 + 1][column] = true;
	for (int dot = 0; dot < 8; dot++)
		if (ch >> 8 == 0x28 && ch & BIT(dot))
			canvas->lit[canvas->lines * 4 + down[dot]][column * 2 + across[dot]] = true;
}

static char *terminal_text(const struct textlcd_frame *frame, int columns, bool colour, int *lines)
{
	char *text;
	size_t size;
	FILE *out = open_memstream(&text, &size);

	*lines = draw_terminal(out, frame, "a00", columns, colour);
	fclose(out);
	return text;
}

static const struct canvas *read_terminal(const struct textlcd_frame *frame, int columns,
					  bool colour)
{
	static struct canvas canvas;
	int column = 0, length;
	char *text;
	wchar_t ch;

	setlocale(LC_CTYPE, "C.UTF-8");
	memset(&canvas, 0, sizeof(canvas));
	text = terminal_text(frame, columns, colour, &canvas.claimed_lines);
	for (char *at = text; (length = mbtowc(&ch, at, MB_CUR_MAX)) > 0; at += length) {
		if (ch == '\033') {
			length = strcspn(at, "m") + 1;
		} else if (ch == '\n') {
			canvas.lines++;
			column = 0;
		} else {
			read_tile(&canvas, column++, ch);
			canvas.width = max(canvas.width, column);
		}
	}
	free(text);
	return &canvas;
}

static const struct canvas *read_svg(const struct textlcd_frame *frame)
{
	static struct canvas canvas;
	int x, y, run, length;
	char *text, *at;
	size_t size;
	FILE *out = open_memstream(&text, &size);

	draw_svg(out, frame, "a00");
	fclose(out);
	at = strchr(strstr(text, "id=\"lit\""), 'M');
	for (; sscanf(at, "M%d %dh%d%n", &x, &y, &run, &length) == 3; at += length)
		memset(&canvas.lit[y][x], true, run);
	free(text);
	return &canvas;
}

static int count_lit(const struct canvas *canvas)
{
	int count = 0;

	for (int i = 0; i < sizeof(canvas->lit); i++)
		count += canvas->lit[i / MAX_WIDTH][i % MAX_WIDTH];
	return count;
}

/* Whether the dots of @frame, and no others, are on @canvas from (@left, @top). */
static bool shows(const struct canvas *canvas, const struct textlcd_frame *frame, int left, int top,
		  int pitch)
{
	int cols = frame->geometry.cols, count = 0;

	for (int cell = 0; cell < cols * frame->geometry.rows; cell++) {
		const u8 *dots = dots_of(frame, "a00", cell % cols, cell / cols);
		int x = left + cell % cols * 6, y = top + cell / cols * pitch;

		for (int dot = 0; dot < 5 * TEXTLCD_MAX_GLYPH_ROWS; dot++) {
			if (!(dots[dot / 5] & 0x10 >> dot % 5))
				continue;
			if (!canvas->lit[y + dot / 5][x + dot % 5])
				return false;
			count++;
		}
	}
	return count && count == count_lit(canvas);
}

TEST(letters_stand_on_the_baseline_of_their_rom)
{
	struct textlcd_frame frame = filled(16, 2, 'T');

	EXPECT_TRUE(same(dots_of(&frame, "a00", 15, 1), letter_t));
	EXPECT_TRUE(same(dots_of(&frame, "cyrillic", 0, 0), letter_t));
	EXPECT_EQ(0, dots_of(&frame, "a02", 0, 0)[0]);
	EXPECT_EQ(0, memcmp(dots_of(&frame, "a02", 0, 0) + 1, letter_t, 7));
	EXPECT_TRUE(same(dots_of(&frame, "a future rom", 0, 0), letter_t));
}

TEST(every_code_that_the_driver_sends_has_a_shape)
{
	struct textlcd_frame frame = filled(1, 1, 0x80);
	u8 placeholder[TEXTLCD_MAX_GLYPH_ROWS];

	draw_cell_dots(&frame, "cyrillic", 0, 0, placeholder);
	ASSERT_FALSE(same(placeholder, blank));
	for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++) {
		for (u32 ch = 0; ch < 0x20000; ch++) {
			const u8 *dots;

			frame.codes[0] = textlcd_rom_code(rom, ch);
			if (!frame.codes[0])
				continue;
			dots = dots_of(&frame, textlcd_rom_names[rom], 0, 0);
			EXPECT_FALSE(same(dots, placeholder))
				TH_LOG("U+%04X on %s", ch, textlcd_rom_names[rom]);
			EXPECT_EQ(frame.codes[0] == ' ', same(dots, blank));
		}
	}
}

TEST(low_codes_show_glyph_slots_in_both_fonts)
{
	struct textlcd_frame frame = noise(8, 1, 0);

	frame.codes[0] = 8 + 6;
	EXPECT_EQ(0, memcmp(dots_of(&frame, "a00", 0, 0), frame.glyphs[6], 8));
	EXPECT_EQ(0, memcmp(dots_of(&frame, "a00", 0, 0) + 8, blank, 8));
	frame.geometry.flags = TEXTLCD_GEOMETRY_FONT_5X10;
	EXPECT_TRUE(same(dots_of(&frame, "a00", 0, 0), frame.glyphs[3]));
}

TEST(the_cursor_underlines_or_fills_its_own_cell)
{
	struct textlcd_frame frame = filled(16, 2, 'T');

	frame.cursor = (struct textlcd_cursor){ .col = 3 };
	frame.mode |= TEXTLCD_MODE_CURSOR;
	EXPECT_STREQ("\x1f\4\4\4\4\4\4\x1f", (char *)dots_of(&frame, "a00", 3, 0));
	EXPECT_TRUE(same(dots_of(&frame, "a00", 3, 1), letter_t));
	EXPECT_TRUE(same(dots_of(&frame, "a00", 2, 0), letter_t));
	frame.geometry = (struct textlcd_geometry){ 16, 1, TEXTLCD_GEOMETRY_FONT_5X10 };
	EXPECT_EQ(0x1f, dots_of(&frame, "a00", 3, 0)[10]);
	frame.mode |= TEXTLCD_MODE_BLINK;
	EXPECT_EQ(11, strspn((char *)dots_of(&frame, "a00", 3, 0), "\x1f"));
}

TEST(a_display_that_is_off_shows_no_text_and_no_cursor)
{
	struct textlcd_frame frame = filled(16, 2, 'T');

	frame.mode = TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK;
	EXPECT_TRUE(same(dots_of(&frame, "a00", 0, 0), blank));
}

TEST(cells_outside_the_frame_are_blank)
{
	struct textlcd_frame frame = filled(16, 2, 'T'), too_big = filled(80, 4, 'T');

	EXPECT_TRUE(same(dots_of(&frame, "a00", 16, 0), blank));
	EXPECT_TRUE(same(dots_of(&frame, "a00", 0, 2), blank));
	EXPECT_TRUE(same(dots_of(&too_big, "a00", 79, 3), blank));
}

TEST(half_blocks_show_every_dot)
{
	struct textlcd_frame frame = noise(20, 4, 0);
	struct textlcd_frame tall = noise(16, 1, TEXTLCD_GEOMETRY_FONT_5X10);

	EXPECT_TRUE(shows(read_terminal(&frame, 0, true), &frame, 2, 2, 10));
	EXPECT_TRUE(shows(read_terminal(&frame, 123, true), &frame, 2, 2, 10));
	EXPECT_TRUE(shows(read_terminal(&frame, 0, false), &frame, 3, 4, 10));
	EXPECT_TRUE(shows(read_terminal(&tall, 0, true), &tall, 2, 2, 12));
}

TEST(braille_takes_over_when_half_blocks_are_too_wide)
{
	struct textlcd_frame frame = noise(20, 4, 0);

	EXPECT_TRUE(shows(read_terminal(&frame, 122, true), &frame, 2, 4, 12));
	EXPECT_TRUE(shows(read_terminal(&frame, 80, false), &frame, 4, 8, 12));
}

TEST(any_width_keeps_every_dot_and_counts_its_lines)
{
	struct textlcd_frame frame = noise(37, 2, 0);
	int lit = count_lit(read_terminal(&frame, 0, false));

	for (int columns = 25; columns < 240; columns += 7) {
		const struct canvas *canvas = read_terminal(&frame, columns, columns % 2);

		EXPECT_LE(canvas->width, columns);
		EXPECT_EQ(canvas->lines, canvas->claimed_lines);
		EXPECT_EQ(lit, count_lit(canvas));
	}
}

TEST(colour_is_optional_follows_the_backlight_and_is_reset)
{
	struct textlcd_frame frame = filled(2, 1, 'T');
	char *plain, *bright, *dark;
	int lines;

	plain = terminal_text(&frame, 0, false, &lines);
	bright = terminal_text(&frame, 0, true, &lines);
	frame.brightness = 0;
	dark = terminal_text(&frame, 0, true, &lines);
	EXPECT_EQ(NULL, strchr(plain, '\033'));
	EXPECT_STRNE(bright, dark);
	EXPECT_STREQ("\033[0m\n", strrchr(bright, '\033'));
	free(plain);
	free(bright);
	free(dark);
}

TEST(the_svg_shows_every_dot)
{
	struct textlcd_frame frame = noise(20, 4, 0);

	EXPECT_TRUE(shows(read_svg(&frame), &frame, 0, 0, 9));
}

TEST_HARNESS_MAIN

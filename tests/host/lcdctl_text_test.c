// SPDX-License-Identifier: GPL-2.0
/* How lcdctl reads: encodings, escapes, line ends and glyph files, wherever the reads end. */
#include <fcntl.h>
#include <iconv.h>
#include <sys/socket.h>

#include "harness.h"

#include "../../userspace/common/decode.c"
#include "../../userspace/lcdctl/text/glyph.c"
#include "../../userspace/lcdctl/text/glyph-code.c"
#include "../../userspace/lcdctl/text/glyph-file.c"
#include "../../userspace/lcdctl/text/glyph-list.c"
#include "../../userspace/lcdctl/text/glyph-rows.c"
#include "../../userspace/lcdctl/text/glyph-tools.c"
#include "../../userspace/lcdctl/text/lexer.c"
#include "../../userspace/common/plain.c"
#include "../../userspace/common/bytes.c"

#define HEART "000a1f1f0e040000"

/* Feeds a source @chunk bytes for each read(), as a slow pipe would. */
struct feed {
	struct plain plain;
	const char *bytes;
	size_t left, chunk;
	int fds[2];
};

static void feed_chunk(void *context)
{
	struct feed *feed = context;
	size_t length = min(feed->left, feed->chunk);

	if (!length)
		shutdown(feed->fds[1], SHUT_WR);
	else if (write(feed->fds[1], feed->bytes, length) != length)
		abort();
	feed->bytes += length;
	feed->left -= length;
}

/* Ends the feed before it. */
static struct feed *start_feed(const char *bytes, size_t length, size_t chunk)
{
	static struct feed feed;

	if (feed.chunk) {
		close(feed.fds[0]);
		close(feed.fds[1]);
	}
	feed = (struct feed){ .bytes = bytes, .left = length, .chunk = chunk };
	if (socketpair(AF_UNIX, SOCK_STREAM, 0, feed.fds))
		abort();
	feed.plain.decoder.source.fd = feed.fds[0];
	feed.plain.decoder.source.before_read = feed_chunk;
	feed.plain.decoder.source.context = &feed;
	return &feed;
}

static char *read_in_chunks(enum encoding encoding, const char *bytes, size_t length, size_t chunk,
			    char *text)
{
	struct plain *plain = &start_feed(bytes, length, chunk)->plain;
	char *end = text;

	*end = '\0';
	plain->decoder.encoding = encoding;
	for (int ch; (ch = plain_next(plain)) != SOURCE_END;)
		end += utf8_encode(ch, end);
	return text;
}

/* The plain text, or a complaint if the size of the reads changes it. */
static const char *read_as(enum encoding encoding, const char *bytes, size_t length)
{
	static char whole[4096], pieces[4096];

	read_in_chunks(encoding, bytes, length, 1024, whole);
	for (size_t chunk = 1; chunk <= 3; chunk++)
		if (strcmp(whole, read_in_chunks(encoding, bytes, length, chunk, pieces)))
			return "\033 depends on the reads";
	return whole;
}

#define EXPECT_READS_AS(encoding, wanted, literal) \
	EXPECT_STREQ(wanted, read_as(encoding, literal, sizeof(literal) - 1))
#define EXPECT_READS(wanted, literal) EXPECT_READS_AS(ENCODING_AUTO, wanted, literal)

/* The C library's conversion, as an independent judge. Returns 0 if it refuses. */
static size_t convert(const char *to, const char *from, const char *in, size_t length, char *out)
{
	iconv_t converter = iconv_open(to, from);
	size_t room = 1024, result = iconv(converter, (char **)&in, &length, &out, &room);

	iconv_close(converter);
	*out = '\0';
	return result == (size_t)-1 ? 0 : 1024 - room;
}

TEST(marked_text_reads_the_same_in_every_unicode_encoding)
{
	static const char * const names[] = {
		"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"
	};
	const char *text = "\ufeffЖółć 21°C 😀\r\n€";
	char bytes[1025];

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		size_t length = convert(names[i], "UTF-8", text, strlen(text), bytes);

		EXPECT_STREQ("Жółć 21°C 😀\n€", read_as(ENCODING_AUTO, bytes, length));
	}
}

TEST(every_byte_of_windows_1252_reads_as_iconv_has_it)
{
	char wanted[1025];

	for (int byte = 0x80; byte <= 0xff; byte++) {
		char text[] = { 'a', byte, 'z' };
		bool defined = convert("UTF-8", "CP1252", text, sizeof(text), wanted);

		EXPECT_STREQ(defined ? wanted : "a\ufffdz",
			     read_as(ENCODING_AUTO, text, sizeof(text)));
	}
}

TEST(unmarked_utf16_is_known_by_its_first_character)
{
	EXPECT_READS("aż", "a\0\x7c\x01");
	EXPECT_READS("aż", "\0a\x01\x7c");
}

TEST(a_line_that_is_not_utf8_does_not_turn_back_but_the_next_may_be)
{
	EXPECT_READS("„Gruß“\n°", "\x84Gru\xdf\x93\n\xc2\xb0");
}

TEST(a_named_encoding_is_not_second_guessed)
{
	EXPECT_READS_AS(ENCODING_WINDOWS_1252, "Â°ÿþ", "\xc2\xb0\xff\xfe");
	EXPECT_READS_AS(ENCODING_UTF8, "\ufffd°", "\xb0\xc2\xb0");
	EXPECT_READS_AS(ENCODING_UTF16LE, "Ж", "\x16\x04");
	EXPECT_READS_AS(ENCODING_UTF16BE, "Ж", "\xfe\xff\x04\x16");
}

TEST(malformed_utf8_is_never_taken_for_a_character)
{
	EXPECT_READS("À›[2J", "\xc0\x9b[2J");
	EXPECT_READS("à€›", "\xe0\x80\x9b");
	EXPECT_READS("í¡€", "\xed\xa1\x80");
	EXPECT_READS("ô‘€€", "\xf4\x91\x80\x80");
	EXPECT_READS("aâ‚", "a\xe2\x82");
}

TEST(broken_utf16_costs_one_character)
{
	EXPECT_READS("\ufffdx\ufffdy\ufffd", "\xff\xfe\x3d\xd8x\0\x00\xdey\0z");
}

TEST(every_kind_of_line_end_is_one_newline)
{
	EXPECT_READS("a\nb\nc\nd\ne\nf\n", "a\nb\r\nc\rd\r\r\ne\u2028f\r");
	EXPECT_READS("a\n\nb\n\nc", "a\r\rb\r\n\r\nc");
}

TEST(escapes_and_controls_leave_only_their_text)
{
	EXPECT_READS("red ok", "\033[1;31mred\033[0m \033(Bok\033c");
	EXPECT_READS("link", "\033]8;;http://x/é\033\\link\033]8;;\a");
	EXPECT_READS("ab\tc", "ab\f\b\1\0\177\xc2\x9b\tc\033");
	EXPECT_READS("a\nb\nc", "a\033]0;title\nb\033[12\nc");
	EXPECT_READS("é", "\033\033[2J\033é");
}

TEST(random_bytes_give_plain_utf8_whatever_the_reads)
{
	static const char spice[] = "\033[]\r\n\0\xff\xfe\xef\xbb\xbf\xc2\x9b\xd8\xdc\xf0\x9f";
	char bytes[24], scratch[1025];
	unsigned int seed = 5;

	for (int round = 0; round < 1500; round++) {
		const char *text;

		for (size_t i = 0; i < sizeof(bytes); i++)
			bytes[i] = !random_below(&seed, 4) ? random_below(&seed, 256) :
				   spice[random_below(&seed, sizeof(spice))];
		text = read_as(ENCODING_AUTO, bytes, sizeof(bytes));
		for (const unsigned char *byte = (const void *)text; *byte; byte++)
			ASSERT_TRUE(*byte >= ' ' || *byte == '\n' || *byte == '\t');
		ASSERT_TRUE(!*text || convert("UTF-16", "UTF-8", text, strlen(text), scratch));
	}
}

TEST(a_line_is_given_without_waiting_for_the_next)
{
	const char *text = "one\rtwo\nthree";
	struct feed *feed = start_feed(text, strlen(text), 1);

	EXPECT_STREQ("one", plain_line(&feed->plain));
	EXPECT_STREQ("two\nthree", feed->bytes);
	EXPECT_STREQ("two", plain_line(&feed->plain));
	EXPECT_STREQ("three", feed->bytes);
}

TEST(a_long_line_is_cut_between_characters_and_the_next_is_whole)
{
	static char bytes[3 * 5000 + 8];
	char *end = bytes;
	struct plain *plain;

	for (int i = 0; i < 5000; i++)
		end = stpcpy(end, "€");
	plain = &start_feed(bytes, stpcpy(end, "\nnext") - bytes, 1000)->plain;
	EXPECT_EQ(0, strlen(plain_line(plain)) % 3);
	EXPECT_TRUE(plain->line_was_cut);
	EXPECT_STREQ("next", plain_line(plain));
	EXPECT_FALSE(plain->line_was_cut);
}

/* Each glyph as "NAME=HEX", with a '?' for a warning, or as "LINE: ERROR". */
static const char *describe_glyph(struct plain *plain)
{
	static struct glyph_file file;
	static char result[1024];
	char *end = result;

	glyph_file_parse(&file, plain);
	for (struct glyph *glyph = file.glyphs; glyph < file.glyphs + file.count; glyph++) {
		if (*glyph->error) {
			end += sprintf(end, "%lu: %s ", glyph->line, glyph->error);
			continue;
		}
		end += sprintf(end, "%s%s", glyph->name, *glyph->name ? "=" : "");
		for (unsigned int row = 0; row < glyph->count; row++)
			end += sprintf(end, "%02x", glyph->rows[row]);
		end = stpcpy(end, glyph->doubtful ? "? " : " ");
	}
	end[-1] = '\0';
	return result;
}

static const char *glyph_of(const char *text)
{
	return describe_glyph(&start_feed(text, strlen(text), 7)->plain);
}

static const char *glyph_in(const char *path)
{
	struct plain plain = { .decoder.source.fd = open(path, O_RDONLY) };

	return describe_glyph(&plain);
}

#define EXPECT_REFUSED(start, text) ({							\
	const char *result_ = glyph_of(text), *start_ = start;				\
											\
	EXPECT_STREQ(start_, strndupa(result_, strlen(start_)));			\
})

TEST(the_glyph_files_of_version_1_0_still_load)
{
	EXPECT_STREQ(HEART, glyph_in("tests/host/glyphs/picture.txt"));
	EXPECT_STREQ("01020408101f0e110b1500", glyph_in("tests/host/glyphs/every-form.txt"));
}

TEST(a_glyph_may_be_hex_as_people_paste_it)
{
	EXPECT_STREQ(HEART, glyph_of(HEART));
	EXPECT_STREQ(HEART, glyph_of("00 0A 1F 1F\r\n0E 04 00 00"));
	EXPECT_STREQ(HEART, glyph_of("{0x0,0xa,0x1f,0x1f,0xe,0x4,0x0,0x0};"));
	EXPECT_STREQ(HEART, glyph_of("\u00a0\u00a0B00000,\n B01010, // top\n1f 1f 0e 04 00 00"));
}

TEST(a_glyph_may_come_from_other_tools)
{
	static const char *const hearts[] = {
		"Row1 '.....'\nRow2 '.*.*.'\nRow3 '*****'\nRow4 '*****'\n"
		"Row5 '.***.'\nRow6 '..*..'\nRow7 '.....'\nRow8 '.....'\n",
		"Text $CustomChar(1,0,10,31,31,14,4,0,0)$Chr(176)",
		"Deflcdchar 0 , 32 , 10 , 31 , 31 , 14 , 4 , 32 , 32 ' a heart",
		"{ 0xe0, 0xea, 0xff, 0xff, 0xee, 0xe4, 0xe0, 0xe0 }",
		"[224, 234, 255, 255, 238, 228, 224, 224]",
		"E0 EA FF FF EE E4 E0 E0",
		"{ 0, 10, 0xff, 0b11111111, 14, 4, 0, 0 }",
		"($00,$0A,$1F,$1F,$0E,$04,$00,$00)",
		"db 00h, 0Ah, 1Fh, 1Fh ; top\ndb 0Eh, 04h, 00h, 00h",
		".byte %00000, %01010, %11111, %11111, %01110, %00100, %00000, %00000",
		"DATA &H00,&H0A,&H1F,&H1F,&H0E,&H04,&H00,&H00",
	};

	for (size_t i = 0; i < ARRAY_SIZE(hearts); i++) {
		EXPECT_STREQ(HEART, glyph_of(hearts[i]))
			TH_LOG("%s", hearts[i]);
	}
}

TEST(an_icon_of_lcd4linux_has_a_glyph_for_each_frame)
{
	EXPECT_STREQ("Beat=" HEART " Beat=00000a0e04000000",
		     glyph_of("Widget Beat {\n class 'Icon'\n Bitmap {\n"
			      "  Row1 '.....|.....'\n  Row2 '.*.*.|.....'\n  Row3 '*****|.*.*.'\n"
			      "  Row4 '*****|.***.'\n  Row5 '.***.|..*..'\n  Row6 '..*..|.....'\n"
			      "  Row7 '.....|.....'\n  Row8 '.....|.....'\n }\n}\n"));
}

TEST(a_bitmap_beside_a_glyph_is_still_no_glyph)
{
	EXPECT_STREQ("b=" HEART, glyph_of("a = {0xff,0xff,0xff,0xff,0xff,0xff,0xff,0xff};\n"
					  "b = {0x0,0xa,0x1f,0x1f,0xe,0x4,0x0,0x0};"));
}

TEST(a_bad_glyph_gets_its_line_and_its_cause)
{
	EXPECT_REFUSED("1: the glyph needs at least 7 rows and has 0", "");
	EXPECT_REFUSED("3: the glyph needs at least 7 rows and has 2", "#####\n\n#####\n");
	EXPECT_REFUSED("3: a row has 5 dots, not 6", "#####\r\n\r\n######\r\n");
	EXPECT_REFUSED("2: a row has 5 dots, not 2", "#####\r # # \r");
	EXPECT_REFUSED("1: 'h' is not a dot", "# heart");
	EXPECT_REFUSED("1: 'é' is not a dot", "..é..");
	EXPECT_REFUSED("2: 0x31 has more than 5 dots", "10\n31");
	EXPECT_REFUSED("1: '011100' is not a row", "011100");
	EXPECT_REFUSED("1: '000a1f1f0e04000' is not a row", "000a1f1f0e04000");
	EXPECT_REFUSED("2: this is row 12", HEART "\n" HEART);
}

TEST(a_glyph_is_found_in_a_sketch)
{
	EXPECT_STREQ("heart=" HEART,
		     glyph_of("#include <LiquidCrystal.h> // it's needed\n"
			      "LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);\n"
			      "int notes[] = { 262, 196, 196, 220, 196, 0, 247, 262 };\n"
			      "byte mac[] = { 0xde, 0xad, 0xbe, 0xef, 0xfe, 0xed };\n"
			      "/* byte old[8] = {\n 1, 2, 3, 4, 5, 6, 7, 8 }; */\n"
			      "const byte heart[ROWS] PROGMEM =\n{ B00000, /* top */ B01010,\n"
			      "  0b11111, 0x1Fu, (byte)14, B100, 0, 0, };\n"
			      "void setup() { lcd.print(\"{1,2,3,4,5,6,7,8}\"); }\n"));
}

TEST(a_glyph_is_found_in_python_and_javascript)
{
	EXPECT_STREQ("heart=" HEART,
		     glyph_of("\"\"\"It's a heart.\n\"\"\"\nheart: tuple[int] = (  # 5x8\n"
			      "0b00000, 0b0_1010, 31, 31, 14, 4, 0, 0)"));
	EXPECT_STREQ(HEART, glyph_of("lcd = CharLCD('PCF8574', 0x27)\n"
				     "lcd.create_char(0, bytearray([0,10,31,31,14,4,0,0]))"));
	EXPECT_STREQ("h=" HEART, glyph_of("h = b'\\x00\\x0a\\x1f\\x1f\\x0e\\x04\\x00\\x00'"));
	EXPECT_STREQ("h=" HEART, glyph_of("const h = ['     ', ' # # ', '#####', '11111',\n"
					  "“.###.”, '  X  ', '0x00', '.....'];"));
	EXPECT_STREQ("h=" HEART, glyph_of("{\"h\": [[0,0,0,0,0], [0,1,0,1,0], [1,1,1,1,1],\n"
					  "[1,1,1,1,1], [0,1,1,1,0], [0,0,1,0,0], [0,0,0,0,0],\n"
					  "[0,0,0,0,0]]}"));
}

TEST(a_glyph_is_found_in_yaml)
{
	EXPECT_STREQ("data=" HEART, glyph_of("data: [ 0x00, 0x0a, 0x1f, 0x1f, 14, 4, 0, 0 ]"));
	EXPECT_STREQ("data=" HEART " data=01020304050607",
		     glyph_of("display:\n  - platform: lcd_pcf8574\n    name: Bob's\n"
			      "    user_characters:\n      - position: 0\n        data:\n"
			      "  - 0b00000\n  - 0b01010 # top\n  - 0b11111\n  - 0b11111\n"
			      "  - 0b01110\n  - 0b00100\n  - 0b00000\n  - 0b00000\n"
			      "      - position: 7\n        data:\n"
			      "  - 1\n  - 2\n  - 3\n  - 4\n  - 5\n  - 6\n  - 7\n"));
}

TEST(several_glyphs_are_told_apart)
{
	EXPECT_STREQ("a=01020304050607 b=" HEART,
		     glyph_of("byte a[] = {1,2,3,4,5,6,7}, b[] = {0,10,31,31,14,4,0,0};"));
	EXPECT_STREQ("f=0102030405060708 f=" HEART,
		     glyph_of("f = [[1,2,3,4,5,6,7,8], [0,10,31,31,14,4,0,0]]"));
	EXPECT_STREQ("0102030405060708 " HEART, glyph_of("{1,2,3,4,5,6,7,8,0,10,31,31,14,4,0,0}"));
}

TEST(a_list_in_brackets_is_decimal_unless_it_says_otherwise)
{
	EXPECT_STREQ("040e150404041f00", glyph_of("[4, 14, 21, 4, 4, 4, 31, 0]"));
	EXPECT_STREQ("040e0e0e1f000400", glyph_of("4,14,14,14,31,0,4,0"));
	EXPECT_STREQ("0e1111111111110e?", glyph_of("[14, 17, 17, 17, 17, 17, 17, 14]"));
	EXPECT_STREQ("1417171717171714?", glyph_of("14 17 17 17 17 17 17 14"));
	EXPECT_STREQ("0417171717171714", glyph_of("[04, 17, 17, 17, 17, 17, 17, 14]"));
	EXPECT_STREQ("1f17171717171714", glyph_of("{1f, 17, 17, 17, 17, 17, 17, 14}"));
	EXPECT_STREQ(HEART, glyph_of("; was [14, 17, 17, 17, 17, 17, 17, 14]\n" HEART));
	EXPECT_STREQ("1f11111111111f", glyph_of("[11111, 10001,10001,10001,10001,10001, 11111]"));
}

TEST(a_bad_glyph_in_a_program_gets_its_line_and_its_cause)
{
	EXPECT_REFUSED("2: 'B0010O' is not a row", "byte a[] = { B00100,\nB0010O, 0,0,0,0,0,0 };");
	EXPECT_REFUSED("2: 32 has more than 5 dots", "a = [1, 2, 3,\n32, 5, 6, 7, 8]");
	EXPECT_REFUSED("1: 0x7f has more than 5 dots", "a = [0x7f, 0x7f, 0x7f, 0x7f, 0, 0, 0, 0]");
	EXPECT_REFUSED("2: the glyph needs at least 7 rows and has 3", "a = [1,\n2, 3]");
	EXPECT_REFUSED("1: this is row 12", "a = [1,2,3,4,5,6,7,8,9,10,11,12]");
	EXPECT_REFUSED("2: the list that starts here has no closing", "a =\n{ 1,2,3,4,\n5,6,7,8");
	EXPECT_REFUSED("1: there is no glyph in this", "int x = 5;\n");
	EXPECT_REFUSED("2: the glyph needs at least 7 rows and has 0", "\n$CustomChar(1)");
}

TEST(a_line_is_redrawn_only_where_a_return_is_not_the_only_line_end)
{
	static const char *const cases[][2] = {
		{ "a\n1\r2\r", "a\n1\r2\r" }, { "1\r2\rdone\n", "1\r2\rdone\n" },
		{ "\r1\r2", "\r1\r2" }, { "a\rb\r\rc", "a\nb\n\nc" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct plain *plain = &start_feed(cases[i][0], strlen(cases[i][0]), 64)->plain;
		char text[64] = "", *end = text;

		plain->may_redraw = true;
		for (int ch; (ch = plain_next(plain)) != SOURCE_END;)
			*end++ = ch;
		EXPECT_STREQ(cases[i][1], text);
	}
}

TEST_HARNESS_MAIN

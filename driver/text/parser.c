// SPDX-License-Identifier: GPL-2.0
/*
 * The syntax of the input: UTF-8, ECMA-48 escapes, and charlcd's ESC [ L.
 * What the tokens mean is the terminal's business.
 */

#include <linux/string.h>
#include <linux/textlcd.h>

#include "../charset/charset.h"
#include "parser.h"

#define BEL		0x07
#define ESC		0x1b
#define DEL		0x7f
#define MAX_STRING	1024

/* ESC [ L is also a terminal's insert-line, after which anything else is text. */
#define LCD_LETTERS	"BbCcDdFfNn+-*lrLRkIGxy"

enum state {
	GROUND,
	UTF8,
	BROKEN_UTF8,	/* its bytes are being handed out as ROM codes */
	ESCAPE,
	CSI,
	LCD,
	STRING,		/* OSC, DCS or APC, which are only skipped */
};

/* Codes that mean the same in every ROM are kept as ASCII, which reads back as text. */
u32 textlcd_raw_char(u8 code)
{
	return textlcd_is_plain(code) ? code : TEXTLCD_RAW_BASE + code;
}

static enum textlcd_token begin(struct textlcd_parser *parser, enum state state)
{
	parser->state = state;
	parser->stored = 0;
	return TEXTLCD_TOKEN_NONE;
}

static enum textlcd_token end_escape(struct textlcd_parser *parser, enum textlcd_token token)
{
	parser->state = GROUND;
	parser->bytes[parser->stored] = '\0';
	return token;
}

static enum textlcd_token end_char(struct textlcd_parser *parser, u32 ch)
{
	parser->state = GROUND;
	parser->value = ch;
	if (ch < ' ' || (ch >= DEL && ch < 0xa0))
		return TEXTLCD_TOKEN_CONTROL;
	return TEXTLCD_TOKEN_CHAR;
}

static enum textlcd_token ground_byte(struct textlcd_parser *parser, u8 byte, bool utf8)
{
	if (byte == ESC) {
		parser->length = 1;
		return begin(parser, ESCAPE);
	}
	if (byte < ' ' || (utf8 && byte < 0x80))
		return end_char(parser, byte);
	if (!utf8 || byte < 0xc2 || byte > 0xf4)
		return end_char(parser, textlcd_raw_char(byte));

	begin(parser, UTF8);
	parser->bytes[parser->stored++] = byte;
	if (byte >= 0xf0)
		parser->length = 4;
	else if (byte >= 0xe0)
		parser->length = 3;
	else
		parser->length = 2;
	parser->value = byte & (0x7f >> parser->length);
	return TEXTLCD_TOKEN_NONE;
}

/* The second byte rules out overlong forms, surrogates and all past U+10FFFF. */
static bool continues_utf8(const struct textlcd_parser *parser, u8 byte)
{
	if (byte < 0x80 || byte > 0xbf)
		return false;
	if (parser->stored > 1)
		return true;

	switch ((u8)parser->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	default:
		return true;
	}
}

static enum textlcd_token utf8_byte(struct textlcd_parser *parser, u8 byte)
{
	parser->bytes[parser->stored++] = byte;
	parser->value = parser->value << 6 | (byte & 0x3f);
	if (parser->stored < parser->length)
		return TEXTLCD_TOKEN_NONE;
	return end_char(parser, parser->value);
}

static enum textlcd_token broken_utf8_byte(struct textlcd_parser *parser)
{
	parser->value = textlcd_raw_char(parser->bytes[0]);
	memmove(parser->bytes, parser->bytes + 1, --parser->stored);
	if (!parser->stored)
		parser->state = GROUND;
	return TEXTLCD_TOKEN_CHAR;
}

/* The ESC of a string's terminator ends it too, and is then an escape that does nothing. */
static bool continues_escape(const struct textlcd_parser *parser, u8 byte)
{
	if (parser->state == STRING)
		return parser->length < MAX_STRING && byte != '\n' && byte != ESC;
	if (parser->state == LCD && !parser->stored && !strchr(LCD_LETTERS, byte))
		return false;
	return parser->length < TEXTLCD_MAX_ESCAPE && byte >= ' ' && byte < DEL;
}

static enum textlcd_token escape_byte(struct textlcd_parser *parser, u8 byte)
{
	bool first = !parser->stored;

	parser->length++;
	if (parser->state == STRING)
		return byte == BEL ? begin(parser, GROUND) : TEXTLCD_TOKEN_NONE;

	parser->bytes[parser->stored++] = byte;
	switch (parser->state) {
	case ESCAPE:
		if (first && byte == '[')
			return begin(parser, CSI);
		if (first && strchr("]P_", byte))
			return begin(parser, STRING);
		return byte >= '0' ? end_escape(parser, TEXTLCD_TOKEN_ESCAPE) : TEXTLCD_TOKEN_NONE;
	case CSI:
		if (first && byte == 'L')
			return begin(parser, LCD);
		return byte >= '@' ? end_escape(parser, TEXTLCD_TOKEN_CSI) : TEXTLCD_TOKEN_NONE;
	default:
		if (byte != ';' && strchr("Gxy", parser->bytes[0]))
			return TEXTLCD_TOKEN_NONE;
		return end_escape(parser, TEXTLCD_TOKEN_LCD);
	}
}

/* If a UTF-8 sequence has begun, gives the least and the most that it may come to. */
bool textlcd_parser_unfinished(const struct textlcd_parser *parser, u32 *first, u32 *last)
{
	unsigned int missing_bits;

	if (parser->state != UTF8)
		return false;
	missing_bits = 6 * (parser->length - parser->stored);
	*first = parser->value << missing_bits;
	*last = *first + (1U << missing_bits) - 1;
	return true;
}

/* How many bytes of UTF-8 it has taken from the input, but not yet given out. */
unsigned int textlcd_parser_held_bytes(const struct textlcd_parser *parser)
{
	return parser->state == UTF8 || parser->state == BROKEN_UTF8 ? parser->stored : 0;
}

/* Gives up on an unfinished UTF-8 sequence, if there is one. textlcd_parse() returns its bytes. */
bool textlcd_parser_flush(struct textlcd_parser *parser)
{
	if (parser->state != UTF8)
		return false;
	parser->state = BROKEN_UTF8;
	return true;
}

/* A byte that cannot continue a sequence ends it, and is then read afresh. */
enum textlcd_token textlcd_parse(struct textlcd_parser *parser, struct textlcd_input *input)
{
	enum textlcd_token token = TEXTLCD_TOKEN_NONE;

	while (token == TEXTLCD_TOKEN_NONE) {
		if (parser->state == BROKEN_UTF8)
			return broken_utf8_byte(parser);
		if (input->next == input->end)
			break;

		if (parser->state == GROUND)
			token = ground_byte(parser, *input->next++, input->utf8);
		else if (parser->state == UTF8 && continues_utf8(parser, *input->next))
			token = utf8_byte(parser, *input->next++);
		else if (parser->state == UTF8)
			parser->state = BROKEN_UTF8;
		else if (continues_escape(parser, *input->next))
			token = escape_byte(parser, *input->next++);
		else
			parser->state = GROUND;
	}
	return token;
}

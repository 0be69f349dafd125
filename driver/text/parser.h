/* SPDX-License-Identifier: GPL-2.0 */
/* Turns bytes, however they are split, into characters, controls and escapes. */
#ifndef TEXTLCD_PARSER_H
#define TEXTLCD_PARSER_H

#include <linux/types.h>

#define TEXTLCD_MAX_ESCAPE 64

enum textlcd_token {
	TEXTLCD_TOKEN_NONE,	/* the input is used up */
	TEXTLCD_TOKEN_CHAR,	/* in value */
	TEXTLCD_TOKEN_CONTROL,	/* in value */
	TEXTLCD_TOKEN_ESCAPE,	/* the string in bytes follows ESC */
	TEXTLCD_TOKEN_CSI,	/* the string in bytes follows ESC [ */
	TEXTLCD_TOKEN_LCD,	/* the string in bytes follows ESC [ L */
};

struct textlcd_input {
	const u8 *next;
	const u8 *end;
	bool utf8;
};

/**
 * struct textlcd_parser - a sequence that is being read; all zero at first
 * @value: the code point so far
 * @length: an escape's bytes so far, or all that a UTF-8 sequence will have
 * @stored: how many are in @bytes
 * @state: what kind of sequence it is
 * @bytes: an escape without its introducer, or the start of a UTF-8 sequence
 */
struct textlcd_parser {
	u32 value;
	u16 length;
	u8 stored;
	u8 state;
	char bytes[TEXTLCD_MAX_ESCAPE];
};

enum textlcd_token textlcd_parse(struct textlcd_parser *parser, struct textlcd_input *input);
bool textlcd_parser_unfinished(const struct textlcd_parser *parser, u32 *first, u32 *last);
unsigned int textlcd_parser_held_bytes(const struct textlcd_parser *parser);
bool textlcd_parser_flush(struct textlcd_parser *parser);
u32 textlcd_raw_char(u8 code);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Characters from bytes, in the encodings that people save text in. */
#ifndef TEXTLCD_DECODE_H
#define TEXTLCD_DECODE_H

#include "bytes.h"

#define UTF8_MAX 4

enum encoding {
	ENCODING_AUTO,
	ENCODING_UTF8,
	ENCODING_UTF16LE,
	ENCODING_UTF16BE,
	ENCODING_WINDOWS_1252,
	ENCODING_UTF32LE,		/* these two only by their byte order marks */
	ENCODING_UTF32BE,
};

struct decoder {
	struct byte_source source;
	enum encoding encoding;
	bool nul_is_text;		/* so a NUL does not mean UTF-16 */

	bool started;
	bool legacy_line;		/* this line has shown that it is not UTF-8 */
};

/* The next character, U+FFFD for a broken one, or SOURCE_END. */
int decode_next(struct decoder *decoder);

/* Stores @ch and a NUL. Returns the length without the NUL. */
size_t utf8_encode(int ch, char bytes[UTF8_MAX + 1]);

/* The bytes in the character that starts @text, which is valid UTF-8. */
static inline size_t utf8_length(const char *text)
{
	unsigned char lead = *text;

	return lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

#endif

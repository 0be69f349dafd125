// SPDX-License-Identifier: GPL-2.0
/*
 * Without a byte order mark, each line is UTF-8 until a byte proves otherwise,
 * and Windows-1252 from there: a stream cannot be read to its end first.
 * iconv() is not used, because small systems leave out its modules for these encodings.
 */
#include <stdint.h>

#include "decode.h"

#define REPLACEMENT	0xfffd
#define UNICODE_MAX	0x10ffff
#define HIGH_SURROGATE	0xd800
#define LOW_SURROGATE	0xdc00
#define SURROGATE_BITS	10

static const struct byte_order_mark {
	enum encoding encoding;
	size_t length;
	unsigned char bytes[4];
} marks[] = {
	{ ENCODING_UTF8, 3, { 0xef, 0xbb, 0xbf } },
	{ ENCODING_UTF32LE, 4, { 0xff, 0xfe, 0x00, 0x00 } },
	{ ENCODING_UTF32BE, 4, { 0x00, 0x00, 0xfe, 0xff } },
	{ ENCODING_UTF16LE, 2, { 0xff, 0xfe } },
	{ ENCODING_UTF16BE, 2, { 0xfe, 0xff } },
	{ }
};

/* Bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. */
static const uint16_t windows_1252[32] = {
	0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
	0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
};

static bool is_character(uint32_t ch)
{
	return ch <= UNICODE_MAX && (ch < HIGH_SURROGATE || ch > 0xdfff);
}

static bool skip_mark(struct byte_source *source, const struct byte_order_mark *mark)
{
	for (size_t i = 0; i < mark->length; i++)
		if (source_peek(source, i) != mark->bytes[i])
			return false;
	source_skip(source, mark->length);
	return true;
}

static enum encoding detect_encoding(struct decoder *decoder)
{
	struct byte_source *source = &decoder->source;
	bool automatic = decoder->encoding == ENCODING_AUTO;

	for (const struct byte_order_mark *mark = marks; mark->length; mark++)
		if ((automatic || decoder->encoding == mark->encoding) && skip_mark(source, mark))
			return mark->encoding;

	/* Unmarked UTF-16 gives itself away if it starts with a Latin character. */
	if (automatic && !decoder->nul_is_text && source_peek(source, 1) != SOURCE_END) {
		if (source_peek(source, 0) && !source_peek(source, 1))
			return ENCODING_UTF16LE;
		if (!source_peek(source, 0) && source_peek(source, 1))
			return ENCODING_UTF16BE;
	}
	return decoder->encoding;
}

/* Takes one well-formed UTF-8 sequence into @ch, or takes nothing. */
static bool take_utf8(struct byte_source *source, int *ch)
{
	static const int lowest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	int lead = source_peek(source, 0);
	size_t length = utf8_length(&(char){ lead });

	if ((lead >= 0x80 && lead < 0xc2) || lead > 0xf4)
		return false;
	*ch = length == 1 ? lead : lead & (0x7f >> length);
	for (size_t i = 1; i < length; i++) {
		int byte = source_peek(source, i);

		if (byte < 0x80 || byte > 0xbf)
			return false;
		*ch = *ch << 6 | (byte & 0x3f);
	}
	if (*ch < lowest[length] || !is_character(*ch))
		return false;
	source_skip(source, length);
	return true;
}

static int take_windows_1252(struct byte_source *source)
{
	int byte = source_peek(source, 0);

	source_skip(source, 1);
	return byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte;
}

/* Looks at one unit of UTF-16 or UTF-32. Returns how many of its bytes there are. */
static size_t peek_unit(struct byte_source *source, size_t size, bool big_endian, uint32_t *unit)
{
	size_t i;

	*unit = 0;
	for (i = 0; i < size && source_peek(source, i) != SOURCE_END; i++)
		*unit |= (uint32_t)source_peek(source, i) << 8 * (big_endian ? size - 1 - i : i);
	return i;
}

static int take_wide(struct byte_source *source, size_t size, bool big_endian)
{
	uint32_t unit, low;
	size_t length = peek_unit(source, size, big_endian, &unit);

	source_skip(source, length);
	if (length < size)
		return REPLACEMENT;
	if (size == 2 && unit >> SURROGATE_BITS == HIGH_SURROGATE >> SURROGATE_BITS &&
	    peek_unit(source, size, big_endian, &low) == size &&
	    low >> SURROGATE_BITS == LOW_SURROGATE >> SURROGATE_BITS) {
		source_skip(source, size);
		return 0x10000 + ((unit - HIGH_SURROGATE) << SURROGATE_BITS) + low - LOW_SURROGATE;
	}
	return is_character(unit) ? unit : REPLACEMENT;
}

static int take_unmarked(struct decoder *decoder)
{
	int ch;

	if (!decoder->legacy_line && take_utf8(&decoder->source, &ch))
		return ch;
	ch = take_windows_1252(&decoder->source);
	decoder->legacy_line = ch != '\n' && ch != '\r';
	return ch;
}

int decode_next(struct decoder *decoder)
{
	struct byte_source *source = &decoder->source;
	int ch;

	if (!decoder->started) {
		decoder->encoding = detect_encoding(decoder);
		decoder->started = true;
	}
	if (source_peek(source, 0) == SOURCE_END)
		return SOURCE_END;

	switch (decoder->encoding) {
	case ENCODING_UTF8:
		if (take_utf8(source, &ch))
			return ch;
		source_skip(source, 1);
		return REPLACEMENT;
	case ENCODING_UTF16LE:
	case ENCODING_UTF16BE:
		return take_wide(source, 2, decoder->encoding == ENCODING_UTF16BE);
	case ENCODING_UTF32LE:
	case ENCODING_UTF32BE:
		return take_wide(source, 4, decoder->encoding == ENCODING_UTF32BE);
	case ENCODING_WINDOWS_1252:
		return take_windows_1252(source);
	default:
		return take_unmarked(decoder);
	}
}

size_t utf8_encode(int ch, char bytes[UTF8_MAX + 1])
{
	static const unsigned char leads[] = { [2] = 0xc0, [3] = 0xe0, [4] = 0xf0 };
	size_t length = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;

	bytes[length] = '\0';
	for (size_t i = length - 1; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = leads[length] | ch;
	return length;
}

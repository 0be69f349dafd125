// SPDX-License-Identifier: GPL-2.0
/*
 * The syntax that all files in data/ share. Blanks separate words, and a # on
 * its own starts a comment. A word is characters in UTF-8, or U+XXXX, or the
 * range U+XXXX..U+YYYY.
 *
 * UTF-8 is decoded here because a kernel build cannot count on any locale.
 */
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "reader.h"

#define BLANKS	" \t\r\n"
#define NBSP	"\xc2\xa0"
#define BOM	"\xef\xbb\xbf"

void reader_fail(const struct reader *in, const char *format, ...)
{
	va_list args;

	fprintf(stderr, "%s:%u: ", in->path, in->line);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	exit(EXIT_FAILURE);
}

void reader_open(struct reader *in, const char *path)
{
	*in = (struct reader){ .path = path, .file = fopen(path, "r") };
	if (!in->file)
		reader_fail(in, "%s", strerror(errno));
}

void reader_close(struct reader *in)
{
	fclose(in->file);
	free(in->text);
}

static void split_words(struct reader *in, char *text)
{
	char *word;

	if (!strncmp(text, BOM, strlen(BOM)))
		text += strlen(BOM);
	while ((word = strstr(text, NBSP)))
		memset(word, ' ', strlen(NBSP));
	for (word = strtok(text, BLANKS); word && strcmp(word, "#"); word = strtok(NULL, BLANKS)) {
		if (in->count == MAX_WORDS)
			reader_fail(in, "more than %d words; split the line", MAX_WORDS);
		in->words[in->count++] = word;
	}
}

/* Moves to the next line that has words, and returns false at the end of the file. */
bool reader_next(struct reader *in)
{
	ssize_t length;

	in->count = 0;
	while (!in->count && (length = getline(&in->text, &in->size, in->file)) > 0) {
		const char *cr = strchr(in->text, '\r');

		in->line++;
		if (memchr(in->text, '\0', length))
			reader_fail(in, "a NUL byte; save the file as UTF-8, not UTF-16");
		if (cr && cr[strspn(cr, BLANKS)])
			reader_fail(in, "a CR within the line; end lines with LF or CRLF");
		split_words(in, in->text);
	}
	if (ferror(in->file))
		reader_fail(in, "%s", strerror(errno));
	return in->count;
}

void reader_expect(const struct reader *in, unsigned int least, unsigned int most,
		   const char *what)
{
	if (in->count < least || in->count > most)
		reader_fail(in, "expected %s, but found %u words", what, in->count);
}

static unsigned int take_utf8(const struct reader *in, const char **text)
{
	static const unsigned int least[] = { 0, 0x80, 0x800, 0x10000 };
	const unsigned char *byte = (const unsigned char *)*text;
	unsigned int ch = *byte++;
	unsigned int more = (ch >= 0xc0) + (ch >= 0xe0) + (ch >= 0xf0);
	unsigned int i;

	ch &= 0x7f >> more;
	for (i = 0; i < more && (*byte & 0xc0) == 0x80; i++)
		ch = ch << 6 | (*byte++ & 0x3f);
	if (i < more || (**text & 0xc0) == 0x80 || ch < least[more] || ch >= UNICODE_END)
		reader_fail(in, "not valid UTF-8; save the file in that encoding");
	*text = (const char *)byte;
	return ch;
}

static bool is_numeric(const char *word)
{
	return !strncmp(word, "U+", 2);
}

static unsigned int take_letter(const struct reader *in, const char **text)
{
	unsigned long ch;
	size_t digits;

	if (!is_numeric(*text))
		return take_utf8(in, text);

	digits = strspn(*text + 2, "0123456789ABCDEFabcdef");
	ch = strtoul(*text + 2, NULL, 16);
	if (digits < 4 || !ch || ch >= UNICODE_END)
		reader_fail(in, "'%s' is not a code point from U+0001 to U+10FFFF", *text);
	*text += 2 + digits;
	return ch;
}

unsigned int reader_letter(const struct reader *in, const char *word)
{
	const char *rest = word;
	unsigned int ch = take_letter(in, &rest);

	if (*rest)
		reader_fail(in, "'%s' is not one character; write it precomposed or as U+XXXX",
			    word);
	return ch;
}

void reader_range(const struct reader *in, const char *word, unsigned int *first,
		  unsigned int *last)
{
	const char *rest = word;

	*first = take_letter(in, &rest);
	if (!strncmp(rest, "..", 2) && rest[2])
		*last = reader_letter(in, rest + 2);
	else
		*last = reader_letter(in, word);
	if (*last < *first)
		reader_fail(in, "the range '%s' runs backwards", word);
}

static void append(const struct reader *in, struct letters *letters, unsigned int ch)
{
	if (letters->count == MAX_LETTERS)
		reader_fail(in, "more than %d characters in a word; split the line", MAX_LETTERS);
	letters->ch[letters->count++] = ch;
}

void reader_letters(const struct reader *in, const char *word, struct letters *letters)
{
	unsigned int ch, last;

	letters->count = 0;
	if (is_numeric(word)) {
		for (reader_range(in, word, &ch, &last); ch <= last; ch++)
			append(in, letters, ch);
		return;
	}
	while (*word) {
		ch = take_utf8(in, &word);
		if (ch >= 0x300 && ch <= 0x36f)
			reader_fail(in, "a loose accent, U+%04X; write letters precomposed", ch);
		append(in, letters, ch);
	}
}

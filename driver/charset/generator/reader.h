/* SPDX-License-Identifier: GPL-2.0 */
/* Splits the files in data/ into lines, words and characters. Runs on the build host. */
#ifndef TEXTLCD_READER_H
#define TEXTLCD_READER_H

#include <stdbool.h>
#include <stdio.h>

#define UNICODE_END	0x110000
#define MAX_WORDS	32
#define MAX_LETTERS	256

struct reader {
	const char *path;
	FILE *file;
	unsigned int line;
	char *text;
	size_t size;
	char *words[MAX_WORDS];
	unsigned int count;
};

struct letters {
	unsigned int ch[MAX_LETTERS];
	unsigned int count;
};

/* Each of these ends the program, with the file and line, if the input is bad. */
void reader_open(struct reader *in, const char *path);
void reader_close(struct reader *in);
bool reader_next(struct reader *in);
void reader_expect(const struct reader *in, unsigned int least, unsigned int most,
		   const char *what);
unsigned int reader_letter(const struct reader *in, const char *word);
void reader_range(const struct reader *in, const char *word, unsigned int *first,
		  unsigned int *last);
void reader_letters(const struct reader *in, const char *word, struct letters *letters);
void reader_fail(const struct reader *in, const char *format, ...);

#endif

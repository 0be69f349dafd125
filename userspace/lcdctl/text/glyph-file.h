/* SPDX-License-Identifier: GPL-2.0 */
/* Glyph files, as GLYPH FILES in lcdctl(1) defines them. */
#ifndef LCDCTL_GLYPH_FILE_H
#define LCDCTL_GLYPH_FILE_H

#include "../../common/plain.h"

#define GLYPH_WIDTH	5
#define GLYPH_MIN_ROWS	7
#define GLYPH_ROWS	8
#define GLYPH_MAX_ROWS	11
#define GLYPH_FILE_MAX	256	/* glyphs */

#define GLYPH_LIT	"#Xx*@1"
#define GLYPH_DARK	"._-0"
#define BINARY_DIGITS	"01"
#define DECIMAL_DIGITS	"0123456789"
#define HEX_DIGITS	"0123456789abcdefABCDEF"

struct glyph {
	char name[32];				/* or "" */
	unsigned int position;			/* among the slots, if all are loaded */
	unsigned char rows[GLYPH_MAX_ROWS];
	unsigned long lines[GLYPH_MAX_ROWS];	/* the line that each row came from */
	unsigned int count;
	bool decimal;				/* it has numbers that were read so */
	bool doubtful;				/* they would do as hex and as decimal */

	unsigned long line;			/* where the error is */
	char error[160];			/* or "" */
};

struct glyph_file {
	struct glyph glyphs[GLYPH_FILE_MAX];
	unsigned int count;
};

/* Gives at least one glyph. Each may have an error in place of its rows. */
void glyph_file_parse(struct glyph_file *file, struct plain *text);

/* glyph.c. Only the first error is kept. These return false after one. */
__attribute__((__format__(__printf__, 3, 4)))
bool glyph_refuse(struct glyph *glyph, unsigned long line, const char *format, ...);
bool glyph_add_row(struct glyph *glyph, unsigned long line, unsigned int dots);
bool glyph_finish(struct glyph *glyph, unsigned long line);
bool has_digits(const char *text, const char *digits, size_t min, size_t max);

/* glyph-rows.c: a file that is nothing but the rows of one glyph. It changes @text. */
bool glyph_read_rows(struct glyph *glyph, char *text);

/* glyph-code.c: the lists in a program. With none, @near_miss may say why. */
void glyph_read_code(struct glyph_file *file, const char *text, struct glyph *near_miss);

/* glyph-tools.c: what is tried if those find fault with a file */
char *glyph_respell(const char *text);
void glyph_read_tools(struct glyph_file *file, char *text);

#endif

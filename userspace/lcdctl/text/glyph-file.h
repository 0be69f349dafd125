/* SPDX-License-Identifier: GPL-2.0 */
/* Glyph files, as GLYPH FILES in lcdctl(1) defines them. */
#ifndef LCDCTL_GLYPH_FILE_H
#define LCDCTL_GLYPH_FILE_H

#include "plain.h"

#define GLYPH_WIDTH	5
#define GLYPH_MIN_ROWS	7
#define GLYPH_MAX_ROWS	11

struct glyph_file {
	unsigned char rows[GLYPH_MAX_ROWS];
	unsigned long lines[GLYPH_MAX_ROWS];	/* the line that each row came from */
	unsigned int count;

	unsigned long line;			/* where the error is */
	char error[160];
};

bool glyph_file_parse(struct glyph_file *file, struct plain *text);

#endif

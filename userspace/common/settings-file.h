/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the files in /etc/textlcd, however an editor has saved them. */
#ifndef TEXTLCD_SETTINGS_FILE_H
#define TEXTLCD_SETTINGS_FILE_H

#include "plain.h"

struct settings_file {
	struct plain text;
	const char *name;
	char error[1024];		/* the first that there was, or "" */
};

/* A line of "[section]", or of "name = value". The strings last until the next line is read. */
struct setting {
	char *section;			/* or NULL */
	char *name;			/* in lower case */
	char *value;
};

/* @name is what to call the file. Only if the caller @may_wait can it be a pipe. */
void settings_open(struct settings_file *file, const char *path, const char *name, bool may_wait);

/* These two give nothing more once there has been an error. The second skips comments. */
char *settings_line(struct settings_file *file);
bool settings_next(struct settings_file *file, struct setting *setting);

/* Takes @line apart. Returns false if it is blank, a comment, or wrong. */
bool settings_parse(struct settings_file *file, char *line, struct setting *setting);

/* Notes an error as "FILE:LINE: cause", and returns false. Line 0 is the last that was read. */
bool settings_fail(struct settings_file *file, unsigned long line, const char *format, ...)
	__attribute__((__format__(__printf__, 3, 4)));

/* Returns the error, or NULL. */
const char *settings_close(struct settings_file *file);

/* These change @value in place. A word or a number may have a comment after it; text may not. */
char *setting_as_text(char *value);
char *setting_as_word(char *value);

/* With a decimal point or a decimal comma. Returns what follows it, or NULL. */
const char *scan_number(const char *text, double *number);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Makes new strings. They last until the program ends. */
#ifndef LCDCTL_STRUTIL_H
#define LCDCTL_STRUTIL_H

#include <stdarg.h>

#include "lcdctl.h"

char *text_of(const char *format, ...) __printf(1, 2);
char *vtext_of(const char *format, va_list args) __printf(1, 0);

/* Without the white space at its ends. */
char *trimmed(const char *text);

/* With a ? for each byte that a terminal might obey. */
char *printable(const char *text);

/* The last part of a path. The C libraries' basename() differ, and POSIX's may write to it. */
char *file_name(const char *path);

/* From "", builds a list such as "a, b or c". */
char *list_with(const char *list, const char *item, bool is_last);

#endif

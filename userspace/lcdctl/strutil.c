// SPDX-License-Identifier: GPL-2.0
/* Strings that are never freed, as each command makes only a few. */
#include <stdio.h>
#include <string.h>

#include "strutil.h"

#define WHITE_SPACE " \t\r"

char *vtext_of(const char *format, va_list args)
{
	char *text;

	return allocated(vasprintf(&text, format, args) < 0 ? NULL : text);
}

char *text_of(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	text = vtext_of(format, args);
	va_end(args);
	return text;
}

char *trimmed(const char *text)
{
	int length;

	text += strspn(text, WHITE_SPACE);
	length = strlen(text);
	while (length && strchr(WHITE_SPACE, text[length - 1]))
		length--;
	return text_of("%.*s", length, text);
}

char *printable(const char *text)
{
	char *copy = text_of("%s", text);

	for (char *byte = copy; *byte; byte++)
		if (*byte < ' ' || *byte > '~')
			*byte = '?';
	return copy;
}

char *file_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return text_of("%s", slash ? slash + 1 : path);
}

char *list_with(const char *list, const char *item, bool is_last)
{
	if (!*list)
		return text_of("%s", item);
	return text_of("%s%s%s", list, is_last ? " or " : ", ", item);
}

// SPDX-License-Identifier: GPL-2.0
/* Makes a reading from what a file or a program gives. */
#include <fcntl.h>
#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../common/settings-file.h"
#include "source.h"

enum state reading_from_bytes(struct reading *reading, const char *bytes, size_t length)
{
	struct plain text = { .decoder.nul_is_text = true };

	source_from_memory(&text.decoder.source, bytes, length);
	for (const char *line; (line = plain_line(&text));) {
		line += strspn(line, " \t");
		length = strnlen(line, sizeof(reading->text) - 1);
		while (length && ((line[length] & 0xc0) == 0x80 || strchr(" \t", line[length - 1])))
			length--;
		if (!length)
			continue;
		snprintf(reading->text, sizeof(reading->text), "%.*s", (int)length, line);
		if (!scan_number(reading->text, &reading->numbers[0]))
			reading->numbers[0] = NAN;
		return STATE_GOOD;
	}
	return STATE_MISSING;
}

/* The start of a file of the kernel's. */
bool read_small_file(char *text, size_t size, const char *format, ...)
{
	char path[PATH_MAX];
	ssize_t length;
	va_list args;
	int fd;

	va_start(args, format);
	vsnprintf(path, sizeof(path), format, args);
	va_end(args);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return false;
	length = read(fd, text, size - 1);
	close(fd);
	if (length <= 0)
		return false;
	text[length - (text[length - 1] == '\n')] = '\0';
	return true;
}

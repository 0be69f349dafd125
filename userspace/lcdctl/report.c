// SPDX-License-Identifier: GPL-2.0
/* Ends the program with a message. */
#include <err.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	verrx(EXIT_FAILURE, format, args);
}

void die_usage(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	verrx(EXIT_USAGE, format, args);
}

void *allocated(void *memory)
{
	if (!memory)
		die("out of memory");
	return memory;
}

void flush_output(void)
{
	if (fflush(stdout) || ferror(stdout))
		die("cannot write to standard output: %s", strerror(errno));
}

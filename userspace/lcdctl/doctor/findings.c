// SPDX-License-Identifier: GPL-2.0
/* Prints what the checks find, and counts the problems. */
#include <stdarg.h>
#include <stdio.h>

#include "doctor.h"

static unsigned int problems, doubts;

static __printf(2, 0) void report(const char *kind, const char *format, va_list args)
{
	printf("%-9s", kind);
	vprintf(format, args);
	putchar('\n');
}

void report_ok(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report("ok", format, args);
	va_end(args);
}

void report_note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report("", format, args);
	va_end(args);
}

/* It may be meant, or be why nothing shows. */
void report_doubt(const char *format, ...)
{
	va_list args;

	doubts++;
	va_start(args, format);
	report("check", format, args);
	va_end(args);
}

void report_problem(const char *format, ...)
{
	va_list args;

	problems++;
	va_start(args, format);
	report("PROBLEM", format, args);
	va_end(args);
}

void report_fix(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report("  fix:", format, args);
	va_end(args);
}

bool found_problems(void)
{
	return problems;
}

bool found_doubts(void)
{
	return doubts;
}

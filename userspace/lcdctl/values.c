// SPDX-License-Identifier: GPL-2.0
/* Turns the words of a command line into numbers and choices. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "strutil.h"

#define DIGITS "0123456789"

/* Reads digits, in decimal even after a 0. Returns what follows them, or NULL. */
static const char *scan_whole(const char *text, unsigned int *value)
{
	size_t digits = strspn(text, DIGITS);

	if (!digits || digits > 9)
		return NULL;
	*value = strtoul(text, NULL, 10);
	return text + digits;
}

bool scan_pair(const char *text, const char *separators, unsigned int *first, unsigned int *second)
{
	text = scan_whole(text, first);
	if (!text || !*text || !strchr(separators, *text))
		return false;
	text = scan_whole(text + 1, second);
	return text && !*text;
}

/* A decimal number, which may have spaces round it and a % after it. */
bool scan_decimal(const char *text, double *value)
{
	char *end;

	text += strspn(text, " \t");
	*value = strtod(text, &end);
	if (end == text || end > text + strspn(text, DIGITS "+-.eE") || !isfinite(*value))
		return false;
	end += strspn(end, " \t");
	end += *end == '%';
	return !end[strspn(end, " \t")];
}

unsigned int parse_whole(const char *what, const char *text, unsigned int min, unsigned int max)
{
	unsigned int value;
	const char *end = scan_whole(text, &value);

	if (!end || *end || value < min || value > max)
		die_usage("%s cannot be '%s'; use a whole number from %u to %u", what, text, min,
			  max);
	return value;
}

double parse_decimal(const char *what, const char *text)
{
	double value;

	if (!scan_decimal(text, &value))
		die_usage("%s cannot be '%s'; use a number such as 42 or 3.5", what, text);
	return value;
}

/* @text, @min and @max are in seconds. */
unsigned int parse_ms(const char *what, const char *text, double min, double max)
{
	double seconds;

	if (!scan_decimal(text, &seconds) || seconds < min || seconds > max)
		die_usage("%s cannot be '%s'; use %g to %g seconds", what, text, min, max);
	return seconds * 1000 + 0.5;
}

/* The index of @text in @choices, which end with NULL. No @text means the first. */
unsigned int parse_choice(const char *what, const char *text, const char *const *choices)
{
	const char *list = "";

	for (unsigned int i = 0; choices[i]; i++)
		if (!text || !strcasecmp(text, choices[i]))
			return i;
	for (; *choices; choices++)
		list = list_with(list, *choices, !choices[1]);
	die_usage("%s cannot be '%s'; use %s", what, text, list);
}

// SPDX-License-Identifier: GPL-2.0
#include <string.h>
#include <strings.h>

#include "suggest.h"

#define LONGEST_NAME 64

/* Counts the letters that are missing, extra or wrong. Both are shorter than LONGEST_NAME. */
static size_t edit_distance(const char *one, const char *other)
{
	size_t length = strlen(other), row[LONGEST_NAME];

	for (size_t j = 0; j <= length; j++)
		row[j] = j;
	for (; *one; one++) {
		size_t diagonal = row[0]++;

		for (size_t j = 1; j <= length; j++) {
			size_t replaced = diagonal + !!strncasecmp(one, other + j - 1, 1);
			size_t moved = 1 + (row[j] < row[j - 1] ? row[j] : row[j - 1]);

			diagonal = row[j];
			row[j] = replaced < moved ? replaced : moved;
		}
	}
	return row[length];
}

/* The start of a name is as good as one wrong letter. */
static size_t unlikeness(const char *typed, const char *name)
{
	if (strlen(typed) > 2 && !strncasecmp(typed, name, strlen(typed)))
		return 1;
	return edit_distance(typed, name);
}

void consider_name(const char *typed, const char *name, const char **best)
{
	if (strlen(typed) >= LONGEST_NAME || strlen(name) >= LONGEST_NAME ||
	    unlikeness(typed, name) > (strlen(name) + 2) / 3)
		return;
	if (!*best || unlikeness(typed, name) < unlikeness(typed, *best))
		*best = name;
}

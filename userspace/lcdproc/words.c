// SPDX-License-Identifier: GPL-2.0
/* Cuts a line into words, and reads them. */
#include <stdlib.h>
#include <string.h>

#include "client.h"

#define LARGEST_NUMBER 1000000000

static char unescaped(char letter)
{
	return letter == 'n' ? '\n' : letter == 'r' ? '\r' : letter == 't' ? '\t' : letter;
}

/* Rewrites the word in place. Returns what follows it, or NULL if the line ends too soon. */
static char *take_word(char *word)
{
	char closer = '\0', *next = word;

	for (char byte; (byte = *next); next++) {
		if (closer ? byte == closer : byte == ' ' || byte == '\t') {
			*word = '\0';
			return next + 1;
		}
		if (byte == '\\' && !next[1])
			return NULL;

		if (byte == '\\')
			*word++ = unescaped(*++next);
		else if (!closer && (byte == '"' || byte == '{'))
			closer = byte == '{' ? '}' : '"';
		else
			*word++ = byte;
	}
	*word = '\0';
	return closer ? NULL : next;
}

/* Returns how many there are, or -1. */
int split_words(char *line, char *words[MOST_WORDS + 1])
{
	int count = 0;

	while (*(line += strspn(line, " \t"))) {
		if (count == MOST_WORDS)
			return -1;
		words[count++] = line;
		line = take_word(line);
		if (!line)
			return -1;
	}
	words[count] = NULL;
	return count;
}

/* @known ends with NULL. Returns -1 for any other word. */
int word_index(const char *word, const char *const *known)
{
	for (int i = 0; known[i]; i++)
		if (!strcmp(word, known[i]))
			return i;
	return -1;
}

/* What the word starts with, or 0: clients send "12.5" for 12. Two of these can be added. */
int word_number(const char *word)
{
	long number = strtol(word, NULL, 10);

	return number > LARGEST_NUMBER ? LARGEST_NUMBER :
	       number < -LARGEST_NUMBER ? -LARGEST_NUMBER : number;
}

bool word_is_number(const char *word)
{
	char *end;

	strtol(word, &end, 0);
	return end != word && !*end;
}

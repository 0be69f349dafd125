/* SPDX-License-Identifier: GPL-2.0 */
/* What the commands share: replies, the client's memory, and the words of a line. */
#ifndef TEXTLCD_LCDPROC_CLIENT_H
#define TEXTLCD_LCDPROC_CLIENT_H

#include "server.h"

/* client.c. A function that takes a client and fails has told it why. */
void reply(struct client *client, const char *format, ...)
	__attribute__((__format__(__printf__, 2, 3)));
bool refuse(struct client *client, const char *format, ...)
	__attribute__((__format__(__printf__, 2, 3)));
void succeed(struct client *client);

bool keep_name(struct client *client, char **kept, const char *name);
bool keep_text(struct client *client, char **kept, const char *word);
bool keep_list(struct client *client, char **kept, const char *word);
void forget(struct client *client, char **kept);

/* words.c */
int split_words(char *line, char *words[MOST_WORDS + 1]);
int word_index(const char *word, const char *const *known);
int word_number(const char *word);
bool word_is_number(const char *word);

static inline const char *without_dash(const char *option)
{
	return option + (*option == '-');
}

/* Each command gets its arguments, which end with NULL. commands.c has checked their number. */
typedef void command_fn(struct client *client, int count, char **args);

#endif

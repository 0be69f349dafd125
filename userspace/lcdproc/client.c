// SPDX-License-Identifier: GPL-2.0
/* Replies to a client, and the strings that are kept for it. */
#include <stdlib.h>
#include <string.h>

#include "../common/decode.h"
#include "client.h"
#include "connection.h"

void reply(struct client *client, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	connection_send(client->connection, "", format, args);
	va_end(args);
}

bool refuse(struct client *client, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	connection_send(client->connection, "huh? ", format, args);
	va_end(args);
	return false;
}

void succeed(struct client *client)
{
	reply(client, "success");
}

void forget(struct client *client, char **kept)
{
	if (*kept)
		client->bytes -= strlen(*kept);
	free(*kept);
	*kept = NULL;
}

/* Replaces *@kept with a copy of @name, or leaves it alone. */
bool keep_name(struct client *client, char **kept, const char *name)
{
	char *copy;

	if (client->bytes - strlen(*kept ?: "") + strlen(name) > MOST_BYTES)
		return refuse(client, "A client may have %u KiB of text", MOST_BYTES / 1024);
	copy = strdup(name);
	if (!copy)
		return refuse(client, "Out of memory");
	forget(client, kept);
	client->bytes += strlen(copy);
	*kept = copy;
	return true;
}

/* A control takes its cell as a space, so nothing in the text can be obeyed. */
static bool keep_decoded(struct client *client, char **kept, const char *word, bool has_tabs)
{
	struct decoder decoder = { .started = true };
	char text[LONGEST_TEXT + UTF8_MAX + 1] = "";
	size_t length = 0;

	source_from_memory(&decoder.source, word, strnlen(word, LONGEST_TEXT + 1));
	for (int ch; (ch = decode_next(&decoder)) != SOURCE_END;) {
		bool is_control = ch < ' ' || (ch >= 0x7f && ch < 0xa0);

		if (is_control && !(has_tabs && ch == '\t'))
			ch = ' ';
		length += utf8_encode(ch, text + length);
		if (length > LONGEST_TEXT)
			return refuse(client, "A text may have %u bytes", LONGEST_TEXT);
	}
	return keep_name(client, kept, text);
}

/* The same for what will be shown, which is kept as UTF-8. */
bool keep_text(struct client *client, char **kept, const char *word)
{
	return keep_decoded(client, kept, word, false);
}

/* The same for several texts with tabs between them */
bool keep_list(struct client *client, char **kept, const char *word)
{
	return keep_decoded(client, kept, word, true);
}

/* SPDX-License-Identifier: GPL-2.0 */
/* A client's socket, as lines in and lines out. Nothing here blocks. */
#ifndef TEXTLCD_LCDPROC_CONNECTION_H
#define TEXTLCD_LCDPROC_CONNECTION_H

#include <poll.h>
#include <stdarg.h>

#include "server.h"

struct connection {
	int fd;
	bool ended;			/* no more commands are taken */
	bool skipping;			/* the rest of a line that is too long */
	long long deaf_at;		/* when replies are no longer waited for, or NEVER */
	size_t start, end, unsent;
	char in[LONGEST_LINE + 1];
	char out[2 * LONGEST_LINE];
};

struct connection *connection_new(int fd);
void connection_free(struct connection *connection);

void connection_receive(struct connection *connection);
char *connection_next_line(struct connection *connection, long long now);
void connection_send(struct connection *connection, const char *prefix, const char *format,
		     va_list args) __attribute__((__format__(__printf__, 3, 0)));
void connection_flush(struct connection *connection, long long now);

struct pollfd connection_watch(const struct connection *connection, long long now);
long long connection_due(const struct connection *connection, long long now);
bool connection_is_over(const struct connection *connection, long long now);

#endif

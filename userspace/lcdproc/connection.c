// SPDX-License-Identifier: GPL-2.0
/*
 * A client that is slow to read is waited for, so that it gets every reply. But some
 * real clients never read, and so after a second the replies that do not fit are dropped.
 */
#include <errno.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "connection.h"

#define PATIENCE_MS	1000
#define SOCKET_BYTES	65536

/* With more than this unsent, the next command's replies might not fit. */
#define MOST_UNSENT	(LONGEST_LINE / 2)

struct connection *connection_new(int fd)
{
	struct connection *connection = malloc(sizeof(*connection));

	if (!connection)
		return NULL;
	memset(connection, 0, offsetof(struct connection, in));
	connection->fd = fd;
	connection->deaf_at = NEVER;
	setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &(int){ 1 }, sizeof(int));
	setsockopt(fd, SOL_SOCKET, SO_SNDBUF, &(int){ SOCKET_BYTES }, sizeof(int));
	setsockopt(fd, SOL_SOCKET, SO_KEEPALIVE, &(int){ 1 }, sizeof(int));
	return connection;
}

void connection_free(struct connection *connection)
{
	close(connection->fd);
	free(connection);
}

/* The index of the first line's end, or else of the end of what has come */
static size_t line_end(const struct connection *connection)
{
	size_t index = connection->start;

	while (index < connection->end && !memchr("\n\r", connection->in[index], 3))
		index++;
	return index;
}

static bool has_line(const struct connection *connection)
{
	return line_end(connection) < connection->end;
}

static bool is_backed_up(const struct connection *connection, long long now)
{
	return connection->unsent > MOST_UNSENT && now < connection->deaf_at;
}

/* One read at a time, so that a flood gets no more than its share. */
void connection_receive(struct connection *connection)
{
	ssize_t size;

	if (connection->ended || has_line(connection))
		return;
	connection->end -= connection->start;
	memmove(connection->in, connection->in + connection->start, connection->end);
	connection->start = 0;
	if (connection->end == sizeof(connection->in))
		return;

	size = recv(connection->fd, connection->in + connection->end,
		    sizeof(connection->in) - connection->end, MSG_DONTWAIT);
	if (size > 0)
		connection->end += size;
	else if (!size || errno != EAGAIN)
		connection->ended = true;
}

static __attribute__((__format__(__printf__, 2, 3)))
void refuse_line(struct connection *connection, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	connection_send(connection, "huh? ", format, args);
	va_end(args);
}

char *connection_next_line(struct connection *connection, long long now)
{
	while (!connection->ended && !is_backed_up(connection, now)) {
		char *line = connection->in + connection->start;
		size_t end = line_end(connection);

		if (end < connection->end) {
			connection->in[end] = '\0';
			connection->start = end + 1;
			if (!connection->skipping)
				return line;
			connection->skipping = false;
			continue;
		}
		if (end - connection->start > LONGEST_LINE) {
			if (!connection->skipping)
				refuse_line(connection, "A line may have %u bytes", LONGEST_LINE);
			connection->skipping = true;
			connection->start = end;
		}
		break;
	}
	return NULL;
}

/* A line goes out whole or not at all. */
void connection_send(struct connection *connection, const char *prefix, const char *format,
		     va_list args)
{
	size_t room = sizeof(connection->out) - connection->unsent, length = strlen(prefix);
	char *line = connection->out + connection->unsent;

	if (length >= room)
		return;
	memcpy(line, prefix, length);
	length += vsnprintf(line + length, room - length, format, args);
	if (length >= room)
		return;

	/* A name that is quoted back may hold a line's end. */
	for (char *end = line; (end = strpbrk(end, "\n\r"));)
		*end = ' ';
	line[length] = '\n';
	connection->unsent += length + 1;
}

/* If the client has gone, the commands that it sent before still count. */
void connection_flush(struct connection *connection, long long now)
{
	ssize_t sent;

	if (!connection->unsent)
		return;
	sent = send(connection->fd, connection->out, connection->unsent,
		    MSG_DONTWAIT | MSG_NOSIGNAL);
	if (sent < 0)
		sent = errno == EAGAIN ? 0 : connection->unsent;
	connection->unsent -= sent;
	memmove(connection->out, connection->out + sent, connection->unsent);

	if (!connection->unsent)
		connection->deaf_at = NEVER;
	else if (sent || connection->deaf_at == NEVER)
		connection->deaf_at = now + PATIENCE_MS;
}

struct pollfd connection_watch(const struct connection *connection, long long now)
{
	bool reads = !connection->ended && !is_backed_up(connection, now);

	return (struct pollfd){
		connection->fd, (reads ? POLLIN : 0) | (connection->unsent ? POLLOUT : 0)
	};
}

/* When there is something to do even if the socket stays quiet */
long long connection_due(const struct connection *connection, long long now)
{
	if (connection->ended || is_backed_up(connection, now))
		return connection->unsent ? connection->deaf_at : now;
	return has_line(connection) ? now : NEVER;
}

bool connection_is_over(const struct connection *connection, long long now)
{
	return connection->ended && (!connection->unsent || now >= connection->deaf_at);
}

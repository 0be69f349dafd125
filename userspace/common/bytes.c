// SPDX-License-Identifier: GPL-2.0
/* Hides where one read() ends and the next begins. */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "bytes.h"

static void refill(struct byte_source *source)
{
	ssize_t length;

	source->end -= source->start;
	memmove(source->buffer, source->buffer + source->start, source->end);
	source->start = 0;

	if (source->before_read)
		source->before_read(source->context);
	if (source->await && !source->next_fd && !source->await(source->producer)) {
		source->ended = true;
		return;
	}
	do {
		length = read(source->fd, source->buffer + source->end,
			      sizeof(source->buffer) - source->end);
	} while (length < 0 && errno == EINTR);
	if (length < 0)
		source->error = errno;
	if (length > 0 && source->limit && source->total + length > source->limit) {
		source->error = EFBIG;
		source->ended = true;
	} else if (length > 0) {
		source->end += length;
		source->total += length;
	} else if (!length && source->next_fd) {
		close(source->fd);
		source->fd = source->next_fd;
		source->next_fd = 0;
	} else {
		source->ended = true;
	}
}

void source_from_memory(struct byte_source *source, const void *bytes, size_t length)
{
	source->end = length < sizeof(source->buffer) ? length : sizeof(source->buffer);
	source->ended = true;
	memcpy(source->buffer, bytes, source->end);
}

int source_peek(struct byte_source *source, size_t ahead)
{
	while (source->start + ahead >= source->end) {
		if (source->ended)
			return SOURCE_END;
		refill(source);
	}
	return source->buffer[source->start + ahead];
}

bool source_holds(const struct byte_source *source, int byte)
{
	return memchr(source->buffer + source->start, byte, source->end - source->start);
}

bool source_is_pipe(const struct byte_source *source)
{
	return lseek(source->fd, 0, SEEK_CUR) < 0;
}

/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes from a file or a stream, with a little look-ahead. */
#ifndef TEXTLCD_BYTES_H
#define TEXTLCD_BYTES_H

#include <stdbool.h>
#include <stddef.h>

#define SOURCE_END (-1)

struct byte_source {
	int fd;
	int next_fd;			/* if not 0, it goes on there; fd is then closed */
	int error;			/* the errno that ended it, or 0 */
	/* If set, runs before each read(), which may block: time to show what has come. */
	void (*before_read)(void *context);
	void *context;
	/* If set, runs after that, and waits until fd can be read. False ends the text. */
	bool (*await)(void *producer);
	void *producer;
	size_t limit;			/* if not 0, more bytes than this are EFBIG */

	bool ended;
	size_t start, end, total;
	unsigned char buffer[4096];
};

/* In place of a file. @source is all zero, and takes as much as its buffer holds. */
void source_from_memory(struct byte_source *source, const void *bytes, size_t length);

/* The byte that is @ahead bytes on, or SOURCE_END. Waits for no more than that. */
int source_peek(struct byte_source *source, size_t ahead);

/* Whether @byte is among those that have come and are not yet skipped. */
bool source_holds(const struct byte_source *source, int byte);
bool source_is_pipe(const struct byte_source *source);

/* Drops @count bytes that have been peeked at. */
static inline void source_skip(struct byte_source *source, size_t count)
{
	source->start += count;
}

#endif

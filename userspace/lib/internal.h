/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* What the library's files share. */
#ifndef LIBTEXTLCD_INTERNAL_H
#define LIBTEXTLCD_INTERNAL_H

#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <unistd.h>

#include "textlcd.h"

/* How calls reach a display. Each is as the system call of its name. */
struct transport {
	int (*open)(const char *path, unsigned int flags);
	/* @text is what @arg points to, if it has a field. */
	int (*ioctl)(int fd, unsigned long request, void *arg, const char *text, size_t length);
	ssize_t (*write)(int fd, const void *bytes, size_t length);
	ssize_t (*read)(int fd, void *text, size_t size);
	int (*sync)(int fd);
	int (*wait)(int fd, int timeout_ms);
	int (*get_event)(int fd, struct textlcd_event *event);
};

extern const struct transport textlcd_device_transport, textlcd_socket_transport;

struct textlcd {
	const struct transport *transport;
	int fd;
	struct textlcd *notice;		/* the window of textlcd_notify(), once it has run */
	char path[];
};

static inline int display_ioctl(struct textlcd *lcd, unsigned long request, void *arg)
{
	return lcd->transport->ioctl(lcd->fd, request, arg, NULL, 0);
}

static inline int hold_frame(struct textlcd *lcd, bool on)
{
	return textlcd_set_mode(lcd, TEXTLCD_MODE_HOLD, on ? TEXTLCD_MODE_HOLD : 0);
}

/* The bytes in the character that starts @text, which is not at its end. */
static inline size_t character_length(const char *text)
{
	size_t length = 1;

	while (length < 4 && (text[length] & 0xc0) == 0x80)
		length++;
	return length;
}

static inline void close_quietly(int fd)
{
	int error = errno;

	close(fd);
	errno = error;
}

static inline int fail_with(int error)
{
	errno = error;
	return -1;
}

/* A value that the kernel's field would cut short could land back on the screen. */
static inline bool fits_u16(unsigned int value)
{
	return value <= UINT16_MAX;
}

/* The number of the display that @name means, which is not a path; or -1. */
int find_display(const char *name);

#endif

// SPDX-License-Identifier: LGPL-2.1-or-later
/* The transport for /dev/lcdN: a system call for each. */
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>

#include "internal.h"

static int device_open(const char *path, unsigned int flags)
{
	int mode = flags & TEXTLCD_OPEN_READ_ONLY ? O_RDONLY : O_RDWR;

	if (flags & TEXTLCD_OPEN_REPLACE)
		mode |= O_TRUNC;
	return open(path, mode | O_CLOEXEC | O_NOCTTY);
}

static int device_ioctl(int fd, unsigned long request, void *arg, const char *text, size_t length)
{
	return ioctl(fd, request, arg);
}

static ssize_t device_read(int fd, void *text, size_t size)
{
	return pread(fd, text, size, 0);
}

static int device_wait(int fd, int timeout_ms)
{
	struct pollfd watch = { .fd = fd, .events = POLLPRI };
	int ready = poll(&watch, 1, timeout_ms);

	if (watch.revents & POLLNVAL)
		return fail_with(EBADF);
	return watch.revents & POLLHUP ? fail_with(ENODEV) : ready;
}

static int device_get_event(int fd, struct textlcd_event *event)
{
	return ioctl(fd, TEXTLCD_GET_EVENT, event);
}

const struct transport textlcd_device_transport = {
	.open = device_open,
	.ioctl = device_ioctl,
	.write = write,
	.read = device_read,
	.sync = fsync,
	.wait = device_wait,
	.get_event = device_get_event,
};

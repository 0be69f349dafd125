// SPDX-License-Identifier: LGPL-2.1-or-later
/* Opens and closes displays. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "internal.h"

const char *textlcd_version(void)
{
	return TEXTLCD_VERSION;
}

/* In place of a closed standard stream, the display would get the program's messages. */
static int avoid_standard_streams(int fd)
{
	int moved;

	if (fd < 0 || fd > STDERR_FILENO)
		return fd;
	moved = fcntl(fd, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
	close_quietly(fd);
	return moved;
}

/* Looks first, since opening would empty a plain file and hang on a FIFO. */
static const struct transport *transport_for(const char *path)
{
	struct stat status;

	if (stat(path, &status))
		return NULL;
	if (S_ISCHR(status.st_mode))
		return &textlcd_device_transport;
	if (S_ISSOCK(status.st_mode))
		return &textlcd_socket_transport;
	errno = ENOTTY;
	return NULL;
}

static struct textlcd *open_path(const char *path, unsigned int flags)
{
	const struct transport *transport = transport_for(path);
	size_t size = strlen(path) + 1;
	struct textlcd_info info;
	struct textlcd *lcd;

	if (!transport)
		return NULL;
	lcd = malloc(sizeof(*lcd) + size);
	if (!lcd)
		return NULL;
	memcpy(lcd->path, path, size);
	lcd->transport = transport;
	lcd->notice = NULL;
	lcd->fd = avoid_standard_streams(transport->open(path, flags));
	if (lcd->fd >= 0 && !textlcd_get_info(lcd, &info))
		return lcd;

	/* Other drivers refuse an ioctl that they do not know in many ways. */
	if (lcd->fd >= 0 && errno != ENODEV)
		errno = ENOTTY;
	textlcd_close(lcd);
	return NULL;
}

/* A device in TEXTLCD_DEVICE does not count here: programs rely on getting the first. */
static const char *virtual_display(void)
{
	const char *path = secure_getenv("TEXTLCD_DEVICE");

	return path && strchr(path, '/') && transport_for(path) == &textlcd_socket_transport ?
	       path : NULL;
}

struct textlcd *textlcd_open(const char *name, unsigned int flags)
{
	char path[32];
	int number;

	if (flags && flags != TEXTLCD_OPEN_READ_ONLY && flags != TEXTLCD_OPEN_REPLACE) {
		errno = EINVAL;
		return NULL;
	}
	if (!name || !*name)
		name = virtual_display();
	if (name && strchr(name, '/'))
		return open_path(name, flags);

	number = find_display(name);
	if (number < 0)
		return NULL;
	snprintf(path, sizeof(path), "/dev/lcd%d", number);
	return open_path(path, flags);
}

void textlcd_close(struct textlcd *lcd)
{
	int error = errno;

	if (!lcd)
		return;
	textlcd_close(lcd->notice);
	if (lcd->fd >= 0)
		close(lcd->fd);
	free(lcd);
	errno = error;
}

int textlcd_fd(const struct textlcd *lcd)
{
	return lcd->fd;
}

const char *textlcd_path(const struct textlcd *lcd)
{
	return lcd->path;
}

// SPDX-License-Identifier: LGPL-2.1-or-later
/* Opens and closes displays. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "internal.h"

const char *textlcd_version(void)
{
	return TEXTLCD_VERSION;
}

static int open_mode(unsigned int flags)
{
	switch (flags) {
	case 0:
		return O_RDWR;
	case TEXTLCD_OPEN_READ_ONLY:
		return O_RDONLY;
	case TEXTLCD_OPEN_REPLACE:
		return O_RDWR | O_TRUNC;
	default:
		return fail_with(EINVAL);
	}
}

/* In place of a closed standard stream, the display would get the program's messages. */
static int avoid_standard_streams(int fd)
{
	int moved, error;

	if (fd < 0 || fd > STDERR_FILENO)
		return fd;
	moved = fcntl(fd, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
	error = errno;
	close(fd);
	errno = error;
	return moved;
}

/* Looks first, since opening would empty a plain file and hang on a FIFO. */
static int open_device(const char *path, int mode)
{
	struct stat status;

	if (stat(path, &status))
		return -1;
	if (!S_ISCHR(status.st_mode))
		return fail_with(ENOTTY);
	return avoid_standard_streams(open(path, mode | O_CLOEXEC | O_NOCTTY));
}

static struct textlcd *open_path(const char *path, int mode)
{
	size_t size = strlen(path) + 1;
	struct textlcd *lcd = malloc(sizeof(*lcd) + size);
	struct textlcd_info info;

	if (!lcd)
		return NULL;
	memcpy(lcd->path, path, size);
	lcd->fd = open_device(path, mode);
	if (lcd->fd >= 0 && !textlcd_get_info(lcd, &info))
		return lcd;

	/* Other drivers refuse an ioctl that they do not know in many ways. */
	if (lcd->fd >= 0 && errno != ENODEV)
		errno = ENOTTY;
	textlcd_close(lcd);
	return NULL;
}

struct textlcd *textlcd_open(const char *name, unsigned int flags)
{
	int mode = open_mode(flags);
	char path[32];
	int number;

	if (mode < 0)
		return NULL;
	if (name && strchr(name, '/'))
		return open_path(name, mode);

	number = find_display(name);
	if (number < 0)
		return NULL;
	snprintf(path, sizeof(path), "/dev/lcd%d", number);
	return open_path(path, mode);
}

void textlcd_close(struct textlcd *lcd)
{
	int error = errno;

	if (lcd && lcd->fd >= 0)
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

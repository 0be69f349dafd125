// SPDX-License-Identifier: GPL-2.0
/* Reads /sys, /proc, /etc and the rest, under the directory that --root names. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "root.h"

/* The text that the calling function's format and arguments make. */
#define FORMATTED ({					\
	va_list args_;					\
	char *text_;					\
							\
	va_start(args_, format);			\
	text_ = vtext_of(format, args_);		\
	va_end(args_);					\
	text_;						\
})

/* The root is the working directory, so that its own name is never taken for a pattern. */
void root_set(const char *directory)
{
	if (chdir(directory))
		die("cannot examine %s: %s", directory, strerror(errno));
}

char *root_path(const char *format, ...)
{
	return text_of(".%s", FORMATTED);
}

bool root_has(const char *format, ...)
{
	return !access(root_path("%s", FORMATTED), F_OK);
}

char *root_read(size_t *size, const char *format, ...)
{
	FILE *file = fopen(root_path("%s", FORMATTED), "re"), *copy;
	char *content, chunk[BUFSIZ];
	size_t length;

	*size = 0;
	if (!file)
		return NULL;
	copy = allocated(open_memstream(&content, size));
	while ((length = fread(chunk, 1, sizeof(chunk), file)))
		fwrite(chunk, 1, length, copy);
	fclose(file);
	return allocated(fclose(copy) ? NULL : content);
}

char *root_line(const char *format, ...)
{
	size_t size;
	char *content = root_read(&size, "%s", FORMATTED) ?: "";

	return text_of("%.*s", (int)strcspn(content, "\n"), content);
}

char *root_link(const char *format, ...)
{
	char target[PATH_MAX] = "";

	if (readlink(root_path("%s", FORMATTED), target, sizeof(target) - 1) < 0)
		return NULL;
	return file_name(target);
}

char *root_real_path(const char *format, ...)
{
	return realpath(root_path("%s", FORMATTED), NULL) ?: "";
}

char **root_glob(const char *format, ...)
{
	static char *none;
	glob_t found;

	if (glob(root_path("%s", FORMATTED), 0, NULL, &found))
		return &none;
	for (size_t i = 0; i < found.gl_pathc; i++)
		found.gl_pathv[i] += strlen(".");
	return found.gl_pathv;
}

int root_write(const char *path, const char *value)
{
	int fd = open(root_path("%s", path), O_WRONLY | O_CLOEXEC);
	int error;

	if (fd < 0)
		return errno;
	error = write(fd, value, strlen(value)) < 0 ? errno : 0;
	close(fd);
	return error;
}

void root_lock(const char *directory, mode_t mode)
{
	int fd;

	if (mkdir(root_path("%s", directory), mode) && errno != EEXIST)
		die("cannot make %s: %s", directory, strerror(errno));
	fd = open(root_path("%s", directory), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (fd < 0 || flock(fd, LOCK_EX))
		die("cannot lock %s: %s", directory, strerror(errno));
}

char *root_grep(const char *path, const char *expression)
{
	size_t size;
	char *rest = root_read(&size, "%s", path), *line;
	regex_t regex;

	if (regcomp(&regex, expression, REG_EXTENDED | REG_NOSUB))
		die("cannot search for %s", expression);
	while ((line = strsep(&rest, "\r\n")) && regexec(&regex, line, 0, NULL, 0))
		;
	regfree(&regex);
	return line;
}

/* Since Bookworm, /boot/config.txt may be a stub that the firmware never reads. */
const char *root_boot_directory(void)
{
	if (root_has("/boot/firmware/config.txt"))
		return "/boot/firmware";
	return root_has("/boot/config.txt") ? "/boot" : NULL;
}

bool root_is_raspberry_pi(void)
{
	return root_grep(DEVICE_TREE "/compatible", "^raspberrypi,");
}

// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <fcntl.h>
#include <libgen.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "listener.h"

static struct sockaddr_un address = { .sun_family = AF_UNIX };
static char own_directory[PATH_MAX];
static struct stat own_file;

const char *listener_path(void)
{
	return address.sun_path;
}

/* Someone may have deleted it, and another display may have the name by now. */
static void remove_files(void)
{
	struct stat now;

	if (!lstat(address.sun_path, &now) && now.st_ino == own_file.st_ino)
		unlink(address.sun_path);
	if (*own_directory)
		rmdir(own_directory);
}

static void set_address(const char *directory, const char *name)
{
	char whole[PATH_MAX];

	if (!realpath(directory, whole))
		err(EXIT_FAILURE, "cannot make a socket in %s", directory);
	if (snprintf(address.sun_path, sizeof(address.sun_path), "%s/%s", whole, name) >=
	    sizeof(address.sun_path))
		errx(EXIT_FAILURE,
		     "%s/%s is too long for a socket; use --socket with up to %zu bytes", whole,
		     name, sizeof(address.sun_path) - 1);
}

static void make_own_directory(void)
{
	const char *parent = getenv("TMPDIR");

	if (!parent || !*parent)
		parent = "/tmp";
	snprintf(own_directory, sizeof(own_directory), "%s/textlcd-XXXXXX", parent);
	if (!mkdtemp(own_directory))
		err(EXIT_FAILURE, "cannot make a socket in %s", parent);
}

/* A display that was killed leaves its socket behind. Anything else is not ours to remove. */
static void remove_stale_socket(void)
{
	struct stat status;
	int probe;

	if (lstat(address.sun_path, &status))
		return;
	if (!S_ISSOCK(status.st_mode))
		errx(EXIT_FAILURE, "%s exists and is not a socket; use another path",
		     address.sun_path);

	probe = socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK, 0);
	if (!connect(probe, (struct sockaddr *)&address, sizeof(address)) || errno != ECONNREFUSED)
		errx(EXIT_FAILURE, "%s is in use; stop its program, or use another path",
		     address.sun_path);
	close(probe);
	unlink(address.sun_path);
}

static int bind_and_listen(void)
{
	int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
	mode_t usual = umask(0177);

	if (fd < 0 || bind(fd, (struct sockaddr *)&address, sizeof(address)) ||
	    lstat(address.sun_path, &own_file) || listen(fd, SOMAXCONN))
		err(EXIT_FAILURE, "cannot make the socket %s", address.sun_path);
	umask(usual);
	return fd;
}

int listener_open(const char *path)
{
	const char *directory = own_directory;
	int fd, lock;

	atexit(remove_files);
	if (path)
		directory = dirname(strdupa(path));
	else
		make_own_directory();
	set_address(directory, path ? basename(strdupa(path)) : "lcd");

	/* Until it listens, another display that is starting would take it for stale. */
	lock = open(directory, O_RDONLY | O_DIRECTORY);
	flock(lock, LOCK_EX);
	remove_stale_socket();
	fd = bind_and_listen();
	close(lock);
	return fd;
}

// SPDX-License-Identifier: GPL-2.0
/* The sockets that clients connect to: those from systemd, or else one of our own. */
#include <arpa/inet.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "options.h"

#define FIRST_PASSED_FD 3

static unsigned int take_passed_sockets(int fds[MOST_LISTENERS])
{
	int count = atoi(getenv("LISTEN_FDS") ?: "0");

	if (count <= 0 || atoi(getenv("LISTEN_PID") ?: "0") != getpid())
		return 0;
	if (count > MOST_LISTENERS)
		errx(EXIT_FAILURE, "the socket unit may have %u addresses", MOST_LISTENERS);
	for (int i = 0; i < count; i++) {
		fds[i] = FIRST_PASSED_FD + i;
		if (fcntl(fds[i], F_SETFL, O_NONBLOCK))
			err(EXIT_FAILURE, "cannot use the socket that was passed");
	}
	return count;
}

static int listen_on(const char *text, int port)
{
	struct sockaddr_in v4 = { AF_INET, htons(port) };
	struct sockaddr_in6 v6 = { AF_INET6, htons(port) };
	bool is_v4 = inet_pton(AF_INET, text, &v4.sin_addr) == 1;
	struct sockaddr *address = is_v4 ? (struct sockaddr *)&v4 : (struct sockaddr *)&v6;
	int fd;

	if (!is_v4 && inet_pton(AF_INET6, text, &v6.sin6_addr) != 1)
		errx(EXIT_USAGE, "--bind cannot be '%s'; use an address, such as 127.0.0.1", text);
	fd = socket(address->sa_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
	if (fd < 0 || setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, &(int){ 1 }, sizeof(int)) ||
	    bind(fd, address, is_v4 ? sizeof(v4) : sizeof(v6)) || listen(fd, SOMAXCONN))
		errx(EXIT_FAILURE, "cannot listen on %s port %d: %s%s", text, port, strerror(errno),
		     errno == EADDRINUSE ? "; stop LCDd, or textlcd-lcdproc.socket" : "");
	return fd;
}

unsigned int open_listeners(const struct options *options, int fds[MOST_LISTENERS])
{
	unsigned int count = take_passed_sockets(fds);

	if (count)
		return count;
	fds[0] = listen_on(options->address, options->port);
	return 1;
}

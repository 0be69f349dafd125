// SPDX-License-Identifier: GPL-2.0
/* For the commands that wait, and must tidy up before they end. */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "lcdctl.h"

static int diverted = -1;

/* From now on, a signal that would end the program makes the returned file readable. */
int divert_signals(void)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	struct sigaction action;
	sigset_t signals;

	sigemptyset(&signals);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		if (!sigaction(endings[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&signals, endings[i]);
	diverted = signalfd(-1, &signals, SFD_CLOEXEC);
	if (diverted < 0 || sigprocmask(SIG_BLOCK, &signals, NULL))
		die("cannot catch signals: %s", strerror(errno));
	return diverted;
}

/* A line of standard input, cut to fit. Returns false on such a signal, or at the end. */
bool read_line(char *line, size_t size)
{
	struct pollfd watch[] = {
		{ .fd = diverted, .events = POLLIN },
		{ .fd = STDIN_FILENO, .events = POLLIN },
	};
	size_t length = 0;
	char typed;

	fflush(stdout);
	for (;;) {
		if (poll(watch, ARRAY_SIZE(watch), -1) < 0 || watch[0].revents ||
		    read(STDIN_FILENO, &typed, 1) != 1)
			return false;
		if (typed == '\n')
			break;
		if (length + 1 < size)
			line[length++] = typed;
	}
	line[length] = '\0';
	return true;
}

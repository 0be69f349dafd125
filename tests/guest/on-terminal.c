// SPDX-License-Identifier: GPL-2.0
/*
 * on-terminal [--typing] COLUMNS COMMAND...
 *
 * Runs a command on a raw terminal of that width, and copies out what it prints.
 * With --typing the terminal is an ordinary one, and standard input is its keyboard.
 */

#include <poll.h>
#include <pty.h>
#include <signal.h>

#include "../fixture/util.h"

static bool copy(int from, int to)
{
	char bytes[BUFSIZ];
	ssize_t length = read(from, bytes, sizeof(bytes));

	return length > 0 && MUST(write(to, bytes, length));
}

int main(int argc, char **argv)
{
	bool typing = argc > 1 && !strcmp(argv[1], "--typing");
	struct winsize size = { .ws_col = argc > 2 + typing ? atoi(argv[1 + typing]) : 0 };
	struct pollfd watch[] = { { .events = POLLIN }, { typing ? STDIN_FILENO : -1, POLLIN } };
	struct termios raw = { };

	if (!size.ws_col)
		errx(2, "use [--typing] COLUMNS COMMAND...");
	if (!MUST(forkpty(&watch[0].fd, NULL, typing ? NULL : &raw, &size))) {
		/* A shell has its background jobs ignore this. */
		signal(SIGINT, SIG_DFL);
		MUST(execvp(argv[2 + typing], argv + 2 + typing));
	}

	for (;;) {
		MUST(poll(watch, ARRAY_SIZE(watch), -1));
		if (watch[1].revents && !copy(STDIN_FILENO, watch[0].fd))
			watch[1].fd = -1;
		if (watch[0].revents && !copy(watch[0].fd, STDOUT_FILENO))
			return 0;
	}
}

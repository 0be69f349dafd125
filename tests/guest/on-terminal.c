// SPDX-License-Identifier: GPL-2.0
/*
 * on-terminal COLUMNS COMMAND...
 *
 * Runs a command on a raw terminal of that width, and copies out what it prints.
 */

#include <pty.h>

#include "../fixture/util.h"

int main(int argc, char **argv)
{
	struct winsize size = { .ws_col = argc > 2 ? atoi(argv[1]) : 0 };
	struct termios raw = { };
	char bytes[BUFSIZ];
	ssize_t length;
	int master;

	if (!size.ws_col)
		errx(2, "use COLUMNS COMMAND...");
	if (!MUST(forkpty(&master, NULL, &raw, &size)))
		MUST(execvp(argv[2], argv + 2));
	while ((length = read(master, bytes, sizeof(bytes))) > 0)
		MUST(write(STDOUT_FILENO, bytes, length));
	return 0;
}

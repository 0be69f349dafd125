// SPDX-License-Identifier: GPL-2.0
/* The arrow keys, Enter and Escape, from the terminal that the program was started on. */
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "keys.h"

#define ESC		0x1b
#define ESCAPE_GAP_MS	50

static struct termios before;
static int terminal;

static void restore(void)
{
	tcsetattr(terminal, TCSANOW, &before);
}

int key_terminal_open(void)
{
	struct termios raw;

	terminal = open("/dev/tty", O_RDWR | O_CLOEXEC);
	if (terminal < 0 || tcgetpgrp(terminal) != getpgrp() || tcgetattr(terminal, &before))
		return -1;

	raw = before;
	raw.c_lflag &= ~(ICANON | ECHO);
	raw.c_cc[VMIN] = 1;
	raw.c_cc[VTIME] = 0;
	atexit(restore);
	tcsetattr(terminal, TCSANOW, &raw);
	return terminal;
}

/* Returns 0 if nothing comes. */
static char next_soon(int fd)
{
	char typed;

	if (poll(&(struct pollfd){ fd, POLLIN }, 1, ESCAPE_GAP_MS) != 1 || read(fd, &typed, 1) != 1)
		return 0;
	return typed;
}

static struct key after_escape(int fd)
{
	char typed = next_soon(fd);

	if (typed != '[' && typed != 'O')
		return (struct key){ typed ? ACTION_NONE : ACTION_CANCEL };
	do
		typed = next_soon(fd);
	while (typed && typed < '@');

	switch (typed) {
	case 'A':
		return (struct key){ ACTION_MOVE, -1 };
	case 'B':
		return (struct key){ ACTION_MOVE, 1 };
	case 'C':
		return (struct key){ ACTION_CHOOSE };
	case 'D':
		return (struct key){ ACTION_CANCEL };
	default:
		return (struct key){};
	}
}

struct key key_terminal_read(int fd)
{
	char typed;

	if (read(fd, &typed, 1) != 1)
		return (struct key){ ACTION_CANCEL };

	switch (typed) {
	case ESC:
		return after_escape(fd);
	case 'k':
		return (struct key){ ACTION_MOVE, -1 };
	case 'j':
		return (struct key){ ACTION_MOVE, 1 };
	case '\n':
	case '\r':
		return (struct key){ ACTION_CHOOSE };
	case 'q':
		return (struct key){ ACTION_CANCEL };
	default:
		return (struct key){};
	}
}

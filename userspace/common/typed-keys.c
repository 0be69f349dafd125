// SPDX-License-Identifier: GPL-2.0

#include <linux/textlcd.h>
#include <poll.h>
#include <unistd.h>

#include "typed-keys.h"

#define ESC		0x1b
#define ESCAPE_GAP_MS	50

/* Returns 0 if nothing comes. */
static unsigned char next_soon(int fd)
{
	unsigned char typed;

	if (poll(&(struct pollfd){ fd, POLLIN }, 1, ESCAPE_GAP_MS) != 1 || read(fd, &typed, 1) != 1)
		return 0;
	return typed;
}

static int after_escape(int fd)
{
	unsigned char typed = next_soon(fd);

	if (typed != '[' && typed != 'O')
		return !typed || typed == ESC ? TEXTLCD_KEY_BACK : 0;
	do
		typed = next_soon(fd);
	while (typed && typed < '@');

	switch (typed) {
	case 'A':
		return TEXTLCD_KEY_UP;
	case 'B':
		return TEXTLCD_KEY_DOWN;
	case 'C':
		return TEXTLCD_KEY_RIGHT;
	case 'D':
		return TEXTLCD_KEY_LEFT;
	default:
		return 0;
	}
}

int read_typed_key(int fd)
{
	unsigned char typed;

	if (read(fd, &typed, 1) != 1)
		return -1;

	switch (typed) {
	case ESC:
		return after_escape(fd);
	case 'k':
		return TEXTLCD_KEY_UP;
	case 'j':
		return TEXTLCD_KEY_DOWN;
	case '\n':
	case '\r':
		return TEXTLCD_KEY_SELECT;
	case 'q':
		return TEXTLCD_KEY_BACK;
	default:
		return 0;
	}
}

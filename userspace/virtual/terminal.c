// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdarg.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "../common/typed-keys.h"
#include "draw.h"
#include "terminal.h"

#define HIDE_CURSOR	"\033[?25l"
#define SHOW_CURSOR	"\033[?25h"
#define ERASE_BELOW	"\033[J"

/* Fewer than half blocks take for a cell, and enough for braille */
#define NARROW_COLUMNS_PER_CELL	4

static struct termios before;
static bool known, taken, readable, stale;
static int lines_drawn;

bool terminal_can_draw(void)
{
	return isatty(STDOUT_FILENO) && strcmp(getenv("TERM") ?: "", "dumb");
}

static bool is_in_background(void)
{
	pid_t foreground = tcgetpgrp(STDOUT_FILENO);

	return foreground > 0 && foreground != getpgrp();
}

/* With flow control on, a stray Ctrl-S would stop every client. */
void terminal_take(void)
{
	struct termios raw;

	if (is_in_background() || (!known && tcgetattr(STDOUT_FILENO, &before)))
		return;
	known = true;
	raw = before;
	raw.c_iflag &= ~IXON;
	raw.c_lflag &= ~(ICANON | ECHO);
	raw.c_cc[VMIN] = 0;
	raw.c_cc[VTIME] = 0;
	tcsetattr(STDOUT_FILENO, TCSANOW, &raw);
	fputs(HIDE_CURSOR, stdout);
	taken = true;
	readable = true;
	stale = true;
}

/* The last picture stays. A shell that has the terminal already has set its own modes. */
void terminal_give_back(void)
{
	if (!taken)
		return;
	fputs(SHOW_CURSOR, stdout);
	fflush(stdout);
	if (!is_in_background())
		tcsetattr(STDOUT_FILENO, TCSANOW, &before);
	taken = false;
	lines_drawn = 0;
}

int terminal_fd(void)
{
	return taken && readable ? STDOUT_FILENO : -1;
}

/* A read finds nothing if another program has taken what was typed. */
unsigned int terminal_read(bool hung_up)
{
	int key;

	errno = 0;
	key = read_typed_key(STDOUT_FILENO);
	readable = (key >= 0 || !errno) && !hung_up;
	return max(key, 0);
}

bool terminal_needs_drawing(void)
{
	return taken && stale;
}

void terminal_invalidate(void)
{
	stale = true;
}

static void go_to_top(void)
{
	if (lines_drawn)
		printf("\r\033[%dA", lines_drawn);
}

static void erase_picture(void)
{
	go_to_top();
	if (lines_drawn)
		fputs(ERASE_BELOW, stdout);
	lines_drawn = 0;
	stale = true;
}

/* The cursor cannot go back to a line that has scrolled away, so a low terminal gets braille. */
static unsigned int columns_for(const struct textlcd_frame *frame)
{
	unsigned int narrow = NARROW_COLUMNS_PER_CELL * (frame->geometry.cols + 1);
	struct winsize size = { };

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	if (size.ws_row && size.ws_row <= 5 * frame->geometry.rows + 3)
		return min_t(unsigned int, narrow, size.ws_col);
	return size.ws_col;
}

/* A picture of the same size overwrites the last, which does not flicker. */
void terminal_draw(const struct textlcd_frame *frame, const char *rom)
{
	static struct textlcd_geometry last_geometry;
	static unsigned int last_columns;
	unsigned int columns = columns_for(frame);

	if (!taken)
		return;
	if (columns != last_columns ||
	    memcmp(&frame->geometry, &last_geometry, sizeof(last_geometry)))
		erase_picture();
	last_geometry = frame->geometry;
	last_columns = columns;

	go_to_top();
	lines_drawn = draw_terminal(stdout, frame, rom, columns, !*(getenv("NO_COLOR") ?: ""));
	fflush(stdout);
	stale = false;
}

/* The text takes lines of its own. */
void terminal_print(const char *text, size_t length)
{
	erase_picture();
	fwrite(text, 1, length, stdout);
	if (text[length - 1] != '\n')
		putchar('\n');
	fflush(stdout);
}

void terminal_warn(const char *format, ...)
{
	va_list args;

	erase_picture();
	fflush(stdout);
	va_start(args, format);
	vwarnx(format, args);
	va_end(args);
}

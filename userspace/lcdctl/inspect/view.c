// SPDX-License-Identifier: GPL-2.0
/* lcdctl view: draws in the terminal what the panel should show. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../display.h"
#include "draw.h"

/* A flood of writes is drawn at about the rate that a panel could show it. */
#define FRAME_US 40000

static bool wants_color(const struct args *args)
{
	enum { AUTO, ALWAYS };
	static const char *const choices[] = { "auto", "always", "never", NULL };
	unsigned int choice = parse_choice("--color", args->option[OPT_COLOR], choices);

	if (choice != AUTO)
		return choice == ALWAYS;
	return isatty(STDOUT_FILENO) && !*(getenv("NO_COLOR") ?: "") &&
	       strcmp(getenv("TERM") ?: "", "dumb");
}

/* Returns the lines printed. The ROM can be changed at any time, so ask again. */
static int draw(struct display *display, bool color)
{
	struct winsize terminal = { };
	struct textlcd_frame frame;
	int lines;

	display_check(display, textlcd_get_frame(display->lcd, &frame));
	display_check(display, textlcd_get_info(display->lcd, &display->info));
	ioctl(STDOUT_FILENO, TIOCGWINSZ, &terminal);
	lines = draw_terminal(stdout, &frame, display->info.rom, terminal.ws_col, color);
	flush_output();
	return lines;
}

static int run_view(const struct args *args)
{
	static char buffer[1 << 17];
	bool color = wants_color(args);
	struct display display;
	int lines;

	/* One write for each picture, so that it does not flicker. */
	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	display_open(&display, args, TEXTLCD_OPEN_READ_ONLY);
	lines = draw(&display, color);
	while (args->option[OPT_FOLLOW]) {
		usleep(FRAME_US);
		display_check(&display, textlcd_wait(display.lcd, -1));
		if (isatty(STDOUT_FILENO))
			printf("\r\033[%dA\033[J", lines);
		else
			putchar('\n');
		lines = draw(&display, color);
	}
	return display_close(&display);
}

const struct command view_command = {
	.name = "view",
	.summary = "Draw the display in the terminal, dot by dot",
	.example = "lcdctl view --follow",
	.options = BIT(OPT_FOLLOW) | BIT(OPT_COLOR),
	.run = run_view,
};

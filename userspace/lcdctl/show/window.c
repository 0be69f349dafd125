// SPDX-License-Identifier: GPL-2.0
/* lcdctl window: a command's output, in a window that lasts as long as the command. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "../strutil.h"
#include "write.h"

/* As a shell has them */
#define EXIT_CANNOT_RUN	127
#define EXIT_SIGNAL	128

/* Of one run's output, this much is held back until the command ends. */
#define LONGEST_FRAME	65536

/* Gives the pipe from which the command's output can be read. */
static pid_t start(const struct args *args, const struct area *area, int *output)
{
	int ends[2];
	pid_t child;

	if (pipe2(ends, O_CLOEXEC))
		die("cannot make a pipe: %s", strerror(errno));
	child = fork();
	if (child < 0)
		die("cannot run %s: %s", args->operands[0], strerror(errno));
	if (child) {
		close(ends[1]);
		*output = ends[0];
		return child;
	}

	prctl(PR_SET_PDEATHSIG, SIGTERM);
	setenv("COLUMNS", text_of("%u", area->width), 1);
	setenv("LINES", text_of("%u", area->height), 1);
	dup2(ends[1], STDOUT_FILENO);
	args->operands[args->count] = NULL;
	execvp(args->operands[0], args->operands);
	warn("cannot run %s", args->operands[0]);
	_exit(EXIT_CANNOT_RUN);
}

static int finish(pid_t child)
{
	int status;

	if (waitpid(child, &status, 0) != child)
		die("cannot wait for the command: %s", strerror(errno));
	return WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_SIGNAL + WTERMSIG(status);
}

/* Shows what is in @fd, and then what is in @next_fd unless that is 0. It closes both. */
static void show_output(const struct args *args, const struct display *display,
			const struct area *area, int fd, int next_fd)
{
	struct input input;

	input_from_fd(&input, args, fd, "the command's output");
	input.text.decoder.source.next_fd = next_fd;
	write_input(args, display, area, &input);
}

static int run_once(const struct args *args, const struct display *display, const struct area *area)
{
	int output;
	pid_t child = start(args, area, &output);

	show_output(args, display, area, output, 0);
	return finish(child);
}

/* Moves @output to @frame until @child has ended, or the frame is full. Returns true if it is. */
static bool gather(pid_t child, int output, int frame)
{
	/* In this order, poll() cannot see the end and miss what was printed before it. */
	struct pollfd watch[] = {
		{ .fd = syscall(SYS_pidfd_open, child, 0), .events = POLLIN },
		{ .fd = output, .events = POLLIN },
	};
	ssize_t room = LONGEST_FRAME, moved;

	while (room) {
		if (watch[0].fd < 0 || poll(watch, ARRAY_SIZE(watch), -1) < 0)
			die("cannot wait for the command: %s", strerror(errno));
		if (!watch[1].revents)
			break;
		moved = splice(output, NULL, frame, NULL, room, 0);
		if (moved < 0)
			die("cannot keep the command's output: %s", strerror(errno));
		if (!moved)
			watch[1].fd = -1;
		room -= moved;
	}
	close(watch[0].fd);
	return !room;
}

static void show_frame(const struct args *args, const struct display *display,
		       const struct area *area, int frame, int rest)
{
	lseek(frame, 0, SEEK_SET);
	display_hold(display, true);
	display_check(display, textlcd_clear(display->lcd));
	show_output(args, display, area, frame, rest);
	display_hold(display, false);
}

/* The last frame stays until the next is complete. Longer output shows as it comes. */
static int run_for_frame(const struct args *args, const struct display *display,
			 const struct area *area)
{
	int status, output, frame = memfd_create("frame", MFD_CLOEXEC);
	pid_t child;

	if (frame < 0)
		die("cannot keep the command's output: %s", strerror(errno));
	child = start(args, area, &output);
	if (gather(child, output, frame)) {
		show_frame(args, display, area, frame, output);
		return finish(child);
	}

	close(output);
	status = finish(child);
	if (status != EXIT_CANNOT_RUN)
		show_frame(args, display, area, frame, 0);
	return status;
}

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* The runs keep to their beat, or a clock would skip a second now and then. */
static int run_every(const struct args *args, const struct display *display,
		     const struct area *area, unsigned int every_ms)
{
	struct pollfd gone = { .fd = textlcd_fd(display->lcd) };
	long long first = now_ms();

	while (run_for_frame(args, display, area) != EXIT_CANNOT_RUN)
		if (poll(&gone, 1, every_ms - (now_ms() - first) % every_ms) > 0)
			display_check(display, textlcd_sync(display->lcd));
	return EXIT_CANNOT_RUN;
}

static int run_window(const struct args *args)
{
	const char *every = args->option[OPT_EVERY];
	unsigned int every_ms = every ? parse_ms("--every", every, 0.1, LONGEST_SECONDS) : 0;
	struct textlcd_window window = {
		.priority = args->option[OPT_TURN] ? TEXTLCD_PRIORITY_PAGE :
						     TEXTLCD_PRIORITY_WINDOW,
	};
	struct display display;
	struct area area;
	int status;

	if (!args->count)
		die_usage("name a command, as in 'lcdctl window --every 1 -- date +%%T'");
	options_exclude(args, OPT_ESCAPES, BIT(OPT_ALIGN) | BIT(OPT_SCROLL));
	write_parse_area(&area, args);
	window_parse(&window, args);
	display_open(&display, args, 0);
	window_open(&window, &display, &area);

	if (every)
		status = run_every(args, &display, &area, every_ms);
	else
		status = run_once(args, &display, &area);
	display_close(&display);
	return status;
}

const struct command window_command = {
	.name = "window",
	.operands = "-- COMMAND [ARGUMENT...]",
	.summary = "Show a command's output in a window, or as a page",
	.example = "lcdctl window --at 11,0 --height 1 --every 1 -- date +%R",
	.options = AREA_OPTIONS | WRITE_OPTIONS | BIT(OPT_ENCODING) | BIT(OPT_PRIORITY) |
		   BIT(OPT_TURN) | BIT(OPT_EVERY) | BIT(OPT_QUIET),
	.max_operands = ANY_OPERANDS,
	.run = run_window,
};

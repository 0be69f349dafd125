// SPDX-License-Identifier: GPL-2.0
/* lcdctl window: a command's output, in a window that lasts as long as the command. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/timerfd.h>
#include <time.h>
#include <unistd.h>

#include "../strutil.h"
#include "figure.h"
#include "keeper.h"
#include "write.h"

/* Of one run's output, this much is held back until the command ends. */
#define LONGEST_FRAME	65536

/* No read of the output takes less than this, if there is that much. */
#define LEAST_READ	1024

struct run {
	const struct args *args;
	struct display display;
	struct area area;
	unsigned int limit_ms;
	pid_t keeper;
	int keeper_fd;		/* -1 once it has ended */
	int output;
	unsigned int reads_left;	/* from then on */
};

/* Returns false if the command cannot be run. */
static bool start(struct run *run)
{
	run->keeper = keeper_start(run->args->operands, run->limit_ms, textlcd_fd(run->display.lcd),
				   &run->output);
	if (run->keeper < 0)
		return false;
	run->keeper_fd = syscall(SYS_pidfd_open, run->keeper, 0);
	if (run->keeper_fd < 0)
		die("cannot wait for the command: %s", strerror(errno));
	return true;
}

/* Returns whether @first can be read, or else @second. Ends the program if the display goes. */
static bool await_either(const struct run *run, int first, int second)
{
	struct pollfd watch[] = {
		{ .fd = first, .events = POLLIN },
		{ .fd = second, .events = POLLIN },
		{ .fd = textlcd_fd(run->display.lcd) },
	};

	if (poll(watch, ARRAY_SIZE(watch), -1) < 0)
		die("cannot wait for the command: %s", strerror(errno));
	if (watch[2].revents)
		display_check(&run->display, textlcd_sync(run->display.lcd));
	return watch[0].revents;
}

static unsigned int unread_bytes(const struct run *run)
{
	int count = 0;

	ioctl(run->output, FIONREAD, &count);
	return count;
}

/* The output ends with the command, even if a child that it left keeps the pipe, or floods it. */
static bool await_output(void *producer)
{
	struct run *run = producer;

	if (run->keeper_fd >= 0) {
		if (!await_either(run, run->keeper_fd, run->output))
			return true;
		close(run->keeper_fd);
		run->keeper_fd = -1;
		run->reads_left = unread_bytes(run) / LEAST_READ + 1;
	}
	if (!run->reads_left || !unread_bytes(run))
		return false;
	run->reads_left--;
	return true;
}

static int finish(struct run *run)
{
	static bool warned;
	int status;

	if (run->keeper_fd >= 0) {
		await_either(run, run->keeper_fd, -1);
		close(run->keeper_fd);
	}
	status = keeper_wait(run->keeper);
	if (status == EXIT_TIMED_OUT && run->limit_ms && !warned) {
		warnx("%s took longer than --timeout, and was ended", run->args->operands[0]);
		warned = true;
	}
	return status;
}

/* Shows what is in @frame, unless that is 0, and then the rest of the output. It closes both. */
static void show_output(struct run *run, int frame)
{
	struct input input;
	struct byte_source *source = &input.text.decoder.source;

	input_from_fd(&input, run->args, frame ?: run->output, "the command's output");
	input.text.obeys = OBEYS_TERMINAL;
	source->next_fd = frame ? run->output : 0;
	source->await = await_output;
	source->producer = run;
	write_input(run->args, &run->display, &run->area, &input);
}

static int run_once(struct run *run)
{
	if (!start(run))
		return EXIT_CANNOT_RUN;
	await_either(run, run->keeper_fd, run->output);
	if (unread_bytes(run))
		show_output(run, 0);
	return finish(run);
}

/* Returns a file with the output until the command has ended, or the frame is full. */
static int gather(struct run *run)
{
	int frame = memfd_create("frame", MFD_CLOEXEC);
	ssize_t room = LONGEST_FRAME, moved = 1;

	for (; room && moved && await_output(run); room -= moved) {
		moved = splice(run->output, NULL, frame, NULL, room, 0);
		if (moved < 0)
			die("cannot keep the command's output: %s", strerror(errno));
	}
	if (lseek(frame, 0, SEEK_SET))
		die("cannot keep the command's output: %s", strerror(errno));
	return frame;
}

/* The last frame stays until the next is complete. Longer output shows as it comes. */
static void show_frame(struct run *run)
{
	int frame = gather(run);
	struct stat status;

	/* No output, no window. A driver from before 1.3 cannot hide it, and shows it blank. */
	if (!fstat(frame, &status) && !status.st_size && !textlcd_hide(run->display.lcd)) {
		close(frame);
		close(run->output);
		return;
	}
	display_hold(&run->display, true);
	display_check(&run->display, textlcd_clear(run->display.lcd));
	show_output(run, frame);
	display_hold(&run->display, false);
	textlcd_show(run->display.lcd, 0);
}

/* The runs keep to their beat, or a clock would skip a second now and then. */
static int run_every(struct run *run, unsigned int every_ms)
{
	int timer = timerfd_create(CLOCK_BOOTTIME, TFD_CLOEXEC);
	long long first = now_ms();

	while (start(run)) {
		struct itimerspec next = { };
		unsigned int ms;

		show_frame(run);
		finish(run);
		ms = every_ms - (now_ms() - first) % every_ms;
		next.it_value = (struct timespec){ ms / 1000, ms % 1000 * 1000000 };
		if (timerfd_settime(timer, 0, &next, NULL))
			die("cannot wait for the next run: %s", strerror(errno));
		await_either(run, timer, -1);
	}
	return EXIT_CANNOT_RUN;
}

/* A program that draws a whole screen then uses only the escapes that a window obeys. */
static void describe_terminal(const struct area *area)
{
	setenv("TERM", "textlcd", 1);
	setenv(WINDOW_VARIABLE, text_of("%ux%u", area->width, area->height), 1);
	setenv("COLUMNS", text_of("%u", area->width), 1);
	setenv("LINES", text_of("%u", area->height), 1);
}

static int run_window(const struct args *args)
{
	const char *every = args->option[OPT_EVERY], *limit = args->option[OPT_TIMEOUT];
	unsigned int every_ms = every ? parse_ms("--every", every, 0.1, LONGEST_SECONDS) : 0;
	struct textlcd_window window = {
		.priority = args->option[OPT_TURN] ? TEXTLCD_PRIORITY_PAGE :
						     TEXTLCD_PRIORITY_WINDOW,
	};
	struct run run = {
		.args = args,
		.limit_ms = limit ? parse_ms("--timeout", limit, 0.1, LONGEST_SECONDS) : 0,
	};
	int status;

	if (!args->count)
		die_usage("name a command, as in 'lcdctl window --every 1 -- date +%%T'");
	options_exclude(args, OPT_ESCAPES, BIT(OPT_ALIGN) | BIT(OPT_SCROLL));
	write_parse_area(&run.area, args);
	window_parse(&window, args);
	display_open(&run.display, args, 0);
	window_open(&window, &run.display, &run.area);
	describe_terminal(&run.area);
	args->operands[args->count] = NULL;

	status = every ? run_every(&run, every_ms) : run_once(&run);
	display_close(&run.display);
	return status;
}

const struct command window_command = {
	.name = "window",
	.operands = "-- COMMAND [ARGUMENT...]",
	.summary = "Show a command's output in a window, or as a page",
	.example = "lcdctl window --at 11,0 --height 1 --every 1 -- date +%R",
	.options = AREA_OPTIONS | WRITE_OPTIONS | BIT(OPT_ENCODING) | BIT(OPT_PRIORITY) |
		   BIT(OPT_TURN) | BIT(OPT_EVERY) | BIT(OPT_TIMEOUT) | BIT(OPT_QUIET),
	.max_operands = ANY_OPERANDS,
	.run = run_window,
};

// SPDX-License-Identifier: GPL-2.0
/* textlcd-status: one loop that finds the display, takes the signals and runs the pages. */
#include <err.h>
#include <errno.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <time.h>
#include <unistd.h>

#include "../common/daemon.h"
#include "night.h"
#include "options.h"
#include "panel.h"
#include "usual-page.h"

struct program {
	struct options options;
	struct textlcd *lcd;		/* NULL while the display is away */
	struct panel panel;		/* has no config if there is no file */
	struct pollfd watches[1 + PANEL_WATCHES];
	unsigned int next_line;		/* of the usual page */
	long long usual_due;		/* when that is next drawn */
	bool has_terminal, ended;
};

/* Gives NULL if there is no file, and none was named. */
static bool read_config(const struct options *options, struct config **config)
{
	char error[LINE_SIZE];

	*config = NULL;
	if (!options->file && !options->check && access(USUAL_FILE, F_OK) && errno == ENOENT)
		return true;
	*config = config_read(options->file ?: USUAL_FILE, error);
	if (!*config)
		fprintf(stderr, "%s\n", error);
	return *config;
}

static void close_display(struct program *program)
{
	if (program->panel.config)
		panel_close_windows(&program->panel);
	textlcd_close(program->lcd);
	program->lcd = NULL;
	program->next_line = 0;
}

static int show(struct program *program, long long *next)
{
	if (!program->lcd)
		program->lcd = textlcd_open(program->options.device, 0);
	if (!program->lcd)
		return -1;
	if (program->panel.config)
		return panel_show(&program->panel, program->lcd, program->watches + 1, next);
	return usual_page_show(program->lcd, program->options.interval_ms, &program->next_line);
}

/* A clock is drawn as its second begins. */
static long long next_second(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return now_ms() + 1000 - now.tv_nsec / 1000000;
}

/* Returns when to do this again. */
static long long update(struct program *program)
{
	long long next = now_ms() + program->options.interval_ms;

	if (!program->panel.config && now_ms() < program->usual_due)
		return program->usual_due;
	program->usual_due = next;
	if (program->panel.config) {
		long long second = next_second();

		next = panel_advance(&program->panel, now_ms());
		next = second < next ? second : next;
	}
	if (show(program, &next)) {
		report_absent(program->options.device);
		close_display(program);
	} else {
		report_present(program->lcd);
	}
	return next;
}

/* The new windows open before the old ones close, so that the screen beneath does not flash. */
static void reload(struct program *program)
{
	struct textlcd *old_lcd = program->lcd;
	struct panel old = program->panel;
	struct config *config;

	if (!read_config(&program->options, &config)) {
		warnx("the pages stay as they were");
		return;
	}
	if (old.config && old_lcd)
		night_end(&old.config->night, old_lcd);
	program->lcd = NULL;
	program->panel.config = NULL;
	program->usual_due = 0;
	memset(program->watches + 1, 0, PANEL_WATCHES * sizeof(*program->watches));
	if (config)
		panel_start(&program->panel, config);
	update(program);
	panel_stop(&old, old_lcd);
	textlcd_close(old_lcd);
}

/* A terminal that has been closed means the end, and not a new file. */
static void take_signal(struct program *program)
{
	struct signalfd_siginfo info;
	int status;

	if (read(program->watches[0].fd, &info, sizeof(info)) != sizeof(info))
		return;
	if (info.ssi_signo == SIGCHLD) {
		for (pid_t job; (job = job_reap(&status)) > 0;)
			panel_job_ended(&program->panel, job, status);
	} else if (info.ssi_signo == SIGHUP && program->has_terminal == isatty(STDERR_FILENO)) {
		reload(program);
	} else if (info.ssi_signo != SIGPIPE) {
		program->ended = true;
	}
}

static void wait_until(struct program *program, long long next)
{
	long long now = now_ms();
	unsigned int count = 1;

	if (program->panel.config)
		count += panel_watch(&program->panel, program->watches + 1, now);
	if (poll(program->watches, count, next > now ? next - now : 0) < 0)
		return;
	if (program->panel.config)
		panel_serve(&program->panel, program->watches + 1, now_ms());
	if (program->watches[0].revents)
		take_signal(program);
}

/* It goes on the base screen, which is what shows once the pages have gone. */
static void say_goodbye(const char *path, const char *message)
{
	struct textlcd *lcd = textlcd_open(path, 0);

	if (!lcd || textlcd_clear(lcd) ||
	    textlcd_write_at(lcd, 0, 0, 0, TEXTLCD_ALIGN_LEFT, message) || textlcd_sync(lcd))
		warn("cannot show the last message");
	textlcd_close(lcd);
}

int main(int argc, char **argv)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGCHLD, SIGPIPE, 0 };
	static struct program program;
	struct config *config;

	setlocale(LC_TIME, "");
	options_parse(&program.options, argc, argv);
	signal(SIGCHLD, SIG_DFL);
	program.watches[0] = (struct pollfd){ signal_file(signals), POLLIN };
	if (!read_config(&program.options, &config))
		return EXIT_USAGE;
	if (program.options.check) {
		free(config);
		return EXIT_SUCCESS;
	}

	program.has_terminal = isatty(STDERR_FILENO);
	program.panel.usual_turn_ms = program.options.interval_ms;
	if (config)
		panel_start(&program.panel, config);
	while (!program.ended)
		wait_until(&program, update(&program));

	if (program.lcd)
		say_goodbye(textlcd_path(program.lcd), program.options.message);
	panel_stop(&program.panel, program.lcd);
	textlcd_close(program.lcd);
	return EXIT_SUCCESS;
}

// SPDX-License-Identifier: GPL-2.0
/* textlcd-status with its example and a night, on a 20x4. */

#include <time.h>

#include "bench.h"

#define SECONDS_A_DAY	(24 * 60)

static pid_t start_status(void)
{
	pid_t program;

	run("textlcd-status --example | sed '/^#.night/,$s/^#//' >/tmp/status.ini");
	program = MUST(fork());
	if (!program)
		_exit(execlp("textlcd-status", "textlcd-status", "-c", "/tmp/status.ini", NULL));
	return program;
}

/* Each second moves the clock on by a minute. Returns the whole machine's CPU, in percent. */
static double pass_a_day(void)
{
	u64 busy = busy_ns();
	struct timespec time;

	for (unsigned int second = 0; second < SECONDS_A_DAY; second++) {
		sleep_ms(1000);
		MUST(clock_gettime(CLOCK_REALTIME, &time));
		time.tv_sec += 59;
		MUST(clock_settime(CLOCK_REALTIME, &time));
	}
	return 100.0 * (busy_ns() - busy) / (SECONDS_A_DAY * 1e9);
}

/* Its CPU is all that the machine uses more than without it: its children and the driver too. */
void status_week(struct status_day *first, struct status_day *last)
{
	struct fixture fixture;
	pid_t program;
	double idle;

	FIXTURE_START(&fixture, .model = { .cols = 20, .rows = 4 });
	idle = pass_a_day();
	program = start_status();
	for (unsigned int day = 0; day < 7; day++) {
		last->cpu_percent = pass_a_day() - idle;
		last->memory_kib = own_memory_kib(program);
		fixture_model(&fixture);
		if (!day)
			*first = *last;
	}
	end_process(program, SIGTERM);
	check_panel(&fixture, "Goodbye|||");
	fixture_stop(&fixture);
}

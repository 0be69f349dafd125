// SPDX-License-Identifier: GPL-2.0
/* What is measured of textlcd alone. */

#include <signal.h>
#include <sys/wait.h>

#include "bench.h"

#define RUNS 21

static int by_value(const void *a, const void *b)
{
	const double *one = a, *other = b;

	return (*one > *other) - (*one < *other);
}

static struct spread spread_of(double values[RUNS])
{
	qsort(values, RUNS, sizeof(*values), by_value);
	return (struct spread){ values[RUNS / 2], values[RUNS - 1] };
}

static void start(struct rig *rig, unsigned int bay, unsigned int cols, unsigned int rows)
{
	RIG_START(rig, .bay = bay,
		  .panel = { .cols = cols, .rows = rows, .controllers = 1 + (cols * rows > 80) });
}

double write_latency_us(void)
{
	char text[PANEL_TEXT_SIZE];
	double times[RUNS];
	unsigned int run;
	struct rig rig;

	start(&rig, 0, 20, 4);
	for (run = 0; run < RUNS; run++) {
		const char *glass = full_screen(text, 20, 4, run);
		size_t length = strlen(text);
		u64 before = now_ns();

		MUST(write(rig.fd, text, length));
		times[run] = (now_ns() - before) / 1e3;
		sleep_ms(20);
		check_glass(&rig, glass);
	}
	rig_stop(&rig);
	return spread_of(times).worst;
}

static double one_frame_ms(struct rig *rigs, unsigned int displays, unsigned int seed)
{
	const struct panel_config *config = &rigs->probe.panel.config;
	char text[PANEL_TEXT_SIZE];
	const char *glass = full_screen(text, config->cols, config->rows, seed);
	u64 before = now_ns(), last = 0;
	unsigned int i;

	for (i = 0; i < displays; i++)
		put(rigs[i].fd, text);
	for (i = 0; i < displays; i++)
		MUST(fsync(rigs[i].fd));
	for (i = 0; i < displays; i++) {
		check_glass(&rigs[i], glass);
		last = max(last, rig_panel(&rigs[i])->counters.last_ram_write);
	}
	return (last - before) / 1e6;
}

/* From the first write() until the last display shows its frame. */
struct spread frame_ms(unsigned int displays, unsigned int cols, unsigned int rows)
{
	struct rig rigs[RIG_BAYS];
	double times[RUNS];
	unsigned int i;

	for (i = 0; i < displays; i++)
		start(&rigs[i], i, cols, rows);
	for (i = 0; i < RUNS; i++) {
		sleep_ms(7);
		times[i] = one_frame_ms(rigs, displays, i);
	}
	for (i = 0; i < displays; i++)
		rig_stop(&rigs[i]);
	return spread_of(times);
}

struct spread contended_frame_ms(void)
{
	pid_t hog = MUST(fork());
	struct spread ms;

	while (!hog)
		;
	ms = frame_ms(1, 20, 4);
	kill(hog, SIGKILL);
	waitpid(hog, NULL, 0);
	return ms;
}

/* One write() of 20-byte lines, until the last of them is on the glass. */
double flood_ms(size_t bytes, struct heap *heap)
{
	char *text = malloc(bytes + 1);
	struct rig rig;
	u64 before;
	size_t i;
	double ms;

	for (i = 0; i < bytes; i += 20)
		sprintf(text + i, "line %14zu\n", (bytes - i) / 20);
	start(&rig, 0, 20, 2);

	before = now_ns();
	MUST(write(rig.fd, text, bytes));
	MUST(fsync(rig.fd));
	ms = (now_ns() - before) / 1e6;
	check_glass(&rig, "line              2|line              1");

	heap_watch();
	MUST(write(rig.fd, text, bytes));
	*heap = heap_growth();

	rig_stop(&rig);
	free(text);
	return ms;
}

/* The thread is made by kthreadd, whose allocations are not counted. */
struct heap display_memory(void)
{
	struct heap heap;
	struct rig rig;

	start(&rig, 0, 20, 4);
	rig_unbind(&rig);
	heap_watch();
	MUST(rig_bind(&rig));
	heap = heap_growth();
	rig_stop(&rig);
	return heap;
}

struct heap open_file_memory(void)
{
	struct heap heap;
	struct rig rig;
	int fd;

	start(&rig, 0, 20, 4);
	heap_watch();
	fd = MUST(open(rig.path, O_RDWR));
	heap = heap_growth();
	close(fd);
	rig_stop(&rig);
	return heap;
}

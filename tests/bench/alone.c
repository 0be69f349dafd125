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

static void start(struct fixture *fixture, unsigned int bay, unsigned int cols, unsigned int rows)
{
	struct lcd_model_config model = { .cols = cols, .rows = rows };

	model.controllers = 1 + (cols * rows > 80);
	FIXTURE_START(fixture, .bay = bay, .model = model);
}

double write_latency_us(void)
{
	char text[LCD_MODEL_TEXT_SIZE];
	double times[RUNS];
	unsigned int run;
	struct fixture fixture;

	start(&fixture, 0, 20, 4);
	for (run = 0; run < RUNS; run++) {
		const char *view = full_screen(text, 20, 4, run);
		size_t length = strlen(text);
		u64 before = now_ns();

		MUST(write(fixture.fd, text, length));
		times[run] = (now_ns() - before) / 1e3;
		sleep_ms(20);
		check_panel(&fixture, view);
	}
	fixture_stop(&fixture);
	return spread_of(times).worst;
}

static double one_frame_ms(struct fixture *fixtures, unsigned int displays, unsigned int seed)
{
	const struct lcd_model_config *config = &fixtures->probe.model.config;
	char text[LCD_MODEL_TEXT_SIZE];
	const char *view = full_screen(text, config->cols, config->rows, seed);
	u64 before = now_ns(), last = 0;
	unsigned int i;

	for (i = 0; i < displays; i++)
		put(fixtures[i].fd, text);
	for (i = 0; i < displays; i++)
		MUST(fsync(fixtures[i].fd));
	for (i = 0; i < displays; i++) {
		check_panel(&fixtures[i], view);
		last = max(last, fixture_model(&fixtures[i])->counters.last_ram_write);
	}
	return (last - before) / 1e6;
}

/* From the first write() until the last display shows its frame. */
struct spread frame_ms(unsigned int displays, unsigned int cols, unsigned int rows)
{
	struct fixture fixtures[FIXTURE_BAYS];
	double times[RUNS];
	unsigned int i;

	for (i = 0; i < displays; i++)
		start(&fixtures[i], i, cols, rows);
	for (i = 0; i < RUNS; i++) {
		sleep_ms(7);
		times[i] = one_frame_ms(fixtures, displays, i);
	}
	for (i = 0; i < displays; i++)
		fixture_stop(&fixtures[i]);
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

/* One write() of 20-byte lines, until the last of them is on the panel. */
double flood_ms(size_t bytes, struct heap *heap)
{
	char *text = malloc(bytes + 1);
	struct fixture fixture;
	u64 before;
	size_t i;
	double ms;

	for (i = 0; i < bytes; i += 20)
		sprintf(text + i, "line %14zu\n", (bytes - i) / 20);
	start(&fixture, 0, 20, 2);

	before = now_ns();
	MUST(write(fixture.fd, text, bytes));
	MUST(fsync(fixture.fd));
	ms = (now_ns() - before) / 1e6;
	check_panel(&fixture, "line              2|line              1");

	heap_watch();
	MUST(write(fixture.fd, text, bytes));
	*heap = heap_growth();

	fixture_stop(&fixture);
	free(text);
	return ms;
}

/* The thread is made by kthreadd, whose allocations are not counted. */
struct heap display_memory(void)
{
	struct heap heap;
	struct fixture fixture;

	start(&fixture, 0, 20, 4);
	fixture_unbind(&fixture);
	heap_watch();
	MUST(fixture_bind(&fixture));
	heap = heap_growth();
	fixture_stop(&fixture);
	return heap;
}

struct heap open_file_memory(void)
{
	struct heap heap;
	struct fixture fixture;
	int fd;

	start(&fixture, 0, 20, 4);
	heap_watch();
	fd = MUST(open(fixture.path, O_RDWR));
	heap = heap_growth();
	close(fd);
	fixture_stop(&fixture);
	return heap;
}

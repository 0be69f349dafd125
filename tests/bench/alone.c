// SPDX-License-Identifier: GPL-2.0
/* What is measured of textlcd alone. A time is the median of RUNS, unless it says otherwise. */

#include <linux/i2c-dev.h>

#include "bench.h"

static int by_value(const void *a, const void *b)
{
	const double *one = a, *other = b;

	return (*one > *other) - (*one < *other);
}

struct spread spread_of(double values[RUNS])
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

/* The windows leave one column of the base screen in view, so that none can be skipped. */
static void open_windows(const struct fixture *fixture, int *fds, unsigned int count)
{
	while (count--) {
		fds[count] = MUST(open(fixture->path, O_WRONLY | O_CLOEXEC));
		MUST(ioctl(fds[count], TEXTLCD_SET_WINDOW, &(struct textlcd_window){ .col = 1 }));
		put(fds[count], "window");
	}
}

struct spread write_latency_us(unsigned int windows)
{
	char text[LCD_MODEL_TEXT_SIZE];
	int fds[TEXTLCD_MAX_WINDOWS];
	const char *view;
	double times[RUNS];
	unsigned int run;
	struct fixture fixture;

	start(&fixture, 0, 20, 4);
	open_windows(&fixture, fds, windows);
	sleep_ms(20);
	for (run = 0; run < RUNS; run++) {
		size_t length;
		u64 before;

		view = full_screen(text, 20, 4, run);
		length = strlen(text);
		before = now_ns();
		MUST(write(fixture.fd, text, length));
		times[run] = (now_ns() - before) / 1e3;
		sleep_ms(20);
		if (!windows)
			check_panel(&fixture, view);
		fixture_model(&fixture);
	}
	while (windows--)
		close(fds[windows]);
	check_panel(&fixture, view);
	fixture_stop(&fixture);
	return spread_of(times);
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
	end_process(hog, SIGKILL);
	return ms;
}

/* Nothing answers this neighbour, so its transfer is the address alone. */
static double neighbour_transfer_ms(int neighbour)
{
	u64 before = now_ns();

	if (RESULT(write(neighbour, "", 1)) != -ENXIO)
		errx(1, "no result: the neighbour's transfer did not reach the bus");
	return (now_ns() - before) / 1e6;
}

/* The neighbour asks again a moment after each turn, by when the display has the bus back. */
double longest_bus_wait_ms(void)
{
	int neighbour = MUST(open("/dev/i2c-0", O_WRONLY | O_CLOEXEC));
	char text[LCD_MODEL_TEXT_SIZE];
	double alone_ms, longest_ms = 0;
	struct fixture fixture;
	unsigned int i;

	MUST(ioctl(neighbour, I2C_SLAVE, 0x48));
	alone_ms = neighbour_transfer_ms(neighbour);
	FIXTURE_START(&fixture, .backpack = true, .model = { .cols = 20, .rows = 4 });
	for (i = 0; i < RUNS; i++) {
		const char *view = full_screen(text, 20, 4, i);
		u64 end = now_ns() + 50 * 1000 * 1000;

		put(fixture.fd, text);
		while (now_ns() < end)
			longest_ms = max(longest_ms, neighbour_transfer_ms(neighbour));
		check_panel(&fixture, view);
	}
	fixture_stop(&fixture);
	close(neighbour);
	return longest_ms - alone_ms;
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

// SPDX-License-Identifier: GPL-2.0
/* What windows and scrolling fields cost, on a 20x4. */

#include <stdint.h>

#include "bench.h"

#define WATCH_MS 60000

static void start(struct fixture *fixture)
{
	FIXTURE_START(fixture, .model = { .cols = 20, .rows = 4 });
	fixture_fill(fixture, 0);
	sleep_ms(20);
}

static int open_window(const struct fixture *fixture)
{
	int fd = MUST(open(fixture->path, O_WRONLY | O_CLOEXEC));

	MUST(ioctl(fd, TEXTLCD_SET_WINDOW, &(struct textlcd_window){}));
	return fd;
}

/* From before open(), until the last of its 80 cells is on the panel. */
double notice_ms(void)
{
	char text[LCD_MODEL_TEXT_SIZE];
	struct fixture fixture;
	const char *view;
	double ms;
	u64 before;
	int fd;

	start(&fixture);
	view = full_screen(text, 20, 4, 1);
	before = now_ns();
	fd = open_window(&fixture);
	put(fd, text);
	sleep_ms(50);
	check_panel(&fixture, view);
	ms = (fixture_model(&fixture)->counters.last_ram_write - before) / 1e6;
	close(fd);
	fixture_stop(&fixture);
	return ms;
}

/* At three cells a second, out of step with each other, and with the repairs that come anyway. */
double scrolling_cpu_percent(unsigned int fields, bool covered)
{
	static const char text[] = "The quick brown fox jumps over the lazy dog, again and again";
	struct textlcd_scroll scroll = {
		.field = { .text = (uintptr_t)text, .length = strlen(text) },
		.step_ms = 333,
	};
	struct fixture fixture;
	int cover = -1;
	u64 busy;

	start(&fixture);
	for (scroll.field.row = 0; scroll.field.row < fields; scroll.field.row++) {
		MUST(ioctl(fixture.fd, TEXTLCD_SCROLL_AT, &scroll));
		sleep_ms(100);
	}
	if (covered) {
		cover = open_window(&fixture);
		put(cover, "covered");
	}
	sleep_ms(500);

	busy = busy_ns();
	sleep_ms(WATCH_MS);
	busy = busy_ns() - busy;
	close(cover);
	fixture_stop(&fixture);
	return 100.0 * busy / (WATCH_MS * 1e6);
}

struct heap window_memory(void)
{
	struct fixture fixture;
	struct heap heap;

	start(&fixture);
	heap_watch();
	MUST(ioctl(fixture.fd, TEXTLCD_SET_WINDOW, &(struct textlcd_window){}));
	heap = heap_growth();
	fixture_stop(&fixture);
	return heap;
}

// SPDX-License-Identifier: GPL-2.0
/* The virtual display, as a 20x4. */

#include <sys/wait.h>
#include <textlcd.h>

#include "bench.h"
#include "virtual.h"

#define ROUNDS		21
#define WATCH_MS	60000

static struct textlcd *open_virtual(void)
{
	struct textlcd *lcd = textlcd_open(VIRTUAL_PATH, 0);

	if (!lcd)
		err(1, VIRTUAL_PATH);
	return lcd;
}

/* Each frame starts with the time from before its write. */
static void write_frames(void)
{
	struct textlcd *lcd = open_virtual();
	char text[128];

	for (unsigned int round = 0; round < ROUNDS; round++) {
		sleep_ms(10);
		snprintf(text, sizeof(text), "\e[H%-19llu %060u", now_ns(), round);
		MUST(textlcd_write(lcd, text, strlen(text)));
	}
	_exit(0);
}

/* The worst time from a write in one process until another, which was waiting, has read it */
double virtual_latency_ms(void)
{
	pid_t server = virtual_start("20x4", "a00"), writer;
	struct textlcd *lcd = open_virtual();
	char text[TEXTLCD_READ_SIZE];
	u64 worst = 0;

	writer = MUST(fork());
	if (!writer)
		write_frames();
	for (unsigned int round = 0; round < ROUNDS; round++) {
		MUST(textlcd_wait(lcd, -1));
		MUST(textlcd_read(lcd, text, sizeof(text)));
		worst = max(worst, now_ns() - strtoull(text, NULL, 10));
	}
	waitpid(writer, NULL, 0);
	textlcd_close(lcd);
	virtual_stop(server);
	return worst / 1e6;
}

/* In a minute, with text on it and a client connected */
double virtual_idle_us(void)
{
	pid_t server = virtual_start("20x4", "a00");
	struct textlcd *lcd = open_virtual();
	u64 used;

	MUST(textlcd_write(lcd, "\fIdle", 5));
	sleep_ms(500);
	used = cpu_ns_of(server);
	sleep_ms(WATCH_MS);
	used = cpu_ns_of(server) - used;
	textlcd_close(lcd);
	virtual_stop(server);
	return used / 1e3;
}

// SPDX-License-Identifier: GPL-2.0
/* libFuzzer's way into status.ini. A good file is drawn, with the input as each value. */

#include <sys/mman.h>
#include <unistd.h>

#include "../../userspace/status/draw.h"
#include "entry.h"

/* In place of a display, these take any text. */
int textlcd_measure(struct textlcd *lcd, const char *text, unsigned int width, size_t *fitted)
{
	return strlen(text) / 2;
}

int textlcd_scroll(struct textlcd *lcd, struct textlcd_scroll *scroll, const char *text)
{
	scroll->round_ms = strlen(text) > 40 ? 5000 : 0;
	return 0;
}

int textlcd_set_mode(struct textlcd *lcd, unsigned int mask, unsigned int values)
{
	return 0;
}

int textlcd_write_at(struct textlcd *lcd, unsigned int col, unsigned int row, unsigned int width,
		     unsigned int align, const char *text)
{
	abort();
}

static void draw_all(struct config *config, const u8 *data, size_t size)
{
	for (unsigned int i = 0; i < config->source_count && i < size; i++) {
		struct reading *reading = &config->sources[i].reading;

		reading->state = reading_from_bytes(reading, (const char *)data + i, size - i);
	}
	for (unsigned int i = 0; i < config->screen_count; i++) {
		condition_update(&config->screens[i].when);
		draw_screen(&config->screens[i],
			    &(struct textlcd_geometry){ 1 + size % 80, 1 + size / 80 % 4 }, 0);
	}
}

int try_input(const uint8_t *data, size_t size)
{
	int fd = memfd_create("status.ini", 0);
	char path[32], error[LINE_SIZE];
	struct config *config;

	assert(write(fd, data, size) == (ssize_t)size);
	snprintf(path, sizeof(path), "/proc/self/fd/%d", fd);
	config = config_read(path, error);
	close(fd);
	assert(config || !strncmp(error, path, strlen(path)));
	if (config)
		draw_all(config, data, size);
	free(config);
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
/* GPIO lines through libgpiod 1.6, whose lines belong to their chip. */
#include <errno.h>
#include <gpiod.h>
#include <stdlib.h>

#include "../lcdctl.h"
#include "line.h"

struct line {
	struct gpiod_chip *chip;
	struct gpiod_line *line;
};

struct line *line_open(const char *chip_path, unsigned int offset)
{
	struct gpiod_chip *chip = gpiod_chip_open(chip_path);
	struct line *line;
	int error;

	if (!chip)
		return NULL;
	line = allocated(malloc(sizeof(*line)));
	*line = (struct line){ .chip = chip, .line = gpiod_chip_get_line(chip, offset) };
	if (line->line)
		return line;
	error = errno;
	line_close(line);
	errno = error;
	return NULL;
}

void line_close(struct line *line)
{
	gpiod_chip_close(line->chip);
	free(line);
}

const char *line_name(struct line *line)
{
	return gpiod_line_name(line->line);
}

const char *line_holder(struct line *line)
{
	return gpiod_line_is_used(line->line) ? gpiod_line_consumer(line->line) ?: "" : NULL;
}

int line_request(struct line *line, bool active_low)
{
	int flags = active_low ? GPIOD_LINE_REQUEST_FLAG_ACTIVE_LOW : 0;

	return gpiod_line_request_output_flags(line->line, LINE_CONSUMER, flags, 0);
}

int line_set(struct line *line, bool active)
{
	return gpiod_line_set_value(line->line, active);
}

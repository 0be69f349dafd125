// SPDX-License-Identifier: GPL-2.0
/* GPIO lines through libgpiod 2, where facts and requests are objects of their own. */
#include <errno.h>
#include <gpiod.h>
#include <stdlib.h>

#include "../lcdctl.h"
#include "line.h"

struct line {
	struct gpiod_chip *chip;
	struct gpiod_line_info *info;
	struct gpiod_line_request *request;
	unsigned int offset;
};

struct line *line_open(const char *chip_path, unsigned int offset)
{
	struct line *line = allocated(calloc(1, sizeof(*line)));
	int error;

	line->offset = offset;
	line->chip = gpiod_chip_open(chip_path);
	line->info = line->chip ? gpiod_chip_get_line_info(line->chip, offset) : NULL;
	if (line->info)
		return line;
	error = errno;
	line_close(line);
	errno = error;
	return NULL;
}

void line_close(struct line *line)
{
	gpiod_line_request_release(line->request);
	gpiod_line_info_free(line->info);
	gpiod_chip_close(line->chip);
	free(line);
}

const char *line_name(struct line *line)
{
	return gpiod_line_info_get_name(line->info);
}

const char *line_holder(struct line *line)
{
	if (!gpiod_line_info_is_used(line->info))
		return NULL;
	return gpiod_line_info_get_consumer(line->info) ?: "";
}

int line_request(struct line *line, bool active_low)
{
	struct gpiod_line_settings *settings = allocated(gpiod_line_settings_new());
	struct gpiod_request_config *request = allocated(gpiod_request_config_new());
	struct gpiod_line_config *config = allocated(gpiod_line_config_new());

	gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT);
	gpiod_line_settings_set_active_low(settings, active_low);
	gpiod_request_config_set_consumer(request, LINE_CONSUMER);
	if (!gpiod_line_config_add_line_settings(config, &line->offset, 1, settings))
		line->request = gpiod_chip_request_lines(line->chip, request, config);

	gpiod_line_config_free(config);
	gpiod_request_config_free(request);
	gpiod_line_settings_free(settings);
	return line->request ? 0 : -1;
}

int line_set(struct line *line, bool active)
{
	return gpiod_line_request_set_value(line->request, line->offset,
					    active ? GPIOD_LINE_VALUE_ACTIVE :
						     GPIOD_LINE_VALUE_INACTIVE);
}

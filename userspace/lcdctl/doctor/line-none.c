// SPDX-License-Identifier: GPL-2.0
/* For an lcdctl that was built without libgpiod. No line opens, so the rest is never called. */
#include <errno.h>
#include <stddef.h>

#include "line.h"

struct line *line_open(const char *chip_path, unsigned int offset)
{
	errno = ELIBACC;
	return NULL;
}

void line_close(struct line *line)
{
}

const char *line_name(struct line *line)
{
	return NULL;
}

const char *line_holder(struct line *line)
{
	return NULL;
}

int line_request(struct line *line, bool active_low)
{
	return -1;
}

int line_set(struct line *line, bool active)
{
	return -1;
}

/* SPDX-License-Identifier: GPL-2.0 */
/* One GPIO line, the same under libgpiod 1.6 and 2. Failures set errno: ELIBACC with neither. */
#ifndef LCDCTL_LINE_H
#define LCDCTL_LINE_H

#include <stdbool.h>

#define LINE_CONSUMER "lcdctl doctor"

struct line;

struct line *line_open(const char *chip_path, unsigned int offset);
void line_close(struct line *line);

/* The board's name for it, or NULL. */
const char *line_name(struct line *line);

/* NULL if the line is free, and "" if its holder has no name. */
const char *line_holder(struct line *line);

/* Takes the line as an output that is not active. */
int line_request(struct line *line, bool active_low);
int line_set(struct line *line, bool active);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Text on a screen, as lcdctl write puts it there. lcdctl window does the same. */
#ifndef LCDCTL_WRITE_H
#define LCDCTL_WRITE_H

#include "../display.h"
#include "../input.h"

#define WRITE_OPTIONS (BIT(OPT_CLIP) | BIT(OPT_ESCAPES) | BIT(OPT_SCROLL) | BIT(OPT_SPEED) | \
		       BIT(OPT_WORD_WRAP))

void write_parse_area(struct area *area, const struct args *args);

/* Fills all of @display, which @area is the size of. */
void write_input(const struct args *args, const struct display *display, const struct area *area,
		 struct input *input);

/* field.c */
void write_field(const struct args *args, const struct display *display, const struct area *area,
		 struct input *input);
void warn_of_cut_number(const struct display *display, const char *line, unsigned int width);

#endif

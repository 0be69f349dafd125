/* SPDX-License-Identifier: GPL-2.0 */
/* An open display, and areas of it. Every failure here ends the program. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <textlcd.h>

#include "lcdctl.h"

#define AREA_OPTIONS (BIT(OPT_AT) | BIT(OPT_WIDTH) | BIT(OPT_HEIGHT) | BIT(OPT_ALIGN))

struct display {
	struct textlcd *lcd;
	const char *path;
	bool writable;
	struct textlcd_info info;
	struct textlcd_geometry geometry;
};

/* A width or height of 0 reaches to the edge, until area_fit() fills it in. */
struct area {
	unsigned int col, row, width, height;
	unsigned int align;
	unsigned int step_ms;		/* 0 if long text is cut, and not scrolled */
};

void display_open(struct display *display, const struct args *args, unsigned int flags);
void display_check(const struct display *display, int result);
void display_hold(const struct display *display, bool on);
size_t display_bytes_that_fit(const struct display *display, const char *text, unsigned int width);
int display_close(struct display *display);

void area_parse_cell(struct area *area, const char *what, const char *text);
void area_parse(struct area *area, const struct args *args);
void area_parse_pace(struct area *area, const struct args *args);
void area_fit(struct area *area, const struct display *display);
void area_show(const struct area *area, const struct display *display, unsigned int row,
	       const char *text);
struct textlcd_scroll area_scroll(const struct area *area, const struct display *display,
				  unsigned int row, const char *text);

void window_parse(struct textlcd_window *window, const struct args *args);
void window_open(struct textlcd_window *window, struct display *display, struct area *area);

/* Such as "lcdctl menu Play (process 123)", or NULL if the caller may not know. */
const char *window_program(const struct textlcd_stack_entry *entry);

#endif

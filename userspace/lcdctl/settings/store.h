/* SPDX-License-Identifier: GPL-2.0 */
/* A display's levels and keys, in a file of /etc/textlcd that says which display they are for. */
#ifndef LCDCTL_STORE_H
#define LCDCTL_STORE_H

#include <textlcd.h>

#include "../display.h"

#define NOT_STORED	(-1)

/* What /sys/class/textlcd/lcdN/keys calls the knob when it counts the other way */
#define KNOB_REVERSED	"knob-reversed"

struct stored {
	int brightness, contrast, color;
	int idle_ms, dim;
	const char *keymap;		/* as sysfs takes it, or NULL */
};

/* "lcd0" and the like. It ends the program for a virtual display. */
char *store_display_name(const struct display *display);

/* Returns 0 or an errno. */
int store_set_keymap(const struct display *display, const char *keymap);

/* Returns what is wrong with a file that is, or may be, this display's; or NULL. */
const char *store_read(const struct display *display, struct stored *stored);

/* Ends the program if --save cannot work, before anything has changed. */
void store_check(const struct args *args, bool has_value);

/* Saves all of @stored that is set, and keeps the rest of the file. */
void store_write(const struct display *display, const struct stored *stored);

static inline struct stored nothing_stored(void)
{
	return (struct stored){ NOT_STORED, NOT_STORED, NOT_STORED, NOT_STORED, NOT_STORED };
}

#endif

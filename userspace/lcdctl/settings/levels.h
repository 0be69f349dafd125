/* SPDX-License-Identifier: GPL-2.0 */
/* Levels and colours, in the words and units that people type. */
#ifndef LCDCTL_LEVELS_H
#define LCDCTL_LEVELS_H

#include <textlcd.h>

#include "../lcdctl.h"

/* These return NULL, or else what to use instead. */
const char *scan_level(const char *text, bool switchable, int *level);
const char *scan_color(const char *text, int *rgb);

int set_rgb(struct textlcd *lcd, int rgb);

static inline double level_percent(unsigned int level)
{
	return 100.0 * level / TEXTLCD_LEVEL_MAX;
}

#endif

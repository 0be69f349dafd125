/* SPDX-License-Identifier: GPL-2.0 */
/* Settings in the words and units of the command line. */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include <textlcd.h>

const char *cursor_style(unsigned int mode);

static inline double level_percent(unsigned int level)
{
	return 100.0 * level / TEXTLCD_LEVEL_MAX;
}

#endif

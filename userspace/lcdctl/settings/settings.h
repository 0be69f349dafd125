/* SPDX-License-Identifier: GPL-2.0 */
/* Settings in the words and units of the command line. */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include "levels.h"

const char *cursor_style(unsigned int mode);

#endif

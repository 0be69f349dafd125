/* SPDX-License-Identifier: GPL-2.0 */
/* Dims the backlight at night. */
#ifndef TEXTLCD_STATUS_NIGHT_H
#define TEXTLCD_STATUS_NIGHT_H

#include "config.h"

int night_update(struct night *night, struct textlcd *lcd);
void night_end(struct night *night, struct textlcd *lcd);

#endif

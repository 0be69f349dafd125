/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcd, for programs that were written for mainline's charlcd. */
#ifndef TEXTLCD_CHARLCD_H
#define TEXTLCD_CHARLCD_H

#include "../text/terminal.h"

struct textlcd_display;

extern const struct textlcd_dialect textlcd_charlcd_dialect;

int devm_textlcd_charlcd_add(struct textlcd_display *display);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Puts the rows of a page or an alert into its window. */
#ifndef TEXTLCD_STATUS_DRAW_H
#define TEXTLCD_STATUS_DRAW_H

#include "config.h"

/* format.c: what shows of a piece that is not a figure. It may use @text. */
const char *format_piece(const struct piece *piece, char text[TEXT_SIZE]);
bool is_good_number(struct value value);

/* draw.c. It also sets when to draw again, if a row has to wait. Returns 0 or -1. */
int draw_screen(struct screen *screen, const struct textlcd_geometry *size, long long now);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* The live picture on standard output, which stays below all else that is printed. */
#ifndef VIRTUAL_TERMINAL_H
#define VIRTUAL_TERMINAL_H

#include <linux/textlcd.h>

bool terminal_can_draw(void);

/* Until it is taken, and while the program is in the background, nothing is drawn. */
void terminal_take(void);
void terminal_give_back(void);

/* What to poll for terminal_read(), or -1. That gives a TEXTLCD_KEY_* bit, or 0. */
int terminal_fd(void);
unsigned int terminal_read(bool hung_up);

bool terminal_needs_drawing(void);
void terminal_invalidate(void);
void terminal_draw(const struct textlcd_frame *frame, const char *rom);

void terminal_print(const char *text, size_t length);
void terminal_warn(const char *format, ...) __attribute__((__format__(__printf__, 1, 2)));

#endif

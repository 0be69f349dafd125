/* SPDX-License-Identifier: GPL-2.0 */
/* The memory of windows and scrollers, which is charged to whoever asks for them. */
#ifndef TEXTLCD_WINDOW_H
#define TEXTLCD_WINDOW_H

#include "file.h"

int textlcd_windows_init(void);
void textlcd_windows_exit(void);

/* These two need the display's lock. */
int textlcd_file_set_window(struct textlcd_file *file, const struct textlcd_window *window);
void textlcd_file_close_window(struct textlcd_file *file);

struct textlcd_scroller *textlcd_scroller_from_user(const struct textlcd_field *field);

#endif

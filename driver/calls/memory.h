/* SPDX-License-Identifier: GPL-2.0 */
/* The memory of windows and scrollers, which is charged to whoever asks for them. */
#ifndef TEXTLCD_MEMORY_H
#define TEXTLCD_MEMORY_H

#include "../text/layer.h"

int textlcd_windows_init(void);
void textlcd_windows_exit(void);
struct textlcd_layer *textlcd_window_alloc(void);
void textlcd_window_free(struct textlcd_layer *window);

struct textlcd_scroller *textlcd_scroller_create(const u8 *text, size_t length);
void textlcd_scrollers_free(struct list_head *scrollers);

#endif

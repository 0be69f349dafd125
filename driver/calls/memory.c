// SPDX-License-Identifier: GPL-2.0

#include <linux/slab.h>

#include "../text/terminal.h"
#include "memory.h"

/* kmalloc() would round a window up to 2 KiB. */
static struct kmem_cache *window_cache;

int __init textlcd_windows_init(void)
{
	window_cache = KMEM_CACHE(textlcd_layer, SLAB_ACCOUNT);
	return window_cache ? 0 : -ENOMEM;
}

void textlcd_windows_exit(void)
{
	kmem_cache_destroy(window_cache);
}

struct textlcd_layer *textlcd_window_alloc(void)
{
	return kmem_cache_zalloc(window_cache, GFP_KERNEL);
}

void textlcd_window_free(struct textlcd_layer *window)
{
	kmem_cache_free(window_cache, window);
}

struct textlcd_scroller *textlcd_scroller_create(const u8 *text, size_t length)
{
	unsigned int count = textlcd_field_cells(NULL, UINT_MAX, text, length);
	struct textlcd_scroller *scroller;

	scroller = kvzalloc(struct_size(scroller, text, count), GFP_KERNEL_ACCOUNT);
	if (scroller)
		scroller->count = textlcd_field_cells(scroller->text, count, text, length);
	return scroller;
}

void textlcd_scrollers_free(struct list_head *scrollers)
{
	struct textlcd_scroller *scroller, *next;

	list_for_each_entry_safe(scroller, next, scrollers, link)
		kvfree(scroller);
	INIT_LIST_HEAD(scrollers);
}

// SPDX-License-Identifier: GPL-2.0

#include <linux/slab.h>
#include <linux/string.h>

#include "window.h"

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

int textlcd_file_set_window(struct textlcd_file *file, const struct textlcd_window *window)
{
	struct textlcd_compositor *compositor = &file->display->compositor;
	struct textlcd_layer *layer = file->window;
	int error;

	if (layer)
		return textlcd_terminal_set_window(file->term, compositor, layer, window);

	layer = kmem_cache_zalloc(window_cache, GFP_KERNEL);
	if (!layer)
		return -ENOMEM;
	layer->owner = file;
	error = textlcd_terminal_set_window(file->term, compositor, layer, window);
	if (error) {
		kmem_cache_free(window_cache, layer);
		return error;
	}
	file->window = layer;
	return 0;
}

void textlcd_file_close_window(struct textlcd_file *file)
{
	if (!file->window)
		return;
	textlcd_compositor_close_window(&file->display->compositor, file->window);
	kmem_cache_free(window_cache, file->window);
	file->window = NULL;
}

/* The text may be long, so this is done before the lock is taken. */
struct textlcd_scroller *textlcd_scroller_from_user(const struct textlcd_field *field)
{
	struct textlcd_scroller *scroller;
	unsigned int count;
	u8 *text;

	text = vmemdup_user(u64_to_user_ptr(field->text), field->length);
	if (IS_ERR(text))
		return ERR_CAST(text);

	count = textlcd_field_cells(NULL, UINT_MAX, text, field->length);
	scroller = kvzalloc(struct_size(scroller, text, count), GFP_KERNEL_ACCOUNT);
	if (scroller)
		scroller->count = textlcd_field_cells(scroller->text, count, text, field->length);
	kvfree(text);
	return scroller ? scroller : ERR_PTR(-ENOMEM);
}

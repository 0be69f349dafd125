/* SPDX-License-Identifier: GPL-2.0 */
/* calloc() and free() under the names of <linux/slab.h>. */
#ifndef KERNEL_SHIM_SLAB_H
#define KERNEL_SHIM_SLAB_H

struct kmem_cache;

#define struct_size(pointer, member, count) \
	(sizeof(*(pointer)) + sizeof(*(pointer)->member) * (count))
#define kvzalloc(size, flags)		calloc(1, size)
#define kvfree(memory)			free(memory)

/* A cache is only the size of its objects. */
#define KMEM_CACHE(type, flags)		((struct kmem_cache *)sizeof(struct type))
#define kmem_cache_zalloc(cache, flags)	calloc(1, (size_t)(cache))
#define kmem_cache_free(cache, object)	free(object)
#define kmem_cache_destroy(cache)

#endif

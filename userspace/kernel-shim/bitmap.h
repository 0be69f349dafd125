/* SPDX-License-Identifier: GPL-2.0 */
/* Arrays of bool under the names of <linux/bitmap.h>. */
#ifndef KERNEL_SHIM_BITMAP_H
#define KERNEL_SHIM_BITMAP_H

#define DECLARE_BITMAP(name, bits)	bool name[bits]
#define test_bit(bit, map)		((map)[bit])
#define __set_bit(bit, map)		((map)[bit] = true)
#define bitmap_zero(map, bits)		memset(map, false, bits)
#define bitmap_fill(map, bits)		memset(map, true, bits)
#define bitmap_clear(map, start, bits)	memset((map) + (start), false, bits)
#define find_next_bit(map, size, from)	find_next_bool(map, size, from, true)

static inline unsigned int find_next_bool(const bool *map, unsigned int size, unsigned int from,
					  bool wanted)
{
	while (from < size && map[from] != wanted)
		from++;
	return min(from, size);
}

#define for_each_set_bitrange_from(first, end, map, size) \
	for (; first = find_next_bool(map, size, first, true), \
	       end = find_next_bool(map, size, first, false), (first) < (size); first = end)

#endif

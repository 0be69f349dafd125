/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The few kernel helpers that the pure core and the panel model use, so that
 * they build in userspace as they are. See shim.mk.
 */
#ifndef KERNEL_SHIM_HELPERS_H
#define KERNEL_SHIM_HELPERS_H

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <linux/types.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;
typedef __s8 s8;
typedef __s16 s16;
typedef __s32 s32;
typedef __s64 s64;
typedef s64 ktime_t;

#define S8_MAX			0x7f
#define U8_MAX			0xff
#define U16_MAX			0xffff
#define KTIME_MAX		0x7fffffffffffffffLL
#define NSEC_PER_USEC		1000L
#define NSEC_PER_MSEC		1000000L
#define NSEC_PER_SEC		1000000000L

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	(BIT((high) + 1) - BIT(low))
#define FIELD_PREP(mask, value)                           \
	({                                                \
		__auto_type _m = (mask);                  \
		(unsigned long)(value) << __ffs(_m) & _m; \
	})
#define FIELD_GET(mask, word)	({ __auto_type _n = (mask); ((word) & _n) >> __ffs(_n); })
#define container_of(pointer, type, member) ((type *)((char *)(pointer) - offsetof(type, member)))
#define DIV_ROUND_UP(n, d)	({ __auto_type _divisor = (d); ((n) + _divisor - 1) / _divisor; })
#define DIV_ROUND_UP_ULL(n, d)	DIV_ROUND_UP((u64)(n), d)
#define DIV_ROUND_CLOSEST(n, d)	({ __auto_type _whole = (d); ((n) + _whole / 2) / _whole; })
#define min(a, b)		({ __auto_type _a = (a); __auto_type _b = (b); _a < _b ? _a : _b; })
#define max(a, b)		({ __auto_type _c = (a); __auto_type _d = (b); _c > _d ? _c : _d; })
#define max3(a, b, c)		({ __auto_type _e = max(a, b); max(_e, c); })
#define clamp(v, low, high)	min(max(v, low), high)
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp_t(type, v, l, h)	min_t(type, max_t(type, v, l), h)
#define __fls(word)		(31 - __builtin_clz(word))
#define hweight8(byte)		__builtin_popcount((u8)(byte))
#define noinline
#define __init
#define __ffs(word)		__builtin_ctzl(word)
#define for_each_set_bit(bit, word, size) \
	for (unsigned long _left = *(word); _left && ((bit) = __ffs(_left)) < (size); \
	     _left &= _left - 1)
#define fallthrough		__attribute__((__fallthrough__))

/* The C library's needs a message. */
#undef static_assert
#define static_assert(...)	_Static_assert(SHIM_FIRST(__VA_ARGS__, 0), #__VA_ARGS__)
#define SHIM_FIRST(first, ...)	(first)

struct of_device_id {
	const char *compatible;
	const void *data;
};

/* The program says what time it is. */
ktime_t ktime_get(void);

static inline ktime_t ktime_add_ms(ktime_t time, u64 ms)
{
	return time + ms * NSEC_PER_MSEC;
}

static inline s64 ktime_ms_delta(ktime_t later, ktime_t earlier)
{
	return (later - earlier) / NSEC_PER_MSEC;
}

static inline bool is_power_of_2(unsigned long n)
{
	return __builtin_popcountl(n) == 1;
}

static inline u64 div_u64(u64 dividend, u32 divisor)
{
	return dividend / divisor;
}

static inline u64 div_u64_rem(u64 dividend, u32 divisor, u32 *remainder)
{
	*remainder = dividend % divisor;
	return dividend / divisor;
}

static inline const void *memchr_inv(const void *start, int value, size_t size)
{
	for (const u8 *byte = start; size--; byte++)
		if (*byte != value)
			return byte;
	return NULL;
}

static inline void memcpy_and_pad(void *to, size_t size, const void *from, size_t count, int pad)
{
	memset(to, pad, size);
	memcpy(to, from, min(size, count));
}

#define strscpy(to, from, size)	snprintf(to, size, "%s", from)

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

#endif

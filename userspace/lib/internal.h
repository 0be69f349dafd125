/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* What the library's files share. */
#ifndef LIBTEXTLCD_INTERNAL_H
#define LIBTEXTLCD_INTERNAL_H

#include <errno.h>
#include <stdbool.h>
#include <stdint.h>

#include "textlcd.h"

struct textlcd {
	int fd;
	char path[];
};

static inline int fail_with(int error)
{
	errno = error;
	return -1;
}

/* A value that the kernel's field would cut short could land back on the screen. */
static inline bool fits_u16(unsigned int value)
{
	return value <= UINT16_MAX;
}

/* The number of the display that @name means, which is not a path; or -1. */
int find_display(const char *name);

#endif

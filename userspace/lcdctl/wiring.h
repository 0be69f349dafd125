/* SPDX-License-Identifier: GPL-2.0 */
/* How a display is connected, as its driver says in sysfs. */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include "root.h"

#define CLASS_DIR "/sys/class/textlcd"

/* One file of @display, which is a name such as "lcd0", or NULL. It is "" if there is none. */
static inline char *wiring_of(const char *display, const char *file)
{
	return root_line(CLASS_DIR "/%s/wiring/%s", display ?: "", file);
}

/* The display that the device in @directory has become, or NULL. */
static inline char *display_of_device(const char *directory)
{
	const char *path = *root_glob("%s/textlcd/lcd*", directory);

	return path ? file_name(path) : NULL;
}

#endif

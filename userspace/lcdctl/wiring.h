/* SPDX-License-Identifier: GPL-2.0 */
/* How a display is connected, as its driver says in sysfs. */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include <string.h>

#include "root.h"

#define CLASS_DIR "/sys/class/textlcd"

/* One file of @display, which is a name such as "lcd0", or NULL. It is "" if there is none. */
static inline char *wiring_of(const char *display, const char *file)
{
	return root_line(CLASS_DIR "/%s/wiring/%s", display ?: "", file);
}

/* A chip that has been unplugged while @display has lines on it, or NULL. */
static inline char *lost_gpiochip(const char *display)
{
	for (char **path = root_glob(CLASS_DIR "/%s/wiring/*", display ?: ""); *path; path++) {
		char *chip = strstr(root_line("%s", *path), "gpiochip");

		if (!chip)
			continue;
		chip[strcspn(chip, ":")] = '\0';
		if (root_has("/sys/bus/gpio") && !root_has("/sys/bus/gpio/devices/%s", chip))
			return chip;
	}
	return NULL;
}

/* The display that the device in @directory has become, or NULL. */
static inline char *display_of_device(const char *directory)
{
	const char *path = *root_glob("%s/textlcd/lcd*", directory);

	return path ? file_name(path) : NULL;
}

#endif

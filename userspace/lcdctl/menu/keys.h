/* SPDX-License-Identifier: GPL-2.0 */
/* Input devices, read through evdev: for a menu that is told to, and to learn a display's keys. */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include <textlcd.h>

#include "../lcdctl.h"

#define MAX_KEY_DEVICES 16

struct key_device {
	struct libevdev *evdev;
	const char *path;
	int position;		/* of a knob that reports where it is */
};

/* evdev.c: @paths has commas between them, or is NULL for the board's own devices. */
unsigned int key_devices_open(struct key_device devices[MAX_KEY_DEVICES], const char *paths);
int key_device_fd(const struct key_device *device);
bool key_device_read(struct key_device *device, struct textlcd_event *key);

/* For evdev-learn.c. The first returns 0 or minus an errno. */
int key_device_open(struct key_device *device, const char *path);
int key_device_steps(struct key_device *device, unsigned int type, unsigned int axis, int value);

/* evdev-learn.c: asks on the terminal and in @window. Returns the lines for sysfs. */
const char *learn_keymap(struct textlcd *window, int timeout_ms);

#endif

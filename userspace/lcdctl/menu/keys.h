/* SPDX-License-Identifier: GPL-2.0 */
/* What moves a menu: buttons and knobs through evdev, and the terminal. */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include "../lcdctl.h"

#define MAX_KEY_DEVICES 16

enum key_action { ACTION_NONE, ACTION_MOVE, ACTION_CHOOSE, ACTION_CANCEL };

struct key {
	enum key_action action;
	int steps;		/* down the list */
};

struct key_device {
	struct libevdev *evdev;
	const char *path;
	int position;		/* of a knob that reports where it is */
};

/* evdev.c: @paths has commas between them, or is NULL for the board's own devices. */
unsigned int key_devices_open(struct key_device devices[MAX_KEY_DEVICES], const char *paths);
int key_device_fd(const struct key_device *device);
struct key key_device_read(struct key_device *device);

/* terminal.c: the file is -1 if the program is not in the foreground of one. */
int key_terminal_open(void);
struct key key_terminal_read(int fd);

#endif

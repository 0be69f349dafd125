// SPDX-License-Identifier: GPL-2.0
/* For an lcdctl that was built without libevdev. No device ever opens. */
#include "keys.h"

#define NO_LIBEVDEV "lcdctl was built without libevdev; install libevdev-dev and rebuild it"

unsigned int key_devices_open(struct key_device devices[MAX_KEY_DEVICES], const char *paths)
{
	if (paths)
		die(NO_LIBEVDEV);
	return 0;
}

int key_device_fd(const struct key_device *device)
{
	return -1;
}

bool key_device_read(struct key_device *device, struct textlcd_event *key)
{
	return false;
}

const char *learn_keymap(struct textlcd *window, int timeout_ms)
{
	die(NO_LIBEVDEV);
}

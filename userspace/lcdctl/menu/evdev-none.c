// SPDX-License-Identifier: GPL-2.0
/* For an lcdctl that was built without libevdev. No device opens, so the rest is never called. */
#include "keys.h"

unsigned int key_devices_open(struct key_device devices[MAX_KEY_DEVICES], const char *paths)
{
	if (paths)
		die("lcdctl was built without libevdev; install libevdev-dev and rebuild it");
	return 0;
}

int key_device_fd(const struct key_device *device)
{
	return -1;
}

struct key key_device_read(struct key_device *device)
{
	return (struct key){};
}

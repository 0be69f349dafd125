// SPDX-License-Identifier: GPL-2.0
/*
 * A device that holds up a real shutdown for fixture/shutdown_ms. Those that were added after
 * it are down by then, and processes still run, so a test can look at the pins.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/reboot.h>

#include "fixture.h"

static u32 shutdown_ms;
static bool devices_are_down;

static int hold_up(struct device *dev)
{
	devices_are_down = true;
	msleep(shutdown_ms);

	/* QEMU would go on for ever with a machine that has halted. */
	if (system_state == SYSTEM_HALT)
		emergency_restart();
	return 0;
}

static struct class shutdown_class = { .name = "fixture-shutdown", .shutdown_pre = hold_up };

int fixture_add_shutdown(void)
{
	int error = class_register(&shutdown_class);

	if (error)
		return error;
	debugfs_create_u32("shutdown_ms", 0600, fixture_debugfs, &shutdown_ms);
	debugfs_create_bool("devices_are_down", 0400, fixture_debugfs, &devices_are_down);
	return PTR_ERR_OR_ZERO(device_create(&shutdown_class, NULL, 0, NULL, "last"));
}

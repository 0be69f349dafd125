// SPDX-License-Identifier: GPL-2.0
/* textlcd-rig.ko stays loaded until the guest is switched off. */

#include <linux/module.h>
#include <linux/tick.h>

#include "rig.h"

struct dentry *rig_debugfs;

/* All the time that CPUs have spent outside the idle loop, interrupts included. */
static int get_busy_us(void *data, u64 *us)
{
	unsigned int cpu;
	u64 sum = 0;

	for_each_online_cpu(cpu)
		sum += ktime_to_us(ktime_get()) - get_cpu_idle_time_us(cpu, NULL);
	*us = sum;
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(busy_fops, get_busy_us, NULL, "%llu\n");

static int __init rig_init(void)
{
	rig_debugfs = debugfs_create_dir("rig", NULL);
	debugfs_create_file_unsafe("busy_us", 0400, rig_debugfs, NULL, &busy_fops);
	debugfs_create_file("overlay", 0200, rig_debugfs, NULL, &rig_overlay_fops);
	return platform_driver_register(&rig_recorder_driver) ?:
	       platform_driver_register(&rig_backpack_driver);
}
module_init(rig_init);

MODULE_DESCRIPTION("Test rig for textlcd");
MODULE_LICENSE("GPL");

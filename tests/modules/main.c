// SPDX-License-Identifier: GPL-2.0
/* textlcd-fixture.ko stays loaded until the guest is switched off. */

#include <linux/kernel_stat.h>
#include <linux/module.h>
#include <linux/tick.h>

#include "fixture.h"

struct dentry *fixture_debugfs;

/* Each read gives a u64: the microseconds spent outside the idle loop, interrupts included. */
static ssize_t busy_read(struct file *file, char __user *to, size_t size, loff_t *offset)
{
	unsigned int cpu;
	loff_t start = 0;
	u64 us = 0;

	for_each_online_cpu(cpu)
		us += ktime_to_us(ktime_get()) - get_cpu_idle_time_us(cpu, NULL);
	return simple_read_from_buffer(to, size, &start, &us, sizeof(us));
}

static const struct file_operations busy_fops = { .read = busy_read };

static struct platform_driver *const drivers[] = {
	&fixture_recorder_driver, &fixture_backpack_driver, &fixture_flaky_driver,
	&fixture_spi_driver,
};

static int __init fixture_init(void)
{
	int error;

	fixture_debugfs = debugfs_create_dir("fixture", NULL);
	error = fixture_add_shutdown();
	if (error)
		return error;
	debugfs_create_file("busy_us", 0400, fixture_debugfs, NULL, &busy_fops);
	debugfs_create_file("overlay", 0200, fixture_debugfs, NULL, &fixture_overlay_fops);
	fixture_add_i2c_files();
	fixture_add_bridge_files();
	return platform_register_drivers(drivers, ARRAY_SIZE(drivers));
}
module_init(fixture_init);

MODULE_DESCRIPTION("Test fixture for textlcd");
MODULE_LICENSE("GPL");

/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's side of the test fixture. Each part has its files in debugfs, under fixture/. */
#ifndef FIXTURE_MODULE_H
#define FIXTURE_MODULE_H

#include <linux/debugfs.h>
#include <linux/platform_device.h>

#include "edge.h"

extern struct dentry *fixture_debugfs;
extern struct platform_driver fixture_recorder_driver;
extern struct platform_driver fixture_backpack_driver;
extern struct platform_driver fixture_flaky_driver;
extern struct platform_driver fixture_spi_driver;
extern const struct file_operations fixture_overlay_fops;

void fixture_add_i2c_files(void);
void fixture_add_bridge_files(void);
int fixture_add_shutdown(void);
void fixture_record_at(u64 time, unsigned int line, unsigned int count, unsigned int levels);

static inline void fixture_record(unsigned int line, unsigned int count, unsigned int levels)
{
	fixture_record_at(ktime_get_ns(), line, count, levels);
}

#endif

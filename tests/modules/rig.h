/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's side of the test rig. Each part has its files in debugfs, under rig/. */
#ifndef RIG_MODULE_H
#define RIG_MODULE_H

#include <linux/debugfs.h>
#include <linux/platform_device.h>

#include "edge.h"

extern struct dentry *rig_debugfs;
extern struct platform_driver rig_recorder_driver;
extern struct platform_driver rig_backpack_driver;
extern struct platform_driver rig_backlight_driver;
extern const struct file_operations rig_overlay_fops;

void rig_record(unsigned int line, unsigned int count, unsigned int levels);

#endif

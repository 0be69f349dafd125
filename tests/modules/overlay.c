// SPDX-License-Identifier: GPL-2.0
/* fixture/overlay applies the overlay that is written to it, for as long as the file stays open. */

#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "fixture.h"

static int overlay_open(struct inode *inode, struct file *file)
{
	file->private_data = kzalloc(sizeof(int), GFP_KERNEL);
	return file->private_data ? 0 : -ENOMEM;
}

static ssize_t overlay_write(struct file *file, const char __user *from, size_t size, loff_t *pos)
{
	int error, *id = file->private_data;
	void *blob;

	if (*id)
		return -EBUSY;
	blob = memdup_user(from, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);
#ifdef HAVE_OVERLAY_BASE
	error = of_overlay_fdt_apply(blob, size, id, NULL);
#else
	error = of_overlay_fdt_apply(blob, size, id);
#endif
	kfree(blob);
	return error ?: size;
}

static int overlay_release(struct inode *inode, struct file *file)
{
	int *id = file->private_data;

	WARN_ON(*id && of_overlay_remove(id));
	kfree(id);
	return 0;
}

const struct file_operations fixture_overlay_fops = {
	.open = overlay_open,
	.write = overlay_write,
	.release = overlay_release,
};

// SPDX-License-Identifier: GPL-2.0
/* The device /dev/lcd. It opens once at a time, and its terminal lives on between opens. */

#include <linux/miscdevice.h>
#include <linux/module.h>

#include "charlcd.h"
#include "file.h"

/* This goes at unbind, after which no file gets the display's lock. */
struct charlcd {
	struct miscdevice misc;
	struct textlcd_display *display;
	struct textlcd_terminal term;	/* under the display's lock */
	bool busy;			/* likewise */
};

/* Programs rely on both refusals, and some take the first for a lock. */
static int claim(struct charlcd *charlcd, struct file *filp)
{
	struct textlcd_file *file;

	if (charlcd->busy)
		return -EBUSY;
	if (filp->f_mode & FMODE_READ)
		return -EPERM;
	file = textlcd_file_create(charlcd->display, filp);
	if (!file)
		return -ENOMEM;

	charlcd->busy = true;
	file->session.term = &charlcd->term;
	textlcd_terminal_open(&charlcd->term, &charlcd->display->compositor,
			      &textlcd_charlcd_dialect, false);
	return 0;
}

static int charlcd_open(struct inode *inode, struct file *filp)
{
	struct charlcd *charlcd = container_of(filp->private_data, struct charlcd, misc);
	int error;

	error = textlcd_display_lock(charlcd->display);
	if (error)
		return error;
	error = claim(charlcd, filp);
	textlcd_display_unlock(charlcd->display);
	if (error)
		return error;
	return stream_open(inode, filp);
}

static int charlcd_release(struct inode *inode, struct file *filp)
{
	struct textlcd_file *file = filp->private_data;

	if (!textlcd_display_lock(file->display)) {
		container_of(file->session.term, struct charlcd, term)->busy = false;
		textlcd_file_finish_and_unlock(filp);
	}
	textlcd_file_free(file);
	return 0;
}

static const struct file_operations charlcd_fops = {
	.owner = THIS_MODULE,
	.open = charlcd_open,
	.release = charlcd_release,
	.write_iter = textlcd_file_write,
	.fsync = textlcd_file_fsync,
};

/* Files that are still open must not reach the terminal any more. */
static void remove_charlcd(void *data)
{
	struct charlcd *charlcd = data;

	textlcd_display_remove(charlcd->display);
	misc_deregister(&charlcd->misc);
}

/* There is only one /dev/lcd. A display that comes too late for it still has its /dev/lcdN. */
int devm_textlcd_charlcd_add(struct textlcd_display *display)
{
	struct device *parent = display->dev.parent;
	struct charlcd *charlcd;
	int error;

	charlcd = devm_kzalloc(parent, sizeof(*charlcd), GFP_KERNEL);
	if (!charlcd)
		return -ENOMEM;
	charlcd->display = display;
	charlcd->misc.minor = LCD_MINOR;
	charlcd->misc.name = "lcd";
	charlcd->misc.fops = &charlcd_fops;
	charlcd->misc.parent = &display->dev;

	error = misc_register(&charlcd->misc);
	if (error == -EBUSY) {
		dev_info(parent, "/dev/lcd is taken; this display is only /dev/%s\n",
			 dev_name(&display->dev));
		return 0;
	}
	if (error)
		return error;
	return devm_add_action_or_reset(parent, remove_charlcd, charlcd);
}

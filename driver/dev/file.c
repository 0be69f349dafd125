// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcdN and /dev/lcd. None of them touches the bus. */

#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "file.h"

#define CLOSE_TIMEOUT HZ

static int attach_terminal(struct textlcd_file *file, struct file *filp, bool mainline)
{
	struct textlcd_display *display = file->display;

	if (!mainline) {
		file->term = &file->own_term;
		textlcd_terminal_open(file->term, &display->screen,
				      filp->f_flags & O_TRUNC ? TEXTLCD_REPLACES : TEXTLCD_APPENDS);
		return 0;
	}

	/* Programs rely on both refusals, and some take the first for a lock. */
	if (display->mainline_open)
		return -EBUSY;
	if (filp->f_mode & FMODE_READ)
		return -EPERM;
	display->mainline_open = true;
	file->term = &display->mainline;
	textlcd_terminal_open(file->term, &display->screen, TEXTLCD_MAINLINE);
	return 0;
}

static int open_display(struct textlcd_display *display, struct file *filp, bool mainline)
{
	size_t snapshot_size = filp->f_mode & FMODE_READ ? TEXTLCD_SNAPSHOT_SIZE : 0;
	struct textlcd_file *file;
	int error;

	file = kzalloc(struct_size(file, snapshot, snapshot_size), GFP_KERNEL_ACCOUNT);
	if (!file)
		return -ENOMEM;
	file->display = display;

	error = textlcd_lock(display);
	if (!error) {
		file->seen = display->generation;
		error = attach_terminal(file, filp, mainline);
		textlcd_unlock(display);
	}
	if (error) {
		kfree(file);
		return error;
	}

	get_device(&display->dev);
	filp->private_data = file;
	return 0;
}

static int textlcd_open(struct inode *inode, struct file *filp)
{
	/* As on a regular file, threads that share the offset take turns with it. */
	filp->f_mode |= FMODE_ATOMIC_POS;
	return open_display(container_of(inode->i_cdev, struct textlcd_display, cdev), filp, false);
}

static int textlcd_mainline_open(struct inode *inode, struct file *filp)
{
	struct miscdevice *misc = filp->private_data;

	return open_display(container_of(misc->parent, struct textlcd_display, dev), filp, true) ?:
	       stream_open(inode, filp);
}

/* Drops the lock. */
static void finish_edits(struct textlcd_file *file, bool wait)
{
	struct textlcd_display *display = file->display;

	textlcd_terminal_close(file->term);
	textlcd_commit(display, file);
	if (display->hold.holder == file)
		textlcd_end_hold(display);
	if (file->term == &display->mainline)
		display->mainline_open = false;

	if (wait)
		textlcd_wait_painted(display, CLOSE_TIMEOUT);
	else
		textlcd_unlock(display);
}

static int textlcd_release(struct inode *inode, struct file *filp)
{
	struct textlcd_file *file = filp->private_data;

	if (!textlcd_lock(file->display))
		finish_edits(file, file->edited && !(filp->f_flags & O_NONBLOCK));
	put_device(&file->display->dev);
	kfree(file);
	return 0;
}

static int sync_file(struct textlcd_file *file, bool flush)
{
	int error = textlcd_lock(file->display);

	if (error)
		return error;
	if (flush) {
		textlcd_terminal_flush(file->term);
		textlcd_commit(file->display, file);
	}
	textlcd_end_hold(file->display);
	return textlcd_wait_painted(file->display, MAX_SCHEDULE_TIMEOUT);
}

static int textlcd_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	return sync_file(filp->private_data, true);
}

static int write_piece(struct textlcd_file *file, struct iov_iter *from, u8 *buffer, size_t length)
{
	int error;

	if (!copy_from_iter_full(buffer, length, from))
		return -EFAULT;

	error = textlcd_lock(file->display);
	if (error)
		return error;
	textlcd_terminal_write(file->term, buffer, length);
	textlcd_file_commit(file);
	textlcd_unlock(file->display);
	return 0;
}

static ssize_t textlcd_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *file = iocb->ki_filp->private_data;
	size_t length = min_t(size_t, iov_iter_count(from), TEXTLCD_MAX_TEXT);
	ssize_t written = 0;
	u8 *buffer;
	int error;

	buffer = kmalloc(length, GFP_KERNEL_ACCOUNT);
	if (!buffer)
		return -ENOMEM;
	while (!(error = write_piece(file, from, buffer, length))) {
		written += length;
		length = min(length, iov_iter_count(from));
		if (!length || signal_pending(current))
			break;
		cond_resched();
	}
	kfree(buffer);

	if (!written)
		return error;

	/* O_SYNC must not break up a character that the next write completes. */
	error = iocb->ki_flags & IOCB_DSYNC ? sync_file(file, false) : 0;
	return error ?: written;
}

static ssize_t textlcd_read(struct file *filp, char __user *to, size_t size, loff_t *offset)
{
	struct textlcd_file *file = filp->private_data;
	u8 text[TEXTLCD_SNAPSHOT_SIZE];
	size_t length;
	int error;

	error = textlcd_lock(file->display);
	if (error)
		return error;
	if (!*offset || !file->snapshot_length) {
		file->snapshot_length =
			textlcd_screen_snapshot(&file->display->screen, file->snapshot);
		WRITE_ONCE(file->seen, file->display->generation);
	}
	length = file->snapshot_length;
	memcpy(text, file->snapshot, length);
	textlcd_unlock(file->display);

	return simple_read_from_buffer(to, size, offset, text, length);
}

/* Programs that take this for a regular file seek at will, so no seek fails. */
static loff_t textlcd_llseek(struct file *filp, loff_t offset, int whence)
{
	struct textlcd_file *file = filp->private_data;
	loff_t base = whence == SEEK_CUR ? filp->f_pos : 0;

	if (!textlcd_lock(file->display)) {
		if (whence == SEEK_END)
			base = file->snapshot_length;
		if (whence == SEEK_SET && !offset) {
			textlcd_terminal_rewind(file->term);
			textlcd_commit(file->display, NULL);
		}
		textlcd_unlock(file->display);
	}
	filp->f_pos = base + clamp_t(loff_t, offset, -base, INT_MAX - base);
	return filp->f_pos;
}

static __poll_t textlcd_poll(struct file *filp, poll_table *table)
{
	struct textlcd_file *file = filp->private_data;
	struct textlcd_display *display = file->display;
	__poll_t events = DEFAULT_POLLMASK;

	poll_wait(filp, &display->poll_wait, table);
	if (READ_ONCE(display->removed))
		return EPOLLHUP | EPOLLERR;
	if (READ_ONCE(file->seen) != READ_ONCE(display->generation))
		events |= EPOLLPRI;
	return events;
}

const struct file_operations textlcd_fops = {
	.owner = THIS_MODULE,
	.open = textlcd_open,
	.release = textlcd_release,
	.write_iter = textlcd_write,
	.fsync = textlcd_fsync,
	.read = textlcd_read,
	.llseek = textlcd_llseek,
	.poll = textlcd_poll,
	.unlocked_ioctl = textlcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

const struct file_operations textlcd_mainline_fops = {
	.owner = THIS_MODULE,
	.open = textlcd_mainline_open,
	.release = textlcd_release,
	.write_iter = textlcd_write,
	.fsync = textlcd_fsync,
};

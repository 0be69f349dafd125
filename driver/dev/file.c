// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcdN. None of them touches the bus. */

#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "file.h"
#include "window.h"

/* The caller holds the lock, and opens the terminal. */
struct textlcd_file *textlcd_file_create(struct textlcd_display *display, struct file *filp)
{
	size_t snapshot_size = filp->f_mode & FMODE_READ ? TEXTLCD_SNAPSHOT_SIZE : 0;
	struct textlcd_file *file;

	file = kzalloc(struct_size(file, snapshot, snapshot_size), GFP_KERNEL_ACCOUNT);
	if (!file)
		return NULL;
	get_device(&display->dev);
	file->display = display;
	file->term = &file->own_term;
	file->seen = display->generation;
	filp->private_data = file;
	return file;
}

void textlcd_file_finish_and_unlock(struct file *filp)
{
	struct textlcd_file *file = filp->private_data;

	textlcd_terminal_close(file->term);
	textlcd_file_close_window(file);
	textlcd_display_commit(file->display, file);
	textlcd_display_hurry(file->display, file);
	if (file->edited && !(filp->f_flags & O_NONBLOCK))
		textlcd_display_unlock_and_settle(file->display);
	else
		textlcd_display_unlock(file->display);
}

void textlcd_file_free(struct textlcd_file *file)
{
	put_device(&file->display->dev);
	kfree(file);
}

static int textlcd_open(struct inode *inode, struct file *filp)
{
	struct textlcd_display *display = container_of(inode->i_cdev, struct textlcd_display, cdev);
	struct textlcd_file *file;
	int error;

	/* As on a regular file, threads that share the offset take turns with it. */
	filp->f_mode |= FMODE_ATOMIC_POS;

	error = textlcd_display_lock(display);
	if (error)
		return error;
	file = textlcd_file_create(display, filp);
	if (file)
		textlcd_terminal_open(file->term, &display->compositor, &textlcd_own_dialect,
				      filp->f_flags & O_TRUNC);
	textlcd_display_unlock(display);
	return file ? 0 : -ENOMEM;
}

static int textlcd_release(struct inode *inode, struct file *filp)
{
	struct textlcd_file *file = filp->private_data;

	if (!textlcd_display_lock(file->display)) {
		textlcd_file_finish_and_unlock(filp);
	} else {
		mutex_lock(&file->display->lock);
		textlcd_file_close_window(file);
		mutex_unlock(&file->display->lock);
	}
	textlcd_file_free(file);
	return 0;
}

static int sync_file(struct textlcd_file *file, bool flush)
{
	int error = textlcd_display_lock(file->display);

	if (error)
		return error;
	if (flush) {
		textlcd_terminal_flush(file->term);
		textlcd_display_commit(file->display, file);
	}
	textlcd_display_hurry(file->display, NULL);
	return textlcd_display_unlock_and_sync(file->display, MAX_SCHEDULE_TIMEOUT);
}

int textlcd_file_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	return sync_file(filp->private_data, true);
}

static int write_piece(struct textlcd_file *file, struct iov_iter *from, u8 *buffer, size_t length)
{
	int error;

	if (!copy_from_iter_full(buffer, length, from))
		return -EFAULT;

	error = textlcd_display_lock(file->display);
	if (error)
		return error;
	textlcd_terminal_write(file->term, buffer, length);
	textlcd_file_commit(file);
	textlcd_display_unlock(file->display);
	return 0;
}

ssize_t textlcd_file_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *file = iocb->ki_filp->private_data;
	size_t length = min_t(size_t, iov_iter_count(from), TEXTLCD_MAX_TEXT);
	ssize_t written = 0;
	u8 *buffer;
	int error;

	buffer = kmalloc(length, GFP_KERNEL_ACCOUNT);
	if (!buffer)
		return -ENOMEM;
	for (;;) {
		error = write_piece(file, from, buffer, length);
		if (error)
			break;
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
	if (iocb->ki_flags & IOCB_DSYNC) {
		error = sync_file(file, false);
		if (error)
			return error;
	}
	return written;
}

static ssize_t textlcd_read(struct file *filp, char __user *to, size_t size, loff_t *offset)
{
	struct textlcd_file *file = filp->private_data;
	u8 text[TEXTLCD_SNAPSHOT_SIZE];
	size_t length;
	int error;

	error = textlcd_display_lock(file->display);
	if (error)
		return error;
	if (!*offset || !file->snapshot_length) {
		file->snapshot_length = textlcd_picture_snapshot(&file->display->compositor.picture,
								 file->snapshot);
		WRITE_ONCE(file->seen, file->display->generation);
	}
	length = file->snapshot_length;
	memcpy(text, file->snapshot, length);
	textlcd_display_unlock(file->display);

	return simple_read_from_buffer(to, size, offset, text, length);
}

/* Programs that take this for a regular file seek at will, so no seek fails. */
static loff_t textlcd_llseek(struct file *filp, loff_t offset, int whence)
{
	struct textlcd_file *file = filp->private_data;
	loff_t base = whence == SEEK_CUR ? filp->f_pos : 0;

	if (!textlcd_display_lock(file->display)) {
		if (whence == SEEK_END)
			base = file->snapshot_length;
		if (whence == SEEK_SET && !offset) {
			textlcd_terminal_rewind(file->term);
			textlcd_display_commit(file->display, NULL);
		}
		textlcd_display_unlock(file->display);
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
	.write_iter = textlcd_file_write,
	.fsync = textlcd_file_fsync,
	.read = textlcd_read,
	.llseek = textlcd_llseek,
	.poll = textlcd_poll,
	.unlocked_ioctl = textlcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcdN. None of them touches the bus. */

#include <linux/cred.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../calls/ioctl.h"
#include "file.h"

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
	textlcd_session_init(&file->session, &display->compositor, &display->config->info,
			     &display->config->row_map);
	file->session.writable = filp->f_mode & FMODE_WRITE;
	file->opener = get_pid(task_tgid(current));
	file->user = current_euid();
	get_task_comm(file->program, current->group_leader);
	filp->private_data = file;
	return file;
}

void textlcd_file_finish_and_unlock(struct file *filp)
{
	struct textlcd_file *file = filp->private_data;

	textlcd_session_close(&file->session);
	if (file->session.edited && !(filp->f_flags & O_NONBLOCK))
		textlcd_display_unlock_and_settle(file->display);
	else
		textlcd_display_unlock(file->display);
}

void textlcd_file_free(struct textlcd_file *file)
{
	put_pid(file->opener);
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
		textlcd_terminal_open(file->session.term, &display->compositor,
				      &textlcd_own_dialect, filp->f_flags & O_TRUNC);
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
		textlcd_session_drop_window(&file->session);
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
	textlcd_session_sync(&file->session, flush);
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
	textlcd_session_write(&file->session, buffer, length);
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
	if (!*offset || !file->snapshot_length)
		file->snapshot_length = textlcd_session_read(&file->session, file->snapshot);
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
			textlcd_terminal_rewind(file->session.term);
			textlcd_display_commit(file->display);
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
	mutex_lock(&display->lock);
	if (textlcd_session_sees_change(&file->session))
		events |= EPOLLPRI;
	if (textlcd_session_listens(&file->session) && !textlcd_session_has_event(&file->session))
		events &= ~(EPOLLIN | EPOLLRDNORM);
	if (display->removed)
		events = EPOLLHUP | EPOLLERR;
	mutex_unlock(&display->lock);
	return events;
}

static void name_program(struct textlcd_stack_entry *entry, const struct textlcd_session *session)
{
	const struct textlcd_file *file = container_of(session, struct textlcd_file, session);

	if (!uid_eq(file->user, current_euid()) &&
	    !ns_capable_noaudit(&init_user_ns, CAP_SYS_ADMIN))
		return;
	strscpy(entry->program, file->program, sizeof(entry->program));
	if (pid_has_task(file->opener, PIDTYPE_TGID))
		entry->pid = pid_vnr(file->opener);
}

static int run_locked(struct textlcd_display *display, struct textlcd_call *call)
{
	int error = textlcd_display_lock(display);

	if (error)
		return error;
	error = textlcd_call_run(call);
	if (call->listed)
		name_program(&call->arg.stack_entry, call->listed);
	textlcd_display_unlock(display);
	return error;
}

/* The text may be long, so it is copied and taken in before the lock is. */
static int run_with_text(struct textlcd_display *display, struct textlcd_call *call)
{
	const struct textlcd_field *field = &call->arg.field;
	int error;
	u8 *text;

	if (field->length > call->longest_text)
		return -EINVAL;
	if (field->text != (uintptr_t)field->text)
		return -EFAULT;
	text = vmemdup_user(u64_to_user_ptr(field->text), field->length);
	if (IS_ERR(text))
		return PTR_ERR(text);

	error = textlcd_call_take_text(call, text);
	if (!error)
		error = run_locked(display, call);
	textlcd_call_end(call);
	kvfree(text);
	return error;
}

static long textlcd_ioctl(struct file *filp, unsigned int number, unsigned long address)
{
	struct textlcd_file *file = filp->private_data;
	void __user *user = (void __user *)address;
	struct textlcd_call call;
	int error;

	if (READ_ONCE(file->display->removed))
		return -ENODEV;
	error = textlcd_call_begin(&call, &file->session, number);
	if (error)
		return error;
	if (call.size_in && copy_from_user(&call.arg, user, call.size_in))
		return -EFAULT;

	if (call.longest_text)
		error = run_with_text(file->display, &call);
	else
		error = run_locked(file->display, &call);
	if (error)
		return error;
	return call.size_out && copy_to_user(user, &call.arg, call.size_out) ? -EFAULT : 0;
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

/* SPDX-License-Identifier: GPL-2.0 */
/* An open file of a display. */
#ifndef TEXTLCD_FILE_H
#define TEXTLCD_FILE_H

#include <linux/fs.h>
#include <linux/sched.h>

#include "../calls/session.h"
#include "../display.h"

/**
 * struct textlcd_file - guarded by the display's lock
 * @display: the display, on which this holds a reference
 * @session: all that does not depend on the kernel
 * @opener: the process that opened it
 * @user: that process's user
 * @program: and its name
 * @snapshot_length: 0 until the first read()
 * @snapshot: what read() goes through; only there if the file may be read
 */
struct textlcd_file {
	struct textlcd_display *display;
	struct textlcd_session session;
	struct pid *opener;
	kuid_t user;
	char program[TASK_COMM_LEN];
	u16 snapshot_length;
	u8 snapshot[];
};

extern const struct file_operations textlcd_fops;

struct textlcd_file *textlcd_file_create(struct textlcd_display *display, struct file *filp);
void textlcd_file_finish_and_unlock(struct file *filp);
void textlcd_file_free(struct textlcd_file *file);
ssize_t textlcd_file_write(struct kiocb *iocb, struct iov_iter *from);
int textlcd_file_fsync(struct file *filp, loff_t start, loff_t end, int datasync);

#endif

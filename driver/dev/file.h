/* SPDX-License-Identifier: GPL-2.0 */
/* An open file of a display. */
#ifndef TEXTLCD_FILE_H
#define TEXTLCD_FILE_H

#include <linux/fs.h>

#include "../display.h"

/**
 * struct textlcd_file - guarded by the display's lock
 * @display: the display, on which this holds a reference
 * @term: @own_term, or for /dev/lcd the display's
 * @own_term: the terminal of a /dev/lcdN
 * @seen: the generation of the last snapshot or frame
 * @edited: it has changed something, which close() waits for
 * @snapshot_length: 0 until the first read()
 * @snapshot: what read() goes through; only there if the file may be read
 */
struct textlcd_file {
	struct textlcd_display *display;
	struct textlcd_terminal *term;
	struct textlcd_terminal own_term;
	unsigned long seen;
	bool edited;
	u16 snapshot_length;
	u8 snapshot[];
};

extern const struct file_operations textlcd_fops;
extern const struct file_operations textlcd_mainline_fops;

long textlcd_ioctl(struct file *filp, unsigned int number, unsigned long address);

static inline void textlcd_file_commit(struct textlcd_file *file)
{
	file->edited = true;
	textlcd_commit(file->display, file);
}

#endif

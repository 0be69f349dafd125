/* SPDX-License-Identifier: GPL-2.0 */
/* Carries presses from atomic context to a display, whose lock sleeps. */
#ifndef TEXTLCD_PRESSES_H
#define TEXTLCD_PRESSES_H

#include <linux/kfifo.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "../display.h"

struct textlcd_presses {
	struct textlcd_display *display;
	struct work_struct work;
	spinlock_t lock;		/* guards all below */
	DECLARE_KFIFO(fifo, struct textlcd_press, 32);
	bool overflowed;
};

void textlcd_presses_init(struct textlcd_presses *presses, struct textlcd_display *display);
void textlcd_presses_add(struct textlcd_presses *presses, struct textlcd_press press);
void textlcd_presses_stop(struct textlcd_presses *presses);

#endif

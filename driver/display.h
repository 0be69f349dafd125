/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display as its users see it: a screen in memory, which files edit and the
 * worker takes frames from. It knows no hardware, and outlives unbind for as
 * long as a file is open.
 */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/wait.h>

#include "counters.h"
#include "text/terminal.h"

#define TEXTLCD_MIN_OSCILLATOR_HZ	10000
#define TEXTLCD_MAX_OSCILLATOR_HZ	1000000

struct textlcd_config;
struct textlcd_update;

/**
 * struct textlcd_hold - keeps the worker from painting a screen that was just cleared
 * @holder: the file that cleared it last, or NULL; only ever compared
 * @until: when painting may go on; 0 if nothing is held
 * @limit: the latest that @until may become
 * @fresh: it lasts until @limit, however quiet @holder is
 */
struct textlcd_hold {
	const void *holder;
	ktime_t until;
	ktime_t limit;
	bool fresh;
};

struct textlcd_settings {
	u32 oscillator_hz;
	u32 repair_interval_ms;
};

/**
 * struct textlcd_display - one display
 * @dev: the class device, which counts the references
 * @cdev: /dev/lcdN
 * @config: its hardware; only valid until @removed
 * @info: the parts of TEXTLCD_GET_INFO that never change
 * @worker_wait: where the worker waits for @pending
 * @poll_wait: where poll() waits for @generation or @removed
 * @sync_wait: where fsync() and close() wait for @painted or @removed
 * @lock: guards all below; never held across a transfer or a copy from or to
 *	the user. Waiters may peek at what they wait for with READ_ONCE().
 * @screen: the screen
 * @published: its picture as of @generation
 * @mainline: the terminal of /dev/lcd, which lives on between opens
 * @mainline_open: /dev/lcd is open
 * @hold: the hold
 * @flash_end: when the backlight's flash ends
 * @settings: from the node and from sysfs
 * @counters: as the worker last reported them
 * @restart: the next frame starts the panel afresh
 * @generation: counts the changes of the picture
 * @taken: the generation that the worker has last taken
 * @painted: and the one that it has finished with
 * @error: how that went
 * @pending: the worker has not looked since the last change of any kind
 * @removed: unbound or shut down
 */
struct textlcd_display {
	struct device dev;
	struct cdev cdev;
	const struct textlcd_config *config;
	struct textlcd_info info;
	wait_queue_head_t worker_wait;
	wait_queue_head_t poll_wait;
	wait_queue_head_t sync_wait;

	struct mutex lock; /* see above */
	struct textlcd_screen screen;
	struct textlcd_picture published;
	struct textlcd_terminal mainline;
	bool mainline_open;
	struct textlcd_hold hold;
	ktime_t flash_end;
	struct textlcd_settings settings;
	struct textlcd_counters counters;
	bool restart;
	unsigned long generation;
	unsigned long taken;
	unsigned long painted;
	int error;
	bool pending;
	bool removed;
};

void textlcd_display_init(struct textlcd_display *display, const struct textlcd_config *config);
void textlcd_display_remove(struct textlcd_display *display);

/* For files and sysfs */
int textlcd_lock(struct textlcd_display *display);
void textlcd_unlock(struct textlcd_display *display);
void textlcd_commit(struct textlcd_display *display, const void *editor);
void textlcd_tell_worker(struct textlcd_display *display);
void textlcd_end_hold(struct textlcd_display *display);
int textlcd_wait_painted(struct textlcd_display *display, long timeout);
bool textlcd_display_has_rom(const struct textlcd_display *display, enum textlcd_rom rom);
void textlcd_display_get_frame(const struct textlcd_display *display, struct textlcd_frame *frame);

/* For the worker */
ktime_t textlcd_display_take(struct textlcd_display *display, struct textlcd_update *update);
void textlcd_display_hurry(struct textlcd_display *display);
bool textlcd_display_is_pending(const struct textlcd_display *display);
void textlcd_display_report(struct textlcd_display *display, int error,
			    const struct textlcd_counters *counters);

#endif

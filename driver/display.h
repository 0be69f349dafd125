/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One /dev/lcdN: where the files that edit it meet the worker that shows it.
 * It outlives unbind for as long as a file is open.
 */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/wait.h>

#include "config.h"
#include "hw/counters.h"
#include "text/compositor.h"

struct textlcd_keypad;
struct textlcd_update;

/**
 * struct textlcd_display - one display
 * @dev: the class device, which counts the references
 * @cdev: /dev/lcdN
 * @config: its hardware; valid until @removed, and for as long as its sysfs files
 * @keypad: its keys; likewise
 * @worker_wait: where the worker waits for @pending
 * @poll_wait: where poll() waits for @generation, an event or @removed
 * @sync_wait: where fsync() and close() wait for @done or @removed
 * @lock: guards all below; never held across a transfer or a copy from or to
 *	the user. Waiters may peek at what they wait for with READ_ONCE().
 * @compositor: the text
 * @counters: as the worker last reported them
 * @oscillator_hz: from the config, and then from sysfs
 * @repair_interval_ms: from sysfs
 * @worker_due: when the worker looks again by itself
 * @generation: of the last picture that readers were told of
 * @taken: counts the pictures that the worker has taken
 * @done: and those that it has finished with
 * @error: how the last one went
 * @claimed_keys: those that a window would take now
 * @pending: the worker has not looked since the last change of any kind
 * @removed: unbound or shut down
 */
struct textlcd_display {
	struct device dev;
	struct cdev cdev;
	const struct textlcd_config *config;
	struct textlcd_keypad *keypad;
	wait_queue_head_t worker_wait;
	wait_queue_head_t poll_wait;
	wait_queue_head_t sync_wait;

	struct mutex lock; /* see above */
	struct textlcd_compositor compositor;
	struct textlcd_counters counters;
	u32 oscillator_hz;
	u32 repair_interval_ms;
	ktime_t worker_due;
	unsigned long generation;
	unsigned long taken;
	unsigned long done;
	int error;
	u8 claimed_keys;
	bool pending;
	bool removed;
};

void textlcd_display_init(struct textlcd_display *display, const struct textlcd_config *config);
void textlcd_display_remove(struct textlcd_display *display);
void textlcd_display_say_farewell(struct textlcd_display *display);
void textlcd_display_release(struct textlcd_display *display);
void textlcd_display_wake(struct textlcd_display *display);

/* For files and sysfs. All but the first two need the lock. */
const struct textlcd_info *textlcd_display_info(const struct textlcd_display *display);
int textlcd_display_lock(struct textlcd_display *display);
void textlcd_display_unlock(struct textlcd_display *display);
void textlcd_display_commit(struct textlcd_display *display);
void textlcd_display_tell_worker(struct textlcd_display *display);
int textlcd_display_unlock_and_sync(struct textlcd_display *display, long timeout);
void textlcd_display_unlock_and_settle(struct textlcd_display *display);
int textlcd_display_set_rom(struct textlcd_display *display, enum textlcd_rom rom);

/* For the worker */
bool textlcd_display_is_pending(const struct textlcd_display *display);
void textlcd_display_invalidate(struct textlcd_display *display);
ktime_t textlcd_display_take(struct textlcd_display *display, struct textlcd_update *update,
			     bool hurry);
void textlcd_display_report(struct textlcd_display *display, int error,
			    const struct textlcd_counters *counters);

#endif

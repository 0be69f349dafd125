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

#include "core/terminal.h"
#include "glass.h"
#include "lights.h"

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

struct textlcd_counters {
	u64 transfers;
	u64 repairs;
	u64 repaired_bytes;
	u64 bus_errors;
};

/**
 * struct textlcd_job - the worker's copy of what it is to do
 * @scene: the last frame that it took
 * @levels: that frame's brightness and contrast
 * @settings: the display's settings
 */
struct textlcd_job {
	struct textlcd_scene scene;
	struct textlcd_levels levels;
	struct textlcd_settings settings;
};

/**
 * struct textlcd - one display
 * @dev: the class device, which counts the references
 * @cdev: /dev/lcdN
 * @panel: its data sheet
 * @info: the parts of TEXTLCD_GET_INFO that never change
 * @worker_wait: where the worker waits for @news
 * @poll_wait: where poll() waits for @generation or @gone
 * @sync_wait: where fsync() and close() wait for @painted or @gone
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
 * @news: the worker has not looked since the last change of any kind
 * @gone: unbound or shut down
 */
struct textlcd {
	struct device dev;
	struct cdev cdev;
	const struct textlcd_panel *panel;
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
	bool news;
	bool gone;
};

struct textlcd_node;

void textlcd_display_init(struct textlcd *lcd, const struct textlcd_node *node,
			  const struct textlcd_lights *lights);
void textlcd_display_close_down(struct textlcd *lcd);

/* For files and sysfs */
int textlcd_lock(struct textlcd *lcd);
void textlcd_unlock(struct textlcd *lcd);
void textlcd_commit(struct textlcd *lcd, const void *editor);
void textlcd_tell_worker(struct textlcd *lcd);
void textlcd_end_hold(struct textlcd *lcd);
int textlcd_wait_painted(struct textlcd *lcd, long timeout);

/* For the worker */
ktime_t textlcd_display_take(struct textlcd *lcd, struct textlcd_job *job);
void textlcd_display_report(struct textlcd *lcd, int error,
			    const struct textlcd_counters *counters);

#endif

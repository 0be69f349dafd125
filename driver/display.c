// SPDX-License-Identifier: GPL-2.0
/* The lock, the clock, and the counts by which each side waits for the other. */

#include <linux/poll.h>
#include <linux/sched.h>

#include "config.h"
#include "display.h"
#include "hw/update.h"

#define REPAIR_INTERVAL_MS 10000

void textlcd_display_init(struct textlcd_display *display, const struct textlcd_config *config)
{
	struct textlcd_compositor *compositor = &display->compositor;

	display->config = config;
	display->oscillator_hz = config->oscillator_hz;
	display->repair_interval_ms = REPAIR_INTERVAL_MS;
	init_waitqueue_head(&display->worker_wait);
	init_waitqueue_head(&display->poll_wait);
	init_waitqueue_head(&display->sync_wait);
	mutex_init(&display->lock);

	textlcd_compositor_init(compositor, &config->limits, &config->geometry, config->rom);
	compositor->controls.brightness = config->brightness;
	textlcd_compositor_commit(compositor, NULL, ktime_get());
}

/* No edit succeeds after this, so the next update that is taken is the last. */
void textlcd_display_remove(struct textlcd_display *display)
{
	mutex_lock(&display->lock);
	WRITE_ONCE(display->removed, true);
	mutex_unlock(&display->lock);
	wake_up_all(&display->poll_wait);
	wake_up_all(&display->sync_wait);
}

/* The parts that never change. */
const struct textlcd_info *textlcd_display_info(const struct textlcd_display *display)
{
	return &display->config->info;
}

/* Takes the lock, unless the display has been removed. */
int textlcd_display_lock(struct textlcd_display *display)
{
	mutex_lock(&display->lock);
	if (!display->removed)
		return 0;
	mutex_unlock(&display->lock);
	return -ENODEV;
}

/* Wakes the worker only once the lock is free, since it may preempt the caller. */
void textlcd_display_unlock(struct textlcd_display *display)
{
	bool pending = display->pending;

	mutex_unlock(&display->lock);
	if (pending)
		wake_up(&display->worker_wait);
}

void textlcd_display_tell_worker(struct textlcd_display *display)
{
	lockdep_assert_held(&display->lock);
	WRITE_ONCE(display->pending, true);
}

static void commit(struct textlcd_display *display, const void *editor, ktime_t now)
{
	if (!textlcd_compositor_commit(&display->compositor, editor, now))
		return;
	WRITE_ONCE(display->generation, display->generation + 1);
	wake_up_poll(&display->poll_wait, EPOLLPRI);
}

static void tell_worker_if_due(struct textlcd_display *display, ktime_t now)
{
	if (textlcd_compositor_next(&display->compositor, now) != KTIME_MAX)
		textlcd_display_tell_worker(display);
}

/* Passes on what @editor has done. With no @editor, a clear defers nothing. */
void textlcd_display_commit(struct textlcd_display *display, const void *editor)
{
	ktime_t now = ktime_get();

	commit(display, editor, now);
	tell_worker_if_due(display, now);
}

/* Ends the deferral that @editor began, or with NULL anyone's. */
void textlcd_display_hurry(struct textlcd_display *display, const void *editor)
{
	ktime_t now = ktime_get();

	textlcd_compositor_hurry(&display->compositor, editor, now);
	tell_worker_if_due(display, now);
}

static bool is_done(struct textlcd_display *display, unsigned long wanted)
{
	return (long)(READ_ONCE(display->done) - wanted) >= 0 || READ_ONCE(display->removed);
}

/* Waits until the picture as it is now has been through the bus. */
int textlcd_display_unlock_and_sync(struct textlcd_display *display, long timeout)
{
	unsigned long wanted = display->taken + display->compositor.dirty;
	int error;

	textlcd_display_unlock(display);
	timeout = wait_event_killable_timeout(display->sync_wait, is_done(display, wanted),
					      timeout);
	if (timeout < 0)
		return -EINTR;
	if (!timeout)
		return -ETIMEDOUT;

	error = textlcd_display_lock(display);
	if (error)
		return error;
	error = display->error ? -EIO : 0;
	textlcd_display_unlock(display);
	return error;
}

int textlcd_display_set_rom(struct textlcd_display *display, enum textlcd_rom rom)
{
	if (!(display->config->chip->roms & BIT(rom)))
		return -EINVAL;
	display->compositor.controls.rom = rom;
	return 0;
}

void textlcd_display_get_frame(const struct textlcd_display *display, struct textlcd_frame *frame)
{
	textlcd_render_frame(&display->compositor.picture, &display->config->row_map,
			     display->compositor.controls.slots, frame);
}

bool textlcd_display_is_pending(const struct textlcd_display *display)
{
	return READ_ONCE(display->pending);
}

/* The panel has lost the picture, so fsync() must wait for it again. */
void textlcd_display_invalidate(struct textlcd_display *display)
{
	mutex_lock(&display->lock);
	display->compositor.dirty = true;
	mutex_unlock(&display->lock);
}

/*
 * Brings @update up to date. A picture that is deferred stays behind, unless
 * the worker is in a @hurry. Returns when to come again even if nobody edits.
 */
ktime_t textlcd_display_take(struct textlcd_display *display, struct textlcd_update *update,
			     bool hurry)
{
	struct textlcd_compositor *compositor = &display->compositor;
	ktime_t now, next;

	mutex_lock(&display->lock);
	now = ktime_get();
	commit(display, NULL, now);
	if (hurry)
		textlcd_compositor_hurry(compositor, NULL, now);
	if (textlcd_compositor_take(compositor, now, &update->restart)) {
		textlcd_render(&compositor->picture, &display->config->row_map,
			       &compositor->controls.slots, update);
		display->taken++;
	}
	update->oscillator_hz = display->oscillator_hz;
	update->repair_interval_ms = display->repair_interval_ms;

	next = textlcd_compositor_next(compositor, now);
	WRITE_ONCE(display->pending, false);
	mutex_unlock(&display->lock);
	return next;
}

void textlcd_display_report(struct textlcd_display *display, int error,
			    const struct textlcd_counters *counters)
{
	mutex_lock(&display->lock);
	WRITE_ONCE(display->done, display->taken);
	display->error = error;
	display->counters = *counters;
	mutex_unlock(&display->lock);
	wake_up_all(&display->sync_wait);
}

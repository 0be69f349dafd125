// SPDX-License-Identifier: GPL-2.0
/* The lock, the clock, and the counts by which each side waits for the other. */

#include <linux/poll.h>
#include <linux/sched.h>

#include "calls/memory.h"
#include "display.h"
#include "hw/update.h"
#include "text/terminal.h"

#define REPAIR_INTERVAL_MS	10000
#define CLOSE_TIMEOUT		HZ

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
	compositor->controls.backlight = !config->starts_dark;
	compositor->controls.contrast = config->contrast;
	compositor->controls.color = config->color;
	compositor->controls.idle = config->idle;
	if (config->greeting)
		textlcd_terminal_greet(compositor, config->greeting);
	textlcd_display_commit(display);
	display->generation = compositor->generation;
}

/* No file is left, and so no window. */
void textlcd_display_release(struct textlcd_display *display)
{
	if (!display->config)
		return;
	textlcd_scrollers_free(&display->compositor.ended);
	textlcd_scrollers_free(&display->compositor.base.scrollers);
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

/* For a machine that is being switched off. No edit succeeds after this one. */
void textlcd_display_say_farewell(struct textlcd_display *display)
{
	struct textlcd_compositor *compositor = &display->compositor;

	if (textlcd_display_lock(display))
		return;
	if (display->config->farewell)
		textlcd_terminal_take_over(compositor, display->config->farewell);
	if (display->config->dark_when_off) {
		compositor->controls.backlight = false;
		compositor->controls.flash = false;
		compositor->controls.flash_end = 0;
	}
	textlcd_display_commit(display);
	WRITE_ONCE(display->removed, true);
	textlcd_display_unlock(display);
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

static void tell_readers(struct textlcd_display *display)
{
	struct textlcd_compositor *compositor = &display->compositor;

	WRITE_ONCE(display->claimed_keys, compositor->routing.claimed);
	if (compositor->routing.posted)
		wake_up_poll(&display->poll_wait, EPOLLIN | EPOLLRDNORM);
	compositor->routing.posted = false;
	if (display->generation != compositor->generation)
		wake_up_poll(&display->poll_wait, EPOLLPRI);
	display->generation = compositor->generation;
}

/* Passes on what has been committed. The worker may preempt the caller, so it is woken last. */
void textlcd_display_unlock(struct textlcd_display *display)
{
	struct textlcd_compositor *compositor = &display->compositor;
	bool pending = display->pending ||
		       textlcd_compositor_next(compositor) < display->worker_due;

	WRITE_ONCE(display->pending, pending);
	tell_readers(display);
	textlcd_scrollers_free(&compositor->ended);
	mutex_unlock(&display->lock);
	if (pending)
		wake_up(&display->worker_wait);
}

void textlcd_display_tell_worker(struct textlcd_display *display)
{
	lockdep_assert_held(&display->lock);
	WRITE_ONCE(display->pending, true);
}

/* For a change that no file has made */
void textlcd_display_commit(struct textlcd_display *display)
{
	textlcd_compositor_commit(&display->compositor, NULL, ktime_get());
}

void textlcd_display_wake(struct textlcd_display *display)
{
	if (textlcd_display_lock(display))
		return;
	display->compositor.controls.wake = true;
	textlcd_display_commit(display);
	textlcd_display_unlock(display);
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

/* For a close: its text may be behind another file's clear, which is not its own to hurry. */
void textlcd_display_unlock_and_settle(struct textlcd_display *display)
{
	const struct textlcd_deferral *deferral = &display->compositor.base.deferral;

	if (deferral->kind) {
		textlcd_display_unlock(display);
		wait_event_killable_timeout(display->sync_wait, !READ_ONCE(deferral->kind),
					    msecs_to_jiffies(TEXTLCD_LONGEST_DEFERRAL_MS) + 1);
		if (textlcd_display_lock(display))
			return;
	}
	textlcd_display_unlock_and_sync(display, CLOSE_TIMEOUT);
}

int textlcd_display_set_rom(struct textlcd_display *display, enum textlcd_rom rom)
{
	if (!(display->config->type.chip->roms & BIT(rom)))
		return -EINVAL;
	display->compositor.controls.rom = rom;
	return 0;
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

/* Apart, since this and a commit each have a picture on the stack. */
static noinline_for_stack void render_if_dirty(struct textlcd_display *display,
					       struct textlcd_update *update)
{
	struct textlcd_compositor *compositor = &display->compositor;
	struct textlcd_picture picture;

	if (!textlcd_compositor_take(compositor, &picture, &update->restart))
		return;
	textlcd_render(&picture, &display->config->row_map, &compositor->controls.slots, update);
	display->taken++;
}

/*
 * Brings @update up to date. A layer that is deferred stays behind, unless
 * the worker is in a @hurry. Returns when to come again even if nobody edits.
 */
ktime_t textlcd_display_take(struct textlcd_display *display, struct textlcd_update *update,
			     bool hurry)
{
	struct textlcd_compositor *compositor = &display->compositor;
	ktime_t next;

	mutex_lock(&display->lock);
	if (hurry)
		textlcd_compositor_hurry(compositor, NULL);
	if (hurry || ktime_get() >= compositor->due)
		textlcd_display_commit(display);
	render_if_dirty(display, update);
	tell_readers(display);
	textlcd_scrollers_free(&compositor->ended);
	update->oscillator_hz = display->oscillator_hz;
	update->repair_interval_ms = display->repair_interval_ms;

	next = textlcd_compositor_next(compositor);
	display->worker_due = next;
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

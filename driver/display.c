// SPDX-License-Identifier: GPL-2.0
/* Where the files and the worker meet: generations of the picture, and when each is painted. */

#include <linux/poll.h>
#include <linux/sched.h>

#include "config.h"
#include "display.h"
#include "hw/render.h"

/* Shells write a line at a time, and may run a command between two. */
#define LONGEST_HOLD_MS		150
#define QUIET_MS		20

#define FLASH_MS		4000
#define REPAIR_INTERVAL_MS	10000

/* A fifth of 3.3 V is close to where a 5 V panel's contrast screw ends up. */
#define FIRST_CONTRAST		(TEXTLCD_LEVEL_MAX / 5)

void textlcd_display_init(struct textlcd_display *display, const struct textlcd_config *config)
{
	display->config = config;
	display->info = config->info;
	init_waitqueue_head(&display->worker_wait);
	init_waitqueue_head(&display->poll_wait);
	init_waitqueue_head(&display->sync_wait);
	mutex_init(&display->lock);

	textlcd_screen_init(&display->screen, &config->limits, &config->geometry, config->rom);
	display->screen.picture.brightness = config->brightness;
	display->screen.picture.contrast = FIRST_CONTRAST;
	memcpy(&display->published, &display->screen.picture, sizeof(display->published));
	display->settings.oscillator_hz = config->oscillator_hz;
	display->settings.repair_interval_ms = REPAIR_INTERVAL_MS;
	display->generation = 1;
}

/* No edit succeeds after this, so the next frame that is taken is the last. */
void textlcd_display_remove(struct textlcd_display *display)
{
	mutex_lock(&display->lock);
	WRITE_ONCE(display->removed, true);
	mutex_unlock(&display->lock);
	wake_up_all(&display->poll_wait);
	wake_up_all(&display->sync_wait);
}

/* Takes the lock, unless the display is gone. */
int textlcd_lock(struct textlcd_display *display)
{
	mutex_lock(&display->lock);
	if (!display->removed)
		return 0;
	mutex_unlock(&display->lock);
	return -ENODEV;
}

/* Wakes the worker only once the lock is free, since it may preempt the caller. */
void textlcd_unlock(struct textlcd_display *display)
{
	bool news = display->pending;

	mutex_unlock(&display->lock);
	if (news)
		wake_up(&display->worker_wait);
}

void textlcd_tell_worker(struct textlcd_display *display)
{
	lockdep_assert_held(&display->lock);
	WRITE_ONCE(display->pending, true);
}

static void extend_hold(struct textlcd_hold *hold, const void *editor, u8 events)
{
	ktime_t now = ktime_get();

	if (!hold->until)
		*hold = (struct textlcd_hold){ .limit = ktime_add_ms(now, LONGEST_HOLD_MS) };
	hold->holder = editor;
	hold->fresh |= !!(events & TEXTLCD_EVENT_FRESH);
	hold->until = hold->fresh ? hold->limit : min(ktime_add_ms(now, QUIET_MS), hold->limit);
}

/* If a frame is due, the limit stands until the worker has it, so no new clear can keep it back. */
void textlcd_end_hold(struct textlcd_display *display)
{
	if (display->taken == display->generation) {
		display->hold = (struct textlcd_hold){};
	} else if (display->hold.until) {
		display->hold.limit = ktime_get();
		display->hold.until = display->hold.limit;
		textlcd_tell_worker(display);
	}
}

/* Passes on what @editor has done to the screen. With no @editor, a clear holds nothing. */
void textlcd_commit(struct textlcd_display *display, const void *editor)
{
	struct textlcd_screen *screen = &display->screen;
	u8 events = screen->events;

	screen->events = 0;
	if (editor && ((events & TEXTLCD_EVENT_CLEAR) || editor == display->hold.holder))
		extend_hold(&display->hold, editor, events);
	if (events & TEXTLCD_EVENT_FLASH)
		display->flash_end = ktime_add_ms(ktime_get(), FLASH_MS);
	if (events & TEXTLCD_EVENT_RESTART)
		display->restart = true;
	if (events)
		textlcd_tell_worker(display);

	if (!(events & TEXTLCD_EVENT_RESTART) &&
	    !memcmp(&display->published, &screen->picture, sizeof(display->published)))
		return;

	memcpy(&display->published, &screen->picture, sizeof(display->published));
	WRITE_ONCE(display->generation, display->generation + 1);
	textlcd_tell_worker(display);
	wake_up_poll(&display->poll_wait, EPOLLPRI);
}

static bool has_painted(struct textlcd_display *display, unsigned long generation)
{
	return (long)(READ_ONCE(display->painted) - generation) >= 0;
}

/* Drops the lock, and waits until the screen as it is now has been through the bus. */
int textlcd_wait_painted(struct textlcd_display *display, long timeout)
{
	unsigned long generation = display->generation;
	int error;

	textlcd_unlock(display);
	timeout = wait_event_killable_timeout(display->sync_wait,
					      has_painted(display, generation) ||
					      READ_ONCE(display->removed), timeout);
	if (timeout <= 0)
		return timeout ? -EINTR : -ETIMEDOUT;

	error = textlcd_lock(display);
	if (error)
		return error;
	error = display->error ? -EIO : 0;
	textlcd_unlock(display);
	return error;
}

static void take_frame(struct textlcd_display *display, struct textlcd_update *update)
{
	const struct textlcd_picture *picture = &display->screen.picture;

	display->hold = (struct textlcd_hold){};
	if (display->taken == display->generation)
		return;

	textlcd_render(picture, &display->config->row_map, &display->screen.slots, update);
	update->restart |= display->restart;
	display->taken = display->generation;
	display->restart = false;
}

/* Brings @job up to date, unless painting is held. Returns when to come again, news or not. */
ktime_t textlcd_display_take(struct textlcd_display *display, struct textlcd_update *update)
{
	struct textlcd_picture *picture = &display->screen.picture;
	ktime_t now, next = KTIME_MAX;

	mutex_lock(&display->lock);
	now = ktime_get();
	if (picture->flash && now >= display->flash_end) {
		picture->flash = false;
		textlcd_commit(display, NULL);
	}

	if (now < display->hold.until)
		next = display->hold.until;
	else
		take_frame(display, update);
	if (picture->flash)
		next = min(next, display->flash_end);

	update->oscillator_hz = display->settings.oscillator_hz;
	update->repair_interval_ms = display->settings.repair_interval_ms;
	WRITE_ONCE(display->pending, false);
	mutex_unlock(&display->lock);
	return next;
}

void textlcd_display_report(struct textlcd_display *display, int error,
			    const struct textlcd_counters *counters)
{
	mutex_lock(&display->lock);
	WRITE_ONCE(display->painted, display->taken);
	display->error = error;
	display->counters = *counters;
	mutex_unlock(&display->lock);
	wake_up_all(&display->sync_wait);
}

void textlcd_display_hurry(struct textlcd_display *display)
{
	mutex_lock(&display->lock);
	textlcd_end_hold(display);
	mutex_unlock(&display->lock);
}

bool textlcd_display_is_pending(const struct textlcd_display *display)
{
	return READ_ONCE(display->pending);
}

bool textlcd_display_has_rom(const struct textlcd_display *display, enum textlcd_rom rom)
{
	return display->config->chip->roms & BIT(rom);
}

void textlcd_display_get_frame(const struct textlcd_display *display, struct textlcd_frame *frame)
{
	textlcd_render_frame(&display->screen.picture, &display->config->row_map,
			     display->screen.slots, frame);
}

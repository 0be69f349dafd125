// SPDX-License-Identifier: GPL-2.0
/* Where the files and the worker meet: generations of the picture, and when each is painted. */

#include <linux/poll.h>
#include <linux/sched.h>

#include "display.h"
#include "node.h"

/* Shells write a line at a time, and may run a command between two. */
#define LONGEST_HOLD_MS		150
#define QUIET_MS		20

#define FLASH_MS		4000
#define REPAIR_INTERVAL_MS	10000

void textlcd_display_init(struct textlcd *lcd, const struct textlcd_node *node,
			  const struct textlcd_lights *lights)
{
	struct textlcd_levels levels = textlcd_lights_first_levels(lights);

	lcd->panel = node->panel;
	lcd->info = node->info;
	lcd->info.caps |= textlcd_lights_caps(lights);
	init_waitqueue_head(&lcd->worker_wait);
	init_waitqueue_head(&lcd->poll_wait);
	init_waitqueue_head(&lcd->sync_wait);
	mutex_init(&lcd->lock);

	textlcd_screen_init(&lcd->screen, &node->module, &node->geometry, node->rom);
	lcd->screen.picture.brightness = levels.brightness;
	lcd->screen.picture.contrast = levels.contrast;
	memcpy(&lcd->published, &lcd->screen.picture, sizeof(lcd->published));
	lcd->settings.oscillator_hz = node->oscillator_hz;
	lcd->settings.repair_interval_ms = REPAIR_INTERVAL_MS;
	lcd->generation = 1;
}

/* No edit succeeds after this, so the next frame that is taken is the last. */
void textlcd_display_close_down(struct textlcd *lcd)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->gone, true);
	mutex_unlock(&lcd->lock);
	wake_up_all(&lcd->poll_wait);
	wake_up_all(&lcd->sync_wait);
}

/* Takes the lock, unless the display is gone. */
int textlcd_lock(struct textlcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (!lcd->gone)
		return 0;
	mutex_unlock(&lcd->lock);
	return -ENODEV;
}

/* Wakes the worker only once the lock is free, since it may preempt the caller. */
void textlcd_unlock(struct textlcd *lcd)
{
	bool news = lcd->news;

	mutex_unlock(&lcd->lock);
	if (news)
		wake_up(&lcd->worker_wait);
}

void textlcd_tell_worker(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);
	WRITE_ONCE(lcd->news, true);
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
void textlcd_end_hold(struct textlcd *lcd)
{
	if (lcd->taken == lcd->generation) {
		lcd->hold = (struct textlcd_hold){};
	} else if (lcd->hold.until) {
		lcd->hold.limit = ktime_get();
		lcd->hold.until = lcd->hold.limit;
		textlcd_tell_worker(lcd);
	}
}

/* Passes on what @editor has done to the screen. With no @editor, a clear holds nothing. */
void textlcd_commit(struct textlcd *lcd, const void *editor)
{
	struct textlcd_screen *screen = &lcd->screen;
	u8 events = screen->events;

	screen->events = 0;
	if (editor && ((events & TEXTLCD_EVENT_CLEAR) || editor == lcd->hold.holder))
		extend_hold(&lcd->hold, editor, events);
	if (events & TEXTLCD_EVENT_FLASH)
		lcd->flash_end = ktime_add_ms(ktime_get(), FLASH_MS);
	if (events & TEXTLCD_EVENT_RESTART)
		lcd->restart = true;
	if (events)
		textlcd_tell_worker(lcd);

	if (!(events & TEXTLCD_EVENT_RESTART) &&
	    !memcmp(&lcd->published, &screen->picture, sizeof(lcd->published)))
		return;

	memcpy(&lcd->published, &screen->picture, sizeof(lcd->published));
	WRITE_ONCE(lcd->generation, lcd->generation + 1);
	textlcd_tell_worker(lcd);
	wake_up_poll(&lcd->poll_wait, EPOLLPRI);
}

static bool has_painted(struct textlcd *lcd, unsigned long generation)
{
	return (long)(READ_ONCE(lcd->painted) - generation) >= 0;
}

/* Drops the lock, and waits until the screen as it is now has been through the bus. */
int textlcd_wait_painted(struct textlcd *lcd, long timeout)
{
	unsigned long generation = lcd->generation;
	int error;

	textlcd_unlock(lcd);
	timeout = wait_event_killable_timeout(lcd->sync_wait,
					      has_painted(lcd, generation) || READ_ONCE(lcd->gone),
					      timeout);
	if (timeout <= 0)
		return timeout ? -EINTR : -ETIMEDOUT;

	error = textlcd_lock(lcd);
	if (error)
		return error;
	error = lcd->error ? -EIO : 0;
	textlcd_unlock(lcd);
	return error;
}

static void take_frame(struct textlcd *lcd, struct textlcd_job *job)
{
	const struct textlcd_picture *picture = &lcd->screen.picture;

	lcd->hold = (struct textlcd_hold){};
	if (lcd->taken == lcd->generation)
		return;

	textlcd_scene_render(&job->scene, &lcd->screen);
	job->scene.restart |= lcd->restart;
	job->levels.brightness = textlcd_picture_brightness(picture);
	job->levels.contrast = picture->contrast;
	lcd->taken = lcd->generation;
	lcd->restart = false;
}

/* Brings @job up to date, unless painting is held. Returns when to come again, news or not. */
ktime_t textlcd_display_take(struct textlcd *lcd, struct textlcd_job *job)
{
	struct textlcd_picture *picture = &lcd->screen.picture;
	ktime_t now, next = KTIME_MAX;

	mutex_lock(&lcd->lock);
	now = ktime_get();
	if (picture->flash && now >= lcd->flash_end) {
		picture->flash = false;
		textlcd_commit(lcd, NULL);
	}

	if (now < lcd->hold.until)
		next = lcd->hold.until;
	else
		take_frame(lcd, job);
	if (picture->flash)
		next = min(next, lcd->flash_end);

	job->settings = lcd->settings;
	WRITE_ONCE(lcd->news, false);
	mutex_unlock(&lcd->lock);
	return next;
}

void textlcd_display_report(struct textlcd *lcd, int error, const struct textlcd_counters *counters)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->painted, lcd->taken);
	lcd->error = error;
	lcd->counters = *counters;
	mutex_unlock(&lcd->lock);
	wake_up_all(&lcd->sync_wait);
}

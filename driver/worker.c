// SPDX-License-Identifier: GPL-2.0
/* When to paint, when to repair, and when to try a failed bus again. */

#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/sched.h>

#include "worker.h"

#define FIRST_BACKOFF_MS	10
#define LONGEST_BACKOFF_MS	800

static ktime_t next_repair(const struct textlcd_worker *worker)
{
	u32 interval_ms = worker->job.settings.repair_interval_ms;

	return interval_ms ? ktime_add_ms(worker->repair_began, interval_ms) : KTIME_MAX;
}

static int update_hardware(struct textlcd_worker *worker, bool may_begin_repair)
{
	struct textlcd_controller *controller = &worker->glass.controller;
	struct textlcd_job *job = &worker->job;
	ktime_t now = ktime_get();
	bool repair = may_begin_repair && now >= next_repair(worker);
	int error;

	if (worker->scaled_hz != job->settings.oscillator_hz) {
		worker->scaled_hz = job->settings.oscillator_hz;
		textlcd_pacer_scale(&controller->pacer, controller->panel, worker->scaled_hz);
	}
	if (repair || job->scene.restart)
		worker->repair_began = now;

	error = textlcd_glass_update(&worker->glass, &job->scene, repair);
	return textlcd_lights_set(&worker->lights, job->levels) ?: error;
}

static void note_result(struct textlcd_worker *worker, int error)
{
	enum textlcd_reads reads = worker->glass.controller.reads;
	struct device *dev = worker->lcd->dev.parent;

	if (error && !worker->backoff_ms)
		dev_err_ratelimited(dev, "cannot reach the panel (%pe); will keep trying\n",
				    ERR_PTR(error));
	worker->bus_errors += !!error;
	worker->backoff_ms = error ? clamp_t(unsigned int, 2 * worker->backoff_ms,
					     FIRST_BACKOFF_MS, LONGEST_BACKOFF_MS) : 0;

	if (!error && !worker->warned_of_reads &&
	    (reads == TEXTLCD_READS_LOST || reads == TEXTLCD_READS_UNANSWERED)) {
		dev_warn(dev, "hit,read-back: the panel does not answer; using timed waits\n");
		worker->warned_of_reads = true;
	}
}

/* Returns when there is more to do, news or not. */
static ktime_t work(struct textlcd_worker *worker, bool may_begin_repair)
{
	const struct textlcd_glass *glass = &worker->glass;
	ktime_t next = textlcd_display_take(worker->lcd, &worker->job);
	int error = update_hardware(worker, may_begin_repair);

	note_result(worker, error);
	textlcd_display_report(worker->lcd, error, &(struct textlcd_counters){
		.transfers = glass->controller.pacer.transfers,
		.repairs = glass->repairs,
		.repaired_bytes = glass->repaired_bytes,
		.bus_errors = worker->bus_errors,
	});

	if (error)
		return ktime_add_ms(ktime_get(), worker->backoff_ms);
	return textlcd_glass_is_repairing(glass) ? 0 : min(next, next_repair(worker));
}

/* While it backs off, new text does not make it try any sooner. */
static bool is_wanted(const struct textlcd_worker *worker)
{
	return (READ_ONCE(worker->lcd->news) && !worker->backoff_ms) ||
	       kthread_should_park() || kthread_should_stop();
}

static void rest_until(struct textlcd_worker *worker, ktime_t next)
{
	ktime_t timeout = next == KTIME_MAX ? KTIME_MAX : next - ktime_get();

	if (timeout > 0)
		wait_event_interruptible_hrtimeout(worker->lcd->worker_wait, is_wanted(worker),
						   timeout);
}

static int worker_thread(void *data)
{
	struct textlcd_worker *worker = data;

	while (!kthread_should_stop()) {
		if (kthread_should_park()) {
			kthread_parkme();
			continue;
		}

		rest_until(worker, work(worker, !textlcd_glass_is_repairing(&worker->glass)));
	}
	return 0;
}

/*
 * The thread sleeps between any two transfers, and must not lose a time slice
 * to a busy CPU at each. A real-time class would let anyone who may write text
 * take the CPU from everyone else.
 */
int textlcd_worker_start(struct textlcd_worker *worker)
{
	/* Before anyone can clear the screen, so that no hold leaves the job empty. */
	textlcd_display_take(worker->lcd, &worker->job);

	worker->thread = kthread_create(worker_thread, worker, "textlcd/%s",
					dev_name(&worker->lcd->dev));
	if (IS_ERR(worker->thread))
		return PTR_ERR(worker->thread);
	set_user_nice(worker->thread, MIN_NICE);
	wake_up_process(worker->thread);
	return 0;
}

/* Parks the thread, paints what is pending in its stead, and leaves every line low. */
void textlcd_worker_pause(struct textlcd_worker *worker)
{
	struct textlcd_controller *controller = &worker->glass.controller;
	struct textlcd *lcd = worker->lcd;

	if (worker->paused)
		return;
	worker->paused = true;
	kthread_park(worker->thread);

	mutex_lock(&lcd->lock);
	textlcd_end_hold(lcd);
	mutex_unlock(&lcd->lock);

	/* A repair that is under way may be half way through healing the glass. */
	do
		work(worker, false);
	while (textlcd_glass_is_repairing(&worker->glass) && !worker->backoff_ms);

	textlcd_bus_lower(&controller->pacer.bus);
	textlcd_controller_finish(controller);
}

void textlcd_worker_resume(struct textlcd_worker *worker)
{
	worker->paused = false;
	kthread_unpark(worker->thread);
}

void textlcd_worker_stop(struct textlcd_worker *worker)
{
	textlcd_worker_pause(worker);
	kthread_stop(worker->thread);
}

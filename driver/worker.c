// SPDX-License-Identifier: GPL-2.0
/* When to update, when to repair, and when to try again. */

#include <linux/hrtimer.h>
#include <linux/kernel.h>
#include <linux/kthread.h>
#include <linux/sched.h>

#include "display.h"
#include "hw/backoff.h"
#include "hw/lights.h"
#include "hw/panel.h"
#include "hw/supply.h"
#include "throttle.h"
#include "worker.h"

/* Only the thread touches this, or whoever has paused it. */
struct textlcd_worker {
	struct device *dev;
	struct textlcd_display *display;
	struct task_struct *thread;
	struct textlcd_lights lights;
	struct textlcd_supply supply;
	struct textlcd_update update;	/* the last one that it took */
	struct textlcd_counters counters;
	struct textlcd_throttle throttle;
	unsigned int backoff_ms;	/* 0 unless the last update failed */
	ktime_t repair_began;		/* or the last start-up */
	bool powered;
	bool paused;
	bool warned_of_reads;
	struct textlcd_panel panel;	/* its shadows follow */
};

static ktime_t next_repair(const struct textlcd_worker *worker)
{
	u32 interval_ms = worker->update.repair_interval_ms;

	return interval_ms ? ktime_add_ms(worker->repair_began, interval_ms) : KTIME_MAX;
}

/* Even with no switch for the supply, the panel may have had power only just now. */
static int power_on(struct textlcd_worker *worker)
{
	int error = textlcd_supply_on(&worker->supply);

	if (error) {
		if (!worker->backoff_ms)
			dev_err(worker->dev, "cannot switch vdd-supply on (%pe); will keep trying\n",
				ERR_PTR(error));
		return error;
	}
	textlcd_panel_powered(&worker->panel);
	worker->update.restart = true;
	worker->powered = true;
	return 0;
}

static int update_hardware(struct textlcd_worker *worker, ktime_t now)
{
	struct textlcd_update *update = &worker->update;
	bool repair = now >= next_repair(worker) && !worker->paused &&
		      !textlcd_panel_is_repairing(&worker->panel);
	int error, lights_error;

	if (repair || update->restart)
		worker->repair_began = now;
	error = textlcd_panel_update(&worker->panel, update, repair);
	lights_error = textlcd_lights_set(&worker->lights, update);
	if (!error)
		error = lights_error;
	worker->counters.light_errors =
		worker->lights.backoff_ms ? worker->counters.light_errors + 1 : 0;

	if (error && !worker->backoff_ms)
		dev_err_ratelimited(worker->dev, "cannot reach the panel (%pe); will keep trying\n",
				    ERR_PTR(error));
	if (!error && !worker->warned_of_reads && textlcd_panel_ignores_reads(&worker->panel)) {
		dev_warn(worker->dev,
			 "hit,read-back: the panel does not answer; using timed waits\n");
		worker->warned_of_reads = true;
	}
	return error;
}

/* Returns when there is more to do, even if the display does not change. */
static ktime_t work(struct textlcd_worker *worker)
{
	ktime_t retry,
		next = textlcd_display_take(worker->display, &worker->update, worker->paused);
	int error = worker->powered ? 0 : power_on(worker);

	if (!error)
		error = update_hardware(worker, ktime_get());
	if (error)
		worker->counters.bus_errors++;
	textlcd_display_report(worker->display, error, &worker->counters);

	retry = textlcd_backoff_next(&worker->backoff_ms, error, ktime_get());
	if (error)
		return retry;
	if (textlcd_panel_is_repairing(&worker->panel))
		return 0;
	return min3(next, next_repair(worker), worker->lights.retry);
}

/* While it backs off, new text does not make it try any sooner. */
static bool is_wanted(const struct textlcd_worker *worker)
{
	return (textlcd_display_is_pending(worker->display) && !worker->backoff_ms) ||
	       kthread_should_park() || kthread_should_stop();
}

/* The scheduler adds to this meanwhile, and a 32-bit CPU reads only one word of it at a time. */
static u32 own_runtime_ns(void)
{
	return lower_32_bits(READ_ONCE(current->se.sum_exec_runtime));
}

/* This sleep is off the wait queue, or each edit would wake the thread to no purpose. */
static void keep_to_share(struct textlcd_worker *worker)
{
	ktime_t now = ktime_get();
	ktime_t until = textlcd_throttle_next(&worker->throttle, own_runtime_ns(), now);

	if (until <= now || textlcd_panel_is_repairing(&worker->panel))
		return;
	set_current_state(TASK_IDLE);
	schedule_hrtimeout(&until, HRTIMER_MODE_ABS);
}

static void rest_until(struct textlcd_worker *worker, ktime_t next)
{
	ktime_t timeout;

	keep_to_share(worker);
	timeout = next == KTIME_MAX ? KTIME_MAX : next - ktime_get();
	if (timeout > 0)
		wait_event_interruptible_hrtimeout(worker->display->worker_wait, is_wanted(worker),
						   timeout);
}

static int worker_thread(void *data)
{
	struct textlcd_worker *worker = data;

	while (!kthread_should_stop()) {
		if (kthread_should_park())
			kthread_parkme();
		else
			rest_until(worker, work(worker));
	}
	return 0;
}

/* Parks the thread, sends what is pending in its stead, and leaves every line low. */
static void pause_worker(struct textlcd_worker *worker)
{
	if (worker->paused)
		return;
	kthread_park(worker->thread);
	worker->paused = true;

	/* A repair that is under way may be half way through healing the panel. */
	do
		work(worker);
	while (textlcd_panel_is_repairing(&worker->panel) && !worker->backoff_ms);
	textlcd_panel_lower_lines(&worker->panel);
}

static void power_off(struct textlcd_worker *worker)
{
	int error;

	textlcd_lights_off(&worker->lights);
	error = textlcd_supply_off(&worker->supply);
	if (error)
		dev_err(worker->dev, "cannot switch vdd-supply off (%pe)\n", ERR_PTR(error));
	worker->powered = false;
}

/* A panel whose power cannot be switched keeps its text and its light after unbind. */
static void release_power(void *data)
{
	struct textlcd_worker *worker = data;

	if (worker->supply.enabled)
		power_off(worker);
}

/* Claims the lights and the supply, and adds to @config what they can do. */
struct textlcd_worker *devm_textlcd_worker_create(struct device *dev, struct textlcd_config *config,
						  struct textlcd_bus *bus)
{
	struct textlcd_worker *worker;
	int error;

	worker = devm_kzalloc(dev, struct_size(worker, panel.shadows, bus->controllers),
			      GFP_KERNEL);
	if (!worker)
		return ERR_PTR(-ENOMEM);
	worker->dev = dev;
	textlcd_panel_init(&worker->panel, &config->type, bus, config->options, &worker->counters);

	error = textlcd_lights_get(&worker->lights, dev, bus);
	if (error)
		return ERR_PTR(error);
	config->info.caps |= textlcd_lights_caps(&worker->lights);
	if (!config->brightness)
		config->brightness = textlcd_lights_first_brightness(&worker->lights);

	error = textlcd_supply_get(&worker->supply, dev);
	if (error)
		return ERR_PTR(error);
	error = devm_add_action_or_reset(dev, release_power, worker);
	if (error)
		return ERR_PTR(error);
	return worker;
}

static void stop_worker(void *data)
{
	struct textlcd_worker *worker = data;

	pause_worker(worker);
	kthread_stop(worker->thread);
}

/*
 * The thread sleeps between any two transfers, and must not lose a time slice
 * to a busy CPU at each. A real-time class would let anyone who may write text
 * take the CPU from everyone else.
 */
int devm_textlcd_worker_start(struct textlcd_worker *worker, struct textlcd_display *display)
{
	/* Before anyone can clear the screen, and so defer the first update. */
	textlcd_display_take(display, &worker->update, true);
	worker->display = display;

	worker->thread = kthread_create(worker_thread, worker, "textlcd/%s",
					dev_name(&display->dev));
	if (IS_ERR(worker->thread))
		return PTR_ERR(worker->thread);
	set_user_nice(worker->thread, MIN_NICE);
	wake_up_process(worker->thread);
	return devm_add_action_or_reset(worker->dev, stop_worker, worker);
}

void textlcd_worker_wake_light(struct textlcd_worker *worker)
{
	textlcd_display_wake(worker->display);
}

void textlcd_worker_shut_down(struct textlcd_worker *worker)
{
	if (system_state == SYSTEM_POWER_OFF || system_state == SYSTEM_HALT)
		textlcd_display_say_farewell(worker->display);
	textlcd_display_remove(worker->display);
	pause_worker(worker);
}

void textlcd_worker_suspend(struct textlcd_worker *worker)
{
	pause_worker(worker);

	/* An OLED is its own light. */
	if (worker->panel.chip->level == TEXTLCD_LEVEL_BRIGHTNESS && worker->powered) {
		worker->update.brightness = 0;
		textlcd_panel_update(&worker->panel, &worker->update, false);
	}
	power_off(worker);
}

/* The thread switches the power on, so that it can keep trying. */
void textlcd_worker_resume(struct textlcd_worker *worker)
{
	textlcd_display_invalidate(worker->display);
	worker->paused = false;
	kthread_unpark(worker->thread);
}

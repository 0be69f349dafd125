/* SPDX-License-Identifier: GPL-2.0 */
/* The thread that makes the glass match the screen, and all the hardware that it owns. */
#ifndef TEXTLCD_WORKER_H
#define TEXTLCD_WORKER_H

#include "display.h"

/**
 * struct textlcd_worker - only its thread touches this, or whoever has paused it
 * @lcd: where its frames come from
 * @thread: the thread
 * @glass: the panel
 * @lights: the backlight and contrast
 * @vdd: the panel's supply, or NULL
 * @job: what it is to do
 * @scaled_hz: the oscillator that the pacer's times are for
 * @repair_began: when the panel was last started or resynchronised
 * @bus_errors: updates that have failed
 * @backoff_ms: the pause before the next try; 0 while all is well
 * @vdd_on: it has been enabled
 * @paused: the thread is parked
 * @warned_of_reads: the log has said that the panel does not answer
 * @painters: one for each controller
 */
struct textlcd_worker {
	struct textlcd *lcd;
	struct task_struct *thread;
	struct textlcd_glass glass;
	struct textlcd_lights lights;
	struct regulator *vdd;
	struct textlcd_job job;
	u32 scaled_hz;
	ktime_t repair_began;
	u64 bus_errors;
	unsigned int backoff_ms;
	bool vdd_on;
	bool paused;
	bool warned_of_reads;
	struct textlcd_painter painters[];
};

int textlcd_worker_start(struct textlcd_worker *worker);
void textlcd_worker_pause(struct textlcd_worker *worker);
void textlcd_worker_resume(struct textlcd_worker *worker);
void textlcd_worker_stop(struct textlcd_worker *worker);

#endif

// SPDX-License-Identifier: GPL-2.0
/* Short waits spin, and long ones sleep on an hrtimer. Interrupts stay on throughout. */

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "delay.h"

/* Waking takes about this long, so a sleep ends that much early and the rest is spun. */
#define WAKE_EARLY_NS		3000

/* Below this, a sleep costs more CPU time than a spin. */
#define SHORTEST_SLEEP_NS	8000

/* A clock that is coarser than this, such as jiffies, is not what times udelay(). */
#define COARSEST_DELAY_TICK_NS	2000

/* The counter's step: 53 ns on a Raspberry Pi 3, and a microsecond on the first Pi. */
u32 textlcd_clock_tick_ns(void)
{
	return ktime_get_resolution_ns() + 1;
}
EXPORT_SYMBOL_GPL(textlcd_clock_tick_ns);

/* @deadline was counted from a reading of the clock, which may have been a tick old. */
void textlcd_wait_until(ktime_t deadline, u32 tick_ns)
{
	ktime_t left;

	deadline += tick_ns;
	while ((left = deadline - ktime_get()) > 0) {
		ktime_t wake = deadline - WAKE_EARLY_NS;

		if (left < SHORTEST_SLEEP_NS) {
			cpu_relax();
			continue;
		}
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&wake, HRTIMER_MODE_ABS);
	}
}
EXPORT_SYMBOL_GPL(textlcd_wait_until);

void textlcd_delay(u32 ns, u32 tick_ns)
{
	/* Each of the kernel's delays rounds down to ticks, and starts in the middle of one. */
	u32 margin = 2 * min_t(u32, tick_ns, COARSEST_DELAY_TICK_NS);

	if (ns >= SHORTEST_SLEEP_NS) {
		textlcd_wait_until(ktime_get() + ns, tick_ns);
		return;
	}

	/* ndelay() runs a sixth long, which whole microseconds need not pay. */
	if (ns >= NSEC_PER_USEC) {
		udelay(ns / NSEC_PER_USEC);
		ns = ns % NSEC_PER_USEC + margin;
	}
	ndelay(ns + margin);
}

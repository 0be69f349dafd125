// SPDX-License-Identifier: GPL-2.0

#include "presses.h"

/* Returns false once the queue is empty, and then says whether any press found no room. */
static bool take(struct textlcd_presses *presses, struct textlcd_press *press, bool *overflowed)
{
	bool taken;

	spin_lock_irq(&presses->lock);
	taken = kfifo_get(&presses->fifo, press);
	*overflowed = presses->overflowed;
	presses->overflowed &= taken;
	spin_unlock_irq(&presses->lock);
	return taken;
}

/* The lock is let go after each press, so that a flood of them keeps nobody out. */
static void deliver(struct work_struct *work)
{
	struct textlcd_presses *presses = container_of(work, struct textlcd_presses, work);
	struct textlcd_display *display = presses->display;
	struct textlcd_press press;
	bool more, overflowed;

	do {
		if (textlcd_display_lock(display))
			return;
		more = take(presses, &press, &overflowed);
		if (more)
			textlcd_keys_press(&display->compositor, press, ktime_get());
		else if (overflowed)
			textlcd_keys_lose(&display->compositor);
		textlcd_display_unlock(display);
		cond_resched();
	} while (more);
}

void textlcd_presses_init(struct textlcd_presses *presses, struct textlcd_display *display)
{
	presses->display = display;
	INIT_WORK(&presses->work, deliver);
	spin_lock_init(&presses->lock);
	INIT_KFIFO(presses->fifo);
}

void textlcd_presses_add(struct textlcd_presses *presses, struct textlcd_press press)
{
	unsigned long flags;

	spin_lock_irqsave(&presses->lock, flags);
	if (!kfifo_put(&presses->fifo, press))
		presses->overflowed = true;
	spin_unlock_irqrestore(&presses->lock, flags);
	queue_work(system_highpri_wq, &presses->work);
}

/* Nothing adds any more. */
void textlcd_presses_stop(struct textlcd_presses *presses)
{
	cancel_work_sync(&presses->work);
}

/* SPDX-License-Identifier: GPL-2.0 */
/* Waits that are never short, whatever the counter behind them. */
#ifndef TEXTLCD_DELAY_H
#define TEXTLCD_DELAY_H

#include <linux/ktime.h>

u32 textlcd_clock_tick_ns(void);
void textlcd_delay(u32 ns, u32 tick_ns);
void textlcd_wait_until(ktime_t deadline, u32 tick_ns);

#endif

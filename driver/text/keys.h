/* SPDX-License-Identifier: GPL-2.0 */
/* A display's keys, whichever devices they come from. */
#ifndef TEXTLCD_KEYS_H
#define TEXTLCD_KEYS_H

#include <linux/textlcd.h>

#define TEXTLCD_ARROWS	(TEXTLCD_KEY_UP | TEXTLCD_KEY_DOWN | TEXTLCD_KEY_LEFT | TEXTLCD_KEY_RIGHT)

/**
 * struct textlcd_press - a key that has gone down, or a turn of the knob
 * @key: one TEXTLCD_KEY_* bit
 * @steps: of the knob, and then not 0
 * @repeat: the key is still down
 * @shared: others have had it too, so no window may take it
 */
struct textlcd_press {
	u8 key;
	s8 steps;
	bool repeat;
	bool shared;
};

/**
 * struct textlcd_routing - what the compositor knows of the keys
 * @in_view: a bit for each window from the top, as they were last told
 * @last_taker: the serial of the window that took the last press, or 0
 * @last_key: that press
 * @present: the keys that there are
 * @claimed: those that a window would take now
 * @stale: the windows or their wishes have changed since they were told
 * @posted: a window has a new event; cleared by whoever wakes the readers
 */
struct textlcd_routing {
	u64 in_view;
	u16 last_taker;
	u8 last_key;
	u8 present;
	u8 claimed;
	bool stale;
	bool posted;
};

#endif

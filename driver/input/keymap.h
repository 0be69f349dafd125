/* SPDX-License-Identifier: GPL-2.0 */
/* Which code of which input device is which key. */
#ifndef TEXTLCD_KEYMAP_H
#define TEXTLCD_KEYMAP_H

#include <linux/types.h>

#define TEXTLCD_MAX_BINDINGS 32

struct input_dev;

/**
 * struct textlcd_binding - one line of a keymap
 * @code: a key code, or for the knob the number of an axis
 * @key: one TEXTLCD_KEY_* bit
 * @reversed: the knob counts down when it is turned clockwise
 */
struct textlcd_binding {
	u16 code;
	u8 key;
	bool reversed;
};

int textlcd_keymap_check(const char *keymap);
unsigned int textlcd_keymap_find(const char *keymap, const struct input_dev *dev,
				 struct textlcd_binding *found);
unsigned int textlcd_keymap_usual(const struct input_dev *dev, struct textlcd_binding *found);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* All the input devices of one display. */
#ifndef TEXTLCD_KEYPAD_H
#define TEXTLCD_KEYPAD_H

#include "../display.h"

#if IS_ENABLED(CONFIG_INPUT)

int devm_textlcd_keypad_add(struct textlcd_display *display);
int textlcd_keypad_set_keymap(struct textlcd_keypad *keypad, const char *text);
ssize_t textlcd_keypad_show_keymap(struct textlcd_keypad *keypad, char *page);

#else

static inline int devm_textlcd_keypad_add(struct textlcd_display *display)
{
	return 0;
}

static inline int textlcd_keypad_set_keymap(struct textlcd_keypad *keypad, const char *text)
{
	return -EOPNOTSUPP;
}

static inline ssize_t textlcd_keypad_show_keymap(struct textlcd_keypad *keypad, char *page)
{
	return 0;
}

#endif

#endif

// SPDX-License-Identifier: LGPL-2.1-or-later
/* The easy way to use a menu: a call that blocks. */
#include "menu.h"

static int take_keys(struct textlcd *lcd)
{
	struct textlcd_window window;

	if (textlcd_get_window(lcd, &window))
		return -1;
	window.priority = TEXTLCD_PRIORITY_MENU;
	if (!window.width && textlcd_set_window(lcd, &window))
		return -1;
	return textlcd_set_keys(lcd, TEXTLCD_ALL_KEYS, 0, 0);
}

static int put_away(struct textlcd *lcd)
{
	struct textlcd_event event;
	int more;

	if (textlcd_hide(lcd))
		return -1;
	/* What was typed ahead must not act on the next menu. */
	do
		more = textlcd_get_event(lcd, &event, 0);
	while (more > 0);
	return more;
}

static int time_out(struct textlcd_item *menu, struct textlcd_item **item)
{
	static const struct textlcd_event back = { TEXTLCD_EVENT_KEY, .key = TEXTLCD_KEY_BACK };
	int result = textlcd_menu_feed(menu, &back, item);

	menu->state->current = NULL;
	return result | TEXTLCD_MENU_CLOSED;
}

int textlcd_menu_run(struct textlcd_item *menu, struct textlcd *lcd, int timeout_ms,
		     struct textlcd_item **item)
{
	int result = 0;

	if (take_keys(lcd) || textlcd_menu_draw(menu, lcd) || textlcd_show(lcd, 0))
		return -1;

	while (!result) {
		struct textlcd_event event;
		int count = textlcd_get_event(lcd, &event, timeout_ms);

		if (count < 0)
			return -1;
		result = count ? textlcd_menu_feed(menu, &event, item) : time_out(menu, item);
		if (result < 0)
			return -1;
		if (result & TEXTLCD_MENU_CLOSED ? put_away(lcd) : textlcd_menu_draw(menu, lcd))
			return -1;
	}
	return result;
}

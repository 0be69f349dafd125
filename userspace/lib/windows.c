// SPDX-License-Identifier: LGPL-2.1-or-later
/* Windows, their keys and their turns. */
#include <poll.h>
#include <strings.h>

#include "../common/clock.h"
#include "internal.h"

int textlcd_get_window(struct textlcd *lcd, struct textlcd_window *window)
{
	return display_ioctl(lcd, TEXTLCD_GET_WINDOW, window);
}

int textlcd_set_window(struct textlcd *lcd, const struct textlcd_window *window)
{
	return display_ioctl(lcd, TEXTLCD_SET_WINDOW, (void *)window);
}

int textlcd_get_visibility(struct textlcd *lcd, struct textlcd_visibility *visibility)
{
	return display_ioctl(lcd, TEXTLCD_GET_VISIBILITY, visibility);
}

int textlcd_hide(struct textlcd *lcd)
{
	return display_ioctl(lcd, TEXTLCD_SET_VISIBILITY,
			     &(struct textlcd_visibility){ .flags = TEXTLCD_VISIBILITY_HIDDEN });
}

int textlcd_show(struct textlcd *lcd, unsigned int for_ms)
{
	return display_ioctl(lcd, TEXTLCD_SET_VISIBILITY,
			     &(struct textlcd_visibility){ .for_ms = for_ms });
}

int textlcd_turn_page(struct textlcd *lcd, unsigned int action)
{
	return display_ioctl(lcd, TEXTLCD_TURN_PAGE,
			     &(struct textlcd_page_turn){ .action = action });
}

/* If the stack changes meanwhile, it starts again. */
int textlcd_list_windows(struct textlcd *lcd, struct textlcd_stack_entry *entries)
{
	for (unsigned int count = 0;;) {
		struct textlcd_stack_entry entry = { .index = count };

		if (display_ioctl(lcd, TEXTLCD_GET_STACK_ENTRY, &entry))
			return -1;
		if (count && entry.generation != entries[0].generation) {
			count = 0;
			continue;
		}
		if (count == entry.count || count == TEXTLCD_MAX_WINDOWS)
			return count;
		entries[count++] = entry;
	}
}

int textlcd_get_keys(struct textlcd *lcd, struct textlcd_keys *keys)
{
	return display_ioctl(lcd, TEXTLCD_GET_KEYS, keys);
}

int textlcd_set_keys(struct textlcd *lcd, unsigned int wanted, unsigned int wanted_unseen,
		     unsigned int flags)
{
	struct textlcd_keys keys = { wanted, wanted_unseen, flags };

	return display_ioctl(lcd, TEXTLCD_SET_KEYS, &keys);
}

/* Another thread may take the event that ended the poll. */
int textlcd_get_event(struct textlcd *lcd, struct textlcd_event *event, int timeout_ms)
{
	long long end = now_ms() + timeout_ms;

	while (lcd->transport->get_event(lcd->fd, event)) {
		long long left = end - now_ms();

		if (errno != EAGAIN)
			return -1;
		if (timeout_ms >= 0 && left <= 0)
			return 0;
		if (poll(&(struct pollfd){ lcd->fd, POLLIN }, 1, timeout_ms < 0 ? -1 : left) < 0)
			return -1;
	}
	return 1;
}

const char *textlcd_key_name(unsigned int key)
{
	static const char *const names[] = {
		"up", "down", "left", "right", "select", "back", "knob"
	};

	return (key & TEXTLCD_ALL_KEYS) && !(key & (key - 1)) ? names[ffs(key) - 1] : NULL;
}

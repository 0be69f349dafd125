// SPDX-License-Identifier: GPL-2.0

#include <linux/ktime.h>

#include "window-ioctls.h"

int textlcd_ioctl_get_window(struct textlcd_call *call)
{
	call->arg.window = call->term->layer->window;
	return 0;
}

int textlcd_ioctl_set_window(struct textlcd_call *call)
{
	return textlcd_session_set_window(call->session, &call->arg.window);
}

/* A time that is about to end is not read as "never". */
int textlcd_ioctl_get_visibility(struct textlcd_call *call)
{
	const struct textlcd_layer *window = call->session->window;

	if (window->hidden)
		call->arg.visibility.flags = TEXTLCD_VISIBILITY_HIDDEN;
	if (window->show_end)
		call->arg.visibility.for_ms =
			max_t(s64, ktime_ms_delta(window->show_end, ktime_get()), 1);
	return 0;
}

int textlcd_ioctl_set_visibility(struct textlcd_call *call)
{
	return textlcd_window_set_visibility(call->session->window, &call->arg.visibility,
					     ktime_get());
}

int textlcd_ioctl_get_keys(struct textlcd_call *call)
{
	const struct textlcd_events *events = &call->term->layer->events;

	call->arg.keys = (struct textlcd_keys){
		.wanted = events->wanted,
		.wanted_unseen = events->wanted_unseen,
		.flags = events->wants_view ? TEXTLCD_KEYS_VIEW_EVENTS : 0,
		.present = call->session->compositor->routing.present,
	};
	return 0;
}

int textlcd_ioctl_set_keys(struct textlcd_call *call)
{
	return textlcd_keys_want(call->session->compositor, call->session->window, &call->arg.keys);
}

int textlcd_ioctl_get_event(struct textlcd_call *call)
{
	if (!textlcd_session_listens(call->session))
		return -EINVAL;
	return textlcd_events_take(&call->session->window->events, &call->arg.event);
}

int textlcd_ioctl_turn_page(struct textlcd_call *call)
{
	struct textlcd_compositor *compositor = call->session->compositor;
	struct textlcd_layer *page = textlcd_pages_top(compositor, true);
	u32 action = call->arg.page_turn.action;

	if (action < TEXTLCD_PAGE_NEXT || action > TEXTLCD_PAGE_RESUME ||
	    call->arg.page_turn.reserved)
		return -EINVAL;
	if (!page)
		page = textlcd_pages_top(compositor, false);
	if (!page)
		return -ENOENT;

	if (action == TEXTLCD_PAGE_HOLD || action == TEXTLCD_PAGE_RESUME)
		textlcd_pages_hold(page, action == TEXTLCD_PAGE_HOLD, ktime_get());
	else
		textlcd_pages_turn(compositor, page, action == TEXTLCD_PAGE_NEXT ? 1 : -1,
				   ktime_get());
	return 0;
}

int textlcd_ioctl_get_stack_entry(struct textlcd_call *call)
{
	const struct textlcd_layer *window;

	window = textlcd_compositor_list(call->session->compositor, &call->arg.stack_entry);
	if (window)
		call->listed = window->owner;
	return 0;
}

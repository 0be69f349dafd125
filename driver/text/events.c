// SPDX-License-Identifier: GPL-2.0

#include <linux/errno.h>

#include "events.h"

static struct textlcd_queued *place(struct textlcd_events *events, unsigned int index)
{
	return &events->queue[(events->first + index) % TEXTLCD_MAX_EVENTS];
}

/* Returns false if there is no room, which the reader then hears of once. */
bool textlcd_events_post(struct textlcd_events *events, struct textlcd_queued event)
{
	bool has_room = events->count < TEXTLCD_MAX_EVENTS - 1;

	if (!has_room)
		event = (struct textlcd_queued){ TEXTLCD_EVENT_LOST };
	if (event.type != TEXTLCD_EVENT_LOST || !events->count ||
	    place(events, events->count - 1)->type != TEXTLCD_EVENT_LOST)
		*place(events, events->count++) = event;
	return has_room;
}

/* Returns whether there was anything to tell. What finds no room is told after the next read. */
bool textlcd_events_tell_view(struct textlcd_events *events)
{
	struct textlcd_queued event = {
		.type = events->in_view ? TEXTLCD_EVENT_SHOWN : TEXTLCD_EVENT_HIDDEN,
	};

	if (!events->wants_view || events->told_in_view == events->in_view)
		return false;
	if (textlcd_events_post(events, event))
		events->told_in_view = events->in_view;
	return true;
}

int textlcd_events_take(struct textlcd_events *events, struct textlcd_event *event)
{
	struct textlcd_queued oldest = *place(events, 0);

	if (!events->count)
		return -EAGAIN;
	*event = (struct textlcd_event){
		.type = oldest.type, .flags = oldest.flags, .key = oldest.key, .steps = oldest.steps
	};
	events->first = (events->first + 1) % TEXTLCD_MAX_EVENTS;
	events->count--;
	textlcd_events_tell_view(events);
	return 0;
}

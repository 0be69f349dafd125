/* SPDX-License-Identifier: GPL-2.0 */
/* What a window has asked to hear, and the events that wait for it. */
#ifndef TEXTLCD_EVENTS_H
#define TEXTLCD_EVENTS_H

#include <linux/textlcd.h>

#define TEXTLCD_MAX_EVENTS 32

/* As struct textlcd_event, but small */
struct textlcd_queued {
	u8 type;
	u8 key;
	u8 flags;
	s8 steps;
};

/**
 * struct textlcd_events - a window's queue
 * @queue: a ring, whose last free place is kept for TEXTLCD_EVENT_LOST
 * @first: the oldest event in it
 * @count: how many there are
 * @wanted: as in struct textlcd_keys
 * @wanted_unseen: likewise
 * @listens: those two have been set
 * @wants_view: it hears when it comes into view and leaves
 * @in_view: as of the last commit
 * @told_in_view: what the last event about that said
 */
struct textlcd_events {
	struct textlcd_queued queue[TEXTLCD_MAX_EVENTS];
	u8 first;
	u8 count;
	u8 wanted;
	u8 wanted_unseen;
	bool listens;
	bool wants_view;
	bool in_view;
	bool told_in_view;
};

bool textlcd_events_post(struct textlcd_events *events, struct textlcd_queued event);
bool textlcd_events_tell_view(struct textlcd_events *events);
int textlcd_events_take(struct textlcd_events *events, struct textlcd_event *event);

#endif

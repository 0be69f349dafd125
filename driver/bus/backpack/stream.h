/* SPDX-License-Identifier: GPL-2.0 */
/* Packs the states of an expander's port into messages, no sooner than each is allowed. */
#ifndef TEXTLCD_STREAM_H
#define TEXTLCD_STREAM_H

#include <linux/ktime.h>

#include "../link.h"

/**
 * struct textlcd_stream - a message that is being filled
 * @link: where it goes
 * @clock: The time of the latest state, on a clock of the stream's own. Between
 *	any two states, at least as much real time passes as on this clock.
 * @send_at: the real time before which the message must not start
 * @sent_at: the real time at which the last message ended
 * @tick_ns: the real clock's step
 * @error: the first failure; nothing is sent until it has been cleared
 * @state: the latest state
 * @header: 1 if each message starts with a register's address, or else 0
 * @length: of the message so far
 * @message: the message
 */
struct textlcd_stream {
	struct textlcd_link *link;
	ktime_t clock;
	ktime_t send_at;
	ktime_t sent_at;
	u32 tick_ns;
	int error;
	u8 state;
	u8 header;
	u8 length;
	u8 message[TEXTLCD_LINK_MAX_MESSAGE];
};

void textlcd_stream_init(struct textlcd_stream *stream, struct textlcd_link *link, const u8 *reg);
void textlcd_stream_put(struct textlcd_stream *stream, u8 state, ktime_t not_before);
int textlcd_stream_flush(struct textlcd_stream *stream);

#endif

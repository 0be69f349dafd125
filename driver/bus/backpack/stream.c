// SPDX-License-Identifier: GPL-2.0
/*
 * The pins change as each byte arrives, so the bus's own clock times
 * them. A short wait repeats the last state, and a long one ends the message.
 *
 * Nobody can tell how much of a failed message arrived. So on a noisy bus each
 * state gets a message of its own, which can simply be sent again.
 */

#include <linux/minmax.h>

#include "../../hw/delay.h"
#include "stream.h"

/* A longer wait is better spent asleep, with the bus free for others. */
#define MOST_PADDING 8

/* @reg is the port's register, or NULL for an expander that has none. */
void textlcd_stream_init(struct textlcd_stream *stream, struct textlcd_link *link, const u8 *reg)
{
	*stream = (struct textlcd_stream){ .link = link, .tick_ns = textlcd_clock_tick_ns() };
	if (reg)
		stream->message[stream->header++] = *reg;
	stream->length = stream->header;
}

static void send(struct textlcd_stream *stream)
{
	unsigned int length = stream->length;

	stream->length = stream->header;
	if (length == stream->header || stream->error)
		return;

	textlcd_wait_until(stream->send_at, stream->tick_ns);
	if (length == stream->header + 1)
		stream->error = textlcd_link_send_repeatable(stream->link, stream->message, length);
	else
		stream->error = textlcd_link_send(stream->link, stream->message, length);
	stream->sent_at = ktime_get();
}

static bool fits(const struct textlcd_stream *stream, ktime_t not_before)
{
	const struct textlcd_link *link = stream->link;
	unsigned int room = min(link->max_length - stream->length, MOST_PADDING + 1);

	return !link->wary && room && not_before <= stream->clock + room * link->byte_ns;
}

/* @not_before is on the stream's clock. */
void textlcd_stream_put(struct textlcd_stream *stream, u8 state, ktime_t not_before)
{
	u32 byte_ns = stream->link->byte_ns;

	if (!fits(stream, not_before))
		send(stream);

	stream->clock += byte_ns;
	if (stream->length == stream->header) {
		/* The preamble and the header go first, which is part of the wait. */
		stream->clock += (stream->link->preamble + stream->header) * byte_ns;
		stream->send_at = stream->sent_at + (not_before - stream->clock);
		stream->clock = max(stream->clock, not_before);
	}
	for (; stream->clock < not_before; stream->clock += byte_ns)
		stream->message[stream->length++] = stream->state;

	stream->message[stream->length++] = state;
	stream->state = state;
}

/* Returns the first failure since the last flush, or 0. */
int textlcd_stream_flush(struct textlcd_stream *stream)
{
	int error;

	send(stream);
	error = stream->error;
	stream->error = 0;
	return error;
}

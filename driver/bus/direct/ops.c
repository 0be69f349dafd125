// SPDX-License-Identifier: GPL-2.0
/*
 * Turns commands into I2C messages. A control byte says whether instructions or
 * data follow: either one byte and another control byte, or all the rest.
 *
 * The controller acknowledges even while it is busy, so only the bus's clock
 * keeps two commands apart. That is one byte in a run, two with a control byte
 * between them, and three across messages. A longer wait is spent asleep.
 */

#include <linux/container_of.h>

#include "../../hw/delay.h"
#include "direct.h"

#define CONTROL_DATA		0x40
#define CONTROL_ONE_BYTE	0x80

/* The address, a control byte and the command */
#define BYTES_TO_FIRST_COMMAND	3

static struct textlcd_direct *to_direct(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_direct, bus);
}

/* How many commands from @first on can follow one control byte. */
static unsigned int run_length(const struct textlcd_direct *direct,
			       const struct textlcd_batch *batch, unsigned int first)
{
	const u16 *commands = batch->commands;
	unsigned int last = first;

	while (last + 1 < batch->count && last + 1 - first < direct->link.max_length &&
	       !((commands[last] ^ commands[last + 1]) & TEXTLCD_CMD_DATA) &&
	       textlcd_wait_after(batch, commands[last]) <= direct->link.byte_ns)
		last++;
	return last + 1 - first;
}

/* Takes commands from *@next on, and returns the message's length. */
static unsigned int fill_message(const struct textlcd_direct *direct,
				 const struct textlcd_batch *batch, unsigned int *next, u8 *message)
{
	const struct textlcd_link *link = &direct->link;
	unsigned int length = 0;

	for (;;) {
		unsigned int run = run_length(direct, batch, *next);
		u16 command = batch->commands[(*next)++];
		u8 *control = &message[length];

		*control = command & TEXTLCD_CMD_DATA ? CONTROL_DATA : 0;
		message[length + 1] = command;
		length += 2;

		if (run > 1) {
			while (--run && length < link->max_length)
				message[length++] = batch->commands[(*next)++];
			return length;
		}
		if (*next == batch->count || length + 2 > link->max_length ||
		    textlcd_wait_after(batch, command) > 2 * link->byte_ns)
			return length;
		*control |= CONTROL_ONE_BYTE;
	}
}

static int direct_write(struct textlcd_bus *bus, struct textlcd_batch *batch)
{
	struct textlcd_direct *direct = to_direct(bus);
	u8 message[TEXTLCD_LINK_MAX_MESSAGE];

	if (direct->light && batch->resync && textlcd_light_restore(direct->light))
		bus->light_lost = true;

	while (batch->done < batch->count) {
		unsigned int next = batch->done;
		unsigned int length = fill_message(direct, batch, &next, message);
		int error;

		textlcd_wait_until(direct->ready - BYTES_TO_FIRST_COMMAND * direct->link.byte_ns,
				   direct->tick_ns);
		error = textlcd_link_send(&direct->link, message, length);
		direct->ready = ktime_get() + textlcd_wait_after(batch, batch->commands[next - 1]);
		if (error)
			return error;
		batch->done = next;
	}
	return 0;
}

/* Only for a US2066: a read can hang the other chips until their power is cut. */
static int direct_read(struct textlcd_bus *bus, struct textlcd_batch *batch, u8 *bytes)
{
	struct textlcd_direct *direct = to_direct(bus);
	u8 control = batch->commands[0] & TEXTLCD_CMD_DATA ? CONTROL_DATA : 0;
	bool dummy = control;	/* its RAM is one read behind */

	while (batch->done < batch->count) {
		int byte;

		textlcd_wait_until(direct->ready, direct->tick_ns);
		byte = textlcd_link_read(&direct->link, &control);
		direct->ready = ktime_get() +
				textlcd_wait_after(batch, batch->commands[batch->done]);
		if (byte < 0)
			return byte;
		if (!dummy)
			bytes[batch->done++] = byte;
		dummy = false;
	}
	return 0;
}

static int direct_set_backlight(struct textlcd_bus *bus, unsigned int level,
				const struct textlcd_color *color)
{
	return textlcd_light_set(to_direct(bus)->light, level, color);
}

static const struct textlcd_bus_ops direct_ops = {
	.write = direct_write,
	.read = direct_read,
	.set_backlight = direct_set_backlight,
};

void textlcd_direct_init(struct textlcd_direct *direct)
{
	mutex_init(&direct->link.lock);
	direct->tick_ns = textlcd_clock_tick_ns();
	direct->bus.ops = &direct_ops;
	direct->bus.width = 8;
	direct->bus.controllers = 1;
	direct->bus.separate_light = true;

	/* Writing one byte again takes one, and an address a message of its own. */
	direct->bus.costly_rs = true;
}

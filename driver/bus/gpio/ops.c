// SPDX-License-Identifier: GPL-2.0
/*
 * Paces a batch, by the clock or by the busy flag. A command leaves a deadline
 * behind, and nobody waits for it until the same controller is needed again.
 */

#include <linux/container_of.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "gpio.h"

#define STATUS_BUSY		0x80

/* A controller that is busy this long after its deadline is upset or absent. */
#define PATIENCE_NS		(10 * NSEC_PER_MSEC)

/* Each write of RAM moves the address, so it cannot be 0 after this many in a row. */
#define TOO_MANY_ZEROS		4

static struct textlcd_gpio *to_gpio(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_gpio, bus);
}

static u16 target(unsigned int controller)
{
	return FIELD_PREP(TEXTLCD_CMD_CONTROLLERS, BIT(controller));
}

/*
 * A line that is stuck low looks like a controller that is idle. So the flag
 * only shortens a wait to what it has been seen to fall at. The first poll is
 * then the only one, which matters since each costs as much as a write.
 */
static ktime_t poll_until_idle(struct textlcd_gpio *gpio, struct textlcd_batch *batch,
			       unsigned int controller)
{
	struct textlcd_pace *pace = &gpio->pace[controller];
	u32 *seen_ns = &pace->seen_ns[pace->wait];
	u32 poll_ns = *seen_ns;
	bool was_busy = false;
	ktime_t took, ready;
	u8 status;

	for (;;) {
		status = textlcd_pins_read(&gpio->pins, target(controller), pace->sent + poll_ns);
		if (!(status & STATUS_BUSY))
			break;
		if (poll_ns > pace->busy_ns + PATIENCE_NS) {
			batch->may_poll = false;
			return 0;
		}
		poll_ns += poll_ns < pace->busy_ns ? pace->busy_ns / 16 : poll_ns / 4 + 1;
		was_busy = true;
	}

	if (status)
		pace->zeros = 0;
	else if (pace->wait == TEXTLCD_WAIT_DATA && ++pace->zeros >= TOO_MANY_ZEROS)
		batch->may_poll = false;

	took = gpio->pins.sampled - pace->sent;
	if (was_busy)
		*seen_ns = status && took < pace->busy_ns ? took : 0;

	/* The address moves 1.5 clocks after the 10 of the busy flag, however slow they are. */
	ready = gpio->pins.sampled + max(batch->wait_ns[TEXTLCD_WAIT_SETTLE], poll_ns / 6);
	return *seen_ns ? ready : max(ready, pace->sent + pace->busy_ns);
}

/* Through an expander, a poll takes longer than the wait that it would save. */
static ktime_t ready_time(struct textlcd_gpio *gpio, struct textlcd_batch *batch, u16 command)
{
	ktime_t ready = 0, deadline;
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++) {
		if (!(command & target(i)))
			continue;
		if (batch->may_poll && !gpio->pins.slow)
			deadline = poll_until_idle(gpio, batch, i);
		else
			deadline = gpio->pace[i].sent + gpio->pace[i].busy_ns;
		ready = max(ready, deadline);
	}
	return ready;
}

static void note_sent(struct textlcd_gpio *gpio, const struct textlcd_batch *batch, u16 command)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++) {
		struct textlcd_pace *pace = &gpio->pace[i];

		if (!(command & target(i)))
			continue;
		pace->sent = gpio->pins.fell;
		pace->wait = FIELD_GET(TEXTLCD_CMD_WAIT, command);
		pace->busy_ns = batch->wait_ns[pace->wait];

		/* Each resync starts afresh, since the oscillator drifts. */
		if (batch->resync)
			memset(pace->seen_ns, 0, sizeof(pace->seen_ns));
	}
}

/* Writes the batch, or with @bytes reads it. */
static int gpio_transfer(struct textlcd_bus *bus, struct textlcd_batch *batch, u8 *bytes)
{
	struct textlcd_gpio *gpio = to_gpio(bus);

	for (; batch->done < batch->count; batch->done++) {
		u16 command = batch->commands[batch->done];
		ktime_t ready = ready_time(gpio, batch, command);

		if (bytes)
			bytes[batch->done] = textlcd_pins_read(&gpio->pins, command, ready);
		else
			textlcd_pins_write(&gpio->pins, command, ready);
		if (gpio->pins.error)
			break;
		note_sent(gpio, batch, command);
	}
	return textlcd_pins_finish(&gpio->pins);
}

static int gpio_write(struct textlcd_bus *bus, struct textlcd_batch *batch)
{
	return gpio_transfer(bus, batch, NULL);
}

static int gpio_reset(struct textlcd_bus *bus)
{
	struct textlcd_pins *pins = &to_gpio(bus)->pins;

	textlcd_pins_lower(pins);
	return textlcd_pins_finish(pins);
}

static const struct textlcd_bus_ops gpio_ops = {
	.write = gpio_write,
	.read = gpio_transfer,
	.reset = gpio_reset,
};

/* The lines are in place, and all low. */
void textlcd_gpio_init(struct textlcd_gpio *gpio, const struct textlcd_bus_timing *timing)
{
	textlcd_pins_init(&gpio->pins, timing);
	gpio->bus.ops = &gpio_ops;
	gpio->bus.width = gpio->pins.lines[TEXTLCD_D0] ? 8 : 4;
	gpio->bus.controllers = gpio->pins.lines[TEXTLCD_E2] ? 2 : 1;
	gpio->bus.costly_rs = gpio->pins.slow;
}

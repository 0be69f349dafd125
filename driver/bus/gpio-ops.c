// SPDX-License-Identifier: GPL-2.0
/*
 * Paces a batch, by the clock or by the busy flag. A command leaves a deadline
 * behind, and nobody waits for it until the same controller is needed again.
 */

#include <linux/container_of.h>
#include <linux/minmax.h>

#include "gpio.h"

#define STATUS_BUSY		0x80

/* A controller that is busy this long after its deadline is upset or absent. */
#define PATIENCE_NS		(10 * NSEC_PER_MSEC)

#define EARLIEST_FIRST_POLL	64

static struct textlcd_gpio *to_gpio(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_gpio, bus);
}

static u16 target(unsigned int controller)
{
	return FIELD_PREP(TEXTLCD_CMD_CONTROLLERS, BIT(controller));
}

static ktime_t poll_until_idle(struct textlcd_gpio *gpio, struct textlcd_batch *batch,
			       unsigned int controller)
{
	ktime_t sent = gpio->last[controller].sent;
	u32 busy_ns = gpio->last[controller].busy_ns;
	u32 poll_ns = busy_ns / 256 * gpio->first_poll;
	bool was_busy = false;

	while (textlcd_pins_read(&gpio->pins, target(controller), sent + poll_ns) & STATUS_BUSY) {
		if (poll_ns > busy_ns + PATIENCE_NS) {
			batch->may_poll = false;
			return 0;
		}
		poll_ns += max(poll_ns, busy_ns) / 4;
		was_busy = true;
	}

	/* A poll costs as much CPU time as a write, so aim for the first one to succeed. */
	gpio->first_poll = clamp(gpio->first_poll + (was_busy ? 16 : -1),
				 EARLIEST_FIRST_POLL, U8_MAX);

	/* The address moves 1.5 clocks after the 10 of the busy flag, however slow they are. */
	return gpio->pins.fell + max(batch->wait_ns[TEXTLCD_WAIT_SETTLE], poll_ns / 6);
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
			deadline = gpio->last[i].sent + gpio->last[i].busy_ns;
		ready = max(ready, deadline);
	}
	return ready;
}

static void note_sent(struct textlcd_gpio *gpio, const struct textlcd_batch *batch, u16 command)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++) {
		if (!(command & target(i)))
			continue;
		gpio->last[i].sent = gpio->pins.fell;
		gpio->last[i].busy_ns = batch->wait_ns[FIELD_GET(TEXTLCD_CMD_WAIT, command)];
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

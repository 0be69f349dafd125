// SPDX-License-Identifier: GPL-2.0
/*
 * Sends each command as a frame of its own, and waits by the clock. A Sitronix takes the byte, and
 * RS on a line. A US2066 takes a start byte with RS, and then each nibble with its low bit first.
 */

#include <linux/bitrev.h>
#include <linux/container_of.h>

#include "../../compat.h"
#include "../../hw/delay.h"
#include "serial.h"

#define START		0xf8
#define START_RS	0x02

/* So many of a frame's clocks pass before the controller can have its last bit. */
#define CLOCKS_OF_BYTE	7
#define CLOCKS_OF_FRAME	19

static struct textlcd_serial *to_serial(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_serial, bus);
}

static void wait_to_start(struct textlcd_serial *serial, unsigned int clocks)
{
	textlcd_wait_until(serial->ready - serial->link.byte_ns / BITS_PER_BYTE * clocks,
			   serial->tick_ns);
}

static int send_with_line(struct textlcd_serial *serial, bool rs, u8 byte)
{
	if (rs != serial->rs_level) {
		int error = gpiod_set_value_cansleep(serial->rs, rs);

		serial->rs_level = error ? -1 : rs;
		if (error)
			return error;
	}
	wait_to_start(serial, CLOCKS_OF_BYTE);
	return textlcd_link_send(&serial->link, &byte, 1);
}

static int send_with_start(struct textlcd_serial *serial, bool rs, u8 byte)
{
	const u8 reversed = bitrev8(byte);
	const u8 frame[] = { START | (rs ? START_RS : 0), reversed & 0xf0, reversed << 4 };

	wait_to_start(serial, CLOCKS_OF_FRAME);
	return textlcd_link_send(&serial->link, frame, sizeof(frame));
}

static int serial_write(struct textlcd_bus *bus, struct textlcd_batch *batch)
{
	struct textlcd_serial *serial = to_serial(bus);

	if (IS_REACHABLE(CONFIG_I2C) && serial->light && batch->resync &&
	    textlcd_light_restore(serial->light))
		bus->light_lost = true;

	for (; batch->done < batch->count; batch->done++) {
		u16 command = batch->commands[batch->done];
		int error;

		if (serial->rs)
			error = send_with_line(serial, command & TEXTLCD_CMD_DATA, command);
		else
			error = send_with_start(serial, command & TEXTLCD_CMD_DATA, command);
		serial->ready = ktime_get() + textlcd_wait_after(batch, command);
		if (error)
			return error;
	}
	return 0;
}

/* A line that stayed high would feed a module whose power is off. */
static int serial_reset(struct textlcd_bus *bus)
{
	struct textlcd_serial *serial = to_serial(bus);

	serial->rs_level = -1;
	return serial->rs ? gpiod_set_value_cansleep(serial->rs, 0) : 0;
}

static int serial_set_backlight(struct textlcd_bus *bus, unsigned int level,
				const struct textlcd_color *color)
{
	if (!IS_REACHABLE(CONFIG_I2C))
		return -EOPNOTSUPP;
	return textlcd_light_set(to_serial(bus)->light, level, color);
}

static const struct textlcd_bus_ops serial_ops = {
	.write = serial_write,
	.reset = serial_reset,
	.set_backlight = serial_set_backlight,
};

void textlcd_serial_init(struct textlcd_serial *serial)
{
	mutex_init(&serial->link.lock);
	serial->tick_ns = textlcd_clock_tick_ns();
	serial->rs_level = -1;
	serial->bus.ops = &serial_ops;
	serial->bus.width = 8;
	serial->bus.controllers = 1;
	serial->bus.separate_light = true;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * RS settles before E rises, and nothing changes in the call that lowers E,
 * since many GPIO chips move the lines of one call one by one. The sheets give
 * only minima, so being preempted anywhere does no harm.
 */

#include <linux/bitmap.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>

#include "bus.h"
#include "compat.h"
#include "delay.h"

#define DATA_LINES	0xff
#define ADDRESS_LINES	(BIT(TEXTLCD_RS) | BIT(TEXTLCD_RW))
#define ENABLE_LINES	(BIT(TEXTLCD_E1) | BIT(TEXTLCD_E2))

/* The lines are in place, and all low. */
void textlcd_bus_init(struct textlcd_bus *bus, const struct textlcd_bus_timing *timing)
{
	unsigned int line;

	for (line = 0; line < TEXTLCD_LINES; line++) {
		if (!bus->lines[line])
			continue;
		bus->wired |= BIT(line);
		if (line >= TEXTLCD_E1 && gpiod_cansleep(bus->lines[line]))
			bus->on_expander = true;
	}
	bus->tick_ns = textlcd_clock_tick_ns();

	/* Data is out by the time E is high, so two waits keep all four minima. */
	bus->timing = *timing;
	bus->timing.enable_high = max(timing->enable_high, timing->data_setup);
	if (timing->enable_cycle > bus->timing.enable_high + timing->enable_low)
		bus->timing.enable_low = timing->enable_cycle - bus->timing.enable_high;
}

/* An expander moves them all in one transfer, where its driver can. */
static int set_together(struct textlcd_bus *bus, unsigned long lines, u16 levels)
{
	struct gpio_desc *descs[TEXTLCD_LINES];
	unsigned int line, count = 0;
	unsigned long values = 0;

	for_each_set_bit(line, &lines, TEXTLCD_LINES) {
		values |= (levels >> line & 1) << count;
		descs[count++] = bus->lines[line];
	}
	return gpiod_set_array_value_cansleep(count, descs, NULL, &values);
}

/* For the one or two lines that usually change, this takes gpiolib half the time. */
static int set_one_by_one(struct textlcd_bus *bus, unsigned long lines, u16 levels)
{
	int error = 0;

	for (; lines && !error; lines &= lines - 1)
		error = gpiod_set_value_cansleep(bus->lines[__ffs(lines)],
						 levels >> __ffs(lines) & 1);
	return error;
}

/* Moves the lines that differ from @levels, E last. */
static void drive(struct textlcd_bus *bus, u16 levels)
{
	u16 changed = (levels ^ bus->levels) & bus->wired;

	if (!changed || bus->error)
		return;
	bus->levels = levels;
	bus->error = bus->on_expander ? set_together(bus, changed, levels) :
					set_one_by_one(bus, changed, levels);
}

/* A write may be posted, as across the Raspberry Pi 5's PCIe link. A read pushes it out. */
static void flush(struct textlcd_bus *bus)
{
	if (!bus->on_expander)
		gpiod_get_raw_value_cansleep(bus->lines[TEXTLCD_E1]);
}

static void delay(struct textlcd_bus *bus, u32 ns)
{
	textlcd_delay(ns, bus->tick_ns);
}

static void wait_until(struct textlcd_bus *bus, ktime_t deadline)
{
	textlcd_wait_until(deadline, bus->tick_ns);
}

static void set_address(struct textlcd_bus *bus, u16 levels)
{
	drive(bus, levels);
	flush(bus);
	delay(bus, bus->timing.address_setup);
}

static void raise_enable(struct textlcd_bus *bus, u16 levels, u32 high_ns)
{
	drive(bus, levels);
	flush(bus);
	delay(bus, high_ns);
}

static void lower_enable(struct textlcd_bus *bus)
{
	drive(bus, bus->levels & ~ENABLE_LINES);
	flush(bus);
	bus->fell = ktime_get();
	delay(bus, bus->timing.hold);
}

/* The panel drives the data lines while R/W is high, so ours let go first and return last. */
static void turn_around(struct textlcd_bus *bus, bool to_reading)
{
	unsigned long lines = bus->wired & DATA_LINES;
	unsigned int line;

	if (bus->reading == to_reading)
		return;

	bus->reading = true;
	if (!to_reading)
		set_address(bus, bus->levels & ~BIT(TEXTLCD_RW));
	for_each_set_bit(line, &lines, TEXTLCD_RS) {
		if (bus->error)
			return;
		bus->error = to_reading ? gpiod_direction_input(bus->lines[line]) :
			     gpiod_direction_output(bus->lines[line], bus->levels >> line & 1);
	}
	bus->reading = to_reading || bus->error;
}

/* On an expander the data goes out with the rise of E, which saves a transfer. */
static void present(struct textlcd_bus *bus, u16 levels)
{
	if ((levels ^ bus->levels) & ADDRESS_LINES)
		set_address(bus, levels);
	else if (!bus->on_expander)
		drive(bus, levels);
}

/* E's time low is a deadline too, so that setting the next data counts towards it. */
static void await_turn(struct textlcd_bus *bus, ktime_t ready)
{
	wait_until(bus, max(bus->fell + bus->timing.enable_low, ready));
}

/* One pulse of E, which on a 4-bit bus carries only the high nibble. */
void textlcd_bus_pulse(struct textlcd_bus *bus, u8 controllers, u16 transfer, ktime_t ready)
{
	if (bus->error)
		return;
	turn_around(bus, false);
	present(bus, transfer);

	/* An expander takes so long to raise E that it does so while the panel is busy. */
	await_turn(bus, bus->on_expander ? 0 : ready);
	raise_enable(bus, transfer | controllers << TEXTLCD_E1, bus->timing.enable_high);
	if (bus->on_expander)
		wait_until(bus, ready);
	lower_enable(bus);
}

void textlcd_bus_write(struct textlcd_bus *bus, u8 controllers, u16 transfer, ktime_t ready)
{
	u16 low_nibble = (transfer & ~DATA_LINES) | (transfer << 4 & DATA_LINES);

	textlcd_bus_pulse(bus, controllers, transfer, ready);
	if (!textlcd_bus_is_8_bit(bus))
		textlcd_bus_pulse(bus, controllers, low_nibble, 0);
}

static u8 read_pulse(struct textlcd_bus *bus, unsigned int controller, ktime_t ready)
{
	unsigned int first = textlcd_bus_is_8_bit(bus) ? TEXTLCD_D0 : TEXTLCD_D4;
	unsigned long values = 0;

	await_turn(bus, ready);
	raise_enable(bus, bus->levels | BIT(TEXTLCD_E1 + controller),
		     max(bus->timing.enable_high, bus->timing.read_delay));
	if (!bus->error)
		bus->error = gpiod_get_array_value_cansleep(TEXTLCD_RS - first, &bus->lines[first],
							    NULL, &values);
	lower_enable(bus);
	return values;
}

/* Reads a byte of RAM, or else the status. Only for wiring that makes it safe. */
u8 textlcd_bus_read(struct textlcd_bus *bus, unsigned int controller, bool data, ktime_t ready)
{
	u8 value;

	if (bus->error)
		return 0;
	turn_around(bus, true);
	present(bus, (bus->levels & DATA_LINES) | BIT(TEXTLCD_RW) | data << TEXTLCD_RS);

	value = read_pulse(bus, controller, ready);
	return textlcd_bus_is_8_bit(bus) ? value : value << 4 | read_pulse(bus, controller, 0);
}

/* Drives every line low, wherever a failure may have left it. */
void textlcd_bus_lower(struct textlcd_bus *bus)
{
	bus->levels |= ENABLE_LINES;
	lower_enable(bus);
	bus->levels |= ADDRESS_LINES;
	set_address(bus, bus->levels & DATA_LINES);
	turn_around(bus, false);
	bus->levels |= DATA_LINES;
	drive(bus, 0);
}

/* Ends a run of transfers with R/W low. Returns its first failure, or 0. */
int textlcd_bus_finish(struct textlcd_bus *bus)
{
	int error;

	turn_around(bus, false);
	error = bus->error;
	bus->error = 0;
	return error;
}

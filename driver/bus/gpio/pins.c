// SPDX-License-Identifier: GPL-2.0
/*
 * Turns commands into edges. RS settles before E rises, and nothing changes in
 * the call that lowers E, since many GPIO chips move the lines of one call one
 * by one. The sheets give only minima, so being preempted anywhere does no harm.
 */

#include <linux/bitmap.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>

#include "../../compat.h"
#include "../../hw/delay.h"
#include "gpio.h"

#define DATA_LINES	GENMASK(TEXTLCD_RS - 1, TEXTLCD_D0)
#define ADDRESS_LINES	(BIT(TEXTLCD_RS) | BIT(TEXTLCD_RW))
#define ENABLE_LINES	(BIT(TEXTLCD_E1) | BIT(TEXTLCD_E2))

/* Two calls take a microsecond or two on a SoC's own lines, and 40 on the fastest I2C bus. */
#define SLOW_LINE_NS	20000
#define SLOW_LINE_TRIES	3

/* Older kernels do not pass an expander's errors on, but such a call has timed out. */
#define TIMED_OUT_NS	(500 * NSEC_PER_MSEC)

static_assert(TEXTLCD_CMD_DATA == BIT(TEXTLCD_RS) && TEXTLCD_CMD_CONTROLLERS == ENABLE_LINES);

/*
 * gpiod_cansleep() is not enough, since some SoCs' own lines say that they sleep.
 * An expander's driver may answer either call from its cache, and any one try
 * may be preempted.
 */
static bool is_slow(struct gpio_desc *line)
{
	unsigned int try;

	if (!gpiod_cansleep(line))
		return false;
	for (try = 0; try < SLOW_LINE_TRIES; try++) {
		ktime_t start = ktime_get();

		gpiod_set_value_cansleep(line, 0);
		gpiod_get_raw_value_cansleep(line);
		if (ktime_get() - start < SLOW_LINE_NS)
			return false;
	}
	return true;
}

/* The lines are in place, and all low. */
void textlcd_pins_init(struct textlcd_pins *pins, const struct textlcd_bus_timing *timing)
{
	unsigned int pin;

	for (pin = 0; pin < TEXTLCD_PINS; pin++) {
		if (!pins->lines[pin])
			continue;
		pins->wired |= BIT(pin);
		if (is_slow(pins->lines[pin]))
			pins->slow = true;
		else
			pins->fast_line = pins->lines[pin];
	}
	pins->tick_ns = textlcd_clock_tick_ns();
	pins->timing = *timing;
	textlcd_bus_timing_fold(&pins->timing);
}

/* An expander moves them all in one transfer, where its driver can. That may be sent again. */
static int set_together(struct textlcd_pins *pins, unsigned long changed)
{
	struct gpio_desc *lines[TEXTLCD_PINS];
	unsigned int pin, count = 0;
	unsigned long values = 0;
	ktime_t now = ktime_get();
	int error;

	for_each_set_bit(pin, &changed, TEXTLCD_PINS) {
		if (pins->levels & BIT(pin))
			values |= BIT(count);
		lines[count++] = pins->lines[pin];
	}

	do {
		if (!textlcd_retry_begin(&pins->retry, now))
			return -ETIMEDOUT;
		error = gpiod_set_array_value_cansleep(count, lines, NULL, &values);
		now = ktime_get();
		if (now - pins->retry.began > TIMED_OUT_NS)
			error = -ETIMEDOUT;
	} while (textlcd_retry_end(&pins->retry, error, now));
	return error;
}

/* For the one or two lines that usually change, this takes gpiolib half the time. */
static int set_one_by_one(struct textlcd_pins *pins, unsigned long changed)
{
	while (changed) {
		unsigned int pin = __ffs(changed);
		int error;

		error = gpiod_set_value_cansleep(pins->lines[pin], !!(pins->levels & BIT(pin)));
		if (error)
			return error;
		changed &= ~BIT(pin);
	}
	return 0;
}

/* Moves the lines that differ from @levels, E last. */
static void drive(struct textlcd_pins *pins, u16 levels)
{
	u16 changed = (levels ^ pins->levels) & pins->wired;

	if (!changed || pins->error)
		return;
	pins->levels = levels;
	if (pins->slow)
		pins->error = set_together(pins, changed);
	else
		pins->error = set_one_by_one(pins, changed);
}

/* A write may be posted, as across the Raspberry Pi 5's PCIe link. A read pushes it out. */
static void flush(struct textlcd_pins *pins)
{
	int level;

	if (!pins->fast_line || pins->error)
		return;
	level = gpiod_get_raw_value_cansleep(pins->fast_line);
	if (level < 0)
		pins->error = level;
}

static void set_address(struct textlcd_pins *pins, u16 levels)
{
	drive(pins, levels);
	flush(pins);
	textlcd_delay(pins->timing.address_setup, pins->tick_ns);
}

static void raise_enable(struct textlcd_pins *pins, u16 levels, u32 high_ns)
{
	drive(pins, levels);
	flush(pins);
	textlcd_delay(high_ns, pins->tick_ns);
}

static void lower_enable(struct textlcd_pins *pins)
{
	drive(pins, pins->levels & ~ENABLE_LINES);
	flush(pins);
	pins->fell = ktime_get();
	textlcd_delay(pins->timing.hold, pins->tick_ns);
}

/* The panel drives the data lines while R/W is high, so ours let go first and return last. */
static void start_reading(struct textlcd_pins *pins)
{
	unsigned long data = pins->wired & DATA_LINES;
	unsigned int pin;

	pins->reading = true;
	for_each_set_bit(pin, &data, TEXTLCD_PINS)
		if (!pins->error)
			pins->error = gpiod_direction_input(pins->lines[pin]);
}

static void stop_reading(struct textlcd_pins *pins)
{
	unsigned long data = pins->wired & DATA_LINES;
	unsigned int pin;

	set_address(pins, pins->levels & ~BIT(TEXTLCD_RW));
	for_each_set_bit(pin, &data, TEXTLCD_PINS)
		if (!pins->error)
			pins->error = gpiod_direction_output(pins->lines[pin],
							     !!(pins->levels & BIT(pin)));
	if (!pins->error)
		pins->reading = false;
}

/* On an expander the data goes out with the rise of E, which saves a transfer. */
static void present(struct textlcd_pins *pins, u16 levels)
{
	if ((levels ^ pins->levels) & ADDRESS_LINES)
		set_address(pins, levels);
	else if (!pins->slow)
		drive(pins, levels);
}

/* E's time low is a deadline too, so that setting the next data counts towards it. */
static void await_turn(struct textlcd_pins *pins, ktime_t ready)
{
	textlcd_wait_until(max(pins->fell + pins->timing.enable_low, ready), pins->tick_ns);
}

/* An expander takes so long to raise E that it does so while the panel is still busy. */
static void write_pulse(struct textlcd_pins *pins, u16 levels, ktime_t ready)
{
	present(pins, levels & ~ENABLE_LINES);
	await_turn(pins, pins->slow ? 0 : ready);
	raise_enable(pins, levels, pins->timing.enable_high);
	if (pins->slow)
		textlcd_wait_until(ready, pins->tick_ns);
	lower_enable(pins);
}

void textlcd_pins_write(struct textlcd_pins *pins, u16 command, ktime_t ready)
{
	u16 control = command & (BIT(TEXTLCD_RS) | ENABLE_LINES);
	u8 byte = FIELD_GET(TEXTLCD_CMD_BYTE, command);

	if (pins->reading)
		stop_reading(pins);
	write_pulse(pins, control | byte, ready);
	if (!pins->lines[TEXTLCD_D0] && !(command & TEXTLCD_CMD_PULSE))
		write_pulse(pins, control | (u8)(byte << 4), 0);
}

static u8 read_pulse(struct textlcd_pins *pins, u16 enable, ktime_t ready)
{
	unsigned int first = __ffs(pins->wired);
	unsigned long values = 0;

	await_turn(pins, ready);
	raise_enable(pins, pins->levels | enable,
		     max(pins->timing.enable_high, pins->timing.read_delay));
	if (!pins->error)
		pins->error = gpiod_get_array_value_cansleep(TEXTLCD_RS - first,
							     &pins->lines[first], NULL, &values);
	lower_enable(pins);
	return values;
}

u8 textlcd_pins_read(struct textlcd_pins *pins, u16 command, ktime_t ready)
{
	u16 address = BIT(TEXTLCD_RW) | (command & BIT(TEXTLCD_RS));
	u8 value;

	if (!pins->reading)
		start_reading(pins);
	present(pins, (pins->levels & DATA_LINES) | address);

	value = read_pulse(pins, command & ENABLE_LINES, ready);
	pins->sampled = pins->fell;
	if (pins->lines[TEXTLCD_D0])
		return value;
	return value << 4 | read_pulse(pins, command & ENABLE_LINES, 0);
}

/* After a failure any line may be high, so each group is taken to be. */
void textlcd_pins_lower(struct textlcd_pins *pins)
{
	pins->levels |= ENABLE_LINES;
	lower_enable(pins);
	pins->levels |= ADDRESS_LINES;
	set_address(pins, pins->levels & DATA_LINES);
	if (pins->reading)
		stop_reading(pins);
	pins->levels |= DATA_LINES;
	drive(pins, 0);
}

/* Ends a run of commands with R/W low. Returns its first failure, or 0. */
int textlcd_pins_finish(struct textlcd_pins *pins)
{
	int error;

	if (pins->reading)
		stop_reading(pins);
	error = pins->error;
	pins->error = 0;
	return error;
}

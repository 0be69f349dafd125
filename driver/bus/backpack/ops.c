// SPDX-License-Identifier: GPL-2.0
/*
 * Turns commands into port states. A nibble is one state with E high and one
 * with E low. A change of RS or R/W takes one more, before E rises.
 */

#include <linux/container_of.h>
#include <linux/minmax.h>

#include "backpack.h"

static struct textlcd_backpack *to_backpack(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_backpack, bus);
}

/* Moves any lines but E. */
static void set_lines(struct textlcd_backpack *backpack, u8 lines)
{
	textlcd_stream_put(&backpack->stream, lines | textlcd_on_port(backpack, backpack->rest),
			   backpack->fell + backpack->timing.hold);
}

static bool is_for(u16 command, unsigned int controller)
{
	return FIELD_GET(TEXTLCD_CMD_CONTROLLERS, command) & BIT(controller);
}

static u8 enable_bit(const struct textlcd_backpack *backpack, unsigned int controller)
{
	return textlcd_signal_bit(backpack, controller ? BACKPACK_E2 : BACKPACK_E);
}

static void raise_enable(struct textlcd_backpack *backpack, u16 command, u8 lines)
{
	const struct textlcd_bus_timing *timing = &backpack->timing;
	struct textlcd_stream *stream = &backpack->stream;
	ktime_t time = backpack->fell + max(timing->enable_low, timing->hold);
	unsigned int i;

	if ((lines ^ stream->state) & textlcd_address_bits(backpack)) {
		set_lines(backpack, lines);
		time = max(time, stream->clock + timing->address_setup);
	}
	for (i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++) {
		if (!is_for(command, i))
			continue;
		lines |= enable_bit(backpack, i);
		time = max(time, backpack->ready[i]);
	}
	textlcd_stream_put(stream, lines | textlcd_on_port(backpack, backpack->rest), time);
}

static void lower_enable(struct textlcd_backpack *backpack)
{
	u8 enables = enable_bit(backpack, 0) | enable_bit(backpack, 1);
	struct textlcd_stream *stream = &backpack->stream;

	textlcd_stream_put(stream, stream->state & ~enables,
			   stream->clock + backpack->timing.enable_high);
	backpack->fell = stream->clock;
}

static u8 rs_for(const struct textlcd_backpack *backpack, u16 command)
{
	return command & TEXTLCD_CMD_DATA ? textlcd_signal_bit(backpack, BACKPACK_RS) : 0;
}

static void note_sent(struct textlcd_backpack *backpack, const struct textlcd_batch *batch,
		      u16 command)
{
	u32 wait_ns = textlcd_wait_after(batch, command);
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++)
		if (is_for(command, i))
			backpack->ready[i] = backpack->fell + wait_ns;
}

static int note_result(struct textlcd_backpack *backpack, int error)
{
	backpack->port_state = error ? TEXTLCD_PORT_LOST : TEXTLCD_PORT_KNOWN;
	return error;
}

static int write_batch(struct textlcd_backpack *backpack, struct textlcd_batch *batch)
{
	unsigned int i;
	int error;

	if (batch->resync) {
		error = textlcd_expander_set_up(backpack);
		if (error)
			return error;
	}

	for (i = 0; i < batch->count; i++) {
		u16 command = batch->commands[i];
		u8 byte = FIELD_GET(TEXTLCD_CMD_BYTE, command), rs = rs_for(backpack, command);

		raise_enable(backpack, command, rs | backpack->nibbles[byte >> 4]);
		lower_enable(backpack);
		if (!(command & TEXTLCD_CMD_PULSE)) {
			raise_enable(backpack, command, rs | backpack->nibbles[byte & 0xf]);
			lower_enable(backpack);
		}
		note_sent(backpack, batch, command);
	}

	error = textlcd_stream_flush(&backpack->stream);
	if (!error)
		batch->done = batch->count;
	return error;
}

static int backpack_write(struct textlcd_bus *bus, struct textlcd_batch *batch)
{
	return note_result(to_backpack(bus), write_batch(to_backpack(bus), batch));
}

/* Returns the nibble, or an error. */
static int read_nibble(struct textlcd_backpack *backpack, u16 command)
{
	u8 lines = rs_for(backpack, command) | textlcd_signal_bit(backpack, BACKPACK_RW);
	int error, levels, nibble = 0;

	raise_enable(backpack, command, lines | backpack->nibbles[0xf]);
	error = textlcd_stream_flush(&backpack->stream);
	if (error)
		return error;
	levels = textlcd_expander_read_port(backpack);
	if (levels < 0)
		return levels;
	lower_enable(backpack);

	while (backpack->nibbles[nibble] != (levels & backpack->nibbles[0xf]))
		nibble++;
	return nibble;
}

/* The panel drives the data lines while R/W is high, so ours let go first and return last. */
static int read_batch(struct textlcd_backpack *backpack, struct textlcd_batch *batch, u8 *bytes)
{
	int error, high, low;

	error = textlcd_expander_release_data(backpack, true);
	if (error)
		return error;

	for (; batch->done < batch->count; batch->done++) {
		u16 command = batch->commands[batch->done];

		high = read_nibble(backpack, command);
		if (high < 0)
			return high;
		low = read_nibble(backpack, command);
		if (low < 0)
			return low;
		bytes[batch->done] = high << 4 | low;
		note_sent(backpack, batch, command);
	}

	set_lines(backpack, backpack->nibbles[0xf]);
	error = textlcd_stream_flush(&backpack->stream);
	if (error)
		return error;
	return textlcd_expander_release_data(backpack, false);
}

static int backpack_read(struct textlcd_bus *bus, struct textlcd_batch *batch, u8 *bytes)
{
	return note_result(to_backpack(bus), read_batch(to_backpack(bus), batch, bytes));
}

static int backpack_reset(struct textlcd_bus *bus)
{
	struct textlcd_backpack *backpack = to_backpack(bus);
	bool after_failure = backpack->port_state == TEXTLCD_PORT_LOST;
	int error = 0;

	if (backpack->port_state != TEXTLCD_PORT_KNOWN)
		error = textlcd_expander_set_up(backpack);
	if (!error) {
		set_lines(backpack, 0);
		error = textlcd_stream_flush(&backpack->stream);
	}
	note_result(backpack, error);

	/* The other reason for a reset is that the power is about to go. */
	if (!error && !after_failure)
		backpack->port_state = TEXTLCD_PORT_COLD;
	return error;
}

/* A light can only be switched, so those that are at least half as bright as any other are on. */
static void choose_lights(struct textlcd_backpack *backpack, bool on,
			  const struct textlcd_color *color)
{
	const u16 levels[] = { color->red, color->green, color->blue };
	unsigned int i, brightest = max3(color->red, color->green, color->blue);

	for (i = 0; i < ARRAY_SIZE(levels); i++) {
		u16 pin = textlcd_signal_pin(backpack, BACKPACK_LIGHT + i);
		bool lit = on && levels[i] && 2 * levels[i] >= brightest;

		if (lit == backpack->map.light_active_low)
			backpack->rest &= ~pin;
		else
			backpack->rest |= pin;
	}
}

static int backpack_set_backlight(struct textlcd_bus *bus, unsigned int level,
				  const struct textlcd_color *color)
{
	struct textlcd_backpack *backpack = to_backpack(bus);
	u8 panel_lines = textlcd_address_bits(backpack) | backpack->nibbles[0xf];
	int error;

	/* The set-up that is due will take the lights along. */
	choose_lights(backpack, level, color);
	if (backpack->port_state == TEXTLCD_PORT_LOST)
		return 0;

	set_lines(backpack, backpack->stream.state & panel_lines);
	error = textlcd_stream_flush(&backpack->stream);
	if (error)
		return error;
	return textlcd_expander_set_other_port(backpack);
}

static const struct textlcd_bus_ops backpack_ops = {
	.write = backpack_write,
	.read = backpack_read,
	.reset = backpack_reset,
	.set_backlight = backpack_set_backlight,
};

static void assign_pins(struct textlcd_backpack *backpack)
{
	const u16 key_pins = BIT(textlcd_expander_key_count(backpack->map.expander)) - 1;
	unsigned int signal, value;

	backpack->port = backpack->map.pins[BACKPACK_E] / 8;
	for (signal = 0; signal < BACKPACK_SIGNALS; signal++)
		backpack->outputs |= textlcd_signal_pin(backpack, signal);
	if (backpack->port && !(backpack->outputs & key_pins))
		backpack->keys = key_pins;

	for (value = 0; value < ARRAY_SIZE(backpack->nibbles); value++)
		for (signal = BACKPACK_D4; signal <= BACKPACK_D7; signal++)
			if (value & BIT(signal - BACKPACK_D4))
				backpack->nibbles[value] |= textlcd_signal_bit(backpack, signal);

	/* On a PCF8574, a spare pin that is high is an input. */
	backpack->rest = ~backpack->outputs;
	choose_lights(backpack, true, &(struct textlcd_color){ 1, 1, 1 });
}

void textlcd_backpack_init(struct textlcd_backpack *backpack)
{
	struct textlcd_bus *bus = &backpack->bus;

	assign_pins(backpack);
	textlcd_bus_timing_fold(&backpack->timing);
	textlcd_expander_init(backpack);

	bus->ops = &backpack_ops;
	bus->width = 4;
	bus->controllers = enable_bit(backpack, 1) ? 2 : 1;
	if (textlcd_signal_pin(backpack, BACKPACK_LIGHT))
		bus->light_caps |= TEXTLCD_CAP_BACKLIGHT;
	if (textlcd_signal_pin(backpack, BACKPACK_GREEN))
		bus->light_caps |= TEXTLCD_CAP_COLOR;

	/* Writing one byte again takes four states, and an address six. */
	bus->costly_rs = true;
}

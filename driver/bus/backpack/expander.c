// SPDX-License-Identifier: GPL-2.0
/*
 * All that the expanders need beyond a stream of port states. In BANK mode, each
 * port of an MCP23017 or MCP23S17 has the MCP23008's registers.
 */

#include <linux/limits.h>

#include "backpack.h"

#define MCP_IODIR		0x00
#define MCP_IPOL		0x01
#define MCP_GPINTEN		0x02
#define MCP_IOCON		0x05
#define MCP_GPPU		0x06
#define MCP_GPIO		0x09
#define MCP_PORT_STRIDE		0x10

#define MCP_IOCON_BANK		0x80
#define MCP_IOCON_SEQOP		0x20	/* the register's address stays where it is */
#define MCP_IOCON_WITHOUT_BANK	0x0a

static u8 mcp_register(unsigned int port, u8 reg)
{
	return port * MCP_PORT_STRIDE + reg;
}

static int mcp_write(struct textlcd_backpack *backpack, unsigned int port, u8 reg, u8 value)
{
	const u8 message[] = { mcp_register(port, reg), value };

	return textlcd_link_send_repeatable(&backpack->link, message, sizeof(message));
}

static bool has_registers(const struct textlcd_backpack *backpack)
{
	return backpack->map.expander->has_registers;
}

void textlcd_expander_init(struct textlcd_backpack *backpack)
{
	u8 reg = mcp_register(backpack->port, MCP_GPIO);

	mutex_init(&backpack->registers);
	mutex_init(&backpack->link.lock);
	textlcd_stream_init(&backpack->stream, &backpack->link,
			    has_registers(backpack) ? &reg : NULL);
}

/* Returns the levels of the port that the panel is on, or an error. */
int textlcd_expander_read_port(struct textlcd_backpack *backpack)
{
	u8 reg = mcp_register(backpack->port, MCP_GPIO);

	return textlcd_link_read_repeatable(&backpack->link, has_registers(backpack) ? &reg : NULL);
}

/* E may be high, and nothing else that reaches the panel may move as it falls. */
static int lower_enable_alone(struct textlcd_backpack *backpack, int levels)
{
	u8 others = textlcd_address_bits(backpack) | backpack->nibbles[0xf];

	if (levels < 0)
		return levels;
	textlcd_stream_put(&backpack->stream,
			   (levels & others) | textlcd_on_port(backpack, backpack->rest), 0);
	backpack->fell = backpack->stream.clock;
	return textlcd_stream_flush(&backpack->stream);
}

/* It starts with every pin high. It is read only if need be, since a wrong chip could hang. */
static int pcf_set_up(struct textlcd_backpack *backpack)
{
	switch (backpack->port_state) {
	case TEXTLCD_PORT_COLD:
		return lower_enable_alone(backpack, U8_MAX);
	case TEXTLCD_PORT_LOST:
		return lower_enable_alone(backpack, textlcd_expander_read_port(backpack));
	default:
		return 0;
	}
}

/* The first write leaves BANK mode if the chip is in it, and otherwise does no harm. */
static int mcp_set_mode(struct textlcd_backpack *backpack)
{
	int error;

	if (backpack->map.expander->ports == 1)
		return mcp_write(backpack, 0, MCP_IOCON, MCP_IOCON_SEQOP);

	error = mcp_write(backpack, 0, MCP_IOCON, 0);
	if (error)
		return error;
	return mcp_write(backpack, 0, MCP_IOCON_WITHOUT_BANK, MCP_IOCON_BANK | MCP_IOCON_SEQOP);
}

/* A key pulls its pin low, which is made to read as 1. */
static int mcp_set_up_port(struct textlcd_backpack *backpack, unsigned int port)
{
	u8 keys = backpack->keys >> 8 * port;
	int error;

	error = mcp_write(backpack, port, MCP_GPINTEN, 0);
	if (error)
		return error;
	error = mcp_write(backpack, port, MCP_GPPU, keys);
	if (error)
		return error;
	error = mcp_write(backpack, port, MCP_IPOL, keys);
	if (error)
		return error;

	if (port == backpack->port)
		error = lower_enable_alone(backpack, textlcd_expander_read_port(backpack));
	else
		error = textlcd_expander_set_other_port(backpack);
	if (error)
		return error;
	return mcp_write(backpack, port, MCP_IODIR, ~backpack->outputs >> 8 * port);
}

/* A dip in its power resets IOCON, after which the stream runs on into other registers. */
static int mcp_set_up(struct textlcd_backpack *backpack)
{
	unsigned int port;
	int error;

	mutex_lock(&backpack->registers);
	error = mcp_set_mode(backpack);
	for (port = 0; !error && port < backpack->map.expander->ports; port++)
		error = mcp_set_up_port(backpack, port);
	mutex_unlock(&backpack->registers);
	return error;
}

/* Leaves the expander ready for a stream, with E low. On a healthy panel nothing shows. */
int textlcd_expander_set_up(struct textlcd_backpack *backpack)
{
	if (has_registers(backpack))
		return mcp_set_up(backpack);
	if (backpack->link.ops->read)
		return pcf_set_up(backpack);

	/* Of a shift register, we know only what was sent last. */
	return lower_enable_alone(backpack, backpack->stream.state);
}

/* For the lights that are not on the panel's port. */
int textlcd_expander_set_other_port(struct textlcd_backpack *backpack)
{
	unsigned int port = !backpack->port;

	if (backpack->map.expander->ports == 1)
		return 0;
	return mcp_write(backpack, port, MCP_GPIO, backpack->rest >> 8 * port);
}

/* Lets the panel drive the data lines. A PCF8574 does that with any pin that is high. */
int textlcd_expander_release_data(struct textlcd_backpack *backpack, bool release)
{
	u8 inputs = textlcd_on_port(backpack, ~backpack->outputs);

	if (!has_registers(backpack))
		return 0;
	if (release)
		inputs |= backpack->nibbles[0xf];
	return mcp_write(backpack, backpack->port, MCP_IODIR, inputs);
}

/*
 * Returns a bit for each key that is down, or an error. After a dip in its
 * power the chip has another register at that address, so a change is checked.
 */
int textlcd_expander_read_keys(struct textlcd_backpack *backpack, u8 before)
{
	struct textlcd_link *link = &backpack->link;
	const u8 gpio = MCP_GPIO, iocon = MCP_IOCON;
	int keys;

	mutex_lock(&backpack->registers);
	keys = textlcd_link_read(link, &gpio);
	if (keys >= 0)
		keys &= backpack->keys;
	if (keys > 0 && keys != before &&
	    textlcd_link_read(link, &iocon) != (MCP_IOCON_BANK | MCP_IOCON_SEQOP))
		keys = -EIO;
	mutex_unlock(&backpack->registers);
	return keys;
}

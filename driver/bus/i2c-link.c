// SPDX-License-Identifier: GPL-2.0
/* Sends each message by whichever call the adapter has. */

#include <linux/i2c.h>
#include <linux/input.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "link.h"

/* Eight bits and the acknowledgment */
#define CLOCKS_PER_BYTE		9

/* No other device can use the bus during a message. */
#define LONGEST_MESSAGE_NS	(3 * NSEC_PER_MSEC)

/* Two drivers for the CH341 have this name. Both fail a longer message, and declare no limit. */
#define CH341_NAME		"i2c-ch341-usb"
#define CH341_LONGEST_MESSAGE	26

/* The adapter behind any muxes */
struct i2c_adapter *textlcd_i2c_root(struct i2c_adapter *adapter)
{
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	return adapter;
}

static unsigned int adapter_limit(struct i2c_adapter *adapter)
{
	unsigned int limit = TEXTLCD_LINK_MAX_MESSAGE;

	if (strstarts(textlcd_i2c_root(adapter)->name, CH341_NAME))
		limit = CH341_LONGEST_MESSAGE;
	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C) &&
	    !i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		limit = i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA) ? 2 : 1;
	if (adapter->quirks && adapter->quirks->max_write_len)
		limit = min_t(unsigned int, limit, adapter->quirks->max_write_len);
	return limit;
}

static int i2c_link_send(const struct textlcd_link *link, const u8 *bytes, unsigned int length)
{
	const struct i2c_client *client = to_i2c_client(link->dev);
	int sent;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		sent = i2c_master_send(client, (const char *)bytes, length);
		if (sent < 0)
			return sent;
		return sent == length ? 0 : -EIO;
	}

	/* On the wire, SMBus's command byte is like any other. */
	if (length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (length == 2 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	return i2c_smbus_write_i2c_block_data(client, bytes[0], length - 1, bytes + 1);
}

static int i2c_link_read(const struct textlcd_link *link, const u8 *reg)
{
	const struct i2c_client *client = to_i2c_client(link->dev);

	return reg ? i2c_smbus_read_byte_data(client, *reg) : i2c_smbus_read_byte(client);
}

static const struct textlcd_link_ops i2c_link_ops = {
	.send = i2c_link_send,
	.read = i2c_link_read,
	.bus_type = BUS_I2C,
};

void textlcd_i2c_link_init(struct textlcd_link *link, struct i2c_client *client, u32 bus_hz)
{
	u32 byte_ns = (u32)NSEC_PER_SEC / bus_hz * CLOCKS_PER_BYTE;

	link->ops = &i2c_link_ops;
	link->dev = &client->dev;
	link->preamble = 1;	/* the address */
	link->max_length = min(adapter_limit(client->adapter),
			       max_t(u32, LONGEST_MESSAGE_NS / byte_ns, 2));

	/* An adapter's divider may make its clock a little faster than it was asked for. */
	link->byte_ns = byte_ns - byte_ns / 16;
}

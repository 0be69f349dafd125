// SPDX-License-Identifier: GPL-2.0
/* Sends each message by whichever call the adapter has, and notes when the bus is noisy. */

#include <linux/minmax.h>
#include <linux/time64.h>

#include "i2c-link.h"

/* Eight bits and the acknowledgment */
#define CLOCKS_PER_BYTE		9

/* No other device can use the bus during a message. */
#define LONGEST_MESSAGE_NS	(3 * NSEC_PER_MSEC)

#define TRIES			4
#define WARY_MESSAGES		2000

static unsigned int adapter_limit(struct i2c_adapter *adapter)
{
	unsigned int limit = TEXTLCD_I2C_MAX_MESSAGE;

	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C) &&
	    !i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		limit = i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA) ? 2 : 1;
	if (adapter->quirks && adapter->quirks->max_write_len)
		limit = min_t(unsigned int, limit, adapter->quirks->max_write_len);
	return limit;
}

void textlcd_i2c_init(struct textlcd_i2c_link *link, struct i2c_client *client, u32 bus_hz)
{
	u32 byte_ns = (u32)NSEC_PER_SEC / bus_hz * CLOCKS_PER_BYTE;

	link->client = client;
	link->max_length = min(adapter_limit(client->adapter),
			       max_t(u32, LONGEST_MESSAGE_NS / byte_ns, 2));

	/* An adapter's divider may make its clock a little faster than it was asked for. */
	link->byte_ns = byte_ns - byte_ns / 16;
}

static int send(const struct i2c_client *client, const u8 *bytes, unsigned int length)
{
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

static int note_result(struct textlcd_i2c_link *link, int result)
{
	if (result < 0)
		link->wary = WARY_MESSAGES;
	else if (link->wary)
		link->wary--;
	return result;
}

int textlcd_i2c_send(struct textlcd_i2c_link *link, const u8 *bytes, unsigned int length)
{
	return note_result(link, send(link->client, bytes, length));
}

int textlcd_i2c_send_repeatable(struct textlcd_i2c_link *link, const u8 *bytes,
				unsigned int length)
{
	unsigned int tries = TRIES;
	int error;

	do
		error = textlcd_i2c_send(link, bytes, length);
	while (error && --tries);
	return error;
}

/* Returns the byte in *@reg, or with NULL the next one that the device gives; or an error. */
int textlcd_i2c_read(struct textlcd_i2c_link *link, const u8 *reg)
{
	unsigned int tries = TRIES;
	int result;

	do {
		if (reg)
			result = i2c_smbus_read_byte_data(link->client, *reg);
		else
			result = i2c_smbus_read_byte(link->client);
	} while (note_result(link, result) < 0 && --tries);
	return result;
}

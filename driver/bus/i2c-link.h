/* SPDX-License-Identifier: GPL-2.0 */
/* One address on an I2C bus, and what that bus's adapter can carry. */
#ifndef TEXTLCD_I2C_LINK_H
#define TEXTLCD_I2C_LINK_H

#include <linux/i2c.h>

/* This fits SMBus and the USB bridges, one of which does not declare its limit. */
#define TEXTLCD_I2C_MAX_MESSAGE 32

struct textlcd_i2c_link {
	struct i2c_client *client;
	u32 byte_ns;		/* the least time that a byte takes */
	u8 max_length;		/* of a message */
	unsigned int wary;	/* how many messages must arrive before the bus is trusted again */
};

void textlcd_i2c_init(struct textlcd_i2c_link *link, struct i2c_client *client, u32 bus_hz);

/* If this fails, any number of the bytes may have arrived. */
int textlcd_i2c_send(struct textlcd_i2c_link *link, const u8 *bytes, unsigned int length);

/* These try several times, and so are only for what may safely happen twice. */
int textlcd_i2c_send_repeatable(struct textlcd_i2c_link *link, const u8 *bytes,
				unsigned int length);
int textlcd_i2c_read(struct textlcd_i2c_link *link, const u8 *reg);

#endif

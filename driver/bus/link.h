/* SPDX-License-Identifier: GPL-2.0 */
/* Carries messages of bytes to one chip. Its users do not know by what kind of bus. */
#ifndef TEXTLCD_LINK_H
#define TEXTLCD_LINK_H

#include <linux/types.h>

/* This fits SMBus and the USB bridges, one of which does not declare its limit. */
#define TEXTLCD_LINK_MAX_MESSAGE 32

struct device;
struct i2c_client;
struct textlcd_link;

/**
 * struct textlcd_link_ops - one try each; any thread may call them
 * @send: Returns 0, or an error after which any number of the bytes may have arrived.
 * @read: Returns the byte in *@reg, or with NULL the next one that the chip gives; or an error.
 * @bus_type: BUS_I2C or the like, for an input device
 */
struct textlcd_link_ops {
	int (*send)(const struct textlcd_link *link, const u8 *bytes, unsigned int length);
	int (*read)(const struct textlcd_link *link, const u8 *reg);
	u16 bus_type;
};

struct textlcd_link {
	const struct textlcd_link_ops *ops;
	struct device *dev;
	u32 byte_ns;		/* the least time that a byte takes */
	u8 preamble;		/* the bytes that the bus puts before a message */
	u8 max_length;		/* of a message */
	unsigned int wary;	/* how many messages must arrive before the bus is trusted again */
};

/* link.c, for the worker. The last two try again, so they are for what may happen twice. */
int textlcd_link_send(struct textlcd_link *link, const u8 *bytes, unsigned int length);
int textlcd_link_send_repeatable(struct textlcd_link *link, const u8 *bytes, unsigned int length);
int textlcd_link_read(struct textlcd_link *link, const u8 *reg);

/* i2c-link.c */
void textlcd_i2c_link_init(struct textlcd_link *link, struct i2c_client *client, u32 bus_hz);

#endif

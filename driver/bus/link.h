/* SPDX-License-Identifier: GPL-2.0 */
/* Carries messages of bytes to one chip. Its users do not know by what kind of bus. */
#ifndef TEXTLCD_LINK_H
#define TEXTLCD_LINK_H

#include <linux/mutex.h>
#include <linux/types.h>

#include "../hw/retry.h"

/* This fits SMBus and most USB bridges, few of which declare their limits. */
#define TEXTLCD_LINK_MAX_MESSAGE 32

struct device;
struct i2c_adapter;
struct i2c_client;
struct spi_device;
struct textlcd_link;

/**
 * struct textlcd_link_ops - one try each
 * @send: Returns 0, or an error after which any number of the bytes may have arrived.
 * @read: Returns the byte in *@reg, or with NULL the next one that the chip gives; or an error.
 *	It is NULL for a chip that cannot be read.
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
	void *context;		/* for @ops */
	u32 byte_ns;		/* the least time that a byte takes */
	u8 preamble;		/* the bytes that the bus puts before a message */
	u8 max_length;		/* of a message */
	unsigned int wary;	/* how many messages must arrive before the bus is trusted again */
	struct mutex lock;	/* guards @retry, which the keys and a module's light share */
	struct textlcd_retry retry;
};

/* link.c, for the worker. What is repeatable is tried again, and so may happen twice. */
int textlcd_link_send(struct textlcd_link *link, const u8 *bytes, unsigned int length);
int textlcd_link_send_repeatable(struct textlcd_link *link, const u8 *bytes, unsigned int length);
int textlcd_link_read_repeatable(struct textlcd_link *link, const u8 *reg);

/* For any thread. The lock is for a transfer to another chip on the same bus. */
int textlcd_link_read(struct textlcd_link *link, const u8 *reg);
int textlcd_link_lock(struct textlcd_link *link);
bool textlcd_link_unlock(struct textlcd_link *link, int result);

/* i2c-link.c */
struct i2c_adapter *textlcd_i2c_root(struct i2c_adapter *adapter);
void textlcd_i2c_link_init(struct textlcd_link *link, struct i2c_client *client, u32 bus_hz);

/* spi-link.c */
enum textlcd_spi_framing {
	TEXTLCD_SPI_WHOLE,	/* a message is one frame */
	TEXTLCD_SPI_BYTES,	/* each byte is one, since the chip select is a latch */
	TEXTLCD_SPI_REGISTERS,	/* a frame starts with an MCP23S17's opcode */
};

int devm_textlcd_spi_link_init(struct textlcd_link *link, struct spi_device *spi,
			       enum textlcd_spi_framing framing);

#endif

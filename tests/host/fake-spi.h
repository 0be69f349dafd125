/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's SPI calls, on the fake clock and with a model on the bus. A call costs no time. */
#ifndef FAKE_SPI_H
#define FAKE_SPI_H

#include "fake-i2c.h"

#define SPI_DELAY_UNIT_NSECS	1
#define BITS_PER_BYTE		8
#define GFP_KERNEL		0

struct spi_transfer {
	const void *tx_buf;
	unsigned int len;
	bool cs_change;
	struct {
		u16 value;
		u8 unit;
	} cs_change_delay;
};

/**
 * struct spi_device - a chip select
 * @dev: as the driver sees it
 * @max_speed_hz: its clock
 * @messages: counts them
 * @failing_message: that one fails after its first frame; counted from 1
 * @backpack: what is on it
 * @module: or else this
 * @memory: for the one allocation that the driver makes
 */
struct spi_device {
	struct device dev;
	u32 max_speed_hz;
	unsigned int messages;
	unsigned int failing_message;
	struct lcd_model_backpack *backpack;
	struct lcd_model_module *module;
	u64 memory[64];
};

#define to_spi_device(pointer) container_of(pointer, struct spi_device, dev)

static inline void *devm_kzalloc(struct device *dev, size_t size, int flags)
{
	return size <= sizeof(to_spi_device(dev)->memory) ? to_spi_device(dev)->memory : NULL;
}

static inline u8 bitrev8(u8 byte)
{
	u8 reversed = 0;

	for (unsigned int bit = 0; bit < 8; bit++)
		reversed |= (byte >> bit & 1) << (7 - bit);
	return reversed;
}

int spi_sync_transfer(struct spi_device *spi, struct spi_transfer *transfers, unsigned int count);
int spi_write_then_read(struct spi_device *spi, const void *request, unsigned int length,
			void *answer, unsigned int wanted);

#endif

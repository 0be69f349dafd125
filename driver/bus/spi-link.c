// SPDX-License-Identifier: GPL-2.0
/* Sends each message as frames of SPI. Nothing is acknowledged, so few errors show. */

#include <linux/input.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "link.h"

#define MCP_WRITE	0x40
#define MCP_READ	0x41

/* A character takes five, and the bus is too quick to pad a wait. */
#define LONGEST_MESSAGE	8

/* A 74HC595 needs this at 2 V. With no figure, the SPI core would wait for 10 us. */
#define LATCH_PULSE_NS	100

/* The link's lock guards it. */
struct frames {
	struct spi_transfer transfers[LONGEST_MESSAGE];
	u8 bytes[1 + LONGEST_MESSAGE];
};

/* A controller may use DMA, so the bytes are copied from the caller's stack. */
static int send_whole(const struct textlcd_link *link, const u8 *bytes, unsigned int length)
{
	struct frames *frames = link->context;

	frames->bytes[0] = MCP_WRITE;
	memcpy(frames->bytes + link->preamble, bytes, length);
	frames->transfers[0] = (struct spi_transfer){
		.tx_buf = frames->bytes,
		.len = link->preamble + length,
	};
	return spi_sync_transfer(to_spi_device(link->dev), frames->transfers, 1);
}

static int send_bytes(const struct textlcd_link *link, const u8 *bytes, unsigned int length)
{
	struct frames *frames = link->context;
	unsigned int i;

	memcpy(frames->bytes, bytes, length);
	for (i = 0; i < length; i++)
		frames->transfers[i] = (struct spi_transfer){
			.tx_buf = &frames->bytes[i],
			.len = 1,
			.cs_change = i + 1 < length,
			.cs_change_delay = { LATCH_PULSE_NS, SPI_DELAY_UNIT_NSECS },
		};
	return spi_sync_transfer(to_spi_device(link->dev), frames->transfers, length);
}

static int read_register(const struct textlcd_link *link, const u8 *reg)
{
	const u8 request[] = { MCP_READ, *reg };
	int error;
	u8 value;

	error = spi_write_then_read(to_spi_device(link->dev), request, sizeof(request), &value, 1);
	return error ? error : value;
}

static const struct textlcd_link_ops spi_link_ops[] = {
	[TEXTLCD_SPI_WHOLE] = { .send = send_whole, .bus_type = BUS_SPI },
	[TEXTLCD_SPI_BYTES] = { .send = send_bytes, .bus_type = BUS_SPI },
	[TEXTLCD_SPI_REGISTERS] = { .send = send_whole, .bus_type = BUS_SPI,
				    .read = read_register },
};

int devm_textlcd_spi_link_init(struct textlcd_link *link, struct spi_device *spi,
			       enum textlcd_spi_framing framing)
{
	u32 byte_ns = (u32)NSEC_PER_SEC / max_t(u32, spi->max_speed_hz, 1000) * BITS_PER_BYTE;

	link->context = devm_kzalloc(&spi->dev, sizeof(struct frames), GFP_KERNEL);
	if (!link->context)
		return -ENOMEM;
	link->ops = &spi_link_ops[framing];
	link->dev = &spi->dev;
	link->preamble = framing == TEXTLCD_SPI_REGISTERS;
	link->max_length = LONGEST_MESSAGE;

	/* A controller's divider may make its clock a little faster than it was asked for. */
	link->byte_ns = byte_ns - byte_ns / 16;
	return 0;
}

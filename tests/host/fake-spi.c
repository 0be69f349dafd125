// SPDX-License-Identifier: GPL-2.0

#include "sim/model/backpack.h"
#include "sim/model/product.h"

#define LONGEST_FRAME 16

static void run_frame(struct spi_device *spi, const u8 *bytes, u8 *answer, size_t count)
{
	u32 bit_ns = NSEC_PER_SEC / spi->max_speed_hz;

	if (spi->module)
		board.now = lcd_model_module_frame(spi->module, board.now, bit_ns,
						   spi->module->panel->pins & LCD_MODEL_RS, bytes,
						   count);
	else
		board.now = lcd_model_backpack_frame(spi->backpack, board.now, bit_ns, bytes,
						     answer, count);
}

int spi_sync_transfer(struct spi_device *spi, struct spi_transfer *transfers, unsigned int count)
{
	bool fails = ++spi->messages == spi->failing_message;
	u8 bytes[LONGEST_FRAME], answer[LONGEST_FRAME];
	size_t length = 0;

	for (unsigned int i = 0; i < count; i++) {
		memcpy(bytes + length, transfers[i].tx_buf, transfers[i].len);
		length += transfers[i].len;

		/* On the last transfer, the flag would keep the chip selected. */
		if (transfers[i].cs_change == (i + 1 == count))
			continue;
		run_frame(spi, bytes, answer, length);
		length = 0;
		if (fails)
			return -EIO;
	}
	return 0;
}

int spi_write_then_read(struct spi_device *spi, const void *request, unsigned int length,
			void *answer, unsigned int wanted)
{
	u8 bytes[LONGEST_FRAME] = {}, all[LONGEST_FRAME];

	memcpy(bytes, request, length);
	run_frame(spi, bytes, all, length + wanted);
	memcpy(answer, all + length, wanted);
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
/* An SPI bus with two chip selects, for displays in the device tree. It only counts the bytes. */

#include <linux/spi/spi.h>

#include "fixture.h"

static u32 bytes;

static int transfer_one(struct spi_controller *host, struct spi_device *device,
			struct spi_transfer *transfer)
{
	bytes += transfer->len;
	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0, transfer->len);
	return 0;
}

static int spi_probe(struct platform_device *pdev)
{
	struct spi_controller *host = devm_spi_alloc_host(&pdev->dev, 0);

	if (!host)
		return -ENOMEM;
	host->dev.of_node = pdev->dev.of_node;
	host->bus_num = 0;
	host->num_chipselect = 2;
	host->mode_bits = SPI_CPOL | SPI_CPHA;
	host->transfer_one = transfer_one;
	debugfs_create_u32("spi_bytes", 0400, fixture_debugfs, &bytes);
	return devm_spi_register_controller(&pdev->dev, host);
}

static const struct of_device_id spi_match[] = {
	{ .name = "spi-bus" },
	{ }
};

struct platform_driver fixture_spi_driver = {
	.probe = spi_probe,
	.driver = {
		.name = "fixture-spi",
		.of_match_table = spi_match,
		.suppress_bind_attrs = true,
	},
};

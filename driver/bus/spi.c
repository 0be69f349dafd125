// SPDX-License-Identifier: GPL-2.0
/* textlcd-spi.ko. It needs only what a Raspberry Pi's SPI can do: 8-bit words, high bit first. */

#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "../core.h"
#include "backpack/backpack.h"
#include "serial/serial.h"

/* What is on the chip select: an expander or a controller */
struct textlcd_spi_part {
	const struct textlcd_expander *expander;
	const struct textlcd_chip *chip;
	enum textlcd_spi_framing framing;
	u32 fastest_hz;
	u32 mode;
	bool has_rs;
};

static const struct textlcd_spi_part hc595 = {
	.expander = &textlcd_expanders[TEXTLCD_hc595],
	.framing = TEXTLCD_SPI_BYTES,
	.fastest_hz = 10000000,
};

static const struct textlcd_spi_part mcp23s17 = {
	.expander = &textlcd_expanders[TEXTLCD_mcp23s17],
	.framing = TEXTLCD_SPI_REGISTERS,
	.fastest_hz = 10000000,
};

static const struct textlcd_spi_part st7036 = {
	.chip = &textlcd_st7036,
	.fastest_hz = 5000000,
	.has_rs = true,
};

static const struct textlcd_spi_part us2066 = {
	.chip = &textlcd_us2066,
	.fastest_hz = 1000000,
	.mode = SPI_MODE_3,
};

/* The SPI core names a device after its compatible, less the vendor. */
static const struct spi_device_id textlcd_spi_ids[] = {
	{ "hd44780-74hc595", (kernel_ulong_t)&hc595 },
	{ "hd44780-mcp23s17", (kernel_ulong_t)&mcp23s17 },
	{ "st7036", (kernel_ulong_t)&st7036 },
	{ "us2066", (kernel_ulong_t)&us2066 },
	{ }
};
MODULE_DEVICE_TABLE(spi, textlcd_spi_ids);

static const struct of_device_id textlcd_spi_of_match[] = {
	{ .compatible = "hit,hd44780-74hc595", .data = &hc595 },
	{ .compatible = "hit,hd44780-mcp23s17", .data = &mcp23s17 },
	{ .compatible = "sitronix,st7036", .data = &st7036 },
	{ .compatible = "wisechip,us2066", .data = &us2066 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_spi_of_match);

static int textlcd_spi_probe(struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);
	const struct textlcd_spi_part *part;
	struct textlcd_link link = {};
	int error;

	part = id ? (const void *)id->driver_data : device_get_match_data(&spi->dev);
	if (!part)
		return -ENODEV;

	spi->mode |= part->mode;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, part->fastest_hz);
	error = spi_setup(spi);
	if (error)
		return dev_err_probe(&spi->dev, error, "this controller lacks the chip's mode\n");
	error = devm_textlcd_spi_link_init(&link, spi, part->framing);
	if (error)
		return error;

	if (part->chip)
		return textlcd_serial_probe(&link, part->chip, part->has_rs);
	return textlcd_backpack_probe(&link, part->expander);
}

static void textlcd_spi_shutdown(struct spi_device *spi)
{
	textlcd_shutdown(&spi->dev);
}

static struct spi_driver textlcd_spi_driver = {
	.probe = textlcd_spi_probe,
	.shutdown = textlcd_spi_shutdown,
	.id_table = textlcd_spi_ids,
	.driver = {
		.name = "textlcd-spi",
		.of_match_table = textlcd_spi_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};

static int __init textlcd_spi_init(void)
{
	int error;

	if (IS_REACHABLE(CONFIG_I2C)) {
		error = i2c_add_driver(&textlcd_light_driver);
		if (error)
			return error;
	}
	error = spi_register_driver(&textlcd_spi_driver);
	if (error && IS_REACHABLE(CONFIG_I2C))
		i2c_del_driver(&textlcd_light_driver);
	return error;
}
module_init(textlcd_spi_init);

static void __exit textlcd_spi_exit(void)
{
	spi_unregister_driver(&textlcd_spi_driver);
	if (IS_REACHABLE(CONFIG_I2C))
		i2c_del_driver(&textlcd_light_driver);
}
module_exit(textlcd_spi_exit);

MODULE_DESCRIPTION("HD44780-family character displays on SPI");
MODULE_LICENSE("GPL");

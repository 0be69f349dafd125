// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd-i2c.ko. The probe does not touch the bus: a backpack that is absent
 * is like one that fails, and works as soon as it is there.
 */

#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "../core.h"
#include "backpack.h"

#define SLOWEST_BUS_HZ	1000
#define FASTEST_BUS_HZ	I2C_MAX_HIGH_SPEED_MODE_FREQ

/* An adapter that does not tell its speed is taken to be as fast as any USB bridge. */
static int read_bus_speed(struct i2c_client *client, u32 *hz)
{
	struct i2c_adapter *root = client->adapter;

	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);
	if (device_property_read_u32(&root->dev, "clock-frequency", hz) || *hz < SLOWEST_BUS_HZ)
		*hz = I2C_MAX_FAST_MODE_FREQ;

	return textlcd_read_number(&client->dev, "hit,i2c-frequency-hz", SLOWEST_BUS_HZ,
				   FASTEST_BUS_HZ, hz);
}

static int open_link(struct textlcd_i2c_link *link, struct i2c_client *client,
		     const struct textlcd_expander *expander)
{
	u32 hz, needed = expander->has_registers ? I2C_FUNC_SMBUS_BYTE_DATA : I2C_FUNC_SMBUS_BYTE;
	int error;

	error = read_bus_speed(client, &hz);
	if (error)
		return error;
	textlcd_i2c_init(link, client, hz);

	if ((!i2c_check_functionality(client->adapter, I2C_FUNC_I2C) &&
	     !i2c_check_functionality(client->adapter, needed)) ||
	    (expander->has_registers && link->max_length < 2))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "this adapter cannot carry the expander's messages\n");
	return 0;
}

static const struct i2c_device_id textlcd_i2c_ids[] = {
	{ "textlcd-pcf8574", (kernel_ulong_t)&textlcd_pcf8574 },
	{ "textlcd-mcp23008", (kernel_ulong_t)&textlcd_mcp23008 },
	{ "textlcd-mcp23017", (kernel_ulong_t)&textlcd_mcp23017 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

static const struct of_device_id textlcd_i2c_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574", .data = &textlcd_pcf8574 },
	{ .compatible = "hit,hd44780-mcp23008", .data = &textlcd_mcp23008 },
	{ .compatible = "hit,hd44780-mcp23017", .data = &textlcd_mcp23017 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

static const struct textlcd_expander *find_expander(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(textlcd_i2c_ids, client);

	return id ? (const void *)id->driver_data : device_get_match_data(&client->dev);
}

static int textlcd_i2c_probe(struct i2c_client *client)
{
	const struct textlcd_expander *expander = find_expander(client);
	struct device *dev = &client->dev;
	struct textlcd_backpack *backpack;
	const struct textlcd_chip *chip;
	int error;

	if (!expander)
		return -ENODEV;
	chip = textlcd_find_chip(dev, "hit,controller");
	if (!chip)
		return textlcd_refuse(dev, "hit,controller names no known chip\n");

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;

	error = textlcd_read_pin_map(&backpack->map, dev, expander);
	if (error)
		return error;
	backpack->bus.can_read = device_property_present(dev, "hit,read-back");
	if (backpack->bus.can_read && !textlcd_signal_pin(backpack, BACKPACK_RW))
		return textlcd_refuse(dev, "hit,read-back needs R/W, which this backpack lacks\n");

	error = textlcd_read_timing(dev, chip, &backpack->timing);
	if (error)
		return error;
	error = open_link(&backpack->link, client, expander);
	if (error)
		return error;

	textlcd_backpack_init(backpack);
	error = devm_textlcd_add(dev, chip, &backpack->bus);
	if (error)
		return error;
	return devm_textlcd_keys_add(backpack);
}

static void textlcd_i2c_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

static struct i2c_driver textlcd_i2c_driver = {
	.I2C_DRIVER_PROBE = textlcd_i2c_probe,
	.shutdown = textlcd_i2c_shutdown,
	.id_table = textlcd_i2c_ids,
	.driver = {
		.name = "textlcd-i2c",
		.of_match_table = textlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};
module_i2c_driver(textlcd_i2c_driver);

MODULE_DESCRIPTION("HD44780-family character displays on I2C");
MODULE_LICENSE("GPL");

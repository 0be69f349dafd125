// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd-i2c.ko. The probe does not touch the bus: a display that is absent
 * is like one that fails, and works as soon as it is there.
 */

#include <linux/i2c.h>
#include <linux/module.h>

#include "../compat.h"
#include "../core.h"
#include "backpack/backpack.h"
#include "direct/direct.h"

#define SLOWEST_BUS_HZ	1000
#define FASTEST_BUS_HZ	I2C_MAX_HIGH_SPEED_MODE_FREQ

/* An adapter that does not tell its speed is taken to be as fast as any USB bridge. */
static int read_bus_speed(struct i2c_client *client, u32 *hz)
{
	struct i2c_adapter *root = textlcd_i2c_root(client->adapter);

	if (device_property_read_u32(&root->dev, "clock-frequency", hz) || *hz < SLOWEST_BUS_HZ)
		*hz = I2C_MAX_FAST_MODE_FREQ;

	return textlcd_read_number(&client->dev, "hit,i2c-frequency-hz", SLOWEST_BUS_HZ,
				   FASTEST_BUS_HZ, hz);
}

/* With @in_pairs, a message needs a register or a control byte before its first byte. */
static int open_link(struct textlcd_link *link, struct i2c_client *client, bool in_pairs)
{
	u32 hz, needed = in_pairs ? I2C_FUNC_SMBUS_BYTE_DATA : I2C_FUNC_SMBUS_BYTE;
	int error;

	error = read_bus_speed(client, &hz);
	if (error)
		return error;
	textlcd_i2c_link_init(link, client, hz);

	if ((!i2c_check_functionality(client->adapter, I2C_FUNC_I2C) &&
	     !i2c_check_functionality(client->adapter, needed)) ||
	    (in_pairs && link->max_length < 2))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "this adapter cannot carry the display's messages\n");
	return 0;
}

/* What answers at the address: one of the two */
struct textlcd_i2c_part {
	const struct textlcd_expander *expander;
	const struct textlcd_chip *chip;
};

#define PART(...) (&(const struct textlcd_i2c_part){ __VA_ARGS__ })
#define EXPANDER(name, compatible, ...) \
	ID(name, compatible, PART(.expander = &textlcd_expanders[TEXTLCD_##name]))
#define I2C_CONTROLLER(name, compatible, ...) ID(name, compatible, PART(.chip = &textlcd_##name))

static const struct i2c_device_id textlcd_i2c_ids[] = {
#define ID(name, compatible, part) { "textlcd-" #name, (kernel_ulong_t)part },
#include "../catalogue/expanders.h"
#include "../catalogue/i2c-controllers.h"
#undef ID
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

static const struct of_device_id textlcd_i2c_of_match[] = {
#define ID(name, string, part) { .compatible = string, .data = part },
#include "../catalogue/expanders.h"
#include "../catalogue/i2c-controllers.h"
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

static int textlcd_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(textlcd_i2c_ids, client);
	const struct textlcd_i2c_part *part;
	struct textlcd_link link = {};
	int error;

	part = id ? (const void *)id->driver_data : device_get_match_data(&client->dev);
	if (!part)
		return -ENODEV;
	error = open_link(&link, client, part->chip || part->expander->has_registers);
	if (error)
		return error;
	if (part->chip)
		return textlcd_direct_probe(&link, part->chip);
	return textlcd_backpack_probe(&link, part->expander);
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

// SPDX-License-Identifier: GPL-2.0
/*
 * The light of a Display-O-Tron is on an I2C bus, so it has a node there. Its driver does nothing.
 * But a device link to it unbinds the display before that client goes, and orders their suspend.
 */

#include <linux/i2c.h>
#include <linux/module.h>

#include "../../compat.h"
#include "../../core.h"
#include "serial.h"

static int light_probe(struct i2c_client *client)
{
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return -EOPNOTSUPP;
	return 0;
}

static const struct of_device_id light_of_match[] = {
	{ .compatible = "pimoroni,displayotron-light" },
	{ }
};
MODULE_DEVICE_TABLE(of, light_of_match);

static const struct i2c_device_id light_ids[] = {
	{ "displayotron-light" },
	{ }
};

struct i2c_driver textlcd_light_driver = {
	.I2C_DRIVER_PROBE = light_probe,
	.id_table = light_ids,
	.driver = { .name = "textlcd-light", .of_match_table = light_of_match },
};

/* Returns NULL until the client has its driver. One that is still being probed may yet fail. */
static struct i2c_client *link_to_client(struct device *dev, struct fwnode_handle *node)
{
	struct device *light = bus_find_device_by_fwnode(&i2c_bus_type, node);
	struct device_link *link;
	bool is_ours;

	if (!light)
		return NULL;
	link = device_link_add(dev, light, DL_FLAG_AUTOREMOVE_CONSUMER);
	is_ours = link && READ_ONCE(link->status) == DL_STATE_CONSUMER_PROBE &&
		  READ_ONCE(light->links.status) == DL_DEV_DRIVER_BOUND &&
		  light->driver == &textlcd_light_driver.driver;
	put_device(light);
	return is_ours ? to_i2c_client(light) : NULL;
}

int textlcd_serial_add_light(struct textlcd_serial *serial, const struct textlcd_light_chip *chip)
{
	struct device *dev = serial->link.dev;
	struct fwnode_handle *node;
	struct i2c_client *client;

	node = fwnode_find_reference(dev_fwnode(dev), "hit,light", 0);
	if (IS_ERR(node))
		return textlcd_refuse(dev, "hit,light refers to no node\n");
	client = link_to_client(dev, node);
	fwnode_handle_put(node);
	if (!client)
		return dev_err_probe(dev, -EPROBE_DEFER, "waiting for the I2C chip of hit,light\n");

	serial->light_link.dev = dev;
	mutex_init(&serial->light_link.lock);
	serial->light = devm_textlcd_light_add(&serial->light_link, client, chip);
	return PTR_ERR_OR_ZERO(serial->light);
}

// SPDX-License-Identifier: GPL-2.0
/* Adds a module with its own I2C port. */

#include <linux/i2c.h>

#include "../../core.h"
#include "direct.h"

/*
 * The light's chip is a dummy client, and not one for the kernel's LED driver. An adapter that
 * is unplugged leaves dummies to their owners, but would race with us for any other client.
 */
static int add_light(struct textlcd_direct *direct, const struct textlcd_product *product)
{
	struct device *dev = direct->link.dev;
	struct i2c_client *client;

	if (!product->light)
		return 0;
	client = devm_i2c_new_dummy_device(dev, to_i2c_client(dev)->adapter,
					   product->light_address);
	if (IS_ERR(client))
		return dev_err_probe(dev, PTR_ERR(client), "cannot claim the backlight at 0x%02x\n",
				     product->light_address);
	direct->light = devm_textlcd_light_add(&direct->link, client, product->light);
	return PTR_ERR_OR_ZERO(direct->light);
}

int textlcd_direct_probe(const struct textlcd_link *link, const struct textlcd_chip *chip)
{
	struct textlcd_panel_type type = { .chip = chip };
	const struct textlcd_product *product;
	struct textlcd_direct *direct;
	int error;

	direct = devm_kzalloc(link->dev, sizeof(*direct), GFP_KERNEL);
	if (!direct)
		return -ENOMEM;
	product = textlcd_product_read(link->dev, &type, &direct->bus);
	if (IS_ERR(product))
		return PTR_ERR(product);

	direct->link = *link;
	textlcd_direct_init(direct);
	error = add_light(direct, product);
	if (error)
		return error;
	return devm_textlcd_add(link->dev, &type, &direct->bus);
}

// SPDX-License-Identifier: GPL-2.0
/* The regulator counts its users, so each switch happens once however often it is asked for. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "supply.h"

/* Leaves it on. */
int textlcd_supply_get(struct textlcd_supply *supply, struct device *dev)
{
	struct regulator *regulator;
	const char *name = NULL;
	int error;

	/* Without a device tree there are no phandles, so the property holds its name. */
	if (!dev->of_node)
		device_property_read_string(dev, "vdd-supply", &name);
	regulator = devm_regulator_get_optional(dev, name ? name : "vdd");
	if (PTR_ERR(regulator) == -ENODEV && !name)
		return 0;
	if (IS_ERR(regulator))
		return dev_err_probe(dev, PTR_ERR(regulator), "cannot get vdd-supply\n");

	supply->regulator = regulator;
	error = textlcd_supply_on(supply);
	if (error)
		return dev_err_probe(dev, error, "cannot switch vdd-supply on\n");
	return 0;
}

int textlcd_supply_on(struct textlcd_supply *supply)
{
	int error;

	if (!supply->regulator || supply->enabled)
		return 0;
	error = regulator_enable(supply->regulator);
	supply->enabled = !error;
	return error;
}

int textlcd_supply_off(struct textlcd_supply *supply)
{
	int error;

	if (!supply->enabled)
		return 0;
	error = regulator_disable(supply->regulator);
	supply->enabled = error;
	return error;
}

// SPDX-License-Identifier: GPL-2.0
/* Reads which product a device is, and its supply and straps. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/string.h>

#include "../properties.h"
#include "product.h"

#define LOWEST_UV	2700000
#define USUAL_UV	3300000
#define FIVE_VOLTS_FROM	4500000
#define HIGHEST_UV	5500000

/* These need a wire or a second chip that such a module does not have. */
static const char *const foreign_properties[] = {
	"hit,read-back", "hit,backpack", "hit,controller",
};

static const struct textlcd_product *find_product(struct device *dev,
						  const struct textlcd_chip *chip)
{
	const char *name = textlcd_read_string(dev, "hit,product");
	const struct textlcd_product *product;
	unsigned int length = 0;
	char names[160] = "";

	for (product = textlcd_products; product->name; product++) {
		if (product->chip != chip)
			continue;
		if (!name || !strcmp(name, product->name))
			return product;
		length += scnprintf(names + length, sizeof(names) - length, " %s", product->name);
	}
	return ERR_PTR(textlcd_refuse(dev, "hit,product is \"%s\"; with this chip it may be:%s\n",
				      name, names));
}

static int read_preset(struct textlcd_panel_type *type, struct device *dev,
		       const struct textlcd_product *product)
{
	u32 microvolts = USUAL_UV;
	int error;

	error = textlcd_read_number(dev, "hit,vdd-microvolt", LOWEST_UV, HIGHEST_UV, &microvolts);
	if (error)
		return error;
	type->preset = product->presets[microvolts >= FIVE_VOLTS_FROM];
	if (type->chip->set_level && !type->preset.level)
		return textlcd_refuse(dev, "hit,vdd-microvolt is %u; the %s takes only 3.3 V\n",
				      microvolts, product->name);
	return 0;
}

static int read_slots(struct textlcd_panel_type *type, struct device *dev)
{
	u32 slots = TEXTLCD_MAX_GLYPHS;
	int error;

	error = textlcd_read_number(dev, "hit,glyph-slots", 0, TEXTLCD_MAX_GLYPHS, &slots);
	type->missing_slots = TEXTLCD_MAX_GLYPHS - slots;
	return error;
}

static u32 light_caps(const struct textlcd_light_chip *light)
{
	u32 caps = TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING;

	if (!light)
		return 0;
	return light->colors[1] || light->takes_color ? caps | TEXTLCD_CAP_COLOR : caps;
}

const struct textlcd_product *textlcd_product_read(struct device *dev,
						   struct textlcd_panel_type *type,
						   struct textlcd_bus *bus)
{
	const struct textlcd_product *product;
	unsigned int i;
	int error;

	for (i = 0; i < ARRAY_SIZE(foreign_properties); i++)
		if (device_property_present(dev, foreign_properties[i]))
			return ERR_PTR(textlcd_refuse(dev, "%s is not for %s\n",
						      foreign_properties[i],
						      textlcd_chip_name(type->chip)));

	product = find_product(dev, type->chip);
	if (IS_ERR(product))
		return product;
	error = read_preset(type, dev, product);
	if (error)
		return ERR_PTR(error);
	error = read_slots(type, dev);
	if (error)
		return ERR_PTR(error);

	bus->wiring.kind = "product";
	bus->wiring.board = product->name;
	bus->light_caps = light_caps(product->light);
	return product;
}
EXPORT_SYMBOL_GPL(textlcd_product_read);

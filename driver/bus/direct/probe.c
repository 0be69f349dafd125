// SPDX-License-Identifier: GPL-2.0
/* Adds a module with its own port: reads which product it is, and its supply and straps. */

#include <linux/device.h>
#include <linux/string.h>

#include "../../core.h"
#include "direct.h"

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

static int add_light(struct textlcd_direct *direct, const struct textlcd_product *product)
{
	u32 caps = TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING;

	if (!product->light)
		return 0;
	direct->light = devm_textlcd_light_add(&direct->link, product);
	if (IS_ERR(direct->light))
		return PTR_ERR(direct->light);
	if (product->light->colors[1] || product->light->takes_color)
		caps |= TEXTLCD_CAP_COLOR;
	direct->bus.light_caps = caps;
	return 0;
}

int textlcd_direct_probe(const struct textlcd_link *link, const struct textlcd_chip *chip)
{
	struct textlcd_panel_type type = { .chip = chip };
	const struct textlcd_product *product;
	struct textlcd_direct *direct;
	struct device *dev = link->dev;
	unsigned int i;
	int error;

	for (i = 0; i < ARRAY_SIZE(foreign_properties); i++)
		if (device_property_present(dev, foreign_properties[i]))
			return textlcd_refuse(dev, "%s is not for %s\n", foreign_properties[i],
					      textlcd_chip_name(chip));

	product = find_product(dev, chip);
	if (IS_ERR(product))
		return PTR_ERR(product);
	error = read_preset(&type, dev, product);
	if (error)
		return error;
	error = read_slots(&type, dev);
	if (error)
		return error;

	direct = devm_kzalloc(dev, sizeof(*direct), GFP_KERNEL);
	if (!direct)
		return -ENOMEM;
	direct->link = *link;
	direct->bus.wiring.kind = "product";
	direct->bus.wiring.board = product->name;
	textlcd_direct_init(direct);
	error = add_light(direct, product);
	if (error)
		return error;
	return devm_textlcd_add(dev, &type, &direct->bus);
}

// SPDX-License-Identifier: GPL-2.0
/* A property that cannot work fails the probe, with one line that says what it may be. */

#include <linux/export.h>

#include "properties.h"

#define LONGEST_TIMING_NS 1000000

/* Leaves *@value alone if the property is absent. */
int textlcd_read_number(struct device *dev, const char *name, u32 least, u32 most, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_read_u32(dev, name, value))
		return textlcd_refuse(dev, "%s must be a number from %u to %u\n",
				      name, least, most);
	if (*value < least || *value > most)
		return textlcd_refuse(dev, "%s is %u; it may be %u to %u\n",
				      name, *value, least, most);
	return 0;
}
EXPORT_SYMBOL_GPL(textlcd_read_number);

/* NULL if the property is absent, and "" if it is not a string. */
const char *textlcd_read_string(struct device *dev, const char *name)
{
	const char *value = "";

	if (!device_property_present(dev, name))
		return NULL;
	device_property_read_string(dev, name, &value);
	return value;
}

/* The first known chip that @property lists, or NULL. Without @property, the plain one. */
const struct textlcd_chip *textlcd_find_chip(struct device *dev, const char *property)
{
	const struct textlcd_chip *chip = NULL;
	const struct of_device_id *id;
	int first = INT_MAX;

	if (!device_property_present(dev, property))
		return textlcd_chips[0].data;

	for (id = textlcd_chips; id->data; id++) {
		int index = device_property_match_string(dev, property, id->compatible);

		if (index >= 0 && index < first) {
			first = index;
			chip = id->data;
		}
	}
	return chip;
}

/* The chip's minima, or the properties' where those are longer. */
int textlcd_read_timing(struct device *dev, const struct textlcd_chip *chip,
			struct textlcd_bus_timing *timing)
{
	const struct {
		const char *name;
		u32 *ns;
	} minima[] = {
		{ "hit,enable-pulse-ns", &timing->enable_high },
		{ "hit,enable-cycle-ns", &timing->enable_cycle },
		{ "hit,address-setup-ns", &timing->address_setup },
		{ "hit,data-setup-ns", &timing->data_setup },
		{ "hit,hold-ns", &timing->hold },
	};
	unsigned int i;

	*timing = chip->timing;
	for (i = 0; i < ARRAY_SIZE(minima); i++) {
		u32 ns = 0;
		int error;

		error = textlcd_read_number(dev, minima[i].name, 0, LONGEST_TIMING_NS, &ns);
		if (error)
			return error;
		*minima[i].ns = max(*minima[i].ns, ns);
	}
	return 0;
}

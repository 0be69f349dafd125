/* SPDX-License-Identifier: GPL-2.0 */
/* Reads one property of a device, for the core and for the buses. */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

#include <linux/device.h>
#include <linux/property.h>

#include "chips/chip.h"

/* Fails a probe with one line, which should name the property and what it may be. */
#define textlcd_refuse(dev, ...) dev_err_probe(dev, -EINVAL, __VA_ARGS__)

/*
 * The I2C core takes a client's software node away before it waits for the probe, which then
 * reads only defaults. An attachment's client has platform data, to say that it had a node.
 */
static inline bool textlcd_lost_properties(struct device *dev)
{
	return dev_get_platdata(dev) && !dev_fwnode(dev);
}

const struct textlcd_chip *textlcd_find_chip(struct device *dev, const char *property);
int textlcd_read_number(struct device *dev, const char *name, u32 least, u32 most, u32 *value);
const char *textlcd_read_string(struct device *dev, const char *name);
int textlcd_read_timing(struct device *dev, const struct textlcd_chip *chip,
			struct textlcd_bus_timing *timing);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Reads one property of a device, for the core and for the buses. */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

#include <linux/device.h>
#include <linux/property.h>

#include "chips/chip.h"

/* Fails a probe with one line, which should name the property and what it may be. */
#define textlcd_refuse(dev, ...) dev_err_probe(dev, -EINVAL, __VA_ARGS__)

const struct textlcd_chip *textlcd_find_chip(struct device *dev, const char *property);
int textlcd_read_number(struct device *dev, const char *name, u32 least, u32 most, u32 *value);
const char *textlcd_read_string(struct device *dev, const char *name);
int textlcd_read_timing(struct device *dev, const struct textlcd_chip *chip,
			struct textlcd_bus_timing *timing);

#endif

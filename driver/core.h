/* SPDX-License-Identifier: GPL-2.0 */
/* All that a bus's driver needs from the core. */
#ifndef TEXTLCD_CORE_H
#define TEXTLCD_CORE_H

#include <linux/device.h>

#include "chips/chip.h"

/* Fails a probe with one line, which should name the property and what it may be. */
#define textlcd_refuse(dev, ...) dev_err_probe(dev, -EINVAL, __VA_ARGS__)

/* core.c. The core takes the device's driver data for itself. */
extern const struct dev_pm_ops textlcd_pm_ops;

int devm_textlcd_add(struct device *dev, const struct textlcd_chip *chip, struct textlcd_bus *bus);
void textlcd_key_pressed(struct device *dev);
void textlcd_shutdown(struct device *dev);

/* config.c */
const struct textlcd_chip *textlcd_find_chip(struct device *dev, const char *property);
int textlcd_read_number(struct device *dev, const char *name, u32 least, u32 most, u32 *value);
const char *textlcd_read_string(struct device *dev, const char *name);
int textlcd_read_timing(struct device *dev, const struct textlcd_chip *chip,
			struct textlcd_bus_timing *timing);

#endif

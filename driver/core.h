/* SPDX-License-Identifier: GPL-2.0 */
/* All that a bus's driver needs from the core. */
#ifndef TEXTLCD_CORE_H
#define TEXTLCD_CORE_H

#include "hw/bus.h"
#include "properties.h"

/* The core takes the device's driver data for itself. */
extern const struct dev_pm_ops textlcd_pm_ops;

int devm_textlcd_add(struct device *dev, const struct textlcd_panel_type *type,
		     struct textlcd_bus *bus);
void textlcd_key_pressed(struct device *dev);
void textlcd_shutdown(struct device *dev);

#endif

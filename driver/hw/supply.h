/* SPDX-License-Identifier: GPL-2.0 */
/* The panel's power, whether or not a regulator can switch it. */
#ifndef TEXTLCD_SUPPLY_H
#define TEXTLCD_SUPPLY_H

#include <linux/types.h>

struct device;

struct textlcd_supply {
	struct regulator *regulator;	/* or NULL */
	bool enabled;
};

int textlcd_supply_get(struct textlcd_supply *supply, struct device *dev);
int textlcd_supply_on(struct textlcd_supply *supply);
int textlcd_supply_off(struct textlcd_supply *supply);

#endif

// SPDX-License-Identifier: GPL-2.0
/* The catalogue's expanders and boards. */

#include <linux/export.h>

#include "backpack.h"

#define NC	BACKPACK_NO_PIN
#define HIGH	false
#define LOW	true

const struct textlcd_expander textlcd_expanders[] = {
#define EXPANDER(name, compatible, ...) { __VA_ARGS__ },
#include "../../catalogue/expanders.h"
#include "../../catalogue/spi-expanders.h"
};
EXPORT_SYMBOL_GPL(textlcd_expanders);

const struct textlcd_pin_map textlcd_pin_maps[] = {
#define BACKPACK(name, expander, level, ...) \
	{ name, &textlcd_expanders[TEXTLCD_##expander], { NC, __VA_ARGS__ }, level },
#include "../../catalogue/backpacks.h"
#include "../../catalogue/spi-backpacks.h"
	{ }
};

unsigned int textlcd_expander_key_count(const struct textlcd_expander *expander)
{
	return expander == &textlcd_expanders[TEXTLCD_mcp23s17] ? BACKPACK_PIFACE_KEYS :
								  BACKPACK_PLATE_KEYS;
}

// SPDX-License-Identifier: GPL-2.0
/* The catalogue's expanders and boards. */

#include "backpack.h"

#define NC	BACKPACK_NO_PIN
#define HIGH	false
#define LOW	true

const struct textlcd_expander textlcd_expanders[] = {
#define EXPANDER(name, compatible, ...) { __VA_ARGS__ },
#include "../../catalogue/expanders.h"
};

const struct textlcd_pin_map textlcd_pin_maps[] = {
#define BACKPACK(name, expander, level, ...) \
	{ name, &textlcd_expanders[TEXTLCD_##expander], { __VA_ARGS__ }, level },
#include "../../catalogue/backpacks.h"
	{ }
};

/* SPDX-License-Identifier: GPL-2.0 */
/* What a panel's pins are connected to. sysfs shows this, and the driver does not use it. */
#ifndef TEXTLCD_WIRING_H
#define TEXTLCD_WIRING_H

#include <linux/types.h>

struct device;
struct gpio_desc;

/* Up to RS, these are the bits of a command. A 4-bit bus has D4 to D7. */
enum textlcd_pin {
	TEXTLCD_D0,
	TEXTLCD_D4 = 4,
	TEXTLCD_RS = 8,
	TEXTLCD_RW,
	TEXTLCD_E1,
	TEXTLCD_E2,
	TEXTLCD_PINS,
	TEXTLCD_BACKLIGHT = TEXTLCD_PINS,	/* not on the bus, but wired all the same */
};

struct textlcd_wire {
	char chip[16];		/* the name of its device; empty if there is no wire */
	u16 offset;
	bool active_low;
};

struct textlcd_wiring {
	const char *kind;
	const char *board;	/* the backpack or the product, or NULL */
	char i2c[16];		/* the client that the signals go through, or empty */
	struct textlcd_wire pins[TEXTLCD_BACKLIGHT + 1];
};

/* Notes @dev if it is an I2C client. It may be NULL. */
void textlcd_wiring_through(struct textlcd_wiring *wiring, const struct device *dev);

void textlcd_wire_describe(struct textlcd_wire *wire, struct gpio_desc *line);
void textlcd_wiring_describe(struct textlcd_wiring *wiring, struct gpio_desc *const *lines);

#endif

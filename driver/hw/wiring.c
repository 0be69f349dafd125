// SPDX-License-Identifier: GPL-2.0
/* Asks gpiolib where a line is, which is the same whether a tree or a table named it. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/string.h>

#include "../compat.h"
#include "wiring.h"

void textlcd_wiring_through(struct textlcd_wiring *wiring, const struct device *dev)
{
	if (dev && dev->bus && !strcmp(dev->bus->name, "i2c"))
		strscpy(wiring->i2c, dev_name(dev), sizeof(wiring->i2c));
}

/* @line may be NULL. */
void textlcd_wire_describe(struct textlcd_wire *wire, struct gpio_desc *line)
{
	struct device *chip = line ? gpiod_to_device(line) : NULL;

	if (!chip)
		return;
	strscpy(wire->chip, dev_name(chip), sizeof(wire->chip));
	wire->offset = gpiod_hwgpio(line);
	wire->active_low = gpiod_is_active_low(line);
}
EXPORT_SYMBOL_GPL(textlcd_wire_describe);

/* @lines has an entry for each &enum textlcd_pin. */
void textlcd_wiring_describe(struct textlcd_wiring *wiring, struct gpio_desc *const *lines)
{
	struct device *chip = gpiod_to_device(lines[TEXTLCD_E1]);
	unsigned int pin;

	wiring->kind = "gpio";
	for (pin = 0; pin < TEXTLCD_PINS; pin++)
		textlcd_wire_describe(&wiring->pins[pin], lines[pin]);
	textlcd_wiring_through(wiring, chip ? chip->parent : NULL);
}

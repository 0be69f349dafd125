// SPDX-License-Identifier: GPL-2.0
/* Adds a module with its own SPI port, and the lines and the light that it has beside that. */

#include <linux/delay.h>

#include "../../compat.h"
#include "../../core.h"
#include "serial.h"

/* As in Pimoroni's library */
#define RESET_US 1000

static struct gpio_desc *get_line(struct device *dev, const char *name, enum gpiod_flags flags)
{
	struct gpio_desc *line = devm_gpiod_get_optional(dev, name, flags);
	int error = PTR_ERR_OR_ZERO(line);

	if (!error && line)
		error = gpiod_guard_unplug(dev, line);
	if (error)
		return ERR_PTR(dev_err_probe(dev, error, "cannot claim %s-gpios\n", name));
	return line;
}

static int claim_rs(struct textlcd_serial *serial, bool has_rs)
{
	struct device *dev = serial->link.dev;

	serial->rs = get_line(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(serial->rs))
		return PTR_ERR(serial->rs);
	if (has_rs != !!serial->rs)
		return textlcd_refuse(dev, "rs-gpios is %s\n",
				      has_rs ? "missing" : "not for this chip");
	textlcd_wire_describe(&serial->bus.wiring.pins[TEXTLCD_RS], serial->rs);
	return 0;
}

/* The wait after power-on, which comes next, covers that after a reset too. */
static int pulse_reset(struct device *dev)
{
	struct gpio_desc *reset = get_line(dev, "reset", GPIOD_OUT_HIGH);

	if (IS_ERR_OR_NULL(reset))
		return PTR_ERR_OR_ZERO(reset);
	fsleep(RESET_US);
	return gpiod_set_value_cansleep(reset, 0);
}

int textlcd_serial_probe(const struct textlcd_link *link, const struct textlcd_chip *chip,
			 bool has_rs)
{
	struct textlcd_panel_type type = { .chip = chip };
	const struct textlcd_product *product;
	struct textlcd_serial *serial;
	int error;

	serial = devm_kzalloc(link->dev, sizeof(*serial), GFP_KERNEL);
	if (!serial)
		return -ENOMEM;
	product = textlcd_product_read(link->dev, &type, &serial->bus);
	if (IS_ERR(product))
		return PTR_ERR(product);
	serial->link = *link;

	if (IS_REACHABLE(CONFIG_I2C) && product->light &&
	    device_property_present(link->dev, "hit,light")) {
		error = textlcd_serial_add_light(serial, product->light);
		if (error)
			return error;
	} else {
		serial->bus.light_caps = 0;
	}

	error = claim_rs(serial, has_rs);
	if (error)
		return error;
	error = pulse_reset(link->dev);
	if (error)
		return error;
	textlcd_serial_init(serial);
	return devm_textlcd_add(link->dev, &type, &serial->bus);
}

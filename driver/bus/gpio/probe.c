// SPDX-License-Identifier: GPL-2.0
/* The platform driver, for a panel whose pins are on GPIO lines. */

#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/platform_device.h>

#include "../../compat.h"
#include "../../core.h"
#include "gpio.h"

static unsigned int count_lines(struct device *dev, const char *function)
{
	int count = gpiod_count(dev, function);

	return max(count, 0);
}

static int check_wiring(struct device *dev, bool read_back)
{
	unsigned int data = count_lines(dev, "data"), enable = count_lines(dev, "enable");
	unsigned int rs = count_lines(dev, "rs"), rw = count_lines(dev, "rw");

	if (data != 4 && data != 8)
		return textlcd_refuse(dev, "data-gpios has %u lines; list 4 (D4-D7) or 8 (D0-D7)\n",
				      data);
	if (enable != 1 && enable != 2)
		return textlcd_refuse(dev, "enable-gpios has %u lines; list 1, or 2 for a 40x4\n",
				      enable);
	if (rs != 1)
		return textlcd_refuse(dev, "rs-gpios has %u lines; list 1\n", rs);
	if (rw > 1)
		return textlcd_refuse(dev, "rw-gpios has %u lines; list 1, or leave it out\n", rw);
	if (read_back && !rw)
		return textlcd_refuse(dev, "hit,read-back needs rw-gpios\n");
	return 0;
}

static int claim_group(struct textlcd_pins *pins, struct device *dev, const char *function,
		       enum textlcd_pin first)
{
	static const char names[TEXTLCD_PINS][sizeof("textlcd D0")] = {
		"textlcd D0", "textlcd D1", "textlcd D2", "textlcd D3",
		"textlcd D4", "textlcd D5", "textlcd D6", "textlcd D7",
		"textlcd RS", "textlcd RW", "textlcd E", "textlcd E2",
	};
	unsigned int i, count = count_lines(dev, function);
	struct gpio_desc *line;
	int error;

	for (i = 0; i < count; i++) {
		line = devm_gpiod_get_index(dev, function, i, GPIOD_OUT_LOW);
		if (IS_ERR(line))
			return dev_err_probe(dev, PTR_ERR(line),
					     "cannot claim line %u of %s-gpios\n", i, function);
		error = gpiod_guard_unplug(dev, line);
		if (error)
			return error;
		error = gpiod_set_consumer_name(line, names[first + i]);
		if (error)
			return error;
		pins->lines[first + i] = line;
	}
	return 0;
}

/* E goes first: a PCF8574 starts with all lines high, and E must fall while R/W still is. */
static int claim_lines(struct textlcd_pins *pins, struct device *dev)
{
	int error;

	error = claim_group(pins, dev, "enable", TEXTLCD_E1);
	if (error)
		return error;
	error = claim_group(pins, dev, "rw", TEXTLCD_RW);
	if (error)
		return error;
	error = claim_group(pins, dev, "rs", TEXTLCD_RS);
	if (error)
		return error;
	return claim_group(pins, dev, "data", TEXTLCD_RS - count_lines(dev, "data"));
}

static int textlcd_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textlcd_panel_type type = {};
	struct textlcd_bus_timing timing;
	struct textlcd_gpio *gpio;
	int error;

	type.chip = textlcd_find_chip(dev, "compatible");
	if (!type.chip)
		return textlcd_refuse(dev, "compatible names no known panel\n");

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;
	gpio->bus.can_read = device_property_present(dev, "hit,read-back");

	error = check_wiring(dev, gpio->bus.can_read);
	if (error)
		return error;
	error = textlcd_read_timing(dev, type.chip, &timing);
	if (error)
		return error;
	error = claim_lines(&gpio->pins, dev);
	if (error)
		return error;

	textlcd_wiring_describe(&gpio->bus.wiring, gpio->pins.lines);
	textlcd_gpio_init(gpio, &timing);
	return devm_textlcd_add(dev, &type, &gpio->bus);
}

static void textlcd_gpio_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(&pdev->dev);
}

struct platform_driver textlcd_gpio_driver = {
	.probe = textlcd_gpio_probe,
	.shutdown = textlcd_gpio_shutdown,
	.driver = {
		.name = "textlcd",
		.of_match_table = textlcd_chips,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};

// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight of a module with its own I2C port. Where the kernel has an LED
 * driver for its chip, that does the work. Otherwise this writes the few
 * registers itself. A light that fails never holds the text back.
 */

#include <linux/math.h>

#include "direct.h"

#define BRIGHTEST	255
#define PCA9633_MODE1	0x00
#define PCA9633_SLEEP	0x10

/**
 * struct textlcd_light - one such chip
 * @chip: what it is
 * @client: its device
 * @leds: what the kernel's driver has made of it, or NULL
 * @levels: what each is to be at
 * @complained: the log has said that it fails
 */
struct textlcd_light {
	const struct textlcd_light_chip *chip;
	struct i2c_client *client;
	struct textlcd_leds *leds;
	u8 levels[LIGHT_COLORS];
	bool complained;
};

static int write_register(struct textlcd_light *light, u8 address, u8 value)
{
	return i2c_smbus_write_byte_data(light->client, address, value);
}

static int write_levels(struct textlcd_light *light, const u8 *levels)
{
	const struct textlcd_light_chip *chip = light->chip;
	unsigned int i;
	int error;

	for (i = 0; i < LIGHT_COLORS && chip->colors[i]; i++) {
		if (light->leds)
			error = textlcd_leds_set(light->leds, i, levels[i]);
		else
			error = write_register(light, chip->colors[i], levels[i]);
		if (error < 0)
			return error;
	}
	return chip->apply ? write_register(light, chip->apply, 0) : 0;
}

/* After a loss of power the chip sleeps, and its driver wakes it only when all LEDs were off. */
static int wake_through_driver(struct textlcd_light *light)
{
	static const u8 dark[LIGHT_COLORS];
	int mode = i2c_smbus_read_byte_data(light->client, PCA9633_MODE1);

	if (mode < 0)
		return mode;
	return mode & PCA9633_SLEEP ? write_levels(light, dark) : 0;
}

static int write_settings(struct textlcd_light *light)
{
	const struct textlcd_register *setting = light->chip->settings;
	unsigned int i;
	int error;

	for (i = 0; i < light->chip->setting_count; i++, setting++) {
		error = write_register(light, setting->address, setting->value);
		if (error)
			return error;
	}
	return 0;
}

static void note_result(struct textlcd_light *light, int error)
{
	if (error && !light->complained)
		dev_warn(&light->client->dev,
			 "cannot reach the backlight (%pe); is hit,product right?\n",
			 ERR_PTR(error));
	light->complained |= error;
}

void textlcd_light_set(struct textlcd_light *light, unsigned int level,
		       const struct textlcd_color *color)
{
	const u16 shares[LIGHT_COLORS] = { color->red, color->green, color->blue };
	unsigned int i;

	for (i = 0; i < LIGHT_COLORS; i++)
		light->levels[i] = DIV_ROUND_UP(BRIGHTEST * level * shares[i],
						TEXTLCD_LEVEL_MAX * TEXTLCD_LEVEL_MAX);
	note_result(light, write_levels(light, light->levels));
}

void textlcd_light_restore(struct textlcd_light *light)
{
	int error = light->leds ? wake_through_driver(light) : write_settings(light);

	if (!error)
		error = write_levels(light, light->levels);
	note_result(light, error);
}

struct textlcd_light *devm_textlcd_light_add(struct i2c_client *display,
					     const struct textlcd_product *product)
{
	struct device *dev = &display->dev;
	struct textlcd_light *light;

	light = devm_kzalloc(dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return ERR_PTR(-ENOMEM);
	light->chip = product->light;

	light->leds = devm_textlcd_leds_add(display, product);
	if (IS_ERR(light->leds))
		light->client = ERR_CAST(light->leds);
	else if (light->leds)
		light->client = textlcd_leds_client(light->leds);
	else
		light->client = devm_i2c_new_dummy_device(dev, display->adapter,
							  product->light_address);
	if (IS_ERR(light->client))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(light->client),
					     "cannot claim the backlight at 0x%02x\n",
					     product->light_address));
	return light;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight of a module with its own I2C port. A light that fails never holds the text back.
 *
 * Its chip is a dummy client, and not one for the kernel's LED driver. An adapter that is
 * unplugged leaves dummies to their owners, but would race with us for any other client.
 */

#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/math.h>
#include <linux/mutex.h>

#include "direct.h"

#define BRIGHTEST 255

struct textlcd_led {
	struct led_classdev cdev;
	struct textlcd_light *light;
	u8 level;
};

/**
 * struct textlcd_light - one such chip
 * @chip: what it is
 * @client: its device
 * @lock: guards the levels, which the worker and the LED class both set
 * @leds: red, green and blue
 * @complained: the log has said that it fails
 */
struct textlcd_light {
	const struct textlcd_light_chip *chip;
	struct i2c_client *client;
	struct mutex lock; /* see above */
	struct textlcd_led leds[LIGHT_COLORS];
	bool complained;
};

static int write_register(struct textlcd_light *light, u8 address, u8 value)
{
	return i2c_smbus_write_byte_data(light->client, address, value);
}

static int write_levels(struct textlcd_light *light)
{
	const struct textlcd_light_chip *chip = light->chip;
	unsigned int i;
	int error;

	lockdep_assert_held(&light->lock);
	for (i = 0; i < LIGHT_COLORS && chip->colors[i]; i++) {
		error = write_register(light, chip->colors[i], light->leds[i].level);
		if (error)
			return error;
	}
	return chip->apply ? write_register(light, chip->apply, 0) : 0;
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

	mutex_lock(&light->lock);
	for (i = 0; i < LIGHT_COLORS; i++)
		light->leds[i].level = DIV_ROUND_UP(BRIGHTEST * level * shares[i],
						    TEXTLCD_LEVEL_MAX * TEXTLCD_LEVEL_MAX);
	note_result(light, write_levels(light));
	mutex_unlock(&light->lock);
}

void textlcd_light_restore(struct textlcd_light *light)
{
	int error;

	mutex_lock(&light->lock);
	error = write_settings(light);
	if (!error)
		error = write_levels(light);
	note_result(light, error);
	mutex_unlock(&light->lock);
}

static int set_led(struct led_classdev *cdev, enum led_brightness level)
{
	struct textlcd_led *led = container_of(cdev, struct textlcd_led, cdev);
	int error;

	mutex_lock(&led->light->lock);
	led->level = level;
	error = write_levels(led->light);
	mutex_unlock(&led->light->lock);
	return error;
}

static enum led_brightness get_led(struct led_classdev *cdev)
{
	struct textlcd_led *led = container_of(cdev, struct textlcd_led, cdev);
	u8 level;

	mutex_lock(&led->light->lock);
	level = led->level;
	mutex_unlock(&led->light->lock);
	return level;
}

static void remove_led(void *cdev)
{
	led_classdev_unregister(cdev);
}

/* They are children of the chip, but resources of the display, whose memory they are in. */
static int add_leds(struct textlcd_light *light, struct device *display)
{
	static const char *const names[LIGHT_COLORS] = { "red", "green", "blue" };
	unsigned int i;
	int error;

	for (i = 0; i < LIGHT_COLORS; i++) {
		struct led_classdev *cdev = &light->leds[i].cdev;

		light->leds[i].light = light;
		cdev->name = devm_kasprintf(display, GFP_KERNEL, "%s:%s-%s",
					    light->chip->led_prefix, dev_name(display), names[i]);
		if (!cdev->name)
			return -ENOMEM;
		cdev->flags = LED_RETAIN_AT_SHUTDOWN;
		cdev->brightness_set_blocking = set_led;
		cdev->brightness_get = get_led;
		error = led_classdev_register(&light->client->dev, cdev);
		if (error)
			return error;
		error = devm_add_action_or_reset(display, remove_led, cdev);
		if (error)
			return error;
	}
	return 0;
}

struct textlcd_light *devm_textlcd_light_add(struct i2c_client *display,
					     const struct textlcd_product *product)
{
	struct device *dev = &display->dev;
	struct textlcd_light *light;
	int error;

	light = devm_kzalloc(dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return ERR_PTR(-ENOMEM);
	light->chip = product->light;
	mutex_init(&light->lock);

	light->client = devm_i2c_new_dummy_device(dev, display->adapter, product->light_address);
	if (IS_ERR(light->client))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(light->client),
					     "cannot claim the backlight at 0x%02x\n",
					     product->light_address));
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !light->chip->led_prefix)
		return light;

	error = add_leds(light, dev);
	return error ? ERR_PTR(error) : light;
}

// SPDX-License-Identifier: GPL-2.0
/* A product's backlight, on an I2C chip of its own. One that fails never holds the text back. */

#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/mutex.h>

#include "product.h"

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
 * @link: leaves its bus alone while that times out
 * @lock: guards the levels, which the worker and the LED class both set
 * @leds: red, green and blue
 * @is_set_up: it is believed to have its settings
 */
struct textlcd_light {
	const struct textlcd_light_chip *chip;
	struct i2c_client *client;
	struct textlcd_link *link;
	struct mutex lock; /* see above */
	struct textlcd_led leds[LIGHT_COLORS];
	bool is_set_up;
};

static int write_register(struct textlcd_light *light, u8 address, u8 value)
{
	int error = textlcd_link_lock(light->link);

	if (error)
		return error;
	error = i2c_smbus_write_byte_data(light->client, address, value);
	textlcd_link_unlock(light->link, error);
	return error;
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

static int write_color(struct textlcd_light *light, u8 address, u8 level)
{
	unsigned int zone;
	int error = 0;

	for (zone = 0; !error && zone <= light->chip->more_zones; zone++)
		error = write_register(light, address + zone * LIGHT_COLORS, level);
	return error;
}

static int write_levels(struct textlcd_light *light)
{
	const struct textlcd_light_chip *chip = light->chip;
	unsigned int i, switches = 0;
	int error;

	for (i = 0; i < LIGHT_COLORS && chip->colors[i]; i++) {
		u8 level = light->leds[i].level;

		if (chip->switches && level) {
			switches |= BIT(2 * i);
			level = DIV_ROUND_UP(level * chip->steps, BRIGHTEST) - 1;
		}
		error = write_color(light, chip->colors[i], level);
		if (error)
			return error;
	}
	if (chip->switches)
		return write_register(light, chip->switches, switches);
	return chip->apply ? write_register(light, chip->apply, 0) : 0;
}

/* A chip that has failed may have been without power. */
static int update(struct textlcd_light *light)
{
	int error = 0;

	lockdep_assert_held(&light->lock);
	if (!light->is_set_up)
		error = write_settings(light);
	if (!error)
		error = write_levels(light);
	light->is_set_up = !error;
	return error;
}

int textlcd_light_set(struct textlcd_light *light, unsigned int level,
		      const struct textlcd_color *color)
{
	u16 shares[LIGHT_COLORS] = { color->red, color->green, color->blue };
	unsigned int i;
	int error;

	if (light->chip->takes_color)
		shares[0] = max3(color->red, color->green, color->blue);
	mutex_lock(&light->lock);
	for (i = 0; i < LIGHT_COLORS; i++)
		light->leds[i].level = DIV_ROUND_UP(BRIGHTEST * level * shares[i],
						    TEXTLCD_LEVEL_MAX * TEXTLCD_LEVEL_MAX);
	error = update(light);
	mutex_unlock(&light->lock);
	return error;
}
EXPORT_SYMBOL_GPL(textlcd_light_set);

int textlcd_light_restore(struct textlcd_light *light)
{
	int error;

	mutex_lock(&light->lock);
	light->is_set_up = false;
	error = update(light);
	mutex_unlock(&light->lock);
	return error;
}
EXPORT_SYMBOL_GPL(textlcd_light_restore);

static int set_led(struct led_classdev *cdev, enum led_brightness level)
{
	struct textlcd_led *led = container_of(cdev, struct textlcd_led, cdev);
	int error;

	mutex_lock(&led->light->lock);
	led->level = level;
	error = update(led->light);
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

struct textlcd_light *devm_textlcd_light_add(struct textlcd_link *link, struct i2c_client *client,
					     const struct textlcd_light_chip *chip)
{
	struct device *dev = link->dev;
	struct textlcd_light *light;
	int error;

	light = devm_kzalloc(dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return ERR_PTR(-ENOMEM);
	light->chip = chip;
	light->client = client;
	light->link = link;
	mutex_init(&light->lock);
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !light->chip->led_prefix)
		return light;

	error = add_leds(light, dev);
	return error ? ERR_PTR(error) : light;
}
EXPORT_SYMBOL_GPL(devm_textlcd_light_add);

// SPDX-License-Identifier: GPL-2.0
/* Only changes reach the hardware, so that text does not undo what others did to a backlight. */

#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/textlcd.h>

#include "../compat.h"
#include "backoff.h"
#include "lights.h"

#define UNKNOWN -1

static void put_backlight(void *backlight)
{
	put_device(&((struct backlight_device *)backlight)->dev);
}

/* Without a device tree there are no phandles, so the property holds the device's name. */
static int get_named_backlight(struct textlcd_lights *lights, struct device *dev)
{
	const char *name;

	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) ||
	    device_property_read_string(dev, "backlight", &name))
		return 0;
	lights->backlight = backlight_device_get_by_name(name);
	if (!lights->backlight)
		return dev_err_probe(dev, -ENOENT, "there is no backlight \"%s\"\n", name);
	return devm_add_action_or_reset(dev, put_backlight, lights->backlight);
}

static int get_backlight(struct textlcd_lights *lights, struct device *dev)
{
	lights->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lights->gpio))
		return dev_err_probe(dev, PTR_ERR(lights->gpio), "cannot claim backlight-gpios\n");
	if (lights->gpio && device_property_present(dev, "backlight"))
		return dev_err_probe(dev, -EINVAL, "give backlight or backlight-gpios, not both\n");
	if (lights->gpio) {
		int error = gpiod_guard_unplug(dev, lights->gpio);

		if (error)
			return error;
		textlcd_wire_describe(&lights->bus->wiring.pins[TEXTLCD_BACKLIGHT], lights->gpio);
		return gpiod_set_consumer_name(lights->gpio, "textlcd backlight");
	}
	if (!dev->of_node)
		return get_named_backlight(lights, dev);

	lights->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(lights->backlight))
		return dev_err_probe(dev, PTR_ERR(lights->backlight), "cannot find backlight\n");
	return 0;
}

static int get_contrast(struct textlcd_lights *lights, struct device *dev)
{
	struct pwm_state state;

	if (!device_property_present(dev, "pwms"))
		return 0;
	if (device_property_match_string(dev, "pwm-names", "contrast") < 0)
		return dev_err_probe(dev, -EINVAL, "pwms needs pwm-names = \"contrast\"\n");

	lights->pwm = devm_pwm_get(dev, "contrast");
	if (IS_ERR(lights->pwm))
		return dev_err_probe(dev, PTR_ERR(lights->pwm), "cannot claim pwms\n");

	pwm_init_state(lights->pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "pwms has a period of 0; give it in ns\n");
	return 0;
}

int textlcd_lights_get(struct textlcd_lights *lights, struct device *dev, struct textlcd_bus *bus)
{
	int error;

	lights->dev = dev;
	lights->bus = bus;
	lights->brightness = UNKNOWN;
	lights->contrast = UNKNOWN;
	error = get_backlight(lights, dev);
	if (error)
		return error;
	return get_contrast(lights, dev);
}

u32 textlcd_lights_caps(const struct textlcd_lights *lights)
{
	u32 caps = lights->bus->light_caps;

	if (lights->pwm)
		caps |= TEXTLCD_CAP_CONTRAST;
	if (lights->gpio || lights->backlight)
		caps |= TEXTLCD_CAP_BACKLIGHT;
	if (lights->backlight && lights->backlight->props.max_brightness > 1)
		caps |= TEXTLCD_CAP_DIMMING;
	return caps;
}

/* A backlight device keeps the level that its own node gave it, unless that is off. */
u16 textlcd_lights_first_brightness(const struct textlcd_lights *lights)
{
	const struct backlight_properties *props;
	u64 level;

	if (!lights->backlight)
		return TEXTLCD_LEVEL_MAX;
	props = &lights->backlight->props;
	if (props->brightness <= 0 || props->brightness >= props->max_brightness)
		return TEXTLCD_LEVEL_MAX;

	level = div_u64((u64)props->brightness * TEXTLCD_LEVEL_MAX, props->max_brightness);
	return max_t(u16, level, 1);
}

/* These are most likely on the same wires as the panel. */
static int switch_light(struct textlcd_lights *lights, unsigned int level)
{
	struct textlcd_bus *bus = lights->bus;
	int error = 0;

	if (bus->light_caps && !bus->separate_light)
		error = bus->ops->set_backlight(bus, level, &lights->color);
	if (error || !lights->gpio)
		return error;
	return gpiod_set_value_cansleep(lights->gpio, level > 0);
}

static int dim_backlight(struct textlcd_lights *lights, unsigned int level)
{
	struct backlight_device *backlight = lights->backlight;
	u64 scaled;
	int error;

	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) || !backlight)
		return 0;

	scaled = DIV_ROUND_UP_ULL((u64)level * backlight->props.max_brightness, TEXTLCD_LEVEL_MAX);
	error = backlight_device_set_brightness(backlight, scaled);
	if (error || !level)
		return error;
	return backlight_enable(backlight);
}

static int dim_lights(struct textlcd_lights *lights, unsigned int level)
{
	struct textlcd_bus *bus = lights->bus;
	int error = 0, other_error = dim_backlight(lights, level);

	bus->light_lost = false;
	if (bus->light_caps && bus->separate_light)
		error = bus->ops->set_backlight(bus, level, &lights->color);
	return error ?: other_error;
}

static int set_contrast(struct textlcd_lights *lights, unsigned int level, bool enabled)
{
	struct pwm_state state;

	if (!lights->pwm)
		return 0;

	pwm_init_state(lights->pwm, &state);
	pwm_set_relative_duty_cycle(&state, level, TEXTLCD_LEVEL_MAX);
	state.enabled = enabled;
	return pwm_apply_might_sleep(lights->pwm, &state);
}

static void complain(struct textlcd_lights *lights, int error, bool of_contrast)
{
	if (!of_contrast && lights->bus->separate_light && !lights->backlight)
		dev_warn(lights->dev, "cannot reach the backlight (%pe); is hit,product right?\n",
			 ERR_PTR(error));
	else
		dev_err(lights->dev, "cannot set %s (%pe); will keep trying\n",
			of_contrast ? "pwms" : "backlight", ERR_PTR(error));
	lights->complained = true;
}

/*
 * Returns the error of a light that is on the panel's wires. Any other light or PWM
 * that fails is no reason to hold the text back, and is tried again at lights->retry.
 */
int textlcd_lights_set(struct textlcd_lights *lights, const struct textlcd_update *update)
{
	int error = 0, contrast_error = 0;

	if (update->contrast != lights->contrast)
		contrast_error = set_contrast(lights, update->contrast, true);
	lights->contrast = contrast_error ? UNKNOWN : update->contrast;

	if (update->brightness != lights->brightness || lights->bus->light_lost ||
	    memcmp(&update->color, &lights->color, sizeof(lights->color))) {
		lights->brightness = UNKNOWN;
		lights->color = update->color;
		error = switch_light(lights, update->brightness);
		if (error)
			return error;
		error = dim_lights(lights, update->brightness);
		if (!error)
			lights->brightness = update->brightness;
	}

	if (contrast_error)
		error = contrast_error;
	if (error && !lights->complained)
		complain(lights, error, contrast_error);
	lights->retry = textlcd_backoff_next(&lights->backoff_ms, error, ktime_get());
	return 0;
}

void textlcd_lights_off(struct textlcd_lights *lights)
{
	switch_light(lights, 0);
	dim_lights(lights, 0);
	set_contrast(lights, 0, false);
	lights->brightness = UNKNOWN;
	lights->contrast = UNKNOWN;
}

// SPDX-License-Identifier: GPL-2.0
/* Only changes reach the hardware, so that text does not undo what others did to a backlight. */

#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/textlcd.h>

#include "../backoff.h"
#include "../compat.h"
#include "lights.h"

#define UNKNOWN -1

static int get_backlight(struct textlcd_lights *lights, struct device *dev)
{
	lights->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lights->gpio))
		return dev_err_probe(dev, PTR_ERR(lights->gpio), "cannot claim backlight-gpios\n");
	if (lights->gpio && device_property_present(dev, "backlight"))
		return dev_err_probe(dev, -EINVAL, "give backlight or backlight-gpios, not both\n");
	if (lights->gpio)
		return gpiod_set_consumer_name(lights->gpio, "textlcd backlight");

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

int textlcd_lights_get(struct textlcd_lights *lights, struct device *dev)
{
	int error;

	lights->dev = dev;
	lights->brightness = UNKNOWN;
	lights->contrast = UNKNOWN;
	error = get_backlight(lights, dev);
	if (error)
		return error;
	return get_contrast(lights, dev);
}

u32 textlcd_lights_caps(const struct textlcd_lights *lights)
{
	u32 caps = lights->pwm ? TEXTLCD_CAP_CONTRAST : 0;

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

static int set_brightness(struct textlcd_lights *lights, unsigned int level)
{
	struct backlight_device *backlight = lights->backlight;
	u64 scaled;
	int error;

	if (lights->gpio)
		return gpiod_set_value_cansleep(lights->gpio, level > 0);
	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) || !backlight)
		return 0;

	scaled = DIV_ROUND_UP_ULL((u64)level * backlight->props.max_brightness, TEXTLCD_LEVEL_MAX);
	error = backlight_device_set_brightness(backlight, scaled);
	if (error || !level)
		return error;
	return backlight_enable(backlight);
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

/*
 * Returns the error of the backlight's GPIO line, which is most likely on the
 * panel's bus. A backlight device or PWM that fails is no reason to hold the
 * text back, and is only tried again at lights->retry.
 */
int textlcd_lights_set(struct textlcd_lights *lights, u16 brightness, u16 contrast)
{
	int error = 0, contrast_error = 0;

	if (contrast != lights->contrast)
		contrast_error = set_contrast(lights, contrast, true);
	lights->contrast = contrast_error ? UNKNOWN : contrast;

	if (brightness != lights->brightness)
		error = set_brightness(lights, brightness);
	lights->brightness = error ? UNKNOWN : brightness;
	if (error && lights->gpio)
		return error;

	if (contrast_error)
		error = contrast_error;
	if (error && !lights->complained) {
		dev_err(lights->dev, "cannot set %s (%pe); will keep trying\n",
			contrast_error ? "pwms" : "backlight", ERR_PTR(error));
		lights->complained = true;
	}
	lights->retry = textlcd_backoff_next(&lights->backoff_ms, error, ktime_get());
	return 0;
}

void textlcd_lights_off(struct textlcd_lights *lights)
{
	set_brightness(lights, 0);
	set_contrast(lights, 0, false);
	lights->brightness = UNKNOWN;
	lights->contrast = UNKNOWN;
}

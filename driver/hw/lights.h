/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight and the contrast, on whatever hardware the node names. */
#ifndef TEXTLCD_LIGHTS_H
#define TEXTLCD_LIGHTS_H

#include <linux/ktime.h>

#include "bus.h"
#include "update.h"

struct device;

/* The GPIO line, the backlight device and the PWM may each be NULL. */
struct textlcd_lights {
	struct device *dev;
	struct textlcd_bus *bus;
	struct gpio_desc *gpio;
	struct backlight_device *backlight;
	struct pwm_device *pwm;
	int brightness;		/* what the hardware has, or negative if unknown */
	int contrast;
	struct textlcd_color color;
	ktime_t retry;		/* when to set them again, or KTIME_MAX */
	unsigned int backoff_ms;
	bool complained;	/* the log has said that one of them fails */
};

int textlcd_lights_get(struct textlcd_lights *lights, struct device *dev, struct textlcd_bus *bus);
u32 textlcd_lights_caps(const struct textlcd_lights *lights);
u16 textlcd_lights_first_brightness(const struct textlcd_lights *lights);
int textlcd_lights_set(struct textlcd_lights *lights, const struct textlcd_update *update);
void textlcd_lights_off(struct textlcd_lights *lights);

#endif

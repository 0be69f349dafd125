// SPDX-License-Identifier: GPL-2.0
/* The backlight over time: a flash, and dimming once nothing has happened for a while. */

#include <linux/minmax.h>

#include "controls.h"

#define FLASH_MS 4000

static bool idles(const struct textlcd_controls *controls)
{
	return controls->idle.timeout_ms && !controls->kept_awake;
}

/* Times what has been asked for. Returns whether the light changes. */
bool textlcd_controls_advance(struct textlcd_controls *controls, ktime_t now)
{
	u16 before = textlcd_controls_light(controls);

	if (controls->flash)
		controls->flash_end = ktime_add_ms(now, FLASH_MS);
	if (controls->wake)
		controls->idle_from = ktime_add_ms(now, controls->idle.timeout_ms);
	controls->flash = false;
	controls->wake = false;

	controls->flashing = now < controls->flash_end;
	controls->dimmed = idles(controls) && now >= controls->idle_from;
	return textlcd_controls_light(controls) != before;
}

u16 textlcd_controls_light(const struct textlcd_controls *controls)
{
	if (controls->flashing)
		return controls->brightness;
	if (!controls->backlight)
		return 0;
	if (controls->dimmed)
		return min_t(u16, controls->brightness, controls->idle.brightness);
	return controls->brightness;
}

/* Whether the light is off only because nothing has happened */
bool textlcd_controls_are_dark(const struct textlcd_controls *controls)
{
	return controls->backlight && controls->dimmed && !textlcd_controls_light(controls);
}

ktime_t textlcd_controls_next(const struct textlcd_controls *controls)
{
	ktime_t next = controls->flashing ? controls->flash_end : KTIME_MAX;

	if (idles(controls) && !controls->dimmed)
		return min(next, controls->idle_from);
	return next;
}

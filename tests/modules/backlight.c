// SPDX-License-Identifier: GPL-2.0
/* A backlight device that refuses every level, as none of the kernel's can be made to. */

#include <linux/backlight.h>
#include <linux/mod_devicetable.h>

#include "fixture.h"

static int refuse(struct backlight_device *backlight)
{
	return -EIO;
}

static int backlight_probe(struct platform_device *pdev)
{
	static const struct backlight_ops ops = { .update_status = refuse };
	struct backlight_properties properties = { .type = BACKLIGHT_RAW, .max_brightness = 9 };

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(&pdev->dev, "broken", &pdev->dev,
							      NULL, &ops, &properties));
}

static const struct of_device_id backlight_match[] = {
	{ .name = "broken-backlight" },
	{ }
};

struct platform_driver fixture_backlight_driver = {
	.probe = backlight_probe,
	.driver = { .name = "fixture-backlight", .of_match_table = backlight_match },
};

// SPDX-License-Identifier: GPL-2.0
/*
 * A supply, a backlight and the clock of a PWM that can fail, as none of the
 * kernel's can be made to. After fixture/flaky_good more changes to any of them,
 * the next fixture/flaky_bad fail.
 */

#include <linux/backlight.h>
#include <linux/clk-provider.h>
#include <linux/mod_devicetable.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/of_regulator.h>

#include "fixture.h"

static atomic_t good_changes, bad_changes;
static u32 powered, brightness, duty_percent;

static int change(u32 *state, u32 value)
{
	if (atomic_dec_if_positive(&good_changes) < 0 &&
	    atomic_dec_if_positive(&bad_changes) >= 0)
		return -EIO;
	*state = value;
	return 0;
}

static int switch_supply(bool on)
{
	int error = change(&powered, on);

	fixture_record(FIXTURE_SUPPLY_LINE, 1, powered);
	return error;
}

static int supply_enable(struct regulator_dev *supply)
{
	return switch_supply(true);
}

static int supply_disable(struct regulator_dev *supply)
{
	return switch_supply(false);
}

static int supply_is_enabled(struct regulator_dev *supply)
{
	return powered;
}

static int add_supply(struct device *dev)
{
	static const struct regulator_ops ops = {
		.enable = supply_enable, .disable = supply_disable, .is_enabled = supply_is_enabled,
	};
	static const struct regulator_desc desc = { .name = "flaky", .ops = &ops };
	struct regulator_config config = {
		.dev = dev,
		.of_node = dev->of_node,
		.init_data = of_get_regulator_init_data(dev, dev->of_node, &desc),
	};

	return PTR_ERR_OR_ZERO(devm_regulator_register(dev, &desc, &config));
}

static int set_brightness(struct backlight_device *backlight)
{
	return change(&brightness, backlight_get_brightness(backlight));
}

static int add_backlight(struct device *dev)
{
	static const struct backlight_ops ops = { .update_status = set_brightness };
	struct backlight_properties properties = { .type = BACKLIGHT_RAW, .max_brightness = 10 };

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, "flaky", dev, NULL, &ops,
							      &properties));
}

static unsigned long clock_rate(struct clk_hw *clock, unsigned long parent_rate)
{
	return 20000;
}

static int set_duty_cycle(struct clk_hw *clock, struct clk_duty *duty)
{
	return change(&duty_percent, duty->num * 100 / duty->den);
}

static int add_clock(struct device *dev)
{
	static const struct clk_ops ops = {
		.recalc_rate = clock_rate, .set_duty_cycle = set_duty_cycle,
	};
	static const struct clk_init_data init = { .name = "flaky", .ops = &ops };
	static struct clk_hw clock = { .init = &init };
	int error;

	error = devm_clk_hw_register(dev, &clock);
	if (error)
		return error;
	return devm_of_clk_add_hw_provider(dev, of_clk_hw_simple_get, &clock);
}

static int flaky_probe(struct platform_device *pdev)
{
	int error;

	debugfs_create_atomic_t("flaky_good", 0600, fixture_debugfs, &good_changes);
	debugfs_create_atomic_t("flaky_bad", 0600, fixture_debugfs, &bad_changes);
	debugfs_create_u32("flaky_brightness", 0400, fixture_debugfs, &brightness);
	debugfs_create_u32("flaky_duty_percent", 0400, fixture_debugfs, &duty_percent);

	error = add_supply(&pdev->dev);
	if (error)
		return error;
	error = add_backlight(&pdev->dev);
	if (error)
		return error;
	return add_clock(&pdev->dev);
}

static const struct of_device_id flaky_match[] = {
	{ .name = "flaky-parts" },
	{ }
};

struct platform_driver fixture_flaky_driver = {
	.probe = flaky_probe,
	.driver = {
		.name = "fixture-flaky",
		.of_match_table = flaky_match,
		.suppress_bind_attrs = true,
	},
};

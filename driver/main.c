// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd: HD44780-family character displays on GPIO lines.
 *
 * A write never touches the bus. It edits a screen in memory (core/), and one
 * worker makes the glass match. This file binds the two to a node.
 */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "class.h"
#include "node.h"
#include "worker.h"

/* Even with no switch for the supply, the panel may have had power only just now. */
static int power_on(struct textlcd_worker *worker)
{
	if (worker->vdd && !worker->vdd_on) {
		int error = regulator_enable(worker->vdd);

		if (error)
			return error;
		worker->vdd_on = true;
	}
	worker->glass.controller.powered = ktime_get();
	worker->job.scene.restart = true;
	return 0;
}

/* The lines are low by now. A line that is high would feed the panel through its inputs. */
static void power_off(void *data)
{
	struct textlcd_worker *worker = data;

	if (!worker->vdd_on)
		return;
	textlcd_lights_off(&worker->lights);
	worker->vdd_on = regulator_disable(worker->vdd);
}

static int get_supply(struct textlcd_worker *worker, struct device *dev)
{
	struct regulator *vdd = devm_regulator_get_optional(dev, "vdd");
	int error = PTR_ERR_OR_ZERO(vdd);

	if (error && error != -ENODEV)
		return dev_err_probe(dev, error, "cannot get vdd-supply\n");
	worker->vdd = error ? NULL : vdd;

	error = power_on(worker);
	if (error)
		return dev_err_probe(dev, error, "cannot switch vdd-supply on\n");
	return devm_add_action_or_reset(dev, power_off, worker);
}

static int get_hardware(struct textlcd_worker *worker, const struct textlcd_node *node,
			struct device *dev)
{
	struct textlcd_controller *controller = &worker->glass.controller;
	int error;

	error = textlcd_node_claim_lines(node, dev, &controller->pacer.bus);
	if (error)
		return error;

	textlcd_bus_init(&controller->pacer.bus, &node->timing);
	controller->panel = node->panel;
	controller->all = BIT(node->module.controllers) - 1;
	controller->scan_bits = node->scan_bits;
	if (node->info.caps & TEXTLCD_CAP_READ_BACK)
		controller->reads = TEXTLCD_READS_UNTRIED;
	worker->glass.painters = worker->painters;

	return textlcd_lights_get(&worker->lights, dev) ?: get_supply(worker, dev);
}

static void stop_worker(void *worker)
{
	textlcd_worker_stop(worker);
}

/* Unbind undoes this from the bottom: the files, the worker, the power, and last the lines. */
static int textlcd_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textlcd_worker *worker;
	struct textlcd_node node;
	int error;

	error = textlcd_node_read(&node, dev);
	if (error)
		return error;

	worker = devm_kzalloc(dev, struct_size(worker, painters, node.module.controllers),
			      GFP_KERNEL);
	if (!worker)
		return -ENOMEM;
	platform_set_drvdata(pdev, worker);

	error = get_hardware(worker, &node, dev);
	if (error)
		return error;

	worker->lcd = devm_textlcd_alloc(dev);
	if (IS_ERR(worker->lcd))
		return PTR_ERR(worker->lcd);
	textlcd_display_init(worker->lcd, &node, &worker->lights);

	return textlcd_worker_start(worker) ?:
	       devm_add_action_or_reset(dev, stop_worker, worker) ?:
	       devm_textlcd_register(worker->lcd);
}

/* The power and the backlight stay on, so that a last message can be read. */
static void textlcd_shutdown(struct platform_device *pdev)
{
	struct textlcd_worker *worker = platform_get_drvdata(pdev);

	textlcd_display_close_down(worker->lcd);
	textlcd_worker_pause(worker);
}

static int textlcd_suspend(struct device *dev)
{
	struct textlcd_worker *worker = dev_get_drvdata(dev);

	textlcd_worker_pause(worker);
	if (worker->vdd_on)
		power_off(worker);
	else
		textlcd_lights_off(&worker->lights);
	return 0;
}

static int textlcd_resume(struct device *dev)
{
	struct textlcd_worker *worker = dev_get_drvdata(dev);
	int error = power_on(worker);

	/* With no power and so no worker, files would wait for ever. */
	if (error)
		textlcd_display_close_down(worker->lcd);
	else
		textlcd_worker_resume(worker);
	return error;
}

static DEFINE_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);

static struct platform_driver textlcd_driver = {
	.probe = textlcd_probe,
	.shutdown = textlcd_shutdown,
	.driver = {
		.name = "textlcd",
		.of_match_table = textlcd_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};

static int __init textlcd_init(void)
{
	int error = textlcd_class_init();

	if (error)
		return error;
	error = platform_driver_register(&textlcd_driver);
	if (error)
		textlcd_class_exit();
	return error;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	platform_driver_unregister(&textlcd_driver);
	textlcd_class_exit();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-family character displays on GPIO lines");
MODULE_ALIAS("platform:textlcd");
MODULE_LICENSE("GPL");

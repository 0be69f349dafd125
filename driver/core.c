// SPDX-License-Identifier: GPL-2.0
/*
 * Adds a display, and manages its power. A write never touches the bus: it
 * edits the display's memory, and one worker makes the panel match.
 */

#include <linux/export.h>
#include <linux/pm.h>

#include "core.h"
#include "dev/charlcd.h"
#include "dev/class.h"
#include "input/keypad.h"
#include "worker.h"

/* Unbind undoes this from the bottom: the files, the keys, the worker, the power and the bus. */
int devm_textlcd_add(struct device *dev, const struct textlcd_panel_type *type,
		     struct textlcd_bus *bus)
{
	struct textlcd_display *display;
	struct textlcd_worker *worker;
	struct textlcd_config *config;
	int error;

	config = devm_kzalloc(dev, sizeof(*config), GFP_KERNEL);
	if (!config)
		return -ENOMEM;
	textlcd_wiring_through(&bus->wiring, dev);
	error = textlcd_config_read(config, dev, type, bus);
	if (error)
		return error;

	worker = devm_textlcd_worker_create(dev, config, bus);
	if (IS_ERR(worker))
		return PTR_ERR(worker);
	dev_set_drvdata(dev, worker);
	error = textlcd_config_read_levels(config, dev);
	if (error)
		return error;
	if (textlcd_lost_properties(dev))
		return -ENODEV;

	display = devm_textlcd_class_alloc(dev);
	if (IS_ERR(display))
		return PTR_ERR(display);
	textlcd_display_init(display, config);

	error = devm_textlcd_worker_start(worker, display);
	if (error)
		return error;
	error = devm_textlcd_keypad_add(display);
	if (error)
		return error;
	error = devm_textlcd_class_add(display);
	if (error)
		return error;
	if (type->chip->wants_charlcd || device_property_present(dev, "hit,charlcd"))
		return devm_textlcd_charlcd_add(display);
	return 0;
}
EXPORT_SYMBOL_GPL(devm_textlcd_add);

/* For a bus whose keys a program has grabbed: as TEXTLCD_WAKE. */
void textlcd_key_pressed(struct device *dev)
{
	textlcd_worker_wake_light(dev_get_drvdata(dev));
}

/* The power stays on, so that a last message can be read. */
void textlcd_shutdown(struct device *dev)
{
	textlcd_worker_shut_down(dev_get_drvdata(dev));
}
EXPORT_SYMBOL_GPL(textlcd_shutdown);

static int textlcd_suspend(struct device *dev)
{
	textlcd_worker_suspend(dev_get_drvdata(dev));
	return 0;
}

static int textlcd_resume(struct device *dev)
{
	textlcd_worker_resume(dev_get_drvdata(dev));
	return 0;
}

const struct dev_pm_ops textlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textlcd_suspend, textlcd_resume)
};
EXPORT_SYMBOL_GPL(textlcd_pm_ops);

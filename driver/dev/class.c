// SPDX-License-Identifier: GPL-2.0
/* A display gives up its number at unbind, and its memory when its last file closes. */

#include <linux/idr.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "class.h"
#include "file.h"

#define MAX_DISPLAYS (MINORMASK + 1)

static dev_t first_devt;
static DEFINE_IDA(numbers);

static struct class textlcd_class = {
	.name = "textlcd",
	.dev_groups = textlcd_groups,
};

int __init textlcd_class_init(void)
{
	int error = alloc_chrdev_region(&first_devt, 0, MAX_DISPLAYS, "textlcd");

	if (error)
		return error;
	error = class_register(&textlcd_class);
	if (error)
		unregister_chrdev_region(first_devt, MAX_DISPLAYS);
	return error;
}

void textlcd_class_exit(void)
{
	class_unregister(&textlcd_class);
	unregister_chrdev_region(first_devt, MAX_DISPLAYS);
	ida_destroy(&numbers);
}

/* Displays without an alias stay clear of those with one, which may probe later. */
static int take_number(struct device *parent)
{
	int alias = parent->of_node ? of_alias_get_id(parent->of_node, "lcd") : -ENODEV;
	int number;

	if (alias >= 0)
		number = ida_alloc_range(&numbers, alias, min(alias, MINORMASK), GFP_KERNEL);
	else
		number = ida_alloc_range(&numbers, max(of_alias_get_highest_id("lcd") + 1, 0),
					 MINORMASK, GFP_KERNEL);
	if (number == -ENOSPC)
		return dev_err_probe(parent, number, "an lcdN alias is in use, or above lcd%u\n",
				     MINORMASK);
	return number;
}

static void free_display(struct device *dev)
{
	struct textlcd_display *display = container_of(dev, struct textlcd_display, dev);

	textlcd_display_release(display);
	kfree(display);
}

static void put_display(void *data)
{
	struct textlcd_display *display = data;

	ida_free(&numbers, MINOR(display->dev.devt));
	put_device(&display->dev);
}

struct textlcd_display *devm_textlcd_class_alloc(struct device *parent)
{
	int error, number = take_number(parent);
	struct textlcd_display *display;

	if (number < 0)
		return ERR_PTR(number);
	display = kzalloc(sizeof(*display), GFP_KERNEL);
	if (!display) {
		ida_free(&numbers, number);
		return ERR_PTR(-ENOMEM);
	}

	device_initialize(&display->dev);
	device_set_pm_not_required(&display->dev);
	display->dev.class = &textlcd_class;
	display->dev.parent = parent;
	display->dev.devt = first_devt + number;
	display->dev.release = free_display;

	error = devm_add_action_or_reset(parent, put_display, display);
	if (error)
		return ERR_PTR(error);
	error = dev_set_name(&display->dev, "lcd%d", number);
	if (error)
		return ERR_PTR(error);
	return display;
}

static void unregister_display(void *data)
{
	struct textlcd_display *display = data;

	textlcd_display_remove(display);
	cdev_device_del(&display->cdev, &display->dev);
}

int devm_textlcd_class_add(struct textlcd_display *display)
{
	int error;

	cdev_init(&display->cdev, &textlcd_fops);
	display->cdev.owner = THIS_MODULE;
	error = cdev_device_add(&display->cdev, &display->dev);
	if (error) {
		/* For a moment the device could be opened. */
		textlcd_display_remove(display);
		return error;
	}

	return devm_add_action_or_reset(display->dev.parent, unregister_display, display);
}

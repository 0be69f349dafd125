// SPDX-License-Identifier: GPL-2.0
/* The properties go in a software node, and the GPIO lines in a lookup table. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/idr.h>
#include <linux/kmod.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "attachment.h"
#include "i2c-client.h"

/* Eight data lines, RS, R/W, two E lines and the backlight */
#define MAX_LINES 13

/**
 * struct textlcd_attachment - one device
 * @dev: the device, or NULL until it has been made
 * @i2c_bus: the bus that it is on, or TEXTLCD_NO_I2C_BUS
 * @node: its properties
 * @id: its number as a platform device, or negative if it has none
 * @name: what it is, or will be, called
 * @lookups: its GPIO lines
 * @lines: how many there are
 * @names: the strings that @lookups points to
 */
struct textlcd_attachment {
	struct device *dev;
	int i2c_bus;
	struct software_node node;
	int id;
	char name[32];
	struct gpiod_lookup_table *lookups;
	unsigned int lines;
	struct {
		char chip[64];
		char function[16];
	} names[MAX_LINES];
};

static DEFINE_IDA(platform_ids);

/* A chip's label may itself hold colons. */
static int add_line(struct textlcd_attachment *attachment, const char *property, char *entry,
		    unsigned int index)
{
	typeof(*attachment->names) *names = &attachment->names[attachment->lines];
	size_t length = strlen(property) - strlen("-gpios");
	char *colon = strrchr(entry, ':');
	unsigned long flags = GPIO_ACTIVE_HIGH;
	u16 offset;

	if (attachment->lines == MAX_LINES || length >= sizeof(names->function) ||
	    strcmp(property + length, "-gpios") || !colon || kstrtou16(colon + 1, 10, &offset) ||
	    offset == U16_MAX)
		return -EINVAL;
	if (*entry == '!') {
		flags = GPIO_ACTIVE_LOW;
		entry++;
	}
	*colon = '\0';
	if (strscpy(names->chip, entry, sizeof(names->chip)) < 0)
		return -EINVAL;

	memcpy(names->function, property, length);
	attachment->lookups->table[attachment->lines++] =
		GPIO_LOOKUP_IDX(names->chip, offset, names->function, index, flags);
	return 0;
}

static int add_lines(struct textlcd_attachment *attachment, const struct textlcd_property *property)
{
	char text[sizeof(property->text)], *rest = text, *entry;
	unsigned int index = 0;

	strscpy(text, property->text, sizeof(text));
	while ((entry = strsep(&rest, ","))) {
		if (add_line(attachment, property->name, strim(entry), index++)) {
			pr_err("%s must end in -gpios and list LABEL:OFFSET, for %u lines in all\n",
			       property->name, MAX_LINES);
			return -EINVAL;
		}
	}
	return 0;
}

static int fill_entries(struct textlcd_attachment *attachment, const struct textlcd_node *node,
			struct property_entry *next)
{
	unsigned int i;
	int error;

	for (i = 0; i < node->count; i++) {
		const struct textlcd_property *property = node->properties[i];

		switch (property->type) {
		case TEXTLCD_FLAG:
			*next++ = PROPERTY_ENTRY_BOOL(property->name);
			break;
		case TEXTLCD_NUMBER:
			*next++ = PROPERTY_ENTRY_U32(property->name, property->number);
			break;
		case TEXTLCD_STRING:
			*next++ = PROPERTY_ENTRY_STRING(property->name, property->text);
			break;
		case TEXTLCD_GPIOS:
			error = add_lines(attachment, property);
			if (error)
				return error;
			break;
		}
	}
	return 0;
}

static int copy_properties(struct textlcd_attachment *attachment, const struct textlcd_node *node)
{
	struct property_entry *entries, *copy;
	int error;

	entries = kcalloc(node->count + 1, sizeof(*entries), GFP_KERNEL);
	if (!entries)
		return -ENOMEM;
	error = fill_entries(attachment, node, entries);
	copy = error ? ERR_PTR(error) : property_entries_dup(entries);
	kfree(entries);
	if (IS_ERR(copy))
		return PTR_ERR(copy);
	attachment->node.properties = copy;
	return 0;
}

static int add_platform_device(struct textlcd_attachment *attachment)
{
	struct platform_device_info info = {
		.name = "textlcd", .properties = attachment->node.properties,
	};
	struct platform_device *pdev;

	info.id = ida_alloc(&platform_ids, GFP_KERNEL);
	if (info.id < 0)
		return info.id;
	attachment->id = info.id;
	snprintf(attachment->name, sizeof(attachment->name), "%s.%d", info.name, info.id);

	request_module("platform:%s", info.name);
	pdev = platform_device_register_full(&info);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);
	attachment->dev = &pdev->dev;
	return 0;
}

/* "hit,hd44780-pcf8574" is the compatible of what new_device calls "textlcd-pcf8574". */
static int name_client(const struct textlcd_node *node, struct i2c_board_info *info)
{
	unsigned int i;

	for (i = 0; i < node->count; i++) {
		const char *part = node->properties[i]->text;

		if (strcmp(node->properties[i]->name, "compatible"))
			continue;
		while (strpbrk(part, ",-"))
			part = strpbrk(part, ",-") + 1;
		scnprintf(info->type, sizeof(info->type), "textlcd-%s", part);
		return 0;
	}
	pr_err("a display on I2C needs a compatible\n");
	return -EINVAL;
}

static int add_i2c_client(struct textlcd_attachment *attachment, const struct textlcd_node *node)
{
	struct i2c_board_info info = {
		.addr = node->i2c_address,
		.swnode = &attachment->node,
		.platform_data = &attachment->node,	/* for textlcd_lost_properties() */
	};
	struct i2c_client *client;
	int error;

	error = name_client(node, &info);
	if (error)
		return error;
	snprintf(attachment->name, sizeof(attachment->name), "%d-%04x", node->i2c_bus, info.addr);
	request_module(I2C_MODULE_PREFIX "%s", info.type);

	/* The I2C core drops its own reference while a probe may still be reading the node. */
	error = software_node_register(&attachment->node);
	if (error)
		return error;
	client = textlcd_i2c_client_add(node->i2c_bus, &info);
	if (IS_ERR(client))
		return PTR_ERR(client);
	attachment->dev = &client->dev;
	return 0;
}

static bool is_bound(struct device *dev)
{
	bool bound;

	device_lock(dev);
	bound = dev->driver;
	device_unlock(dev);
	return bound;
}

static int add_device(struct textlcd_attachment *attachment, const struct textlcd_node *node)
{
	int error;

	error = copy_properties(attachment, node);
	if (error)
		return error;

	if (node->i2c_bus == TEXTLCD_NO_I2C_BUS)
		error = add_platform_device(attachment);
	else
		error = IS_REACHABLE(CONFIG_I2C) ? add_i2c_client(attachment, node) : -ENODEV;
	if (error)
		return error;
	return is_bound(attachment->dev) ? 0 : -ENXIO;
}

struct textlcd_attachment *textlcd_attach(const struct textlcd_node *node)
{
	struct textlcd_attachment *attachment;
	struct gpiod_lookup_table *lookups;
	int error;

	attachment = kzalloc(sizeof(*attachment), GFP_KERNEL);
	lookups = kzalloc(struct_size(lookups, table, MAX_LINES + 1), GFP_KERNEL);
	if (!attachment || !lookups) {
		kfree(attachment);
		kfree(lookups);
		return ERR_PTR(-ENOMEM);
	}
	attachment->i2c_bus = node->i2c_bus;
	attachment->id = -1;
	attachment->lookups = lookups;

	/* It matches no device until the name has been chosen. */
	lookups->dev_id = attachment->name;
	gpiod_add_lookup_table(lookups);

	error = add_device(attachment, node);
	if (error) {
		textlcd_detach(attachment);
		return ERR_PTR(error);
	}
	return attachment;
}

static void remove_device(struct textlcd_attachment *attachment)
{
	if (attachment->i2c_bus == TEXTLCD_NO_I2C_BUS)
		platform_device_unregister(to_platform_device(attachment->dev));
	else if (IS_REACHABLE(CONFIG_I2C))
		textlcd_i2c_client_remove(attachment->i2c_bus, to_i2c_client(attachment->dev));
}

void textlcd_detach(struct textlcd_attachment *attachment)
{
	if (attachment->dev)
		remove_device(attachment);
	if (attachment->id >= 0)
		ida_free(&platform_ids, attachment->id);

	gpiod_remove_lookup_table(attachment->lookups);
	software_node_unregister(&attachment->node);
	property_entries_free(attachment->node.properties);
	kfree(attachment->lookups);
	kfree(attachment);
}

const char *textlcd_attachment_name(const struct textlcd_attachment *attachment)
{
	return device_is_registered(attachment->dev) ? attachment->name : NULL;
}

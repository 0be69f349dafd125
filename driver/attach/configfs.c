// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd-configfs.ko: a directory for each display, and in that one for each
 * property. The subsystem's mutex guards all of them.
 */

#include <linux/configfs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "attachment.h"

#define LAST_I2C_ADDRESS 0x7f

struct property_item {
	struct config_item item;
	struct textlcd_property property;
};

struct display_item {
	struct config_group group;
	int i2c_bus;
	u16 i2c_address;
	struct textlcd_attachment *attachment;
};

static struct configfs_subsystem textlcd_subsystem;

static struct textlcd_property *to_property(struct config_item *item)
{
	return &container_of(item, struct property_item, item)->property;
}

static struct display_item *to_display(struct config_item *item)
{
	return container_of(to_config_group(item), struct display_item, group);
}

static ssize_t show_value(struct config_item *item, enum textlcd_property_type type, char *page)
{
	const struct textlcd_property *property = to_property(item);
	ssize_t length;

	mutex_lock(&textlcd_subsystem.su_mutex);
	length = sysfs_emit(page, "%s\n", property->type == type ? property->text : "");
	mutex_unlock(&textlcd_subsystem.su_mutex);
	return length;
}

static ssize_t store_value(struct config_item *item, enum textlcd_property_type type,
			   const char *page, size_t count)
{
	struct textlcd_property *property = to_property(item);
	size_t length = count - (page[count - 1] == '\n');
	u32 number = 0;

	if (length >= sizeof(property->text) || memchr(page, '\0', length) ||
	    (type != TEXTLCD_STRING && memchr(page, '\n', length)) ||
	    (type == TEXTLCD_NUMBER && kstrtou32(page, 0, &number)))
		return -EINVAL;

	mutex_lock(&textlcd_subsystem.su_mutex);
	property->type = type;
	property->number = number;
	memcpy(property->text, page, length);
	property->text[length] = '\0';
	mutex_unlock(&textlcd_subsystem.su_mutex);
	return count;
}

#define VALUE_ATTR(name, type)								\
static ssize_t property_##name##_show(struct config_item *item, char *page)		\
{											\
	return show_value(item, type, page);						\
}											\
static ssize_t property_##name##_store(struct config_item *item, const char *page, size_t count) \
{											\
	return store_value(item, type, page, count);					\
}											\
CONFIGFS_ATTR(property_, name)

VALUE_ATTR(number, TEXTLCD_NUMBER);
VALUE_ATTR(string, TEXTLCD_STRING);
VALUE_ATTR(gpios, TEXTLCD_GPIOS);

static struct configfs_attribute *property_attrs[] = {
	&property_attr_number, &property_attr_string, &property_attr_gpios, NULL
};

static void release_property(struct config_item *item)
{
	kfree(container_of(item, struct property_item, item));
}

static struct configfs_item_operations property_ops = { .release = release_property };

static const struct config_item_type property_type = {
	.ct_owner = THIS_MODULE,
	.ct_item_ops = &property_ops,
	.ct_attrs = property_attrs,
};

static struct config_item *make_property(struct config_group *group, const char *name)
{
	struct property_item *new = kzalloc(sizeof(*new), GFP_KERNEL);

	if (!new)
		return ERR_PTR(-ENOMEM);
	config_item_init_type_name(&new->item, name, &property_type);
	new->property.name = config_item_name(&new->item);
	return &new->item;
}

static ssize_t display_i2c_bus_show(struct config_item *item, char *page)
{
	return sysfs_emit(page, "%d\n", READ_ONCE(to_display(item)->i2c_bus));
}

static ssize_t display_i2c_bus_store(struct config_item *item, const char *page, size_t count)
{
	int bus;

	if (kstrtoint(page, 10, &bus) || bus < TEXTLCD_NO_I2C_BUS)
		return -EINVAL;
	WRITE_ONCE(to_display(item)->i2c_bus, bus);
	return count;
}

static ssize_t display_i2c_address_show(struct config_item *item, char *page)
{
	return sysfs_emit(page, "0x%02x\n", READ_ONCE(to_display(item)->i2c_address));
}

static ssize_t display_i2c_address_store(struct config_item *item, const char *page, size_t count)
{
	u16 address;

	if (kstrtou16(page, 0, &address) || address > LAST_I2C_ADDRESS)
		return -EINVAL;
	WRITE_ONCE(to_display(item)->i2c_address, address);
	return count;
}

static const char *device_name(const struct display_item *display)
{
	lockdep_assert_held(&textlcd_subsystem.su_mutex);
	return display->attachment ? textlcd_attachment_name(display->attachment) : NULL;
}

static ssize_t display_dev_name_show(struct config_item *item, char *page)
{
	ssize_t length;

	mutex_lock(&textlcd_subsystem.su_mutex);
	length = sysfs_emit(page, "%s\n", device_name(to_display(item)) ?: "");
	mutex_unlock(&textlcd_subsystem.su_mutex);
	return length;
}

static ssize_t display_live_show(struct config_item *item, char *page)
{
	bool live;

	mutex_lock(&textlcd_subsystem.su_mutex);
	live = device_name(to_display(item));
	mutex_unlock(&textlcd_subsystem.su_mutex);
	return sysfs_emit(page, "%d\n", live);
}

static void detach(struct display_item *display)
{
	if (display->attachment)
		textlcd_detach(display->attachment);
	display->attachment = NULL;
}

static int attach(struct display_item *display)
{
	struct textlcd_node node = {
		.i2c_bus = READ_ONCE(display->i2c_bus),
		.i2c_address = READ_ONCE(display->i2c_address),
	};
	struct textlcd_attachment *attachment;
	struct config_item *child;

	if (device_name(display))
		return -EBUSY;
	detach(display);

	list_for_each_entry(child, &display->group.cg_children, ci_entry) {
		if (node.count == ARRAY_SIZE(node.properties))
			return -E2BIG;
		node.properties[node.count++] = to_property(child);
	}

	attachment = textlcd_attach(&node);
	if (IS_ERR(attachment))
		return PTR_ERR(attachment);
	display->attachment = attachment;
	return 0;
}

static ssize_t display_live_store(struct config_item *item, const char *page, size_t count)
{
	bool live;
	int error;

	error = kstrtobool(page, &live);
	if (error)
		return error;

	mutex_lock(&textlcd_subsystem.su_mutex);
	if (live)
		error = attach(to_display(item));
	else
		detach(to_display(item));
	mutex_unlock(&textlcd_subsystem.su_mutex);
	return error ? error : count;
}

CONFIGFS_ATTR(display_, i2c_bus);
CONFIGFS_ATTR(display_, i2c_address);
CONFIGFS_ATTR_RO(display_, dev_name);
CONFIGFS_ATTR(display_, live);

static struct configfs_attribute *display_attrs[] = {
	&display_attr_i2c_bus, &display_attr_i2c_address, &display_attr_dev_name,
	&display_attr_live, NULL
};

static void release_display(struct config_item *item)
{
	kfree(to_display(item));
}

static struct configfs_item_operations display_item_ops = { .release = release_display };
static struct configfs_group_operations display_group_ops = { .make_item = make_property };

static const struct config_item_type display_type = {
	.ct_owner = THIS_MODULE,
	.ct_item_ops = &display_item_ops,
	.ct_group_ops = &display_group_ops,
	.ct_attrs = display_attrs,
};

static struct config_group *make_display(struct config_group *group, const char *name)
{
	struct display_item *display = kzalloc(sizeof(*display), GFP_KERNEL);

	if (!display)
		return ERR_PTR(-ENOMEM);
	display->i2c_bus = TEXTLCD_NO_I2C_BUS;
	config_group_init_type_name(&display->group, name, &display_type);
	return &display->group;
}

static void drop_display(struct config_group *group, struct config_item *item)
{
	detach(to_display(item));
	config_item_put(item);
}

static struct configfs_group_operations root_ops = {
	.make_group = make_display,
	.drop_item = drop_display,
};

static const struct config_item_type root_type = {
	.ct_owner = THIS_MODULE,
	.ct_group_ops = &root_ops,
};

static int __init textlcd_configfs_init(void)
{
	config_group_init_type_name(&textlcd_subsystem.su_group, "textlcd", &root_type);
	mutex_init(&textlcd_subsystem.su_mutex);
	return configfs_register_subsystem(&textlcd_subsystem);
}
module_init(textlcd_configfs_init);

static void __exit textlcd_configfs_exit(void)
{
	configfs_unregister_subsystem(&textlcd_subsystem);
}
module_exit(textlcd_configfs_exit);

MODULE_DESCRIPTION("Attaches character displays at run time");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0
/* Hands the chip of a module's backlight to the kernel's LED driver, and sets its LEDs. */

#include <linux/kmod.h>
#include <linux/leds.h>
#include <linux/property.h>

#include "direct.h"

/* leds-pca963x numbers its outputs from this register on. */
#define PCA9633_PWM0	0x02

/**
 * struct textlcd_leds - a chip that the kernel's driver has taken
 * @client: its device
 * @nodes: describe the chip, and then each LED
 * @group: points to those
 * @properties: of each LED
 * @watcher: hears when the driver lets go
 */
struct textlcd_leds {
	struct i2c_client *client;
	struct software_node nodes[1 + LIGHT_COLORS];
	const struct software_node *group[2 + LIGHT_COLORS];
	struct property_entry properties[LIGHT_COLORS][4];
	struct notifier_block watcher;
};

struct i2c_client *textlcd_leds_client(const struct textlcd_leds *leds)
{
	return leds->client;
}

struct led_request {
	const struct software_node *node;
	u8 level;
	int error;
};

static int set_if_wanted(struct device *led, void *data)
{
	struct led_request *request = data;

	if (IS_ENABLED(CONFIG_NEW_LEDS) && to_software_node(dev_fwnode(led)) == request->node)
		request->error = led_set_brightness_sync(dev_get_drvdata(led), request->level);
	return 0;
}

int textlcd_leds_set(struct textlcd_leds *leds, unsigned int color, u8 level)
{
	struct led_request request = { &leds->nodes[1 + color], level, -ENODEV };
	struct device *chip = &leds->client->dev;

	/* The lock keeps the driver, and so its LEDs, from going. */
	device_lock(chip);
	device_for_each_child(chip, &request, set_if_wanted);
	device_unlock(chip);
	return request.error;
}

static void unregister_nodes(void *group)
{
	software_node_unregister_node_group(group);
}

static int describe_leds(struct textlcd_leds *leds, struct device *dev,
			 const struct textlcd_light_chip *chip)
{
	static const char *const names[LIGHT_COLORS] = { "red", "green", "blue" };
	unsigned int i;
	int error;

	leds->group[0] = &leds->nodes[0];
	for (i = 0; i < LIGHT_COLORS; i++) {
		const char *label = devm_kasprintf(dev, GFP_KERNEL, "%s-%s", dev_name(dev),
						   names[i]);
		struct property_entry *properties = leds->properties[i];

		if (!label)
			return -ENOMEM;
		properties[0] = PROPERTY_ENTRY_U32("reg", chip->colors[i] - PCA9633_PWM0);
		properties[1] = PROPERTY_ENTRY_STRING("label", label);
		properties[2] = PROPERTY_ENTRY_BOOL("retain-state-shutdown");
		leds->nodes[1 + i] = (struct software_node){
			.name = names[i], .parent = &leds->nodes[0], .properties = properties,
		};
		leds->group[1 + i] = &leds->nodes[1 + i];
	}

	error = software_node_register_node_group(leds->group);
	if (error)
		return error;
	return devm_add_action_or_reset(dev, unregister_nodes, leds->group);
}

/*
 * The LED core gives an LED its node after device_add(), and so with no link and no
 * reference. device_del() would drop one all the same.
 */
static int take_node_back(struct device *led, void *unused)
{
	struct kernfs_node *link = sysfs_get_dirent(led->kobj.sd, "software_node");

	if (!link && is_software_node(dev_fwnode(led)))
		device_set_node(led, NULL);
	sysfs_put(link);
	return 0;
}

static int watch_driver(struct notifier_block *watcher, unsigned long event, void *dev)
{
	struct textlcd_leds *leds = container_of(watcher, struct textlcd_leds, watcher);

	if (event == BUS_NOTIFY_UNBIND_DRIVER && dev == &leds->client->dev)
		device_for_each_child(dev, NULL, take_node_back);
	return NOTIFY_DONE;
}

/* An adapter that is unplugged takes this client away before the display. */
static void unregister_client(void *data)
{
	struct textlcd_leds *leds = data;

	if (device_is_registered(&leds->client->dev))
		i2c_unregister_device(leds->client);
	bus_unregister_notifier(&i2c_bus_type, &leds->watcher);
	put_device(&leds->client->dev);
}

struct textlcd_leds *devm_textlcd_leds_add(struct i2c_client *display,
					   const struct textlcd_product *product)
{
	struct i2c_board_info info = { .addr = product->light_address };
	struct device *dev = &display->dev;
	struct textlcd_leds *leds;
	int error;

	if (!IS_ENABLED(CONFIG_NEW_LEDS) || !product->light->driver)
		return NULL;
	leds = devm_kzalloc(dev, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return ERR_PTR(-ENOMEM);
	error = describe_leds(leds, dev, product->light);
	if (error)
		return ERR_PTR(error);

	info.swnode = &leds->nodes[0];
	strscpy(info.type, product->light->driver, sizeof(info.type));
	request_module(I2C_MODULE_PREFIX "%s", info.type);
	leds->client = i2c_new_client_device(display->adapter, &info);
	if (IS_ERR(leds->client))
		return ERR_CAST(leds->client);
	if (!leds->client->dev.driver) {
		i2c_unregister_device(leds->client);
		return NULL;
	}

	get_device(&leds->client->dev);
	leds->watcher.notifier_call = watch_driver;
	error = bus_register_notifier(&i2c_bus_type, &leds->watcher);
	if (error) {
		unregister_client(leds);
		return ERR_PTR(error);
	}
	error = devm_add_action_or_reset(dev, unregister_client, leds);
	return error ? ERR_PTR(error) : leds;
}

// SPDX-License-Identifier: GPL-2.0
/* textlcd-sim: the device that the driver binds to, described without a device tree. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/gpio/machine.h>
#include <linux/notifier.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "sim.h"

static struct platform_device *display;
static struct gpiod_lookup_table *wiring;
static bool refused;

static struct gpiod_lookup *wire(struct gpiod_lookup *next, const char *function,
				 unsigned int first, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		*next++ = GPIO_LOOKUP_IDX(SIM_NAME, first + i, function, i, GPIO_ACTIVE_HIGH);
	return next;
}

static void describe_wiring(const struct lcd_model_config *config)
{
	struct gpiod_lookup *next = wiring->table;

	next = wire(next, "data", SIM_D0 + 8 - config->data_lines, config->data_lines);
	next = wire(next, "enable", SIM_E1, config->controllers);
	next = wire(next, "rs", SIM_RS, 1);
	next = wire(next, "rw", SIM_RW, 1);
	wire(next, "backlight", SIM_BACKLIGHT, 1);
}

/* What all wirings share. It leaves one of SIM_MOST_PROPERTIES for the compatible. */
struct property_entry *sim_describe_panel(struct property_entry *next,
					  const struct sim_settings *settings)
{
	*next++ = PROPERTY_ENTRY_U32("display-width-chars", settings->config.cols);
	*next++ = PROPERTY_ENTRY_U32("display-height-chars", settings->config.rows);
	*next++ = PROPERTY_ENTRY_STRING("label", settings->label);
	if (!settings->product)
		*next++ = PROPERTY_ENTRY_STRING("hit,character-rom", settings->rom);
	if (settings->read_back)
		*next++ = PROPERTY_ENTRY_BOOL("hit,read-back");
	if (settings->config.split_row)
		*next++ = PROPERTY_ENTRY_BOOL("hit,split-row");
	if (settings->font_5x10)
		*next++ = PROPERTY_ENTRY_BOOL("hit,font-5x10");
	if (settings->min_oscillator_hz)
		*next++ = PROPERTY_ENTRY_U32("hit,min-oscillator-hz", settings->min_oscillator_hz);
	return next;
}

static int describe_panel(const struct sim_settings *settings)
{
	struct property_entry properties[SIM_MOST_PROPERTIES + 1] = {
		PROPERTY_ENTRY_STRING("compatible", settings->compatible),
	};

	sim_describe_panel(properties + 1, settings);
	return device_create_managed_software_node(&display->dev, properties, NULL);
}

/* The table needs the device's name, which is chosen in the call that also probes it. */
static int watch_display(struct notifier_block *block, unsigned long event, void *dev)
{
	if (dev != &display->dev)
		return NOTIFY_DONE;

	if (event == BUS_NOTIFY_ADD_DEVICE) {
		wiring->dev_id = dev_name(dev);
		gpiod_add_lookup_table(wiring);
	} else if (event == BUS_NOTIFY_DRIVER_NOT_BOUND) {
		refused = true;
	}
	return NOTIFY_OK;
}

static int register_display(void)
{
	struct notifier_block watcher = { .notifier_call = watch_display };
	int err;

	err = bus_register_notifier(&platform_bus_type, &watcher);
	if (err)
		return err;
	err = platform_device_add(display);
	bus_unregister_notifier(&platform_bus_type, &watcher);
	return err;
}

int sim_add_display(const struct sim_settings *settings)
{
	int err = -ENOMEM;

	wiring = kzalloc(struct_size(wiring, table, SIM_LINES + 1), GFP_KERNEL);
	display = platform_device_alloc("textlcd", PLATFORM_DEVID_AUTO);
	if (wiring && display) {
		describe_wiring(&settings->config);
		err = describe_panel(settings);
	}
	if (!err)
		err = register_display();
	if (err) {
		platform_device_put(display);
		kfree(wiring);
		return err;
	}

	if (refused) {
		pr_err("textlcd refused this display; its own message says why\n");
		sim_remove_display();
		return -EINVAL;
	}
	return 0;
}

/* The device goes last, because the table borrows its name. */
void sim_remove_display(void)
{
	platform_device_del(display);
	gpiod_remove_lookup_table(wiring);
	kfree(wiring);
	platform_device_put(display);
}

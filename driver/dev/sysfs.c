// SPDX-License-Identifier: GPL-2.0
/* The files in /sys/class/textlcd/lcdN/. */

#include <linux/string.h>
#include <linux/sysfs.h>

#include "../input/keypad.h"
#include "class.h"

static struct textlcd_display *to_display(struct device *dev)
{
	return container_of(dev, struct textlcd_display, dev);
}

/* Defines name_show(), whose arguments may look at "display" under its lock. */
#define TEXTLCD_SHOW(name, ...)									\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf)	\
{												\
	struct textlcd_display *display = to_display(dev);					\
	int length;										\
												\
	mutex_lock(&display->lock);								\
	length = sysfs_emit(buf, __VA_ARGS__);							\
	mutex_unlock(&display->lock);								\
	return length;										\
}

TEXTLCD_SHOW(geometry, "%ux%u\n", display->compositor.picture.format.cols,
	     display->compositor.picture.format.rows);
TEXTLCD_SHOW(label, "%s\n", textlcd_display_info(display)->label);
TEXTLCD_SHOW(controller, "%s\n", textlcd_display_info(display)->controller);
TEXTLCD_SHOW(rom, "%s\n", textlcd_rom_names[display->compositor.picture.rom]);
TEXTLCD_SHOW(min_oscillator_hz, "%u\n", display->oscillator_hz);
TEXTLCD_SHOW(repair_interval_ms, "%u\n", display->repair_interval_ms);
TEXTLCD_SHOW(transfers, "%llu\n", display->counters.transfers);
TEXTLCD_SHOW(repairs, "%llu\n", display->counters.repairs);
TEXTLCD_SHOW(repaired_bytes, "%llu\n", display->counters.repaired_bytes);
TEXTLCD_SHOW(bus_errors, "%llu\n", display->counters.bus_errors);
TEXTLCD_SHOW(light_errors, "%llu\n", display->counters.light_errors);

static int parse_geometry(const char *text, struct textlcd_geometry *geometry)
{
	char copy[sizeof("65535x65535\r\n")], *rows = copy, *cols;

	if (strscpy(copy, text, sizeof(copy)) < 0)
		return -EINVAL;
	cols = strsep(&rows, "xX");
	if (!rows || kstrtou16(cols, 10, &geometry->cols) ||
	    kstrtou16(strim(rows), 10, &geometry->rows))
		return -EINVAL;
	return 0;
}

/* The text has no place for the flags, so a one-row panel keeps its own. */
static ssize_t geometry_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct textlcd_display *display = to_display(dev);
	struct textlcd_geometry geometry;
	int error;

	error = parse_geometry(buf, &geometry);
	if (error)
		return error;
	error = textlcd_display_lock(display);
	if (error)
		return error;
	geometry.flags = geometry.rows == 1 ? display->compositor.controls.format.flags : 0;
	error = textlcd_compositor_set_geometry(&display->compositor, &geometry);
	textlcd_display_commit(display);
	textlcd_display_unlock(display);
	return error ? error : count;
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	int error, rom = sysfs_match_string(textlcd_rom_names, buf);
	struct textlcd_display *display = to_display(dev);

	if (rom < 0)
		return -EINVAL;

	error = textlcd_display_lock(display);
	if (error)
		return error;
	error = textlcd_display_set_rom(display, rom);
	textlcd_display_commit(display);
	textlcd_display_unlock(display);
	return error ? error : count;
}

static ssize_t change_setting(struct textlcd_display *display, u32 *setting, u32 value,
			      size_t count)
{
	int error = textlcd_display_lock(display);

	if (error)
		return error;
	*setting = value;
	textlcd_display_tell_worker(display);
	textlcd_display_unlock(display);
	return count;
}

static ssize_t min_oscillator_hz_store(struct device *dev, struct device_attribute *attr,
				       const char *buf, size_t count)
{
	struct textlcd_display *display = to_display(dev);
	u32 hz;

	if (kstrtou32(buf, 10, &hz) || hz < TEXTLCD_MIN_OSCILLATOR_HZ ||
	    hz > TEXTLCD_MAX_OSCILLATOR_HZ)
		return -EINVAL;
	return change_setting(display, &display->oscillator_hz, hz, count);
}

static ssize_t repair_interval_ms_store(struct device *dev, struct device_attribute *attr,
					const char *buf, size_t count)
{
	struct textlcd_display *display = to_display(dev);
	u32 ms;

	if (kstrtou32(buf, 10, &ms))
		return -EINVAL;
	return change_setting(display, &display->repair_interval_ms, ms, count);
}

static ssize_t keys_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return textlcd_keypad_show_keymap(to_display(dev)->keypad, buf);
}

static ssize_t keys_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	int error = count < PAGE_SIZE ? textlcd_keypad_set_keymap(to_display(dev)->keypad, buf) :
					-E2BIG;

	return error ? error : count;
}

static DEVICE_ATTR_RW(geometry);
static DEVICE_ATTR_RO(label);
static DEVICE_ATTR_RO(controller);
static DEVICE_ATTR_RW(rom);
static DEVICE_ATTR_RW(min_oscillator_hz);
static DEVICE_ATTR_RW(repair_interval_ms);
static DEVICE_ATTR_RW(keys);
static DEVICE_ATTR_RO(transfers);
static DEVICE_ATTR_RO(repairs);
static DEVICE_ATTR_RO(repaired_bytes);
static DEVICE_ATTR_RO(bus_errors);
static DEVICE_ATTR_RO(light_errors);

static struct attribute *textlcd_attrs[] = {
	&dev_attr_geometry.attr,
	&dev_attr_label.attr,
	&dev_attr_controller.attr,
	&dev_attr_rom.attr,
	&dev_attr_min_oscillator_hz.attr,
	&dev_attr_repair_interval_ms.attr,
	&dev_attr_keys.attr,
	&dev_attr_transfers.attr,
	&dev_attr_repairs.attr,
	&dev_attr_repaired_bytes.attr,
	&dev_attr_bus_errors.attr,
	&dev_attr_light_errors.attr,
	NULL
};

static const struct attribute_group textlcd_group = { .attrs = textlcd_attrs };

const struct attribute_group *textlcd_groups[] = { &textlcd_group, &textlcd_wiring_group, NULL };

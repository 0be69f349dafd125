// SPDX-License-Identifier: GPL-2.0
/* The files in /sys/class/textlcd/lcdN/wiring/. They never change, so they need no lock. */

#include <linux/sysfs.h>

#include "class.h"

static const struct textlcd_wiring *wiring_of(struct device *dev)
{
	return container_of(dev, struct textlcd_display, dev)->config->wiring;
}

static ssize_t show_wire(const struct textlcd_wire *wire, char *buf)
{
	if (!wire->chip[0])
		return sysfs_emit(buf, "\n");
	return sysfs_emit(buf, "%s%s:%u\n", wire->active_low ? "!" : "", wire->chip, wire->offset);
}

static ssize_t kind_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", wiring_of(dev)->kind ?: "");
}

static ssize_t board_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", wiring_of(dev)->board ?: "");
}

static ssize_t i2c_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", wiring_of(dev)->i2c);
}

#define WIRE_ATTR(name, pin)									\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf)	\
{												\
	return show_wire(&wiring_of(dev)->pins[pin], buf);					\
}												\
static DEVICE_ATTR_RO(name)

static DEVICE_ATTR_RO(kind);
static DEVICE_ATTR_RO(board);
static DEVICE_ATTR_RO(i2c);
WIRE_ATTR(rs, TEXTLCD_RS);
WIRE_ATTR(rw, TEXTLCD_RW);
WIRE_ATTR(e, TEXTLCD_E1);
WIRE_ATTR(e2, TEXTLCD_E2);
WIRE_ATTR(d0, 0);
WIRE_ATTR(d1, 1);
WIRE_ATTR(d2, 2);
WIRE_ATTR(d3, 3);
WIRE_ATTR(d4, 4);
WIRE_ATTR(d5, 5);
WIRE_ATTR(d6, 6);
WIRE_ATTR(d7, 7);
WIRE_ATTR(backlight, TEXTLCD_BACKLIGHT);

static struct attribute *wiring_attrs[] = {
	&dev_attr_kind.attr, &dev_attr_board.attr, &dev_attr_i2c.attr,
	&dev_attr_rs.attr, &dev_attr_rw.attr, &dev_attr_e.attr, &dev_attr_e2.attr,
	&dev_attr_d0.attr, &dev_attr_d1.attr, &dev_attr_d2.attr, &dev_attr_d3.attr,
	&dev_attr_d4.attr, &dev_attr_d5.attr, &dev_attr_d6.attr, &dev_attr_d7.attr,
	&dev_attr_backlight.attr, NULL
};

const struct attribute_group textlcd_wiring_group = { .name = "wiring", .attrs = wiring_attrs };

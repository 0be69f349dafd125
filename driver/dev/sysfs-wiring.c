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

static ssize_t show_name(const char *name, char *buf)
{
	return sysfs_emit(buf, "%s\n", name ?: "");
}

#define WIRING_ATTR(name, show, member)								\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf)	\
{												\
	return show(wiring_of(dev)->member, buf);						\
}												\
static DEVICE_ATTR_RO(name)

WIRING_ATTR(kind, show_name, kind);
WIRING_ATTR(board, show_name, board);
WIRING_ATTR(i2c, show_name, i2c);
WIRING_ATTR(rs, show_wire, pins + TEXTLCD_RS);
WIRING_ATTR(rw, show_wire, pins + TEXTLCD_RW);
WIRING_ATTR(e, show_wire, pins + TEXTLCD_E1);
WIRING_ATTR(e2, show_wire, pins + TEXTLCD_E2);
WIRING_ATTR(d0, show_wire, pins + 0);
WIRING_ATTR(d1, show_wire, pins + 1);
WIRING_ATTR(d2, show_wire, pins + 2);
WIRING_ATTR(d3, show_wire, pins + 3);
WIRING_ATTR(d4, show_wire, pins + 4);
WIRING_ATTR(d5, show_wire, pins + 5);
WIRING_ATTR(d6, show_wire, pins + 6);
WIRING_ATTR(d7, show_wire, pins + 7);
WIRING_ATTR(backlight, show_wire, pins + TEXTLCD_BACKLIGHT);

static struct attribute *wiring_attrs[] = {
	&dev_attr_kind.attr, &dev_attr_board.attr, &dev_attr_i2c.attr,
	&dev_attr_rs.attr, &dev_attr_rw.attr, &dev_attr_e.attr, &dev_attr_e2.attr,
	&dev_attr_d0.attr, &dev_attr_d1.attr, &dev_attr_d2.attr, &dev_attr_d3.attr,
	&dev_attr_d4.attr, &dev_attr_d5.attr, &dev_attr_d6.attr, &dev_attr_d7.attr,
	&dev_attr_backlight.attr, NULL
};

const struct attribute_group textlcd_wiring_group = { .name = "wiring", .attrs = wiring_attrs };

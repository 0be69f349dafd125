// SPDX-License-Identifier: GPL-2.0
/* What sysfs says of the I2C buses. None of this uses a bus. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "i2c.h"

#define BUS "/sys/bus/i2c/devices/i2c-%d"

const char *const i2c_display_pattern = "^hit,hd44780"
#define I2C_CONTROLLER(name, ...) "|" #name
#include "../../driver/catalogue/i2c-controllers.h"
	;

int i2c_next_bus(int after)
{
	int next = -1, bus;

	for (char **path = root_glob("/sys/bus/i2c/devices/i2c-[0-9]*"); *path; path++)
		if (sscanf(*path, BUS, &bus) == 1 && bus > after && (next < 0 || bus < next))
			next = bus;
	return next;
}

char *i2c_bus_name(int bus)
{
	return root_line(BUS "/name", bus);
}

static const char *real_path(const char *path)
{
	return realpath(root_path("%s", path), NULL) ?: "";
}

bool i2c_bus_is_at(int bus, const char *tree_path)
{
	const char *node = real_path(text_of(BUS "/of_node", bus));

	return *node && !strcmp(node, real_path(text_of(DEVICE_TREE "%s", tree_path)));
}

bool i2c_bus_is_external(int bus)
{
	return strstr(real_path(text_of(BUS, bus)), "/usb") ||
	       !strcmp(i2c_bus_name(bus), "textlcd-sim");
}

/* On the first Pi, i2c_arm is not i2c1. */
int i2c_header_bus(void)
{
	const char *path = root_line(DEVICE_TREE "/__symbols__/i2c_arm");

	if (!*path && root_is_raspberry_pi())
		path = root_line(DEVICE_TREE "/__symbols__/i2c1");
	for (int bus = i2c_next_bus(-1); *path && bus >= 0; bus = i2c_next_bus(bus))
		if (i2c_bus_is_at(bus, path))
			return bus;
	return -1;
}

/* Bridges end their names with where they are plugged in, as in "CP2112 ... on hidraw0". */
char *i2c_lasting_name(int bus)
{
	char *name = i2c_bus_name(bus), *end = strstr(name, " at ") ?: strstr(name, " on hidraw");
	bool usable;

	if (end)
		*end = '\0';
	name[strcspn(name, "\"'#;")] = '\0';
	usable = name[strspn(name, "0123456789")] && !root_has(BUS "/of_node", bus);

	for (int other = i2c_next_bus(-1); other >= 0; other = i2c_next_bus(other))
		if (other != bus && !strncasecmp(i2c_bus_name(other), name, strlen(name)))
			usable = false;
	return usable ? name : text_of("%d", bus);
}

char *i2c_holder(int bus, unsigned int address)
{
	return root_link("/sys/bus/i2c/devices/%d-%04x/driver", bus, address);
}

// SPDX-License-Identifier: GPL-2.0
/* What sysfs says of the I2C buses. None of this uses a bus. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "i2c.h"

const char *const i2c_display_pattern = "^hit,hd44780"
#define I2C_CONTROLLER(name, ...) "|" #name
#include "../../driver/catalogue/i2c-controllers.h"
	;

int i2c_next_bus(int after)
{
	int next = -1, bus;

	for (char **path = root_glob("/sys/bus/i2c/devices/i2c-[0-9]*"); *path; path++)
		if (sscanf(*path, I2C_BUS, &bus) == 1 && bus > after && (next < 0 || bus < next))
			next = bus;
	return next;
}

char *i2c_bus_name(int bus)
{
	return root_line(I2C_BUS "/name", bus);
}

bool i2c_bus_is_at(int bus, const char *tree_path)
{
	const char *node = root_real_path(I2C_BUS "/of_node", bus);

	return *node && !strcmp(node, root_real_path(DEVICE_TREE "%s", tree_path));
}

bool i2c_bus_is_external(int bus)
{
	return strstr(root_real_path(I2C_BUS, bus), "/usb") ||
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

unsigned int i2c_fixed_hz(int bus)
{
	static const struct {
		const char *name;
		unsigned int hz;
	} adapters[] = {
		{ "MCP2221 usb-i2c bridge", 400000 },
		{ "CH341 I2C USB", 100000 },
	};

	/* A mux's channel is a child of its parent bus. */
	while (sscanf(root_link(I2C_BUS "/device", bus) ?: "", "i2c-%d", &bus) == 1)
		;
	for (size_t i = 0; i < ARRAY_SIZE(adapters); i++)
		if (!strncmp(i2c_bus_name(bus), adapters[i].name, strlen(adapters[i].name)))
			return adapters[i].hz;
	return 0;
}

char *i2c_holder(int bus, unsigned int address)
{
	return root_link("/sys/bus/i2c/devices/%d-%04x/driver", bus, address);
}
